package org.quantifield.results.internal.json;

import org.quantifield.core.internal.Json;
import org.quantifield.core.internal.Names;
import org.quantifield.results.internal.LimitSummary;
import org.quantifield.results.internal.PointStatistics;
import org.quantifield.results.internal.Spot;

/** The JSON form of a {@link LimitSummary} and of a {@link Spot}. */
final class LimitJson {
  private LimitJson() {}

  static Json write(LimitSummary limit) {
    LimitSummary.Condition condition = limit.condition();
    PointStatistics.Value probability = limit.probability();
    return new Json()
        .put("of", condition.of())
        .put("above", condition.above())
        .put("below", condition.below())
        .put("region", orNull(condition.region()))
        .put("allowed", condition.allowed())
        .put("probability", probability.value())
        .put("interval", PlaceJson.interval(probability))
        .put("bound", probability.isBound())
        .put("samplingError", probability.samplingError())
        .put("extrapolated", probability.extrapolated())
        .put(
            "verdict",
            limit.verdict() == LimitSummary.Verdict.NONE ? Json.NULL : Names.word(limit.verdict()))
        .put("worst", write(limit.worst()))
        .put(
            "likeliestFailure",
            limit.likeliestFailure().isEmpty() ? Json.NULL : limit.likeliestFailure())
        .put("drivers", limit.drivers())
        .put("curve", PlaceJson.curve(limit.curve()));
  }

  static LimitSummary read(String name, JsonValue json) {
    return new LimitSummary(
        name,
        new LimitSummary.Condition(
            json.text("of"),
            json.number("above"),
            json.number("below"),
            json.text("region"),
            json.number("allowed")),
        PlaceJson.value(
            json.get("probability"),
            json.get("samplingError"),
            json.get("interval"),
            json.text("extrapolated").equals("true")),
        json.choice("verdict", LimitSummary.Verdict.NONE, Names::word),
        readSpot(json.get("worst")),
        json.get("likeliestFailure").map(JsonValue::parameter),
        json.get("drivers").map(JsonValue::number),
        PlaceJson.readCurve(json.get("curve")));
  }

  static Json write(Spot spot) {
    Json json =
        new Json()
            .put("at", spot.at().length == 0 ? Json.NULL : spot.at())
            .put("region", orNull(spot.region()));
    if (spot.at().length > 0) {
      json.put("rounded", spot.rounded());
    }
    if (!Double.isNaN(spot.time())) {
      json.put("time", spot.time());
    }
    return spot.index() < 0 ? json : json.put("index", spot.index());
  }

  static Spot readSpot(JsonValue json) {
    return new Spot(
        json.numbers("at"),
        json.has("index") ? json.integer("index") : -1,
        json.text("region"),
        json.number("time"),
        json.numbers(json.has("rounded") ? "rounded" : "at"));
  }

  private static Object orNull(String text) {
    return text.isEmpty() ? Json.NULL : text;
  }
}
