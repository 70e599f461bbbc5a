package org.quantifield.results.internal.json;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.quantifield.core.internal.Json;
import org.quantifield.mesh.internal.Timeline;
import org.quantifield.results.internal.OutputSummary;
import org.quantifield.results.internal.PointStatistics;
import org.quantifield.results.internal.Statistic;

/** The JSON form of the statistics at one place. */
final class PlaceJson {
  private static final List<Statistic.Kind> KINDS =
      List.of(
          Statistic.Kind.MEAN,
          Statistic.Kind.STD,
          Statistic.Kind.QUANTILE,
          Statistic.Kind.EXCEEDANCE,
          Statistic.Kind.SOBOL_FIRST,
          Statistic.Kind.SOBOL_TOTAL,
          Statistic.Kind.GROUPED_FIRST,
          Statistic.Kind.GROUPED_TOTAL);

  private PlaceJson() {}

  static Json write(OutputSummary.AtPlace at, Timeline times) {
    Json json = new Json();
    if (at.place().isProbe()) {
      json.put("at", at.place().at());
    } else if (at.place().index() >= 0) {
      json.put("index", at.place().index());
    } else if (times.count() > 1) {
      // Release 0.1.0 took such a history for a list.
      json.put("index", times.nearest(at.place().time()));
    }
    if (at.place().hasTime()) {
      json.put("time", at.place().time());
    }
    return json.putAll(write(at.statistics()));
  }

  static Json write(PointStatistics point) {
    return tree(point, value -> value.value())
        .put("interval", point.hasIntervals() ? tree(point, PlaceJson::interval) : Json.NULL)
        .put(
            "extrapolated",
            point.values().keySet().stream()
                .filter(statistic -> point.values().get(statistic).extrapolated())
                .map(Statistic::argument)
                .toList())
        .put("estimatedError", point.surrogateError())
        .put("samplingError", tree(point, value -> value.samplingError()))
        .put("curve", curve(point.curve()));
  }

  static Json curve(PointStatistics.Density curve) {
    return new Json()
        .put("values", curve.values())
        .put("density", curve.density())
        .put("cumulative", curve.cumulative());
  }

  static PointStatistics.Density readCurve(JsonValue curve) {
    return new PointStatistics.Density(
        curve.numbers("values"), curve.numbers("density"), curve.numbers("cumulative"));
  }

  /**
   * One part of each statistic, under its keys. Quantiles and exceedance are there even if empty.
   */
  private static Json tree(PointStatistics point, Function<PointStatistics.Value, Object> part) {
    Json json = new Json();
    for (Statistic.Kind kind : KINDS) {
      Json byArgument = new Json();
      for (Statistic statistic : point.statistics(kind)) {
        Object value = part.apply(point.values().get(statistic));
        if (kind.hasArgument()) {
          byArgument.put(statistic.argument(), value);
        } else {
          json.put(kind.key(), value);
        }
      }
      if (kind.hasArgument()
          && (kind.group() != Statistic.Group.SOBOL || !point.statistics(kind).isEmpty())) {
        json.putPath(kind.key(), byArgument);
      }
    }
    return json;
  }

  static PointStatistics read(JsonValue json) {
    Map<Statistic, PointStatistics.Value> values = new LinkedHashMap<>();
    for (Statistic.Kind kind : KINDS) {
      for (String argument :
          kind.hasArgument() ? json.path(kind.key()).entries().keySet() : Set.of("")) {
        Statistic statistic = kind.of(argument);
        values.put(
            statistic,
            value(
                find(json, statistic),
                find(json.get("samplingError"), statistic),
                find(json.get("interval"), statistic),
                kind == Statistic.Kind.EXCEEDANCE
                    && json.texts("extrapolated").contains(argument)));
      }
    }
    return new PointStatistics(values, json.number("estimatedError"), readCurve(json.get("curve")));
  }

  static Object interval(PointStatistics.Value value) {
    return value.hasInterval() ? new double[] {value.low(), value.high()} : Json.NULL;
  }

  static PointStatistics.Value value(
      JsonValue value, JsonValue samplingError, JsonValue interval, boolean extrapolated) {
    boolean known = interval.items().size() == 2;
    return new PointStatistics.Value(
        value.number(),
        samplingError.number(),
        known ? interval.items().get(0).number() : Double.NaN,
        known ? interval.items().get(1).number() : Double.NaN,
        extrapolated);
  }

  private static JsonValue find(JsonValue tree, Statistic statistic) {
    JsonValue ofKind = tree.path(statistic.kind().key());
    return statistic.kind().hasArgument() ? ofKind.get(statistic.argument()) : ofKind;
  }
}
