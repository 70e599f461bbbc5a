package org.quantifield.cli.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.quantifield.core.internal.Numbers;
import org.quantifield.numerics.internal.Decompositions;
import org.quantifield.screening.internal.Sensitivities;
import org.quantifield.simulation.internal.Tally;
import org.quantifield.statistics.internal.Estimate;
import org.quantifield.statistics.internal.SobolIndices;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.result.Extremes;
import org.quantifield.study.internal.result.Fit;
import org.quantifield.study.internal.result.ScenarioResult;
import org.quantifield.study.internal.result.Screening;
import org.quantifield.study.internal.result.StudyResult;

/** A result as a few short tables. */
final class ResultText {
  private static final int MAX_RANKED = 10;
  private static final int MAX_SOBOL = 4;

  private ResultText() {}

  static String of(StudyResult result) {
    Tally tally = result.tally();
    TextTable head = new TextTable().row("Study", result.study().title());
    result.layout().mesh().ifPresent(mesh -> head.row("Nodes", Numbers.count(mesh.nodeCount())));
    head.row(
        "Simulations",
        tally.started() + " new, " + tally.reused() + " reused, " + tally.failed() + " failed");
    result.surrogate().ifPresent(fitted -> surrogate(result, fitted, head));
    StringJoiner text = new StringJoiner("\n").add(head.toString());
    int rows = result.scenarios().isEmpty() ? Integer.MAX_VALUE : MAX_RANKED;
    result.screening().ifPresent(screening -> text.add(screening(screening, rows)));
    for (ScenarioResult scenario : result.scenarios()) {
      scenario
          .outputs()
          .forEach(output -> text.add(statistics(scenario.name(), output, result.study())));
    }
    return text.toString();
  }

  static String span(Extremes extremes) {
    return Numbers.rounded(extremes.min(), 5) + " to " + Numbers.rounded(extremes.max(), 5);
  }

  private static String percent(double share) {
    return Numbers.rounded(100 * share, 2) + " % of the standard deviation";
  }

  private static void surrogate(StudyResult result, StudyResult.Fitted fitted, TextTable head) {
    Fit fit = fitted.fit();
    StringJoiner choices = new StringJoiner(", ", " (", ")");
    fit.choices().forEach((key, value) -> choices.add(key + " " + value));
    head.row(
        "Surrogate",
        result.study().method().common().name()
            + " on "
            + fit.points().size()
            + " runs, rank "
            + fit.rank()
            + choices);
    head.row(
        "Estimated error",
        Double.isNaN(fit.error()) ? "this design cannot give one" : percent(fit.error()));
    switch (fit.stop()) {
      case TOLERANCE -> head.row("Stopped", "the tolerance is reached");
      case MAX_SOLVES ->
          head.row("Stopped", "maxSolves is reached; a larger one continues from here");
      case DROPPED -> head.row("Stopped", "what error remains comes from the dropped parameters");
      case EXHAUSTED -> head.row("Stopped", "the grid has no further point to offer");
      default -> {}
    }
  }

  private static String screening(Screening screening, int rows) {
    Sensitivities measures = screening.measures();
    int[] ranking = measures.ranking();
    if (ranking.length == 0) {
      return "No parameter has any effect on its own, so there is no ranking.\n";
    }
    TextTable table =
        new TextTable().row(screening.onStar() ? "Screening" : "Regression", "S", "S2", "S / max");
    for (int j : Arrays.copyOf(ranking, Math.min(rows, ranking.length))) {
      String name = screening.names().get(j);
      table.row(
          name,
          number(measures.first()[j], 4),
          number(measures.second()[j], 4),
          number(measures.first()[j] / measures.largestFirst(), 2),
          (screening.kept().contains(name) ? "" : "dropped ")
              + (measures.isNonlinear(j) ? "nonlinear" : ""));
    }
    StringBuilder text = new StringBuilder(table.toString());
    if (ranking.length > rows) {
      text.append("and ").append(ranking.length - rows).append(" more\n");
    }
    screening
        .hessians()
        .forEach(
            (name, own) ->
                text.append(
                    "Full Hessian of %s: alphaMax %s, D %s\n"
                        .formatted(name, number(own.alphaMax(), 5), number(own.linearity(), 5))));
    return text.toString();
  }

  private static String number(double value, int digits) {
    return Double.isFinite(value) ? Numbers.rounded(value, digits) : "-";
  }

  private static String statistics(String scenario, ScenarioResult.OfOutput output, Study study) {
    String name = output.output().name();
    String text =
        "Scenario " + scenario + ", " + name + ": " + Numbers.count(output.samples()) + " samples";
    text +=
        Double.isNaN(output.samplingError())
            ? "\n"
            : ", sampling error " + percent(output.samplingError()) + "\n";
    if (output.output().size() > 1) {
      text += "Overall: mean " + span(output.mean()) + ", std " + span(output.std()) + "\n";
    }
    Map<String, Estimate> named = ScenarioResult.named(output.statistics(), study.statistics());
    List<String> header = new ArrayList<>(List.of(""));
    header.addAll(named.keySet());
    output.sobol().ifPresent(own -> header.add("Sobol first/total"));
    TextTable table = new TextTable().row(header);
    for (int k = 0; k < output.places().size(); k++) {
      int place = k;
      String label = output.places().get(k).label();
      List<String> row = new ArrayList<>(List.of(label.isEmpty() ? name : label));
      named.values().forEach(own -> row.add(number(own.values()[place], 5)));
      output
          .sobol()
          .ifPresent(
              own -> row.add(output.varies()[place] > 0 ? sobol(own, place, study.names()) : "-"));
      table.row(row);
    }
    return output.places().isEmpty() ? text : text + table;
  }

  private static String sobol(SobolIndices indices, int place, List<String> names) {
    return Arrays.stream(
            Decompositions.descending(names.size(), j -> indices.total().get(j).values()[place]))
        .limit(MAX_SOBOL)
        .mapToObj(
            j ->
                String.format(
                    Locale.ROOT,
                    "%s %.2f/%.2f",
                    names.get(j),
                    indices.first().get(j).values()[place],
                    indices.total().get(j).values()[place]))
        .collect(Collectors.joining(", "));
  }
}
