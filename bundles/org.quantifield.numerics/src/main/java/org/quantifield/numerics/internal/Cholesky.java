package org.quantifield.numerics.internal;

import java.util.Arrays;
import java.util.Optional;

/**
 * The factor L of a positive definite matrix L Lᵀ. Written here because fitting a metric factorises
 * thousands of times, and spends that time in the vectorised kernels.
 */
public final class Cholesky {
  // The rows that forward substitution updates with one matrix product.
  private static final int PANEL = 16;

  private final double[][] lower;

  private Cholesky(double[][] lower) {
    this.lower = lower;
  }

  /** Factorises {@code a + shift I} from its lower triangle; empty if that is not definite. */
  public static Optional<Cholesky> of(double[][] a, double shift) {
    double[][] lower = new double[a.length][a.length];
    for (int i = 0; i < a.length; i++) {
      double[] row = lower[i];
      for (int j = 0; j < i; j++) {
        row[j] = (a[i][j] - Dense.dot(row, lower[j], j)) / lower[j][j];
      }
      double pivot = a[i][i] + shift - Dense.dot(row, row, i);
      if (!(pivot > 0)) {
        return Optional.empty();
      }
      row[i] = Math.sqrt(pivot);
    }
    return Optional.of(new Cholesky(lower));
  }

  /** The factor L; not a copy. */
  public double[][] lower() {
    return lower;
  }

  /** The logarithm of the determinant of L Lᵀ. */
  public double logDeterminant() {
    double sum = 0;
    for (int i = 0; i < lower.length; i++) {
      sum += 2 * StrictMath.log(lower[i][i]);
    }
    return sum;
  }

  /** The solution X of L X = B. */
  public double[][] forward(double[][] b) {
    int columns = Dense.columns(b);
    double[][] x = new double[b.length][columns];
    for (int top = 0; top < b.length; top += PANEL) {
      int bottom = Math.min(b.length, top + PANEL);
      double[][] panel = Arrays.copyOfRange(x, top, bottom);
      Dense.multiplyAdd(Arrays.copyOfRange(lower, top, bottom), x, panel, top, 0, columns);
      for (int i = top; i < bottom; i++) {
        double[] row = x[i];
        for (int k = top; k < i; k++) {
          Dense.add(lower[i][k], x[k], row);
        }
        double[] given = b[i];
        double reciprocal = 1 / lower[i][i];
        for (int j = 0; j < columns; j++) {
          row[j] = (given[j] - row[j]) * reciprocal;
        }
      }
    }
    return x;
  }
}
