package org.quantifield.results.internal.json;

import java.util.Map;
import java.util.Set;
import org.quantifield.core.internal.Json;
import org.quantifield.core.internal.Numbers;
import org.quantifield.results.internal.SurrogateSummary;

/**
 * The JSON form of a {@link SurrogateSummary}. The method's choices stand beside the fixed keys.
 */
final class SurrogateJson {
  private static final Set<String> FIXED_KEYS =
      Set.of(
          "method",
          "points",
          "coarsePoints",
          "rank",
          "estimatedError",
          "errorFrom",
          "stopped",
          "reused",
          "history",
          "outputs",
          "leaveOneOut",
          "suggestions");

  private SurrogateJson() {}

  static Json write(SurrogateSummary surrogate) {
    Json json =
        new Json()
            .put("method", surrogate.method())
            .put("points", surrogate.points())
            .put("rank", surrogate.exists() ? (Object) surrogate.rank() : (Object) Double.NaN)
            .put("estimatedError", surrogate.estimatedError())
            .put("errorFrom", surrogate.errorFrom());
    if (!surrogate.exists()) {
      return json;
    }
    json.put("stopped", surrogate.stopped().key()).put("reused", surrogate.reused());
    if (surrogate.coarsePoints() > 0) {
      json.put("coarsePoints", surrogate.coarsePoints());
    }
    put(surrogate.choices(), json);
    Json outputs = new Json();
    Json leaveOneOut = new Json();
    for (SurrogateSummary.OfOutput output : surrogate.outputs()) {
      outputs.put(
          output.name(),
          new Json()
              .put("rank", output.rank())
              .put("estimatedError", output.estimatedError())
              .put("transform", output.logarithmic() ? "log" : "none")
              .put("form", put(output.choices(), new Json()))
              .put("singularValues", output.singularValues())
              .put("truncationErrors", output.truncationErrors())
              .put("simulated", output.simulated())
              .put("predicted", output.predicted()));
      leaveOneOut.put(output.name(), output.leaveOneOut());
    }
    return json.put(
            "history",
            surrogate.history().stream()
                .map(
                    step ->
                        new Json()
                            .put("solves", step.solves())
                            .put("estimatedError", step.estimatedError()))
                .toList())
        .put("outputs", outputs)
        .put("leaveOneOut", leaveOneOut)
        .put("suggestions", surrogate.suggestions());
  }

  private static Json put(Map<String, String> choices, Json json) {
    choices.forEach(
        (key, text) -> {
          switch (key) {
            case "level" -> json.put(key, Integer.parseInt(text));
            case "shape" -> json.put(key, Double.parseDouble(text));
            default -> json.put(key, text);
          }
        });
    return json;
  }

  private static Map<String, String> choices(JsonValue json) {
    return json.map(
        value -> Double.isNaN(value.number()) ? value.text() : Numbers.exact(value.number()));
  }

  static SurrogateSummary read(JsonValue json) {
    Map<String, String> choices = choices(json);
    choices.keySet().removeAll(FIXED_KEYS);
    return new SurrogateSummary(
        json.text("method"),
        json.integer("points"),
        json.has("coarsePoints") ? json.integer("coarsePoints") : 0,
        json.number("estimatedError"),
        json.text("errorFrom"),
        json.choice("stopped", SurrogateSummary.Stop.DESIGN, stop -> stop.key()),
        json.text("reused").equals("true"),
        choices,
        json.get("history").items().stream()
            .map(
                step ->
                    new SurrogateSummary.Step(
                        step.integer("solves"), step.number("estimatedError")))
            .toList(),
        json.get("outputs")
            .list(
                (name, output) ->
                    new SurrogateSummary.OfOutput(
                        name,
                        output.integer("rank"),
                        output.number("estimatedError"),
                        output.numbers("singularValues"),
                        output.numbers("truncationErrors"),
                        output.numbers("simulated"),
                        output.numbers("predicted"),
                        json.get("leaveOneOut").numbers(name),
                        output.text("transform").equals("log"),
                        choices(output.get("form")))),
        json.get("suggestions").items().stream()
            .map(point -> point.map(JsonValue::parameter))
            .toList());
  }
}
