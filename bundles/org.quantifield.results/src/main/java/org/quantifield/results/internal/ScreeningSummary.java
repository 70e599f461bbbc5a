package org.quantifield.results.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * What screening found.
 *
 * @param overall over all outputs
 * @param byOutput empty if there is only one
 * @param kept the parameters that the surrogate is built on, by falling S
 * @param onStar false if the measures come from regression
 * @param maps what the fields in the screening files hold; none in a summary of version 0.1.0
 */
public record ScreeningSummary(
    Measures overall,
    Map<String, Measures> byOutput,
    List<String> kept,
    boolean onStar,
    List<FieldName> maps) {
  /** The measures S (slope) and S2 (curvature) of one parameter. */
  public record Effect(
      String parameter, double slope, double curvature, boolean kept, boolean nonlinear) {}

  /**
   * The effects on one output, or on all.
   *
   * @param effects in the order of the parameters
   * @param ranking by falling S; empty if no parameter has any effect
   * @param alphaMax of the full Hessian, as is the linearity D; else NaN
   */
  public record Measures(
      List<Effect> effects, List<String> ranking, double alphaMax, double linearity) {
    /** The effects by falling S, unknown ones last. */
    public List<Effect> largestFirst() {
      return effects.stream()
          .sorted(Comparator.comparingDouble(effect -> effect.slope() > 0 ? -effect.slope() : 0))
          .toList();
    }
  }

  /** The measures of one output. */
  public Measures of(String output) {
    return byOutput.getOrDefault(output, overall);
  }
}
