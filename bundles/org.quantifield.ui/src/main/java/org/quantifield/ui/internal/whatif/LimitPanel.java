package org.quantifield.ui.internal.whatif;

import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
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
  private final Worker worker;

  LimitPanel(Composite panel, Session session) {
    this.session = session;
    label = Widgets.id(Widgets.note(panel, "", 1), "limits");
    worker = new Worker(label);
    say("", false);
  }

  /** Answers the limits in a scenario, or with none drops the answers. */
  void show(Optional<Scenario> scenario) {
    worker.cancel();
    session.viewer().ifPresent(viewer -> viewer.supposeLimits(Optional.empty()));
    if (scenario.isEmpty() || session.engine().study().questions().limits().isEmpty()) {
      say("", false);
      return;
    }
    say("Computing the limits…", false);
    worker.submit(
        progress -> session.engine().limits(scenario.get(), progress),
        this::answered,
        message -> say(message, true));
  }

  private void answered(WhatIf.Limits limits) {
    session.viewer().ifPresent(viewer -> viewer.supposeLimits(Optional.of(limits.answers())));
    say(
        limits.answers().stream().map(this::line).collect(Collectors.joining("\n"))
            + (limits.findings().isEmpty() ? "" : "\n" + limits.findings().get(0).message()),
        !limits.findings().isEmpty());
    label.setToolTipText(Widgets.literal(String.join("\n\n", Finding.messages(limits.findings()))));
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

  private void say(String text, boolean doubtful) {
    label.setText(Widgets.literal(text));
    label.setForeground(doubtful ? Widgets.WARNING : Widgets.INK);
    Widgets.reveal(label, !text.isEmpty());
    Widgets.reflow(label);
  }
}
