package org.quantifield.results.internal.json;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.quantifield.core.internal.Json;
import org.quantifield.core.internal.Names;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.internal.Timeline;
import org.quantifield.results.internal.Extremes;
import org.quantifield.results.internal.OutputSummary;
import org.quantifield.results.internal.Place;
import org.quantifield.results.internal.ScenarioSummary;

/** The JSON form of a {@link ScenarioSummary}, which is spread over several keys. */
final class ScenarioJson {
  private ScenarioJson() {}

  static Json assumptions(ScenarioSummary.Assumptions assumptions) {
    return new Json()
        .put("distributions", assumptions.distributions())
        .put(
            "correlations",
            assumptions.correlations().stream()
                .map(
                    pair ->
                        new Json()
                            .put("first", pair.first())
                            .put("second", pair.second())
                            .put("coefficient", pair.coefficient()))
                .toList());
  }

  static ScenarioSummary.Assumptions readAssumptions(JsonValue json) {
    return new ScenarioSummary.Assumptions(
        json.get("distributions").map(JsonValue::text),
        json.get("correlations").items().stream()
            .map(
                pair ->
                    new ScenarioSummary.Correlation(
                        pair.text("first"), pair.text("second"), pair.number("coefficient")))
            .toList());
  }

  /** For each output, an entry for each of its places. */
  static Json places(ScenarioSummary scenario) {
    Json json = new Json();
    scenario
        .outputs()
        .forEach(
            output ->
                json.put(
                    output.name(),
                    output.places().stream()
                        .map(at -> PlaceJson.write(at, output.times()))
                        .toList()));
    return json;
  }

  /** The files, what their fields hold, and for each output what is known of it as a whole. */
  static Json fields(ScenarioSummary scenario) {
    Json outputs = new Json();
    for (OutputSummary output : scenario.outputs()) {
      outputs.put(
          output.name(),
          new Json()
              .put("location", Names.word(output.location()))
              .put("size", output.size())
              .putAll(
                  output.isHistory() ? new Json().put("times", output.times().times()) : new Json())
              .put("samples", output.samples())
              .put("samplingError", output.samplingError())
              .put("mean", output.mean().json())
              .put("std", output.std().json()));
    }
    return new Json()
        .put("files", scenario.files())
        .put("outputs", outputs)
        .put("maps", FieldNameJson.write(scenario.maps()));
  }

  static Json limits(ScenarioSummary scenario) {
    Json json = new Json();
    scenario.limits().forEach(limit -> json.put(limit.name(), LimitJson.write(limit)));
    return json;
  }

  static Json hotSpots(ScenarioSummary scenario) {
    Json json = new Json();
    scenario.outputs().stream()
        .filter(output -> output.location() != Location.GLOBAL)
        .forEach(
            output ->
                json.put(
                    output.name(),
                    IntStream.range(0, output.hotSpots().size())
                        .mapToObj(k -> hotSpot(output, k))
                        .toList()));
    return json;
  }

  private static Json hotSpot(OutputSummary output, int index) {
    return LimitJson.write(output.hotSpots().get(index))
        .putAll(output.atHotSpot(index).map(PlaceJson::write).orElseGet(Json::new));
  }

  /** The scenario of a name, from the whole summary. */
  static ScenarioSummary read(String name, JsonValue summary) {
    JsonValue fields = summary.get("fields").get(name);
    return new ScenarioSummary(
        name,
        summary
            .get("scenarios")
            .get(name)
            .list(
                (output, entries) ->
                    output(
                        output,
                        entries.items(),
                        fields.get("outputs").get(output),
                        summary.get("hotSpots").get(name).get(output))),
        fields.texts("files"),
        FieldNameJson.read(fields.get("maps")),
        summary.get("limits").get(name).list(LimitJson::read));
  }

  private static OutputSummary output(
      String name, List<JsonValue> places, JsonValue json, JsonValue hotSpots) {
    Timeline times = new Timeline(json.numbers("times"));
    List<OutputSummary.AtPlace> read = new ArrayList<>();
    int position = -1;
    for (JsonValue entry : places) {
      double time = entry.number("time");
      // The times of one place rise, and then those of the next begin.
      position += !read.isEmpty() && time > read.get(read.size() - 1).place().time() ? 0 : 1;
      boolean placed =
          entry.has("at") || entry.has("index") && json.integer("size") != times.count();
      read.add(
          new OutputSummary.AtPlace(
              new Place(entry.numbers("at"), placed ? position : -1, time), PlaceJson.read(entry)));
    }
    return new OutputSummary(
        name,
        json.choice("location", Location.GLOBAL, Names::word),
        json.integer("size"),
        times,
        json.integer("samples"),
        json.number("samplingError"),
        extremes(json.get("mean")),
        extremes(json.get("std")),
        List.copyOf(read),
        hotSpots.items().stream().map(LimitJson::readSpot).toList(),
        hotSpots.items().stream()
            .takeWhile(spot -> spot.has("mean"))
            .map(PlaceJson::read)
            .toList());
  }

  private static Extremes extremes(JsonValue json) {
    return new Extremes(json.number("min"), json.number("max"));
  }
}
