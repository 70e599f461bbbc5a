package org.quantifield.report.internal.section;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quantifield.report.internal.chart.Charts;
import org.quantifield.report.internal.chart.LimitCharts;
import org.quantifield.report.internal.page.Figure;
import org.quantifield.results.internal.LimitSummary;
import org.quantifield.results.internal.PointStatistics;
import org.quantifield.results.internal.ScenarioSummary;
import org.quantifield.results.internal.Summary;
import org.quantifield.results.internal.conclusion.Phrases;

/** Figures with a density for each scenario. */
record Densities(Maps maps) {
  /** A limit on the density of the value that decides it; empty if no scenario has one. */
  Optional<Figure> of(LimitSummary limit, Figure.Size size) {
    LimitSummary.Condition condition = limit.condition();
    OutputFigures output = maps.output(maps.summary().scenarios().get(0), condition.of());
    String caption = "The limit " + Phrases.quoted(limit.name()) + " on the density of ";
    if (output.output().size() == 1 && condition.isTwoSided()) {
      return atSites(output)
          .map(
              curves ->
                  Figure.of(
                      caption + output.title(),
                      LimitCharts.compared(
                          output.heading(), curves, List.of(condition.everywhere())),
                      size));
    }
    Map<String, PointStatistics.Density> curves = new LinkedHashMap<>();
    for (ScenarioSummary scenario : maps.summary().scenarios()) {
      scenario.limit(limit.name()).ifPresent(found -> curves.put(scenario.name(), found.curve()));
    }
    String value = deciding(output, condition);
    String axis = new Summary.Label(value, output.label().unit()).heading("");
    return known(curves)
        .map(
            all ->
                Figure.of(
                    caption
                        + (output.output().size() == 1 ? "" : "the ")
                        + value
                        + (output.output().isHistory() ? " at any time" : ""),
                    LimitCharts.deciding(axis, all, condition),
                    size));
  }

  private static String deciding(OutputFigures output, LimitSummary.Condition condition) {
    if (output.output().size() == 1) {
      return output.title();
    }
    String kind =
        condition.isTwoSided()
            ? "largest excess of "
            : Double.isNaN(condition.above()) ? "lowest " : "highest ";
    return kind
        + output.title()
        + (condition.region().isEmpty() ? "" : " in " + condition.region());
  }

  /** The density where an output is most critical; empty if it has none there. */
  Optional<Figure> of(OutputFigures output, Figure.Size size) {
    String where = Phrases.critically(output.output());
    return atSites(output)
        .map(
            curves ->
                Figure.of(
                    "Density of " + output.title() + where,
                    curves.size() > 1
                        ? LimitCharts.compared(output.heading(), curves, output.limits())
                        : Charts.distribution(
                            output.heading(),
                            output.site().orElseThrow().statistics(),
                            output.limits()),
                    size));
  }

  private Optional<Map<String, PointStatistics.Density>> atSites(OutputFigures output) {
    Map<String, PointStatistics.Density> curves = new LinkedHashMap<>();
    for (OutputFigures each : maps.inEachScenario(output.output().name())) {
      each.site().ifPresent(site -> curves.put(each.scenario().name(), site.statistics().curve()));
    }
    return known(curves);
  }

  private static Optional<Map<String, PointStatistics.Density>> known(
      Map<String, PointStatistics.Density> curves) {
    return curves.values().stream().allMatch(PointStatistics.Density::isEmpty)
        ? Optional.empty()
        : Optional.of(curves);
  }
}
