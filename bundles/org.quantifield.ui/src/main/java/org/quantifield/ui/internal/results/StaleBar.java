package org.quantifield.ui.internal.results;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.quantifield.ui.internal.model.RunJob;
import org.quantifield.ui.internal.model.StaleResults;
import org.quantifield.ui.internal.model.StudyFiles;
import org.quantifield.ui.internal.parts.Icons;
import org.quantifield.ui.internal.parts.Widgets;

/** Stands above results that no longer match their study, and offers to run it. */
final class StaleBar {
  private final StudyFiles study;
  private final Composite bar;
  private final Label reason;
  private final Link run;

  StaleBar(Composite parent, StudyFiles study) {
    this.study = study;
    bar = Widgets.wide(Widgets.panel(parent, 3, 5), 2);
    bar.setBackground(Widgets.WARNING_TINT);
    Widgets.label(bar, "").setImage(Icons.image("warning"));
    reason = Widgets.id(Widgets.note(bar, "", 1), "stale");
    reason.setForeground(Widgets.INK);
    run =
        Widgets.link(
            bar,
            "Run again",
            "Save the study and run it. Stored simulations that still fit are reused",
            () -> RunJob.start(study));
    StaleResults.CHANGED.listen(bar, changed -> update());
    RunJob.CHANGED.listen(bar, changed -> run.setVisible(!RunJob.isRunning(study)));
    update();
  }

  private void update() {
    String text = StaleResults.reason(study);
    reason.setText(Widgets.literal(text));
    Widgets.reveal(bar, !text.isEmpty());
    reason.requestLayout();
  }
}
