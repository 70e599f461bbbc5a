package org.quantifield.report.internal.section;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.report.internal.page.Cell;
import org.quantifield.report.internal.page.Figure;
import org.quantifield.report.internal.page.Page;
import org.quantifield.results.internal.FieldName;
import org.quantifield.results.internal.LimitSummary;
import org.quantifield.results.internal.OutputSummary;
import org.quantifield.results.internal.PointStatistics;
import org.quantifield.results.internal.ScenarioSummary;
import org.quantifield.results.internal.Statistic;
import org.quantifield.results.internal.conclusion.Phrases;

/** Compares the scenarios: a column for each, with its verdicts, its figures and its maps. */
public record ScenarioTable(Page page, Maps maps) {
  // More columns than this make the maps illegible, so the table goes on below.
  private static final int MAX_COLUMNS = 4;
  // So many outputs get rows, and so many of those get maps.
  private static final int MAX_OUTPUTS = 20;
  private static final int MAX_MAPPED = 2;

  /** Writes it. */
  public void write() {
    List<ScenarioSummary> all = maps.summary().scenarios();
    page.section("Scenarios");
    int columns = Parallel.blocks(all.size(), Parallel.blocks(all.size(), MAX_COLUMNS));
    for (int from = 0; from < all.size(); from += columns) {
      table(all.subList(from, Math.min(all.size(), from + columns)), columns);
    }
    List<OutputSummary> outputs = all.get(0).outputs();
    page.note(
        maps.outputs(all.get(0)).stream()
                .flatMap(output -> output.site().stream())
                .findFirst()
                .map(site -> KeyFigures.notes(site.statistics()))
                .orElse("")
            + (maps.gallery().isPresent()
                ? " The maps of a row share one colour scale, and a ring marks the worst place or the hot spot."
                : "")
            + (outputs.size() > MAX_OUTPUTS
                ? " The section of each scenario has the other outputs."
                : ""));
  }

  private void table(List<ScenarioSummary> scenarios, int columns) {
    List<List<Cell>> rows = new ArrayList<>();
    addTexts(rows, "Assumes", scenarios, this::assumptions);
    ScenarioSummary first = maps.summary().scenarios().get(0);
    for (LimitSummary limit : first.limits()) {
      List<LimitSummary> each =
          scenarios.stream().map(scenario -> scenario.limit(limit.name()).orElseThrow()).toList();
      rows.add(
          List.of(
              new Cell.Heading(
                  "Limit "
                      + Phrases.quoted(limit.name())
                      + ": "
                      + LimitCells.condition(maps.summary(), limit.condition()))));
      add(rows, "Probability", each, LimitCells::probability);
      addTexts(rows, "Worst place", each, found -> found.worst().describe());
      addTexts(rows, "To blame", each, LimitCells::blame);
    }
    int mapped = 0;
    for (OutputFigures output : maps.outputs(first).stream().limit(MAX_OUTPUTS).toList()) {
      List<OutputFigures> each =
          scenarios.stream()
              .map(scenario -> maps.output(scenario, output.output().name()))
              .toList();
      rows.add(List.of(new Cell.Heading(output.heading())));
      addFigures(rows, each);
      if (mapped < MAX_MAPPED && page.hasRoom() && addMaps(rows, output, each)) {
        mapped++;
      }
    }
    List<String> header = new ArrayList<>(List.of(""));
    scenarios.forEach(scenario -> header.add(scenario.name()));
    header.addAll(Collections.nCopies(columns - scenarios.size(), ""));
    page.comparison(header, rows);
  }

  private String assumptions(ScenarioSummary scenario) {
    List<String> changes = ScenarioSection.assumptions(maps.summary(), scenario);
    return changes.isEmpty() ? "The distributions of the parameters" : String.join("; ", changes);
  }

  private static void addFigures(List<List<Cell>> rows, List<OutputFigures> each) {
    List<Optional<OutputFigures.Site>> sites = each.stream().map(OutputFigures::site).toList();
    Optional<PointStatistics> any =
        sites.stream().flatMap(Optional::stream).map(OutputFigures.Site::statistics).findFirst();
    if (any.isEmpty()) {
      addTexts(rows, "Mean", each, output -> output.output().span(output.output().mean()));
      return;
    }
    addTexts(rows, "At", sites, site -> site.map(OutputFigures.Site::title).orElse(""));
    for (Statistic statistic : KeyFigures.leading(any.get())) {
      addTexts(
          rows,
          statistic.title(),
          sites,
          site -> site.map(known -> known.statistics().describe(statistic)).orElse(""));
    }
    addTexts(
        rows,
        "Variance from",
        sites,
        site ->
            site.map(known -> String.join(", ", Phrases.leading(known.statistics().totalIndices())))
                .orElse(""));
  }

  /** All are seen as the first scenario is. Returns whether the output has maps. */
  private static boolean addMaps(
      List<List<Cell>> rows, OutputFigures first, List<OutputFigures> each) {
    Optional<Gallery.View> view = first.view(Figure.Size.SMALL);
    if (view.isPresent()) {
      for (FieldName name :
          Stream.concat(first.leadingMap().stream(), first.names(Statistic.Kind.STD).stream())
              .toList()) {
        add(
            rows,
            "Map of the " + Phrases.lowered(name.title()),
            each,
            output -> new Cell.Drawing(output.map(name, view.get(), OutputFigures.Marked.SPOTS)));
      }
    }
    return view.isPresent();
  }

  /** Adds a row of texts, unless all are empty. */
  private static <T> void addTexts(
      List<List<Cell>> rows, String label, List<T> columns, Function<T, String> text) {
    if (!columns.stream().map(text).allMatch(String::isEmpty)) {
      add(rows, label, columns, column -> new Cell.Text(text.apply(column)));
    }
  }

  private static <T> void add(
      List<List<Cell>> rows, String label, List<T> columns, Function<T, Cell> cell) {
    rows.add(Stream.concat(Stream.of(new Cell.Text(label)), columns.stream().map(cell)).toList());
  }
}
