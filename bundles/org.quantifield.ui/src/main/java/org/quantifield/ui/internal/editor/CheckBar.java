package org.quantifield.ui.internal.editor;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.quantifield.ui.internal.model.RunJob;
import org.quantifield.ui.internal.model.StudyFiles;
import org.quantifield.ui.internal.parts.Icons;
import org.quantifield.ui.internal.parts.Widgets;

/** The line above the pages: what Run would do, or what is wrong. */
final class CheckBar {
  // A longer message is cut short, and shown whole in the tooltip.
  private static final int MAX_LENGTH = 400;

  private final Composite bar;
  private final Label icon;
  private final Label message;
  private final Button locate;
  private final Button run;
  private final StudyFiles study;
  private boolean valid;

  CheckBar(Composite parent, StudyFiles study, Runnable showFault) {
    this.study = study;
    bar = Widgets.wide(Widgets.panel(parent, 4, 6), 1);
    bar.setBackground(new Color(240, 244, 249));
    icon = new Label(bar, SWT.NONE);
    icon.setImage(Icons.image("pending"));
    message = Widgets.id(Widgets.note(bar, "Checking the study…", 1), "check");
    locate = Widgets.button(bar, "Show Line", "Go to the fault on the Source page", showFault);
    locate.setLayoutData(new GridData());
    Widgets.reveal(locate, false);
    run =
        Widgets.button(bar, "Run", "Save the study and run it (Ctrl+R)", () -> RunJob.start(study));
    run.setImage(Icons.image("run"));
    RunJob.CHANGED.listen(bar, changed -> enable());
    enable();
  }

  void show(StudyCheck check) {
    valid = !check.isFaulty();
    String text =
        check.message()
            + check.warnings().stream().findFirst().map(warning -> "\n" + warning).orElse("");
    message.setText(
        Widgets.literal(text.length() > MAX_LENGTH ? text.substring(0, MAX_LENGTH) + "…" : text));
    message.setToolTipText(
        Widgets.literal((check.message() + "\n" + String.join("\n", check.warnings())).strip()));
    message.setForeground(valid ? Widgets.INK : Widgets.FAULT);
    icon.setImage(Icons.image(!valid ? "failed" : check.warnings().isEmpty() ? "done" : "warning"));
    Widgets.reveal(locate, check.line() > 0);
    enable();
    bar.requestLayout();
  }

  private void enable() {
    run.setEnabled(valid && !RunJob.isRunning(study));
  }
}
