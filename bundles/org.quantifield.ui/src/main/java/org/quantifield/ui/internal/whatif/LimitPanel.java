package org.quantifield.ui.internal.whatif;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.quantifield.core.internal.Finding;
import org.quantifield.core.internal.Names;
import org.quantifield.results.internal.LimitSummary;
import org.quantifield.study.internal.input.Scenario;
import org.quantifield.study.internal.whatif.WhatIf;
import org.quantifield.ui.internal.parts.Widgets;
import org.quantifield.ui.internal.parts.Worker;

/**
 * The probability of each limit in a what-if, beside the stored one. The viewer's verdict follows
 * it.
 */
final class LimitPanel {
  private final Session session;
  private final Label label;
  private final Link warnings;
  private List<Finding> findings = List.of();
  private final Worker worker;

  LimitPanel(Composite panel, Session session) {
    this.session = session;
    label = Widgets.id(Widgets.note(panel, "", 1), "limits");
    label.setForeground(Widgets.INK);
    warnings = Widgets.link(panel, "Warnings", "Why these probabilities may be wrong", this::warn);
    worker = new Worker(label);
    say("", List.of());
  }

  /** Answers the limits in a scenario, or with none drops the answers. */
  void show(Optional<Scenario> scenario) {
    worker.cancel();
    session.viewer().ifPresent(viewer -> viewer.supposeLimits(Optional.empty()));
    if (scenario.isEmpty() || session.engine().study().questions().limits().isEmpty()) {
      say("", List.of());
      return;
    }
    say("Computing the limits…", List.of());
    worker.submit(
        progress -> session.engine().limits(scenario.get(), progress),
        this::answered,
        message -> say(message, List.of()));
  }

  private void answered(WhatIf.Limits limits) {
    session.viewer().ifPresent(viewer -> viewer.supposeLimits(Optional.of(limits.answers())));
    say(
        limits.answers().stream().map(this::line).collect(Collectors.joining("\n")),
        limits.findings());
  }

  private void warn() {
    MessageDialog.openWarning(
        label.getShell(),
        "Limits in the What-If",
        Widgets.literal(String.join("\n\n", Finding.messages(findings))));
  }

  private String line(LimitSummary limit) {
    return limit.name()
        + ": "
        + limit.probability().asProbability()
        + (limit.verdict() == LimitSummary.Verdict.NONE ? "" : ", " + Names.word(limit.verdict()))
        + session.shown().scenario().limits().stream()
            .filter(stored -> stored.name().equals(limit.name()))
            .map(
                stored ->
                    "; it was " + stored.probability().asProbability().replaceFirst(" \\(.*", ""))
            .collect(Collectors.joining())
        + ".";
  }

  private void say(String text, List<Finding> doubts) {
    findings = doubts;
    label.setText(Widgets.literal(text));
    warnings.setText(
        "<a>"
            + doubts.size()
            + (doubts.size() == 1 ? " warning" : " warnings")
            + "</a> on these probabilities");
    warnings.setForeground(Widgets.WARNING);
    Widgets.reveal(warnings, !doubts.isEmpty());
    Widgets.reveal(label, !text.isEmpty());
    Widgets.reflow(label);
  }
}
