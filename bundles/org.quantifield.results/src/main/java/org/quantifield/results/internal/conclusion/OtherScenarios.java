package org.quantifield.results.internal.conclusion;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.quantifield.core.internal.Names;
import org.quantifield.results.internal.LimitSummary;
import org.quantifield.results.internal.OutputSummary;
import org.quantifield.results.internal.ScenarioSummary;
import org.quantifield.results.internal.Summary;

/** Says in short what the scenarios after the first come to. */
record OtherScenarios(Summary summary) {
  // So many get a sentence each, those with the worst news first.
  private static final int MAX_NAMED = 3;

  Statement statement() {
    List<ScenarioSummary> others =
        summary.scenarios().stream()
            .skip(1)
            .sorted(
                Comparator.comparingInt(
                    scenario -> Conclusion.WORST_FIRST.indexOf(verdict(scenario))))
            .toList();
    ScenarioSummary worst = others.get(0);
    List<String> sentences = new ArrayList<>();
    if (others.size() == 1 && !worst.limits().isEmpty()) {
      return Conclusion.of(summary, worst).answers().get(0).brief().in(worst.name());
    }
    others.stream().limit(MAX_NAMED).forEach(scenario -> sentences.add(sentence(scenario)));
    if (others.size() > MAX_NAMED) {
      sentences.add(
          "The table of the scenarios has the other " + (others.size() - MAX_NAMED) + ".");
    }
    return new Statement(
        Statement.Tone.of(verdict(worst)), headline(others), sentences, Optional.empty());
  }

  private static LimitSummary.Verdict verdict(ScenarioSummary scenario) {
    return Conclusion.worstFirst(scenario).stream()
        .findFirst()
        .map(LimitSummary::verdict)
        .orElse(LimitSummary.Verdict.NONE);
  }

  private static String headline(List<ScenarioSummary> others) {
    LimitSummary.Verdict worst = verdict(others.get(0));
    long count = others.stream().filter(scenario -> verdict(scenario) == worst).count();
    String share =
        count < others.size()
            ? count + " of the " + others.size()
            : count == 2 ? "both" : "all " + count;
    return switch (worst) {
      case MET -> "Every limit is met in the " + others.size() + " other scenarios.";
      case MISSED, UNDECIDED ->
          "A limit is %s in %s other scenarios.".formatted(Names.word(worst), share);
      case NONE ->
          others.size() == 1
              ? "There is one more scenario."
              : "There are " + others.size() + " more scenarios.";
    };
  }

  private String sentence(ScenarioSummary scenario) {
    String start = "In " + scenario.name() + ", ";
    if (scenario.limits().isEmpty()) {
      OutputSummary output = Conclusion.fieldsFirst(scenario).get(0);
      return start + new OutputStatement(summary, output).clause() + ".";
    }
    LimitSummary limit = Conclusion.worstFirst(scenario).get(0);
    LimitStatement statement = new LimitStatement(summary, scenario, limit);
    return start
        + Phrases.quoted(limit.name())
        + " is "
        + statement.outcome()
        + (limit.verdict() == LimitSummary.Verdict.NONE
            ? "."
            : ", with a probability " + statement.value() + ".");
  }
}
