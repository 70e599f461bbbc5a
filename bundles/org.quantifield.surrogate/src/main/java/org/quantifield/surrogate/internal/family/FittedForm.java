package org.quantifield.surrogate.internal.family;

import java.util.Map;
import java.util.Optional;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.surrogate.internal.Interpolation;
import org.quantifield.surrogate.internal.Residuals;

/**
 * The member of a {@link Family} that suits some runs, with all its settings fixed. It is linear in
 * the values at those runs. Immutable and thread-safe.
 */
public interface FittedForm extends Interpolation {
  /** The error at each run if that run is left out; empty if every run is needed. */
  Optional<Residuals> leaveOneOut();

  /** Where predictions are uncertain, if the form can tell. */
  default Optional<PredictiveVariance> variance() {
    return Optional.empty();
  }

  /**
   * The prior covariance between scaled points, up to a factor and to the terms of a trend; empty
   * if the form has no kernel.
   */
  default Optional<double[][]> priorCovariance(double[][] points) {
    return Optional.empty();
  }

  /**
   * The weights of the functions by which an error of 1 at each of some runs spreads; a column for
   * each.
   */
  default double[][] influences(int[] runs) {
    return solve(Dense.transpose(Dense.pick(Dense.identity(points().size()), runs)));
  }

  /** The settings that were chosen, by their key in the study file. */
  Map<String, String> choices();
}
