package org.quantifield.report.internal.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantifield.core.internal.Numbers;
import org.quantifield.mesh.internal.Timeline;
import org.quantifield.report.internal.chart.Abscissa;
import org.quantifield.report.internal.chart.Charts;
import org.quantifield.report.internal.chart.TimeCharts;
import org.quantifield.report.internal.fields.ResultField;
import org.quantifield.report.internal.page.Figure;
import org.quantifield.report.internal.page.Page;
import org.quantifield.report.internal.render.ColorScale;
import org.quantifield.results.internal.Extremes;
import org.quantifield.results.internal.FieldName;
import org.quantifield.results.internal.OutputSummary;
import org.quantifield.results.internal.Place;
import org.quantifield.results.internal.PointStatistics;
import org.quantifield.results.internal.ScenarioSummary;
import org.quantifield.results.internal.Spot;
import org.quantifield.results.internal.Statistic;
import org.quantifield.results.internal.Summary;
import org.quantifield.results.internal.conclusion.Conclusion;
import org.quantifield.results.internal.conclusion.Phrases;

/** All that is known of one scenario: its maps, and the distributions at its probes. */
public record ScenarioSection(Page page, Maps maps, ScenarioSummary scenario) {
  // Densities are charted for so many places, and maps drawn for so many quantiles or limits.
  private static final int MAX_CHARTED = 6;
  private static final int MAX_OF_A_KIND = 3;

  // The mean of a series is pictured at so many times, and a history is tabulated at so many.
  private static final int SEQUENCE = 6;
  private static final int MAX_TIMES = 7;
  private static final List<Statistic.Kind> PICTURED =
      List.of(
          Statistic.Kind.MEAN,
          Statistic.Kind.STD,
          Statistic.Kind.QUANTILE,
          Statistic.Kind.EXCEEDANCE,
          Statistic.Kind.SURROGATE_ERROR);

  /** How a scenario differs from the parameters' distributions. */
  static List<String> assumptions(Summary summary, ScenarioSummary scenario) {
    ScenarioSummary.Assumptions assumptions = summary.assumptions(scenario);
    return Stream.concat(
            assumptions.distributions().entrySet().stream()
                .map(change -> change.getKey() + ": " + change.getValue()),
            assumptions.correlations().stream()
                .map(
                    pair ->
                        "%s and %s have the rank correlation %s"
                            .formatted(
                                pair.first(), pair.second(), Page.number(pair.coefficient()))))
        .toList();
  }

  /** Writes it. */
  public void write() {
    page.folded(
        maps.summary().scenarios().size() > 1 ? "Scenario " + scenario.name() : "All results",
        maps.gallery().isPresent() ? "Maps, probes, distributions" : "Tables and distributions",
        () -> {
          assumptions(maps.summary(), scenario).forEach(change -> page.text(change + "."));
          if (maps.summary().scenarios().size() > 1 || scenario.limits().size() > 1) {
            Conclusion.of(maps.summary(), scenario).answers().stream()
                .filter(answer -> !scenario.limits().isEmpty())
                .forEach(answer -> page.text(answer.headline() + " " + answer.text()));
          }
          maps.outputs(scenario).forEach(this::write);
        });
  }

  private void write(OutputFigures figures) {
    OutputSummary output = figures.output();
    page.heading(figures.heading());
    page.text(String.join(" ", sentences(figures)));
    if (page.hasRoom()) {
      overTime(figures);
      figures.abscissa().ifPresent(across -> curves(figures, across));
      figures.view(Figure.Size.SMALL).ifPresent(view -> pictures(figures, view));
    }
    if (!output.places().isEmpty()) {
      table(figures);
      distributions(figures);
    }
  }

  private static List<String> sentences(OutputFigures figures) {
    OutputSummary output = figures.output();
    List<String> sentences = new ArrayList<>();
    if (output.size() > 1) {
      sentences.add(
          "The mean ranges from %s, and the standard deviation reaches %s."
              .formatted(
                  figures.label().withUnit(output.span(output.mean())),
                  figures.label().withUnit(output.rounded(output.std().max()))));
    }
    if (!output.hotSpots().isEmpty()) {
      sentences.add(
          "Hot spots: "
              + output.hotSpots().stream().map(Spot::describe).collect(Collectors.joining("; "))
              + ".");
    }
    if (output.isHistory()) {
      sentences.add("It has " + output.times() + ".");
    }
    if (output.isSeries()) {
      sentences.add("The maps of all are in a .pvd file, which ParaView plays.");
    }
    sentences.add(
        "The statistics come from "
            + Phrases.counted(output.samples(), "sample")
            + (output.samplingError() > 0
                ? ", with a sampling error of "
                    + Page.percent(output.samplingError())
                    + " of the standard deviation."
                : "."));
    if (!figures.title().equals(output.name())) {
      sentences.add("Files call it " + output.name() + ".");
    }
    return sentences;
  }

  private void overTime(OutputFigures figures) {
    if (!figures.output().isHistory()) {
      return;
    }
    List<Figure> bands = new ArrayList<>();
    List<Figure> shares = new ArrayList<>();
    for (List<OutputSummary.AtPlace> course :
        figures.output().courses().stream().limit(MAX_CHARTED).toList()) {
      bands.add(figures.overTime(course, Double.NaN, Figure.Size.SMALL));
      if (course.stream().anyMatch(at -> !at.statistics().sobol().isEmpty())) {
        shares.add(
            Figure.of(
                "Total Sobol indices of " + figures.title(course.get(0).place()),
                TimeCharts.sobol(course, Double.NaN)));
      }
    }
    bands.addAll(shares);
    page.figures(bands);
  }

  private void curves(OutputFigures figures, Abscissa across) {
    page.figures(
        Stream.of(
                Optional.of(figures.profile(across, Optional.empty(), Figure.Size.SMALL)),
                figures.curves(
                    "standard deviation",
                    figures.heading(),
                    across,
                    Statistic.Kind.STD,
                    Statistic.Kind.SURROGATE_ERROR),
                figures.curves(
                    "probability above each value",
                    "probability",
                    across,
                    Statistic.Kind.EXCEEDANCE))
            .flatMap(Optional::stream)
            .toList());
  }

  private void pictures(OutputFigures figures, Gallery.View view) {
    List<Figure> all = new ArrayList<>(sequence(figures, view));
    for (Statistic.Kind kind : PICTURED) {
      List<FieldName> names = figures.names(kind);
      boolean marked = kind == Statistic.Kind.MEAN || kind == Statistic.Kind.STD;
      for (FieldName name :
          names.subList(Math.max(0, names.size() - MAX_OF_A_KIND), names.size())) {
        all.add(
            figures.map(
                name, view, marked ? OutputFigures.Marked.PROBES : OutputFigures.Marked.NOTHING));
      }
    }
    dominant(figures, view).ifPresent(all::add);
    for (Gallery.View other : maps.gallery().orElseThrow().others(figures.spot())) {
      Stream.concat(figures.leadingMap().stream(), figures.names(Statistic.Kind.STD).stream())
          .forEach(
              name ->
                  all.add(
                      figures.map(
                          name,
                          other,
                          other.isCut()
                              ? OutputFigures.Marked.SPOTS
                              : OutputFigures.Marked.NOTHING)));
    }
    page.figures(all);
  }

  /** The map of the input that causes most of the variance, or a sentence if it has one colour. */
  private Optional<Figure> dominant(OutputFigures figures, Gallery.View view) {
    Optional<FieldName> name =
        Stream.of(Statistic.Kind.DOMINANT_INPUT, Statistic.Kind.DOMINANT)
            .flatMap(kind -> figures.names(kind).stream())
            .findFirst();
    if (name.isPresent()) {
      Map<Integer, String> inputs =
          ResultField.read(maps.files(scenario), name.get(), figures.time()).scale().categories();
      if (inputs.size() < 2) {
        inputs
            .values()
            .forEach(
                input ->
                    page.text(
                        "Wherever it varies, "
                            + input
                            + " causes the largest share of its variance"
                            + (figures.output().isSeries()
                                ? " at time " + Timeline.text(figures.time())
                                : "")
                            + "."));
        return Optional.empty();
      }
    }
    return name.map(found -> figures.map(found, view, OutputFigures.Marked.NOTHING));
  }

  /** The mean of a series at several times, in the colours of one range. */
  private List<Figure> sequence(OutputFigures figures, Gallery.View view) {
    Timeline times = figures.output().times();
    if (times.count() < 2) {
      return List.of();
    }
    Extremes range =
        maps.inEachScenario(figures.output().name()).stream()
            .map(each -> each.output().mean())
            .reduce(figures.output().mean(), Extremes::with);
    FieldName mean = new FieldName(figures.output().name(), Statistic.MEAN);
    return Arrays.stream(Timeline.evenly(times.first(), times.last(), SEQUENCE + 1).times())
        .skip(1)
        .map(time -> times.get(times.nearest(time)))
        .distinct()
        .mapToObj(
            time ->
                new Figure(
                    figures.heading() + ": mean at time " + Timeline.text(time),
                    () -> {
                      ResultField field = ResultField.read(maps.files(scenario), mean, time);
                      ColorScale scale =
                          maps.onPaper(mean, field.scale().withRange(range.min(), range.max()));
                      return view.raster().svg(field.field(), scale, List.of());
                    }))
        .toList();
  }

  private void table(OutputFigures figures) {
    OutputSummary output = figures.output();
    PointStatistics first = output.places().get(0).statistics();
    List<String> header = new ArrayList<>(List.of(output.size() > 1 ? "Place" : "Output"));
    first
        .tabulated()
        .forEach(
            statistic ->
                header.add(statistic.equals(Statistic.STD) ? "Std" : figures.title(statistic)));
    if (output.places().stream().anyMatch(at -> at.statistics().surrogateError() >= 0)) {
      header.add("Surrogate error");
    }
    List<List<String>> rows = new ArrayList<>();
    for (OutputSummary.AtPlace at :
        output.courses().stream()
            .flatMap(course -> OutputSummary.abridged(course, MAX_TIMES).stream())
            .toList()) {
      PointStatistics point = at.statistics();
      Place place = at.place();
      List<String> row =
          new ArrayList<>(
              List.of((place.isProbe() ? place.title() : figures.title(place)) + when(place)));
      first.tabulated().forEach(statistic -> row.add(point.describe(statistic)));
      row.add(
          Double.isNaN(point.surrogateError()) ? "-" : Numbers.rounded(point.surrogateError(), 2));
      rows.add(row.subList(0, header.size()));
    }
    page.table(header, rows);
    if (output.places().stream().anyMatch(at -> at.statistics().hasIntervals())) {
      page.note(
          KeyFigures.INTERVALS
              + (output.hasExtrapolation() ? " " + OutputSummary.EXTRAPOLATION + "." : ""));
    }
  }

  private static String when(Place place) {
    return place.hasTime() ? ", time " + Timeline.text(place.time()) : "";
  }

  private void distributions(OutputFigures figures) {
    List<OutputSummary.AtPlace> places =
        figures.output().courses().stream().map(OutputSummary::critical).toList();
    List<OutputSummary.AtPlace> charted =
        IntStream.range(0, places.size())
            .boxed()
            .filter(k -> places.get(k).statistics().std() > 0)
            .sorted(Comparator.comparingDouble(k -> -places.get(k).statistics().std()))
            .limit(MAX_CHARTED)
            .sorted()
            .map(places::get)
            .toList();
    if (charted.size() == MAX_CHARTED && places.size() > MAX_CHARTED && page.hasRoom()) {
      page.note("Charts follow for the " + MAX_CHARTED + " places that scatter most.");
    }
    List<Figure> densities = new ArrayList<>();
    List<Figure> shares = new ArrayList<>();
    for (OutputSummary.AtPlace at : charted) {
      String title = figures.title(at.place()) + when(at.place());
      densities.add(
          Figure.of(
              "Distribution of " + title,
              Charts.distribution(figures.heading(), at.statistics(), figures.limits())));
      if (!at.statistics().sobol().isEmpty()) {
        shares.add(Figure.of("Sobol indices of " + title, Charts.sobol(at.statistics())));
      }
    }
    densities.addAll(shares);
    page.figures(densities);
  }
}
