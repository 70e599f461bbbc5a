package org.quantifield.results.internal.json;

import java.util.List;
import org.quantifield.core.internal.Json;
import org.quantifield.results.internal.ScreeningSummary;

/** The JSON form of a {@link ScreeningSummary}. */
final class ScreeningJson {
  private ScreeningJson() {}

  static Json write(ScreeningSummary screening) {
    Json json =
        measures(screening.overall())
            .put("kept", screening.kept())
            .put("design", screening.onStar() ? "star" : "regression");
    if (!screening.byOutput().isEmpty()) {
      json.put("outputs", Json.of(screening.byOutput(), ScreeningJson::measures));
    }
    return json.put("maps", FieldNameJson.write(screening.maps()));
  }

  private static Json measures(ScreeningSummary.Measures measures) {
    Json slopes = new Json();
    Json curvatures = new Json();
    for (ScreeningSummary.Effect effect : measures.effects()) {
      slopes.put(effect.parameter(), effect.slope());
      curvatures.put(effect.parameter(), effect.curvature());
    }
    return new Json()
        .put("S", slopes)
        .put("S2", curvatures)
        .put("ranking", measures.ranking())
        .put(
            "nonlinear",
            measures.effects().stream()
                .filter(effect -> effect.nonlinear())
                .map(effect -> effect.parameter())
                .toList())
        .put("alphaMax", measures.alphaMax())
        .put("D", measures.linearity());
  }

  static ScreeningSummary read(JsonValue json) {
    List<String> kept = json.texts("kept");
    return new ScreeningSummary(
        readMeasures(json, kept),
        json.get("outputs").map(output -> readMeasures(output, kept)),
        kept,
        json.text("design").equals("star"),
        FieldNameJson.read(json.get("maps")));
  }

  private static ScreeningSummary.Measures readMeasures(JsonValue json, List<String> kept) {
    List<String> nonlinear = json.texts("nonlinear");
    return new ScreeningSummary.Measures(
        json.get("S")
            .list(
                (name, slope) ->
                    new ScreeningSummary.Effect(
                        name,
                        slope.number(),
                        json.get("S2").number(name),
                        kept.contains(name),
                        nonlinear.contains(name))),
        json.texts("ranking"),
        json.number("alphaMax"),
        json.number("D"));
  }
}
