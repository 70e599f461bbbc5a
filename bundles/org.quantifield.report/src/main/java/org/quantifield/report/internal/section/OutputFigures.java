package org.quantifield.report.internal.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.quantifield.core.internal.Numbers;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.internal.Timeline;
import org.quantifield.report.internal.chart.Abscissa;
import org.quantifield.report.internal.chart.Charts;
import org.quantifield.report.internal.chart.TimeCharts;
import org.quantifield.report.internal.fields.Marks;
import org.quantifield.report.internal.fields.ResultField;
import org.quantifield.report.internal.page.Figure;
import org.quantifield.report.internal.render.Scene;
import org.quantifield.results.internal.Digits;
import org.quantifield.results.internal.FieldName;
import org.quantifield.results.internal.LimitSummary;
import org.quantifield.results.internal.OutputSummary;
import org.quantifield.results.internal.Place;
import org.quantifield.results.internal.PointStatistics;
import org.quantifield.results.internal.ScenarioSummary;
import org.quantifield.results.internal.Spot;
import org.quantifield.results.internal.Statistic;
import org.quantifield.results.internal.Summary;
import org.quantifield.results.internal.conclusion.Conclusion;
import org.quantifield.results.internal.conclusion.Phrases;
import org.quantifield.results.internal.conclusion.Statement;

/** Makes the pictures of one output in one scenario, and names its parts. */
record OutputFigures(Maps maps, ScenarioSummary scenario, OutputSummary output) {
  private static final Set<Statistic.Kind> IN_UNITS =
      Set.of(
          Statistic.Kind.MEAN,
          Statistic.Kind.STD,
          Statistic.Kind.QUANTILE,
          Statistic.Kind.SURROGATE_ERROR);

  /** A place of the output that is worth a row or a chart. */
  record Site(Spot spot, PointStatistics statistics) {
    String title() {
      return spot.describe();
    }
  }

  /** What a map marks. */
  enum Marked {
    NOTHING,
    PROBES,
    /** The worst place of a limit, or else the hot spots, with the values there. */
    SPOTS,
    /** The same, and the first is named. */
    NAMED_SPOTS
  }

  Summary.Label label() {
    return maps.summary().label(output.name());
  }

  String title() {
    return label().titleOr(output.name());
  }

  /** The title with the unit. */
  String heading() {
    return label().heading(output.name());
  }

  /** Such as "Probability above 90 °C". */
  String title(Statistic statistic) {
    return statistic.kind() == Statistic.Kind.EXCEEDANCE
        ? label().withUnit(statistic.title())
        : statistic.title();
  }

  /** Such as "Temperature at P1" or "heat". */
  String title(Place place) {
    return title() + (place.isProbe() ? " at " + place.mark() : place.label());
  }

  /** The limits on this output. */
  List<LimitSummary.Condition> limits() {
    return scenario.limits().stream()
        .map(LimitSummary::condition)
        .filter(limit -> limit.of().equals(output.name()))
        .toList();
  }

  /** The worst place of a limit on this field, or else its hot spot. */
  Optional<Statement.Focus> focus() {
    return Conclusion.focusOn(maps.summary(), scenario, output);
  }

  Optional<Spot> spot() {
    return focus().map(Statement.Focus::spot);
  }

  /** The time at which the maps of a series are shown. */
  double time() {
    return spot()
        .map(Spot::time)
        .filter(time -> !Double.isNaN(time))
        .orElseGet(output::criticalTime);
  }

  private String when() {
    return output.isSeries() ? ", at time " + Timeline.text(time()) : "";
  }

  /** The hot spots of a field; of any other output, the place where it reaches farthest. */
  List<Site> sites() {
    List<Site> sites = new ArrayList<>();
    for (int k = 0; k < output.hotSpots().size(); k++) {
      Spot where = output.hotSpots().get(k);
      output.atHotSpot(k).ifPresent(point -> sites.add(new Site(where, point)));
    }
    if (sites.isEmpty()) {
      output
          .leadingPlace()
          .ifPresent(at -> sites.add(new Site(Spot.of(at.place()), at.statistics())));
    }
    return sites;
  }

  /**
   * Of the {@link #sites}, the one nearest to a limit's worst place, or else the one that tells
   * most.
   */
  Optional<Site> site() {
    List<Site> sites = sites();
    Optional<Spot> worst = spot().filter(spot -> !output.hotSpots().contains(spot));
    return worst.isPresent()
        ? sites.stream().min(Comparator.comparingDouble(site -> distance(site.spot, worst.get())))
        : sites.stream().skip(output.tellingHotSpot()).findFirst();
  }

  List<FieldName> names(Statistic.Kind kind) {
    return maps.files(scenario).names(output.name(), kind);
  }

  /** The outermost quantile on the side that is critical, or else the mean. */
  Optional<FieldName> leadingMap() {
    boolean low =
        Conclusion.worstFirst(scenario).stream()
            .map(LimitSummary::condition)
            .filter(
                limit ->
                    List.of(limit.of(), maps.summary().label(limit.of()).source())
                        .contains(output.name()))
            .findFirst()
            .map(limit -> Double.isNaN(limit.above()))
            .orElse(-output.mean().min() > output.mean().max());
    ToDoubleFunction<FieldName> outwards =
        name -> (low ? -1 : 1) * (Numbers.parse(name.statistic().argument()).orElse(0.5) - 0.5);
    return names(Statistic.Kind.QUANTILE).stream()
        .filter(name -> outwards.applyAsDouble(name) > 0)
        .max(Comparator.comparingDouble(outwards))
        .or(() -> names(Statistic.Kind.MEAN).stream().findFirst());
  }

  /** What to plot it against, if it lies on a line or is a list of values. */
  Optional<Abscissa> abscissa() {
    if (output.location() == Location.GLOBAL) {
      return output.size() > 1 && !output.isHistory()
          ? Optional.of(Abscissa.counting(output.size()))
          : Optional.empty();
    }
    return maps.gallery().flatMap(gallery -> gallery.abscissa(output.location()));
  }

  /** The view that faces its spot; empty unless it is drawn in colours. */
  Optional<Gallery.View> view(Figure.Size size) {
    return maps.gallery()
        .filter(gallery -> output.location() != Location.GLOBAL && abscissa().isEmpty())
        .map(gallery -> gallery.facing(spot(), size));
  }

  private List<Scene.Mark> marks(Marked marked, ResultField field) {
    if (marked == Marked.PROBES || marked == Marked.NOTHING || focus().isEmpty()) {
      return marked == Marked.PROBES ? Marks.of(output) : List.of();
    }
    Statement.Focus focus = focus().get();
    List<Scene.Mark> marks = new ArrayList<>();
    if (scenario.limits().isEmpty()) {
      output.hotSpots().stream()
          .skip(1)
          .forEach(spot -> marks.add(new Scene.Mark(spot.at(), valueAt(spot, field))));
    }
    String value = valueAt(focus.spot(), field);
    marks.add(
        Scene.Mark.prominent(
            focus.spot().at(),
            marked == Marked.SPOTS
                ? value
                : focus.label() + (value.isEmpty() ? "" : ": " + value)));
    return marks;
  }

  /**
   * With the digits that the colours can tell apart and the interval supports; empty for a field in
   * other units.
   */
  private String valueAt(Spot spot, ResultField field) {
    double value =
        field.field().values()[maps.gallery().orElseThrow().entryAt(output.location(), spot.at())];
    Statistic statistic = field.name().statistic();
    if (!IN_UNITS.contains(statistic.kind()) || !Double.isFinite(value)) {
      return "";
    }
    double visible = Math.min(Math.abs(value), field.scale().max() - field.scale().min()) / 100;
    double known = site().map(site -> site.statistics.halfWidth(statistic)).orElse(0.0);
    return label()
        .withUnit(Digits.rounded(value, Math.max(visible, Math.min(known, Math.abs(value)))));
  }

  /** A map in the colours that all scenarios share. */
  Figure map(FieldName name, Gallery.View view, Marked marked) {
    return map(name, view, marked, true);
  }

  /**
   * A map that faces the spot, in colours of its own; empty unless the output is drawn in colours.
   */
  Optional<Figure> spotMap(Optional<FieldName> name, Figure.Size size) {
    Marked marked = size == Figure.Size.LARGE ? Marked.NAMED_SPOTS : Marked.SPOTS;
    return name.flatMap(found -> view(size).map(view -> map(found, view, marked, false)));
  }

  private Figure map(FieldName name, Gallery.View view, Marked marked, boolean shared) {
    return new Figure(
        (IN_UNITS.contains(name.statistic().kind()) ? heading() : title())
            + ": "
            + Phrases.lowered(title(name.statistic()))
            + when()
            + view.remark(),
        () -> {
          ResultField field = maps.read(this, name, shared);
          return view.raster().svg(field.field(), field.scale(), marks(marked, field));
        });
  }

  /** The mean and the quantiles along a line or a list, with the limits and a spot. */
  Figure profile(Abscissa across, Optional<Spot> marked, Figure.Size size) {
    List<ResultField> curves = read(Statistic.Kind.MEAN, Statistic.Kind.QUANTILE);
    return Figure.of(
        title() + ": mean" + (curves.size() > 1 ? " and quantiles" : "") + when(),
        Charts.series(
            heading(), curves, across, limits(), marked.map(across::position).orElse(Double.NaN)),
        size);
  }

  /** Other statistics along a line or a list; empty if there are none. */
  Optional<Figure> curves(String caption, String axis, Abscissa across, Statistic.Kind... kinds) {
    return Optional.of(read(kinds))
        .filter(curves -> !curves.isEmpty())
        .map(
            curves ->
                Figure.of(title() + ": " + caption + when(), Charts.series(axis, curves, across)));
  }

  private List<ResultField> read(Statistic.Kind... kinds) {
    return Arrays.stream(kinds)
        .flatMap(kind -> names(kind).stream())
        .map(name -> ResultField.read(maps.files(scenario), name, time()))
        .toList();
  }

  /** The history at the place that lies nearest to a spot, with the spot's time marked. */
  Optional<Figure> overTime(Spot spot, Figure.Size size) {
    return output.courses().stream()
        .filter(course -> output.isHistory())
        .min(Comparator.comparingDouble(course -> distance(Spot.of(course.get(0).place()), spot)))
        .map(course -> overTime(course, spot.time(), size));
  }

  Figure overTime(List<OutputSummary.AtPlace> course, double marked, Figure.Size size) {
    Place place = course.get(0).place();
    return Figure.of(
        title() + (place.isProbe() ? " at " : "") + place.label() + " over time",
        TimeCharts.bands(heading(), course, marked, limits()),
        size);
  }

  private static double distance(Spot place, Spot spot) {
    return place.at().length > 0
        ? IntStream.range(0, Math.min(place.at().length, spot.at().length))
            .mapToDouble(axis -> Math.pow(place.at()[axis] - spot.at()[axis], 2))
            .sum()
        : Math.abs(place.index() - spot.index());
  }

  /** Where the {@link #site} lies. */
  Spot leadingSpot() {
    return site().map(Site::spot).orElse(Spot.NOWHERE);
  }
}
