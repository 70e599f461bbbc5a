package org.quantifield.ui.internal.editor;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.quantifield.ui.internal.model.RunJob;
import org.quantifield.ui.internal.model.StudyFiles;
import org.quantifield.ui.internal.parts.Icons;
import org.quantifield.ui.internal.parts.Widgets;
import org.quantifield.ui.internal.source.Fault;

/** The line above the pages: what Run would do, or what is wrong. */
final class CheckBar {
  // A longer message is cut short, and shown whole in the tooltip.
  private static final int MAX_LENGTH = 400;

  private final Composite bar;
  private final Label icon;
  private final Label message;
  private final Button locate;
  private final Button review;
  private final Button run;
  private final StudyFiles study;
  private boolean valid;

  CheckBar(Composite parent, StudyFiles study, Runnable showFault, Runnable showMadeUp) {
    this.study = study;
    bar = Widgets.wide(Widgets.panel(parent, 5, 6), 1);
    bar.setBackground(Widgets.colour(0xf0f4f9, 0x363b42));
    icon = new Label(bar, SWT.NONE);
    icon.setImage(Icons.image("pending"));
    message = Widgets.id(Widgets.note(bar, "Checking the study…", 1), "check");
    locate = Widgets.button(bar, "Show Line", "Go to the fault on the Source page", showFault);
    locate.setLayoutData(new GridData());
    Widgets.reveal(locate, false);
    review =
        Widgets.button(
            bar, "Review", "Go to the next made-up value, to replace or confirm it", showMadeUp);
    review.setLayoutData(new GridData());
    Widgets.reveal(review, false);
    run =
        Widgets.button(bar, "Run", "Save the study and run it (Ctrl+R)", () -> RunJob.start(study));
    run.setImage(Icons.image("run"));
    RunJob.CHANGED.listen(bar, changed -> enable());
    enable();
  }

  void show(StudyCheck check) {
    valid = !check.isFaulty();
    List<String> lines = new ArrayList<>();
    boolean broken = check.plan().isEmpty();
    if (!broken) {
      lines.add(check.plan());
    } else {
      int more = check.faults().size() - 1;
      lines.add(
          (more == 0 ? "" : "The first of " + (more + 1) + " faults. ")
              + check.faults().get(0).message());
    }
    int madeUp = check.madeUp().size();
    if (madeUp > 0 && !broken) {
      lines.add(
          (madeUp == 1 ? "1 value is" : madeUp + " values are")
              + " made up, and tinted until you replace or confirm "
              + (madeUp == 1 ? "it." : "them."));
    }
    lines.addAll(check.warnings());
    String text = String.join("\n", lines.subList(0, Math.min(2, lines.size())));
    check.faults().stream().skip(1).map(Fault::message).forEach(lines::add);
    message.setText(
        Widgets.literal(text.length() > MAX_LENGTH ? text.substring(0, MAX_LENGTH) + "…" : text));
    message.setToolTipText(Widgets.literal(String.join("\n", lines)));
    message.setForeground(broken ? Widgets.FAULT : Widgets.INK);
    icon.setImage(
        Icons.image(
            broken ? "failed" : !valid ? "pending" : lines.size() == 1 ? "done" : "warning"));
    Widgets.reveal(locate, broken && check.faults().stream().anyMatch(fault -> fault.line() > 0));
    Widgets.reveal(review, madeUp > 0);
    enable();
    bar.requestLayout();
  }

  private void enable() {
    run.setEnabled(valid && !RunJob.isRunning(study));
  }
}
