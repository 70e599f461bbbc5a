package org.quantifield.fem.internal.problem;

import java.util.IdentityHashMap;
import java.util.Map;

/** The quantities of a problem at one parameter point and, in a transient one, at one time. */
public interface Coefficients {
  Coefficient of(PatchFunction quantity);

  /**
   * Those of a parameter point. Each random field is summed once, however often it is asked for.
   */
  static Coefficients at(double[] point) {
    Map<PatchFunction, Coefficient> known = new IdentityHashMap<>();
    return quantity -> known.computeIfAbsent(quantity, key -> key.at(point));
  }

  default Coefficients atTime(double time) {
    return quantity -> of(quantity).atTime(time);
  }
}
