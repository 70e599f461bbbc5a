package org.quantifield.fem.internal.solver;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.quantifield.fem.internal.algebra.Multigrid;
import org.quantifield.fem.internal.algebra.WorkSharing;

/**
 * A multigrid hierarchy with the coefficients for which it was built. The ratios of other
 * coefficients to these bound the spectrum of the preconditioned matrix, so they tell beforehand
 * whether the hierarchy serves another sample. Immutable.
 */
final class Hierarchy {

  private final Multigrid multigrid;
  private final double[][] built;

  /** Builds the hierarchy for the latest assembly. */
  Hierarchy(Equations equations, WorkSharing sharing) {
    multigrid = equations.newMultigrid(sharing);
    built = equations.coefficients();
    Arrays.setAll(built, term -> built[term].clone());
  }

  Multigrid multigrid() {
    return multigrid;
  }

  /**
   * The typical ratio of the latest coefficients to those that the hierarchy was built for. Empty
   * if the largest ratio is {@code spread} times the least, or more.
   */
  OptionalDouble ratio(Equations equations, double spread) {
    double[][] coefficients = equations.coefficients();
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (int t = 0; t < coefficients.length; t++) {
      for (int c = 0; c < coefficients[t].length; c++) {
        double ratio = Math.abs(coefficients[t][c] / built[t][c]);
        // Zero against zero, as on a facet without convection, is NaN and passes both tests.
        if (ratio < least) {
          least = ratio;
        }
        if (ratio > most) {
          most = ratio;
        }
      }
    }
    return most < spread * least
        ? OptionalDouble.of(Math.sqrt(least * most))
        : OptionalDouble.empty();
  }
}
