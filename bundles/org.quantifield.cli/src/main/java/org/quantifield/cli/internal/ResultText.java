package org.quantifield.cli.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.mesh.internal.Timeline;
import org.quantifield.results.internal.Extremes;
import org.quantifield.results.internal.LimitSummary;
import org.quantifield.results.internal.OutputSummary;
import org.quantifield.results.internal.PointStatistics;
import org.quantifield.results.internal.ScenarioSummary;
import org.quantifield.results.internal.ScreeningSummary;
import org.quantifield.results.internal.Spot;
import org.quantifield.results.internal.Statistic;
import org.quantifield.results.internal.Summary;
import org.quantifield.results.internal.SurrogateSummary;
import org.quantifield.results.internal.folder.ResultNames;

/** A summary as a few short tables. */
final class ResultText {
  // After a whole run, the table of the screening shows so many parameters.
  private static final int MAX_RANKED = 10;
  // So many Sobol indices are shown at each place, the largest first.
  private static final int MAX_SOBOL = 4;

  // A Sobol index whose interval is wider than this loses its second decimal.
  private static final double COARSE_INDEX = 0.2;

  // A long history is shown at so many of its times, and at its critical one.
  private static final int MAX_TIMES = 6;

  private ResultText() {}

  static String of(Summary summary) {
    TextTable head = new TextTable().row("Study", summary.title());
    if (summary.nodes() > 0) {
      head.row("Nodes", Numbers.count(summary.nodes()));
    }
    head.row("Simulations", summary.solves().describe());
    List<String> assumed =
        summary.inputs().stream().filter(Summary.Input::assumed).map(Summary.Input::name).toList();
    if (!assumed.isEmpty() && !summary.scenarios().isEmpty()) {
      head.row("Assumed uniform", Names.list(assumed) + " (over the range of the runs)");
    }
    if (summary.surrogate().exists()) {
      surrogate(summary.surrogate(), head);
    }
    StringJoiner text = new StringJoiner("\n").add(head.toString());
    int rows = summary.scenarios().isEmpty() ? Integer.MAX_VALUE : MAX_RANKED;
    summary.screening().ifPresent(screening -> text.add(screening(screening, rows)));
    for (ScenarioSummary scenario : summary.scenarios()) {
      scenario
          .outputs()
          .forEach(
              output ->
                  text.add(statistics(scenario.name(), output, summary.label(output.name()))));
    }
    // Last, since the end of the output is what stays on the screen.
    for (ScenarioSummary scenario : summary.scenarios()) {
      for (LimitSummary limit : scenario.limits()) {
        TextTable table = new TextTable();
        limit.rows(summary).forEach((label, value) -> table.row("  " + label, value));
        text.add("Scenario " + scenario.name() + ", limit " + limit.name() + "\n" + table);
      }
    }
    return text.toString();
  }

  static String span(Extremes extremes) {
    return Numbers.rounded(extremes.min(), 5) + " to " + Numbers.rounded(extremes.max(), 5);
  }

  private static String percent(double share) {
    return Numbers.rounded(100 * share, 2) + " % of the standard deviation";
  }

  private static void surrogate(SurrogateSummary surrogate, TextTable head) {
    StringJoiner choices = new StringJoiner(", ", " (", ")");
    surrogate.describeChoices().forEach(choices::add);
    head.row(
        "Surrogate",
        surrogate.method()
            + " on "
            + surrogate.describePoints()
            + ", rank "
            + surrogate.rank()
            + choices);
    head.row(
        "Estimated error",
        Double.isNaN(surrogate.estimatedError())
            ? "this design cannot give one"
            : percent(surrogate.estimatedError()));
    if (!surrogate.stopped().reason().isEmpty()) {
      head.row("Stopped", surrogate.stopped().reason());
    }
  }

  private static String screening(ScreeningSummary screening, int rows) {
    if (screening.overall().ranking().isEmpty()) {
      return screening.onStar()
          ? "No parameter has any effect on its own, so there is no ranking.\n"
          : "These runs show no effect of any one parameter, so there is no ranking.\n";
    }
    List<ScreeningSummary.Effect> effects = screening.overall().largestFirst();
    TextTable table =
        new TextTable().row(screening.onStar() ? "Screening" : "Regression", "S", "S2", "S / max");
    for (ScreeningSummary.Effect effect : effects.subList(0, Math.min(rows, effects.size()))) {
      table.row(
          effect.parameter(),
          number(effect.slope(), 4),
          number(effect.curvature(), 4),
          number(effect.slope() / effects.get(0).slope(), 2),
          (effect.kept() ? "" : "dropped ") + (effect.nonlinear() ? "nonlinear" : ""));
    }
    StringBuilder text = new StringBuilder(table.toString());
    if (effects.size() > rows) {
      text.append("and ").append(effects.size() - rows).append(" more\n");
    }
    text.append(hessian("", screening.overall()));
    screening.byOutput().forEach((name, measures) -> text.append(hessian(" of " + name, measures)));
    return text.toString();
  }

  private static String hessian(String subject, ScreeningSummary.Measures measures) {
    return Double.isNaN(measures.alphaMax())
        ? ""
        : "Full Hessian%s: alphaMax %s, D %s\n"
            .formatted(subject, number(measures.alphaMax(), 5), number(measures.linearity(), 5));
  }

  private static String number(double value, int digits) {
    return Double.isFinite(value) ? Numbers.rounded(value, digits) : "-";
  }

  private static String statistics(String scenario, OutputSummary output, Summary.Label label) {
    String text =
        "Scenario "
            + scenario
            + ", "
            + label.heading(output.name())
            + ": "
            + Numbers.count(output.samples())
            + " samples";
    text +=
        Double.isNaN(output.samplingError())
            ? "\n"
            : ", sampling error " + percent(output.samplingError()) + "\n";
    if (output.isHistory()) {
      text +=
          "History: "
              + output.times()
              + (output.courses().stream().anyMatch(course -> course.size() > 2 * MAX_TIMES)
                  ? "; " + ResultNames.HISTORIES + " has them all\n"
                  : "\n");
    }
    if (output.size() > 1) {
      text +=
          "Overall: mean "
              + output.span(output.mean())
              + ", std "
              + output.span(output.std())
              + "\n";
    }
    if (!output.hotSpots().isEmpty()) {
      text +=
          "Hot spots: "
              + output.hotSpots().stream().map(Spot::describe).collect(Collectors.joining("; "))
              + "\n";
    }
    return output.places().isEmpty()
        ? text
        : text
            + table(output)
            + (output.hasExtrapolation() ? OutputSummary.EXTRAPOLATION + "\n" : "");
  }

  private static TextTable table(OutputSummary output) {
    PointStatistics first = output.places().get(0).statistics();
    boolean sobol = !first.statistics(Statistic.Kind.SOBOL_TOTAL).isEmpty();
    List<String> header = new ArrayList<>(output.isHistory() ? List.of("", "time") : List.of(""));
    first.tabulated().forEach(statistic -> header.add(statistic.name()));
    if (sobol) {
      header.add("Sobol first/total");
    }
    TextTable table = new TextTable().row(header);
    for (OutputSummary.AtPlace at :
        output.courses().stream()
            .flatMap(course -> OutputSummary.abridged(course, MAX_TIMES).stream())
            .toList()) {
      String label = at.place().label();
      List<String> row = new ArrayList<>(List.of(label.isEmpty() ? output.name() : label));
      if (output.isHistory()) {
        row.add(Timeline.text(at.place().time()));
      }
      first.tabulated().forEach(statistic -> row.add(at.statistics().describe(statistic)));
      if (sobol) {
        row.add(sobol(at.statistics()));
      }
      table.row(row);
    }
    return table;
  }

  private static String sobol(PointStatistics point) {
    return point.sobol().isEmpty()
        ? "-"
        : point.sobol().stream()
            .sorted(Comparator.comparingDouble(share -> -share.total()))
            .limit(MAX_SOBOL)
            .map(
                share ->
                    share.parameter()
                        + " "
                        + index(point, share.parameter(), false)
                        + "/"
                        + index(point, share.parameter(), true))
            .collect(Collectors.joining(", "));
  }

  /** With two decimals, or one if its interval supports no more. */
  private static String index(PointStatistics point, String input, boolean total) {
    PointStatistics.Value index = point.values().get(point.sobolIndex(input, total));
    return String.format(
        Locale.ROOT, index.high() - index.low() > COARSE_INDEX ? "%.1f" : "%.2f", index.value());
  }
}
