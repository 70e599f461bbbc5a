package org.quantifield.report.internal.section;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.quantifield.report.internal.page.Cell;
import org.quantifield.report.internal.page.Page;
import org.quantifield.results.internal.LimitSummary;
import org.quantifield.results.internal.OutputSummary;
import org.quantifield.results.internal.PointStatistics;
import org.quantifield.results.internal.ScenarioSummary;
import org.quantifield.results.internal.Statistic;
import org.quantifield.results.internal.conclusion.Conclusion;
import org.quantifield.results.internal.conclusion.Phrases;

/** For a single scenario: a table of the limits, and one of the outputs where they are critical. */
public record KeyFigures(Page page, Maps maps) {
  /** What the ranges in a table mean. */
  static final String INTERVALS = "The ranges are 90 % intervals.";

  /** Writes it. */
  public void write() {
    ScenarioSummary scenario = maps.summary().scenarios().get(0);
    List<OutputFigures> outputs = maps.outputs(scenario);
    Optional<PointStatistics> any =
        outputs.stream()
            .flatMap(output -> output.sites().stream())
            .map(OutputFigures.Site::statistics)
            .findFirst();
    if (any.isEmpty() && scenario.limits().size() < 2) {
      return;
    }
    page.section("Key figures");
    if (scenario.limits().size() > 1) {
      page.cells(
          List.of("Limit", "Fails if", "Probability", "Worst place", "To blame"),
          Conclusion.worstFirst(scenario).stream().map(this::row).toList());
    }
    any.ifPresent(point -> outputs(outputs, point));
  }

  private List<Cell> row(LimitSummary limit) {
    return List.of(
        new Cell.Text(limit.name()),
        new Cell.Text(LimitCells.condition(maps.summary(), limit.condition())),
        LimitCells.probability(limit),
        new Cell.Text(limit.worst().describe()),
        new Cell.Text(LimitCells.blame(limit)));
  }

  /** What a table with such statistics needs said below it. */
  static String notes(PointStatistics point) {
    return ((point.hasIntervals() ? INTERVALS : "")
            + (point.statistics(Statistic.Kind.SOBOL_TOTAL).isEmpty()
                ? ""
                : " The shares of the variance are total Sobol indices, which overlap where inputs interact."))
        .strip();
  }

  /** The mean, the standard deviation, and the outermost quantiles. */
  static List<Statistic> leading(PointStatistics point) {
    return Stream.concat(Stream.of(Statistic.MEAN, Statistic.STD), point.outerQuantiles().stream())
        .toList();
  }

  private void outputs(List<OutputFigures> outputs, PointStatistics any) {
    boolean placed = outputs.stream().anyMatch(output -> output.output().size() > 1);
    boolean shares = !any.statistics(Statistic.Kind.SOBOL_TOTAL).isEmpty();
    List<String> header =
        new ArrayList<>(placed ? List.of("Output", "Where it is critical") : List.of("Output"));
    leading(any).forEach(statistic -> header.add(statistic.title()));
    if (shares) {
      header.add("Variance from");
    }
    List<List<String>> rows = new ArrayList<>();
    for (OutputFigures output : outputs) {
      String name = output.heading();
      if (placed && output.sites().isEmpty()) {
        OutputSummary whole = output.output();
        List<String> row =
            new ArrayList<>(
                List.of(
                    name, "over all entries", whole.span(whole.mean()), whole.span(whole.std())));
        row.addAll(Collections.nCopies(header.size() - row.size(), ""));
        rows.add(row);
      }
      for (OutputFigures.Site site : output.sites()) {
        List<String> row = new ArrayList<>(placed ? List.of(name, site.title()) : List.of(name));
        leading(any).forEach(statistic -> row.add(site.statistics().describe(statistic)));
        if (shares) {
          row.add(String.join(", ", Phrases.leading(site.statistics().totalIndices())));
        }
        rows.add(row);
        name = "";
      }
    }
    page.table(header, rows);
    if (any.hasIntervals() || shares) {
      page.note(notes(any));
    }
  }
}
