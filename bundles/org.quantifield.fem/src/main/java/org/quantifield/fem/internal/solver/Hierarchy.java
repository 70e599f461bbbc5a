package org.quantifield.fem.internal.solver;

import java.util.Arrays;
import org.quantifield.fem.internal.algebra.ValueRange;
import org.quantifield.fem.internal.algebra.WorkSharing;
import org.quantifield.fem.internal.assembly.Equations;
import org.quantifield.fem.internal.multigrid.Multigrid;

/**
 * A multigrid hierarchy with the coefficients and the diagonal for which it was built. The ratios
 * of other coefficients to these bound the spectrum of the preconditioned matrix, so they tell
 * beforehand whether the hierarchy serves another sample. Immutable.
 */
public final class Hierarchy {
  private final Multigrid multigrid;
  private final double[][] built;
  private final double[] diagonal;

  /** Builds the hierarchy for the latest assembly. */
  Hierarchy(Equations equations, WorkSharing sharing) {
    multigrid = equations.newMultigrid(sharing);
    built = equations.coefficients();
    Arrays.setAll(built, term -> built[term].clone());
    diagonal = new double[equations.matrix().rows()];
    equations.diagonal(diagonal);
  }

  Multigrid multigrid() {
    return multigrid;
  }

  /** The range of the ratios of the latest coefficients to those that this was built for. */
  ValueRange ratios(Equations equations) {
    double[][] coefficients = equations.coefficients();
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (int t = 0; t < coefficients.length; t++) {
      double[] latest = coefficients[t];
      double[] first = built[t];
      for (int c = 0; c < latest.length; c++) {
        double ratio = Math.abs(latest[c] / first[c]);
        // Zero against zero, as on a facet without convection, is NaN and passes both tests.
        if (ratio < least) {
          least = ratio;
        }
        if (ratio > most) {
          most = ratio;
        }
      }
    }
    return new ValueRange(least, most);
  }

  /**
   * Writes the factor for each row of the latest matrix that restores the diagonal of this
   * hierarchy. Far from a solution a Jacobian's diagonal may even be negative, so the factors are
   * held to the {@link #ratios} of the coefficients.
   */
  void rowFactors(Equations equations, ValueRange ratios, double[] factors) {
    equations.diagonal(factors);
    double least = 1 / ratios.max();
    double most = 1 / ratios.min();
    for (int i = 0; i < factors.length; i++) {
      double factor = diagonal[i] / factors[i];
      factors[i] = factor >= most ? most : factor >= least ? factor : least;
    }
  }
}
