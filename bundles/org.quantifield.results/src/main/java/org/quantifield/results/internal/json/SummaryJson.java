package org.quantifield.results.internal.json;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.internal.Finding;
import org.quantifield.core.internal.Json;
import org.quantifield.results.internal.Place;
import org.quantifield.results.internal.PointSummary;
import org.quantifield.results.internal.ScenarioSummary;
import org.quantifield.results.internal.Solves;
import org.quantifield.results.internal.Summary;

/** The JSON form of a {@link Summary}, and of a {@link PointSummary}. */
public final class SummaryJson {
  /** The remedy for results that are damaged or incomplete. */
  public static final String RUN_AGAIN = "Run the study again; its stored simulations are reused.";

  private static final int VERSION = 1;
  // The id of a warning in a summary of version 0.1.0, which has only their texts.
  private static final String UNCLASSIFIED = "unclassified";

  private SummaryJson() {}

  /** For run, screen and summary.json. */
  public static Json write(Summary summary) {
    Json inputs = new Json();
    summary.inputs().forEach(input -> inputs.put(input.name(), input(input)));
    Json json =
        new Json()
            .put("version", VERSION)
            .put("title", summary.title())
            .put("nodes", summary.nodes())
            .put("solves", solves(summary.solves()))
            .put("parameters", summary.parameters())
            .put("simulator", summary.simulator())
            .put("inputs", inputs)
            .put("groupedInputs", summary.groupedInputs())
            .put("outputs", Json.of(summary.labels(), SummaryJson::label))
            .put("assumptions", Json.of(summary.assumptions(), ScenarioJson::assumptions));
    summary
        .screening()
        .ifPresent(screening -> json.put("screening", ScreeningJson.write(screening)));
    if (!summary.scenarios().isEmpty()) {
      Json places = new Json();
      Json fields = new Json();
      Json limits = new Json();
      Json hotSpots = new Json();
      for (ScenarioSummary scenario : summary.scenarios()) {
        places.put(scenario.name(), ScenarioJson.places(scenario));
        fields.put(scenario.name(), ScenarioJson.fields(scenario));
        limits.put(scenario.name(), ScenarioJson.limits(scenario));
        hotSpots.put(scenario.name(), ScenarioJson.hotSpots(scenario));
      }
      json.put("surrogate", SurrogateJson.write(summary.surrogate()))
          .put("limits", limits)
          .put("hotSpots", hotSpots)
          .put("scenarios", places)
          .put("fields", fields);
    }
    return json.put("seconds", summary.seconds()).putAll(findings(summary.findings()));
  }

  /** For solve and predict. */
  public static Json write(PointSummary point) {
    Json outputs = new Json();
    Json ranges = new Json();
    Json times = new Json();
    for (PointSummary.OfOutput output : point.outputs()) {
      outputs.put(output.name(), output.values());
      ranges.put(output.name(), output.extremes().json());
      if (output.places().stream().anyMatch(Place::hasTime)) {
        times.put(output.name(), output.places().stream().mapToDouble(Place::time).toArray());
      }
    }
    return new Json()
        .put("nodes", point.nodes())
        .put("solves", solves(point.solves()))
        .put("outputs", outputs)
        .put("times", times)
        .put("ranges", ranges)
        .put("estimatedError", point.estimatedError())
        .putAll(findings(point.findings()));
  }

  /** What an answer about several points says beside its values. */
  public static Json write(Solves solves, double estimatedError, List<Finding> findings) {
    return new Json()
        .put("solves", solves(solves))
        .put("estimatedError", estimatedError)
        .putAll(findings(findings));
  }

  /** The keys {@code warnings} and {@code findings}. */
  public static Json findings(List<Finding> findings) {
    return new Json()
        .put("warnings", Finding.messages(findings))
        .put(
            "findings",
            findings.stream()
                .map(
                    finding ->
                        new Json()
                            .put("id", finding.id())
                            .put("subject", finding.subject())
                            .put("message", finding.message()))
                .toList());
  }

  /**
   * Reads a file that this or an earlier version has written.
   *
   * @throws InputException if it is damaged, or from a later version
   */
  public static Summary read(Path file) {
    JsonValue json = JsonValue.read(file);
    if (json.integer("version") > VERSION) {
      throw new InputException(
          Origin.of(file), "this is from a newer Quantifield", "Upgrade this one.");
    }

    return new Summary(
        json.text("title"),
        json.integer("nodes"),
        json.text("simulator"),
        solves(json.get("solves")),
        json.texts("parameters").stream()
            .map(name -> input(name, json.get("inputs").get(name)))
            .toList(),
        json.texts("groupedInputs"),
        json.get("outputs")
            .map(
                label ->
                    new Summary.Label(label.text("title"), label.text("unit"), label.text("of"))),
        json.get("assumptions").map(ScenarioJson::readAssumptions),
        json.has("screening")
            ? Optional.of(ScreeningJson.read(json.get("screening")))
            : Optional.empty(),
        SurrogateJson.read(json.get("surrogate")),
        json.get("scenarios").list((name, places) -> ScenarioJson.read(name, json)),
        json.get("seconds").map(JsonValue::number),
        findings(json));
  }

  private static List<Finding> findings(JsonValue json) {
    return json.has("findings")
        ? json.get("findings").items().stream()
            .map(item -> new Finding(item.text("id"), item.text("subject"), item.text("message")))
            .toList()
        : json.texts("warnings").stream()
            .map(message -> new Finding(UNCLASSIFIED, "", message))
            .toList();
  }

  private static Json solves(Solves solves) {
    Json json = counts(solves.started(), solves.reused(), solves.failed());
    solves
        .coarse()
        .ifPresent(
            runs ->
                json.put(
                        "coarse",
                        counts(runs.started(), runs.reused(), runs.failed())
                            .put("costOfRun", runs.costOfRun()))
                    .put("cost", solves.cost()));
    return json;
  }

  private static Json counts(int started, int reused, int failed) {
    return new Json().put("new", started).put("reused", reused).put("failed", failed);
  }

  private static Solves solves(JsonValue json) {
    return new Solves(
        json.integer("new"),
        json.integer("reused"),
        json.integer("failed"),
        Optional.of("coarse")
            .filter(json::has)
            .map(json::get)
            .map(
                runs ->
                    new Solves.Coarse(
                        runs.integer("new"),
                        runs.integer("reused"),
                        runs.integer("failed"),
                        runs.number("costOfRun"))));
  }

  private static Json label(Summary.Label label) {
    Json json = new Json().put("title", label.title()).put("unit", label.unit());
    return label.source().isEmpty() ? json : json.put("of", label.source());
  }

  private static Json input(Summary.Input input) {
    Json json =
        new Json()
            .put("min", input.min())
            .put("max", input.max())
            .put("distribution", input.distribution())
            .put("mean", input.mean())
            .put("std", input.std())
            .put("assumed", input.assumed())
            .put("unit", input.unit())
            .put("kind", input.kind());
    return input.isChoice() ? json.put("values", input.values()) : json;
  }

  private static Summary.Input input(String name, JsonValue json) {
    return new Summary.Input(
        name,
        json.number("min"),
        json.number("max"),
        json.text("distribution"),
        json.number("mean"),
        json.number("std"),
        json.text("assumed").equals("true"),
        json.text("unit"),
        json.has("kind") ? json.text("kind") : "real",
        json.texts("values"));
  }
}
