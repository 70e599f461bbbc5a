package org.quantifield.report.internal.results;

import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * What screening found.
 *
 * @param effects over all outputs, the largest first
 * @param byOutput empty if there is only one
 * @param onStar false if the measures come from regression
 * @param alphaMax of the full Hessian, as is the linearity D; else NaN
 */
public record ScreeningSummary(
    List<Effect> effects,
    Map<String, List<Effect>> byOutput,
    boolean onStar,
    double alphaMax,
    double linearity) {
  /** The measures S (slope) and S2 (curvature) of one parameter. */
  public record Effect(
      String parameter, double slope, double curvature, boolean kept, boolean nonlinear) {}

  static ScreeningSummary of(JsonValue json) {
    List<String> kept = json.texts("kept");
    return new ScreeningSummary(
        effects(json, kept),
        json.get("outputs").map(own -> effects(own, kept)),
        json.text("design").equals("star"),
        json.number("alphaMax"),
        json.number("D"));
  }

  private static List<Effect> effects(JsonValue json, List<String> kept) {
    List<String> nonlinear = json.texts("nonlinear");
    return json
        .get("S")
        .list(
            (name, slope) ->
                new Effect(
                    name,
                    slope.number(),
                    json.get("S2").number(name),
                    kept.contains(name),
                    nonlinear.contains(name)))
        .stream()
        .sorted(Comparator.comparingDouble(own -> own.slope > 0 ? -own.slope : 0))
        .toList();
  }
}
