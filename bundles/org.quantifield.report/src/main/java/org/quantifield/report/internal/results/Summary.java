package org.quantifield.report.internal.results;

import java.util.List;
import java.util.Optional;

/**
 * The content of summary.json. Numbers that are not known are NaN.
 *
 * @param nodes 0 without a mesh
 * @param simulator its type
 * @param scenarios at least one
 */
public record Summary(
    String title,
    int nodes,
    String simulator,
    Solves solves,
    List<Input> inputs,
    Optional<ScreeningSummary> screening,
    SurrogateSummary surrogate,
    List<ScenarioSummary> scenarios,
    List<String> warnings) {
  /** How many simulations the run started, took from the store, and lost. */
  public record Solves(int started, int reused, int failed) {}

  /** A parameter, its range, and in words the distribution that holds unless a scenario differs. */
  public record Input(
      String name, double min, double max, String distribution, double mean, double std) {
    static Input of(String name, JsonValue json) {
      return new Input(
          name,
          json.number("min"),
          json.number("max"),
          json.text("distribution"),
          json.number("mean"),
          json.number("std"));
    }
  }

  static Summary of(JsonValue json) {
    JsonValue solves = json.get("solves");
    return new Summary(
        json.text("title"),
        json.integer("nodes"),
        json.text("simulator"),
        new Solves(solves.integer("new"), solves.integer("reused"), solves.integer("failed")),
        json.texts("parameters").stream()
            .map(name -> Input.of(name, json.get("inputs").get(name)))
            .toList(),
        Optional.of(json.get("screening"))
            .filter(own -> !own.entries().isEmpty())
            .map(ScreeningSummary::of),
        SurrogateSummary.of(json.get("surrogate")),
        json.get("scenarios")
            .list(
                (name, places) ->
                    ScenarioSummary.of(
                        name,
                        places,
                        json.get("fields").get(name),
                        json.get("assumptions").get(name))),
        json.texts("warnings"));
  }

  /** The names of the parameters. */
  public List<String> parameters() {
    return inputs.stream().map(Input::name).toList();
  }

  /** The names of the outputs. */
  public List<String> outputs() {
    return scenarios.get(0).outputs().stream().map(own -> own.name()).toList();
  }
}
