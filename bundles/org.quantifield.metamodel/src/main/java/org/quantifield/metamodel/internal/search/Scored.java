package org.quantifield.metamodel.internal.search;

import org.quantifield.metamodel.internal.RbfSystem;
import org.quantifield.surrogate.internal.DesignException;

/**
 * A system and how well it predicts runs that are left out.
 *
 * @param error the leave-one-out error, times the handicap of the system's variant
 */
record Scored(RbfSystem system, double error) {
  // A later candidate must be better by more than rounding, of both the error and the values.
  private static final double BETTER = 1 - 1e-6;
  private static final double ROUNDING = 1e-12;

  static Scored of(RbfSystem system, double[][] values) {
    double error =
        system.leaveOneOut().map(residuals -> residuals.norm(values)).orElse(Double.MAX_VALUE);
    return new Scored(
        system,
        Double.isNaN(error)
            ? Double.POSITIVE_INFINITY
            : Math.min(Double.MAX_VALUE, Variant.of(system.form()).handicap() * error));
  }

  Scored better(Scored later) {
    return later.error < BETTER * error - ROUNDING ? later : this;
  }

  /** The refusal of runs for which no system is regular. */
  static DesignException singular() {
    return new DesignException(
        "the interpolation matrix of these runs is singular",
        "Look for runs at nearly the same point, or choose another kernel, shape or trend.");
  }
}
