package org.quantifield.study.internal.input;

import org.quantifield.core.Setting;
import org.quantifield.core.internal.Numbers;

/**
 * One of the {@code limits} of a study.
 *
 * @param above it fails above this; NaN if it has no upper limit
 * @param below likewise
 * @param allowed the probability that is acceptable; NaN if none is given
 */
public record LimitDefinition(
    String name, Setting setting, double above, double below, double allowed) {
  // Probabilities are searched down to 1e-12, and a verdict needs room below what is allowed.
  private static final double LEAST_ALLOWED = 1e-10;

  static LimitDefinition read(String name, Setting setting) {
    String example = "Write it like {of: u, above: 90}.";
    if (!setting.isMap()) {
      throw setting.error("a limit needs an output and a value", example);
    }
    setting.allow("of", "above", "below", "region", "allowed");
    double above = setting.get("above").asNumber(Double.NaN);
    double below = setting.get("below").asNumber(Double.NaN);
    if (Double.isNaN(above) && Double.isNaN(below)) {
      throw setting.error("a limit needs above, below or both", example);
    }
    if (below >= above) {
      throw setting
          .get("below")
          .error(
              "every value is below " + Numbers.exact(below) + " or above " + Numbers.exact(above),
              "Above and below name where the part fails, so below is the smaller one.");
    }
    double allowed = setting.get("allowed").asNumber(Double.NaN);
    if (allowed < LEAST_ALLOWED || allowed >= 1) {
      throw setting
          .get("allowed")
          .error(
              Numbers.exact(allowed) + " is not a probability from 1e-10 to below 1",
              "Write 0.1 % as 0.001. No analysis can show that a probability is 0.");
    }
    return new LimitDefinition(name, setting, above, below, allowed);
  }
}
