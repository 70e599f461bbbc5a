package org.quantifield.ui.internal.viewer;

import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.quantifield.core.internal.Numbers;
import org.quantifield.report.internal.render.Surface;
import org.quantifield.results.internal.Extremes;
import org.quantifield.ui.internal.parts.Widgets;

/** The controls for the cut plane, which is moved with a slider or to a typed coordinate. */
public final class CutControls {
  private static final int STEPS = 200;

  private final Combo axis;
  private final Composite details;
  private final Scale slider;
  private final Text coordinate;
  private final Button flip;
  private final Runnable changed;
  private final IntPredicate seenFromBelow;
  private final Consumer<String> refused;
  private List<Extremes> box = Collections.nCopies(3, new Extremes(0, 1));
  private double position = Cut.NONE.position();

  /**
   * Adds them to a grid of two columns.
   *
   * @param seenFromBelow whether the viewer looks from the lesser coordinates of an axis
   * @param refused hears why a typed coordinate is none of the mesh
   */
  public CutControls(
      Composite parent, Runnable changed, IntPredicate seenFromBelow, Consumer<String> refused) {
    this.seenFromBelow = seenFromBelow;
    this.changed = changed;
    this.refused = refused;
    Widgets.label(parent, "Cut");
    axis =
        Widgets.wide(
            Widgets.combo(parent, "Cut", "Cut the part open with a plane", this::axisChosen), 1);
    Widgets.offer(axis, List.of("none", "across x", "across y", "across z"));
    details = Widgets.wide(Widgets.panel(parent, 3, 0), 2);
    Widgets.label(details, "at");
    coordinate = Widgets.field(details, "Cut at", "The coordinate of the plane", this::typed);
    flip = Widgets.check(details, "Flip", "Keep the other side", changed);
    slider = Widgets.id(Widgets.wide(new Scale(details, SWT.HORIZONTAL), 3), "Cut position");
    slider.setMaximum(STEPS);
    slider.setToolTipText("Where the plane lies");
    slider.addListener(SWT.Selection, event -> moveTo((double) slider.getSelection() / STEPS));
    display();
  }

  /** Measures coordinates on this mesh. */
  public void measure(Surface surface) {
    box = IntStream.range(0, 3).mapToObj(surface::extent).toList();
    display();
  }

  /** The cut that is chosen. */
  public Cut cut() {
    return new Cut(axis.getSelectionIndex() - 1, position, flip.getSelection());
  }

  /** Shows another cut, and tells no one. */
  public void set(Cut cut) {
    axis.select(cut.axis() + 1);
    flip.setSelection(cut.flipped());
    position = cut.position();
    display();
  }

  private Extremes extent() {
    return box.get(Math.max(0, axis.getSelectionIndex() - 1));
  }

  private String spelt(double share) {
    double width = extent().max() - extent().min();
    double value = extent().min() + share * width;
    // To a millionth of the mesh, however far that lies from the origin.
    int digits =
        7 + (int) Math.log10(Math.max(1, Math.abs(value) / Math.max(width, Double.MIN_NORMAL)));
    return Numbers.rounded(Math.abs(value) < 1e-9 * width ? 0 : value, Math.min(15, digits));
  }

  /** The side goes that would hide the section. */
  private void axisChosen() {
    flip.setSelection(
        axis.getSelectionIndex() > 0 && seenFromBelow.test(axis.getSelectionIndex() - 1));
    moveTo(position);
    Widgets.scrollTo(details.getVisible() ? details : axis);
  }

  private void typed() {
    if (coordinate.getText().equals(spelt(position))) {
      return;
    }
    double value = Numbers.parse(coordinate.getText()).orElse(Double.NaN);
    double share = (value - extent().min()) / (extent().max() - extent().min());
    // An end of the mesh may be typed as it is shown, which is rounded.
    if (share > -1e-5 && share < 1 + 1e-5) {
      moveTo(Math.max(0, Math.min(1, share)));
    } else {
      refused.accept("Type a coordinate from " + spelt(0) + " to " + spelt(1) + ".");
      display();
    }
  }

  private void moveTo(double share) {
    position = share;
    display();
    changed.run();
  }

  private void display() {
    slider.setSelection((int) Math.round(STEPS * position));
    coordinate.setText(spelt(position));
    boolean cutting = axis.getSelectionIndex() > 0;
    if (details.getVisible() != cutting) {
      Widgets.reveal(details, cutting);
      Widgets.reflow(axis);
    }
  }
}
