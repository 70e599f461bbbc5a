package org.quantifield.fem.internal.multigrid;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;

/** Inverts small dense matrices, given as arrays of rows. */
final class DenseInverse {
  private DenseInverse() {}

  /** The inverse; that of a singular matrix is not finite. */
  static double[][] invert(double[][] a) {
    if (a.length <= 1) {
      return a.length == 0 ? a : new double[][] {{1 / a[0][0]}};
    }
    DecompositionSolver lu =
        new LUDecomposition(new Array2DRowRealMatrix(a, false), Double.MIN_VALUE).getSolver();
    if (lu.isNonSingular()) {
      return lu.getInverse().getData();
    }
    double[][] undefined = new double[a.length][a.length];
    Arrays.stream(undefined).forEach(row -> Arrays.fill(row, Double.NaN));
    return undefined;
  }
}
