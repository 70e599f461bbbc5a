package org.quantifield.report.internal.section;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantifield.report.internal.chart.Charts;
import org.quantifield.report.internal.chart.LimitCharts;
import org.quantifield.report.internal.page.Figure;
import org.quantifield.report.internal.page.Page;
import org.quantifield.results.internal.LimitSummary;
import org.quantifield.results.internal.ScenarioSummary;
import org.quantifield.results.internal.Statistic;
import org.quantifield.results.internal.conclusion.Conclusion;
import org.quantifield.results.internal.conclusion.Phrases;

/**
 * The charts that explain the verdict: each limit on its density with the inputs to blame, or
 * without limits the scatter of the leading outputs.
 *
 * @param opening the caption of the first picture, which is not repeated
 */
public record ScatterSection(Page page, Maps maps, String opening) {
  // So many limits, or else outputs, get charts here.
  private static final int MAX_LIMITS = 6;
  private static final int MAX_OUTPUTS = 3;

  /** Writes it. */
  public void write() {
    ScenarioSummary first = maps.summary().scenarios().get(0);
    List<List<Optional<Figure>>> rows =
        first.limits().isEmpty()
            ? Conclusion.fieldsFirst(first).stream()
                .filter(output -> output.std().max() > 0)
                .limit(MAX_OUTPUTS)
                .map(output -> of(maps.output(first, output.name())))
                .toList()
            : Conclusion.worstFirst(first).stream()
                .limit(MAX_LIMITS)
                .map(limit -> of(first, limit))
                .toList();
    // Rows with gaps would run into each other, so then the charts of a kind stand together.
    Stream<Optional<Figure>> figures =
        rows.stream().flatMap(List::stream).allMatch(Optional::isPresent)
            ? rows.stream().flatMap(List::stream)
            : IntStream.range(0, rows.get(0).size())
                .boxed()
                .flatMap(kind -> rows.stream().map(row -> row.get(kind)));
    Set<String> captions = new HashSet<>(Set.of(opening));
    List<Figure> shown =
        figures.flatMap(Optional::stream).filter(figure -> captions.add(figure.caption())).toList();
    if (!shown.isEmpty()) {
      page.section(first.limits().isEmpty() ? "Scatter" : "Limits");
      if (maps.summary().scenarios().size() > 1) {
        page.note(
            "A picture that names no scenario shows "
                + first.name()
                + "."
                + (maps.summary().scenarios().size() > LimitCharts.MAX_SCENARIOS
                    ? " The densities are those of the first "
                        + LimitCharts.MAX_SCENARIOS
                        + " scenarios."
                    : ""));
      }
      page.figures(shown);
    }
  }

  private List<Optional<Figure>> of(ScenarioSummary scenario, LimitSummary limit) {
    OutputFigures limited = maps.output(scenario, limit.condition().of());
    // A quantity that is one number is shown on the output that it is taken from.
    String source = limited.label().source();
    OutputFigures output =
        limited.output().size() == 1 && !source.isEmpty() ? maps.output(scenario, source) : limited;
    return List.of(
        new Densities(maps).of(limit, Figure.Size.SMALL),
        Optional.of(
            Figure.of(
                "The inputs to blame for " + Phrases.quoted(limit.name()),
                LimitCharts.drivers(limit))),
        output.overTime(limit.worst(), Figure.Size.SMALL).or(() -> scatterMap(output)));
  }

  private List<Optional<Figure>> of(OutputFigures output) {
    Optional<Figure> shares =
        output
            .site()
            .map(OutputFigures.Site::statistics)
            .filter(point -> !point.sobol().isEmpty())
            .map(
                point ->
                    Figure.of(
                        "Sobol indices of " + output.title() + Phrases.critically(output.output()),
                        Charts.sobol(point)));
    return List.of(
        new Densities(maps).of(output, Figure.Size.SMALL),
        shares,
        output.overTime(output.leadingSpot(), Figure.Size.SMALL).or(() -> scatterMap(output)));
  }

  private static Optional<Figure> scatterMap(OutputFigures output) {
    return output
        .abscissa()
        .flatMap(
            across ->
                output.curves("standard deviation", output.heading(), across, Statistic.Kind.STD))
        .or(
            () ->
                output.spotMap(
                    output.names(Statistic.Kind.STD).stream().findFirst(), Figure.Size.SMALL));
  }
}
