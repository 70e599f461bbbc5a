package org.quantifield.results.internal.conclusion;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.quantifield.core.internal.Names;
import org.quantifield.results.internal.LimitSummary;
import org.quantifield.results.internal.OutputSummary;
import org.quantifield.results.internal.ScenarioSummary;
import org.quantifield.results.internal.Summary;

/**
 * What one scenario comes to.
 *
 * @param answers one for each limit, the worst news first; without limits, one for each output,
 *     fields first
 * @param trust how far they can be trusted. It counts the summary's findings, and leaves it to the
 *     caller to show them
 */
public record Conclusion(List<Statement> answers, Statement trust) {
  static final List<LimitSummary.Verdict> WORST_FIRST =
      List.of(
          LimitSummary.Verdict.MISSED,
          LimitSummary.Verdict.UNDECIDED,
          LimitSummary.Verdict.NONE,
          LimitSummary.Verdict.MET);

  /** That of one of a summary's scenarios. */
  public static Conclusion of(Summary summary, ScenarioSummary scenario) {
    List<Statement> answers =
        scenario.limits().isEmpty()
            ? fieldsFirst(scenario).stream()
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

  /** The outputs of a scenario in the order of their answers: fields first, and constants last. */
  public static List<OutputSummary> fieldsFirst(ScenarioSummary scenario) {
    return scenario.outputs().stream()
        .sorted(
            Comparator.comparingInt(
                output -> !output.hotSpots().isEmpty() ? 0 : output.std().max() > 0 ? 1 : 2))
        .toList();
  }

  /** What the scenarios after the first come to; empty if there are none. */
  public static Optional<Statement> ofOtherScenarios(Summary summary) {
    return summary.scenarios().size() > 1
        ? Optional.of(new OtherScenarios(summary).statement())
        : Optional.empty();
  }

  /** The place to show on a field: the worst of a limit on it, or else its hot spot. */
  public static Optional<Statement.Focus> focusOn(
      Summary summary, ScenarioSummary scenario, OutputSummary field) {
    return worstFirst(scenario).stream()
        .flatMap(limit -> new LimitStatement(summary, scenario, limit).focus().stream())
        .filter(focus -> focus.output().equals(field.name()))
        .findFirst()
        .or(() -> new OutputStatement(summary, field).focus());
  }

  /** One line in place of the answers after the first few. */
  public Statement rest(int shown) {
    List<Statement> rest = answers.subList(shown, answers.size());
    if (rest.size() == 1) {
      return new Statement(rest.get(0).tone(), rest.get(0).headline(), List.of(), Optional.empty());
    }
    Map<Statement.Tone, Long> counts =
        rest.stream().collect(Collectors.groupingBy(Statement::tone, Collectors.counting()));
    List<String> verdicts =
        WORST_FIRST.stream()
            .filter(
                verdict ->
                    verdict != LimitSummary.Verdict.NONE
                        && counts.containsKey(Statement.Tone.of(verdict)))
            .map(verdict -> counts.get(Statement.Tone.of(verdict)) + " " + Names.word(verdict))
            .toList();
    return new Statement(
        rest.get(0).tone(),
        "The table below has "
            + rest.size()
            + " more"
            + (verdicts.isEmpty() ? "." : ": " + Phrases.series(verdicts) + "."),
        List.of(),
        Optional.empty());
  }

  /** The place to show first; empty if no answer speaks of one. */
  public Optional<Statement.Focus> focus() {
    return answers.stream().flatMap(answer -> answer.focus().stream()).findFirst();
  }
}
