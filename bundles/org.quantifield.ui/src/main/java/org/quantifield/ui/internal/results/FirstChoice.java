package org.quantifield.ui.internal.results;

import java.util.List;
import java.util.Optional;
import org.quantifield.results.internal.FieldName;
import org.quantifield.results.internal.LimitSummary;
import org.quantifield.results.internal.OutputSummary;
import org.quantifield.results.internal.ScenarioSummary;
import org.quantifield.results.internal.Statistic;
import org.quantifield.results.internal.Summary;
import org.quantifield.results.internal.conclusion.Conclusion;
import org.quantifield.results.internal.conclusion.Statement;

/**
 * What the viewer shows of a scenario until the user chooses: the output, field and time that its
 * verdict is about.
 */
record FirstChoice(Summary summary, ScenarioSummary scenario) {
  /** The output of the first place that the verdict names, or else of its first limit. */
  String output() {
    return Conclusion.of(summary, scenario)
        .focus()
        .map(Statement.Focus::output)
        .or(
            () ->
                Conclusion.worstFirst(scenario).stream()
                    .map(limit -> limit.condition().of())
                    .findFirst())
        .orElse("");
  }

  /** The place that the verdict names on an output. */
  Optional<Statement.Focus> focus(OutputSummary output) {
    return Conclusion.focusOn(summary, scenario, output);
  }

  double time(OutputSummary output) {
    return focus(output)
        .map(focus -> focus.spot().time())
        .filter(Double::isFinite)
        .orElseGet(output::criticalTime);
  }

  /**
   * The title of the outermost quantile towards a limit, or without a limit that of the scatter.
   */
  String field(OutputSummary output, List<FieldName> names) {
    List<FieldName> quantiles =
        names.stream().filter(name -> name.is(Statistic.Kind.QUANTILE)).toList();
    return Conclusion.worstFirst(scenario).stream()
        .map(LimitSummary::condition)
        .filter(
            limit ->
                limit.of().equals(output.name())
                    || summary.label(limit.of()).source().equals(output.name()))
        .findFirst()
        .filter(limit -> !quantiles.isEmpty())
        .map(limit -> quantiles.get(Double.isNaN(limit.above()) ? 0 : quantiles.size() - 1).title())
        .orElse(Statistic.STD.title());
  }
}
