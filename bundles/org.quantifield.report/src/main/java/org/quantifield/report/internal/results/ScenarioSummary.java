package org.quantifield.report.internal.results;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.mesh.Location;
import org.quantifield.report.internal.render.Scene;
import org.quantifield.statistics.internal.Curve;
import org.quantifield.study.internal.result.Extremes;
import org.quantifield.study.internal.whatif.PointStatistics;

/**
 * The statistics of one scenario, without the fields.
 *
 * @param distributions in words, by the names and patterns that the scenario changes
 * @param files those that hold its fields, relative to the results folder
 */
public record ScenarioSummary(
    String name,
    Map<String, String> distributions,
    List<Correlation> correlations,
    List<OfOutput> outputs,
    List<String> files) {
  /** The rank correlation of two parameters. */
  public record Correlation(String first, String second, double coefficient) {}

  /**
   * One output.
   *
   * @param size its number of entries
   * @param samplingError the largest of any statistic, as a fraction of the standard deviation
   * @param places the probes; without a mesh, the leading entries
   */
  public record OfOutput(
      String name,
      Location location,
      int size,
      int samples,
      double samplingError,
      Extremes mean,
      Extremes std,
      List<Reading> places) {}

  /**
   * The statistics at one place.
   *
   * @param label a probe's number from 1, or an entry's index in brackets; empty for a scalar
   * @param at a probe's coordinates; none without a mesh
   * @param surrogateError the RMS error of predictions here, in the output's units; may be NaN
   */
  public record Reading(
      String label, double[] at, PointStatistics statistics, double surrogateError) {
    /** The label and the coordinates. */
    public String title() {
      return at.length == 0
          ? label
          : Arrays.stream(at)
              .mapToObj(Numbers::exact)
              .collect(Collectors.joining(", ", label + " at (", ")"));
    }
  }

  static ScenarioSummary of(
      String name, JsonValue places, JsonValue fields, JsonValue assumptions) {
    return new ScenarioSummary(
        name,
        assumptions.get("distributions").map(JsonValue::text),
        assumptions.get("correlations").items().stream()
            .map(
                own ->
                    new Correlation(
                        own.text("first"), own.text("second"), own.number("coefficient")))
            .toList(),
        places.list(
            (output, own) -> output(output, own.items(), fields.get("outputs").get(output))),
        fields.texts("files"));
  }

  private static OfOutput output(String name, List<JsonValue> places, JsonValue json) {
    return new OfOutput(
        name,
        Arrays.stream(Location.values())
            .filter(own -> Names.word(own).equals(json.text("location")))
            .findFirst()
            .orElse(Location.GLOBAL),
        json.integer("size"),
        json.integer("samples"),
        json.number("samplingError"),
        extremes(json.get("mean")),
        extremes(json.get("std")),
        IntStream.range(0, places.size()).mapToObj(k -> reading(k, places.get(k))).toList());
  }

  private static Extremes extremes(JsonValue json) {
    return new Extremes(json.number("min"), json.number("max"));
  }

  private static Reading reading(int k, JsonValue json) {
    double[] at = json.numbers("at");
    String index = json.text("index");
    JsonValue curve = json.get("curve");
    JsonValue sobol = json.get("sobol");
    List<PointStatistics.Share> shares =
        sobol
            .get("total")
            .list(
                (name, total) ->
                    new PointStatistics.Share(
                        name, sobol.get("first").number(name), total.number()));
    return new Reading(
        at.length > 0 ? "P" + (k + 1) : index.isEmpty() ? "" : "[" + index + "]",
        at,
        new PointStatistics(
            json.number("mean"),
            json.number("std"),
            json.get("quantiles").map(JsonValue::number),
            json.get("exceedance").map(JsonValue::number),
            new Curve(
                curve.numbers("values"), curve.numbers("density"), curve.numbers("cumulative")),
            shares.stream().filter(own -> !Double.isNaN(own.total())).toList()),
        json.number("estimatedError"));
  }

  /** The probes, as marks for a picture. */
  public List<Scene.Mark> marks() {
    return outputs.stream()
        .filter(own -> own.location != Location.GLOBAL)
        .limit(1)
        .flatMap(own -> own.places.stream())
        .map(own -> new Scene.Mark(own.at, own.label))
        .toList();
  }
}
