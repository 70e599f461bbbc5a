package org.quantifield.ui.internal.viewer;

import java.util.function.DoubleConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.quantifield.mesh.internal.Timeline;
import org.quantifield.ui.internal.parts.Widgets;

/** Chooses one of the times of a history. It is hidden for any other output. */
public final class TimeSlider {
  private final Composite panel;
  private final Scale slider;
  private final Label label;
  private Timeline times = Timeline.NONE;

  /** A slider that tells a listener each time that the user moves to. */
  public TimeSlider(Composite parent, DoubleConsumer moved) {
    panel = Widgets.wide(Widgets.panel(parent, 2, 0), 1);
    label = Widgets.id(Widgets.label(panel, ""), "time");
    GridDataFactory.swtDefaults().hint(120, SWT.DEFAULT).applyTo(label);
    slider = Widgets.id(Widgets.wide(new Scale(panel, SWT.HORIZONTAL), 1), "Time");
    slider.setToolTipText("The time that is shown. The arrow keys move it one step");
    slider.addListener(
        SWT.Selection,
        event -> {
          double time = times.get(Math.min(slider.getSelection(), times.count() - 1));
          name(time);
          moved.accept(time);
        });
    Widgets.reveal(panel, false);
  }

  /**
   * Offers some times. It stays where the user has put it, unless they are other times than before.
   */
  public void show(Timeline offered, double time) {
    if (offered.equals(times)) {
      return;
    }
    times = offered;
    if (times.count() > 1) {
      slider.setMaximum(times.count() - 1);
      slider.setPageIncrement(Math.max(1, times.count() / 10));
      set(time);
    }
    Widgets.reveal(panel, times.count() > 1);
    panel.requestLayout();
  }

  /** Moves to a time, and tells no one. */
  public void set(double time) {
    if (times.count() > 1) {
      slider.setSelection(times.nearest(time));
      name(time);
    }
  }

  private void name(double time) {
    label.setText("Time " + Timeline.text(time));
  }
}
