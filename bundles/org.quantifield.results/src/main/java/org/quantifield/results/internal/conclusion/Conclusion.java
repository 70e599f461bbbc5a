package org.quantifield.results.internal.conclusion;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.quantifield.results.internal.LimitSummary;
import org.quantifield.results.internal.ScenarioSummary;
import org.quantifield.results.internal.Summary;

/**
 * What one scenario comes to.
 *
 * @param answers one for each limit, the worst news first; without limits, one for each output
 * @param trust how far they can be trusted. It counts the summary's findings, and leaves it to the
 *     caller to show them
 */
public record Conclusion(List<Statement> answers, Statement trust) {
  private static final List<LimitSummary.Verdict> WORST_FIRST =
      List.of(
          LimitSummary.Verdict.MISSED,
          LimitSummary.Verdict.UNDECIDED,
          LimitSummary.Verdict.NONE,
          LimitSummary.Verdict.MET);

  /** That of one of a summary's scenarios. */
  public static Conclusion of(Summary summary, ScenarioSummary scenario) {
    List<Statement> answers =
        scenario.limits().isEmpty()
            ? scenario.outputs().stream()
                .map(output -> new OutputStatement(summary, output).statement())
                .toList()
            : worstFirst(scenario).stream()
                .map(limit -> new LimitStatement(summary, scenario, limit).statement())
                .toList();
    return new Conclusion(answers, TrustStatement.of(summary));
  }

  /** The limits of a scenario in the order of their answers. */
  public static List<LimitSummary> worstFirst(ScenarioSummary scenario) {
    return scenario.limits().stream()
        .sorted(Comparator.comparingInt(limit -> WORST_FIRST.indexOf(limit.verdict())))
        .toList();
  }

  /** The place to show first; empty if no answer speaks of one. */
  public Optional<Statement.Focus> focus() {
    return answers.stream().flatMap(answer -> answer.focus().stream()).findFirst();
  }
}
