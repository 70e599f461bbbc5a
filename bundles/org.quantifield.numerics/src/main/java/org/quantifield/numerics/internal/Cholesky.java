package org.quantifield.numerics.internal;

import java.util.Arrays;
import java.util.Optional;

/**
 * The factor L of a positive definite matrix L Lᵀ. Written here because fitting a metric factorises
 * thousands of times, and spends that time in the vectorised kernels.
 */
public final class Cholesky {
  // The rows that are updated with one matrix product.
  private static final int PANEL = 16;
  // A triangle is multiplied in strips of so many rows, which skips most of its zeros.
  private static final int STRIP = 64;
  // A matrix with at most so many rows stays in the cache.
  private static final int CACHED = 400;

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

  /**
   * The inverse of the factor of {@code a + shift I}, made in the place of {@code a}; empty if that
   * is not definite. It works on panels of rows, so nearly all its time goes to matrix products.
   */
  public static Optional<double[][]> inverseFactor(double[][] a, double shift) {
    int size = a.length;
    double[][] factors = new double[panel(size)][size];
    // First a becomes Lᵀ, above its diagonal.
    for (int top = 0; top < size; top += panel(size)) {
      int bottom = Math.min(size, top + panel(size));
      negatedColumns(a, top, bottom, factors);
      Dense.multiplyAdd(
          Arrays.copyOf(factors, bottom - top),
          a,
          Arrays.copyOfRange(a, top, bottom),
          top,
          top,
          size);
      for (int i = top; i < bottom; i++) {
        double[] row = a[i];
        for (int k = top; k < i; k++) {
          add(-a[k][i], a[k], row, i, size);
        }
        double pivot = row[i] + shift;
        if (!(pivot > 0)) {
          return Optional.empty();
        }
        scale(1 / Math.sqrt(pivot), row, i, size);
        row[i] = Math.sqrt(pivot);
      }
    }
    invertTransposed(a, factors);
    return Optional.of(a);
  }

  /** Replaces Lᵀ by L⁻¹, whose rows are found from the first to the last. */
  private static void invertTransposed(double[][] a, double[][] factors) {
    int size = a.length;
    // L moves below the diagonal, where each row is used once and then overwritten.
    for (int i = 0; i < size; i++) {
      for (int k = i + 1; k < size; k++) {
        a[k][i] = a[i][k];
        a[i][k] = 0;
      }
    }
    for (int top = 0; top < size; top += panel(size)) {
      int bottom = Math.min(size, top + panel(size));
      for (int i = top; i < bottom; i++) {
        System.arraycopy(a[i], 0, factors[i - top], 0, i + 1);
        Arrays.fill(a[i], 0, i + 1, 0);
      }
      double[][] panel = Arrays.copyOfRange(a, top, bottom);
      for (int first = 0; first < top; first += STRIP) {
        int end = Math.min(top, first + STRIP);
        double[][] strip = new double[panel.length][];
        for (int i = 0; i < strip.length; i++) {
          strip[i] = Arrays.copyOfRange(factors[i], first, end);
        }
        Dense.multiplyAdd(strip, Arrays.copyOfRange(a, first, end), panel, end - first, 0, end);
      }
      for (int i = top; i < bottom; i++) {
        double[] lower = factors[i - top];
        for (int k = top; k < i; k++) {
          add(lower[k], a[k], a[i], 0, k + 1);
        }
        scale(-1 / lower[i], a[i], 0, i);
        a[i][i] = 1 / lower[i];
      }
    }
  }

  /** VᵀV for a lower triangle V, which is the matrix's inverse if V is its inverse factor. */
  public static double[][] inverse(double[][] inverseFactor) {
    int size = inverseFactor.length;
    double[][] inverse = new double[size][size];
    double[][] columns = new double[panel(size)][size];
    for (int top = 0; top < size; top += panel(size)) {
      int bottom = Math.min(size, top + panel(size));
      double[][] below = Arrays.copyOfRange(inverseFactor, top, size);
      for (int k = 0; k < below.length; k++) {
        for (int i = top; i < bottom; i++) {
          columns[i - top][k] = below[k][i];
        }
      }
      Dense.multiplyAdd(
          Arrays.copyOf(columns, bottom - top),
          below,
          Arrays.copyOfRange(inverse, top, bottom),
          below.length,
          0,
          bottom);
    }
    return Dense.mirrored(inverse);
  }

  /** The rows of a panel. A matrix that outgrows the cache is read once for each panel. */
  private static int panel(int size) {
    return size > CACHED ? STRIP : PANEL;
  }

  /** V B for a lower triangle V, in half the time of a full product. */
  public static double[][] multiplyLower(double[][] lower, double[][] b, int columns) {
    double[][] product = new double[lower.length][columns];
    for (int top = 0; top < lower.length; top += STRIP) {
      int bottom = Math.min(lower.length, top + STRIP);
      Dense.multiplyAdd(
          Arrays.copyOfRange(lower, top, bottom),
          b,
          Arrays.copyOfRange(product, top, bottom),
          bottom,
          0,
          columns);
    }
    return product;
  }

  private static void negatedColumns(double[][] a, int first, int end, double[][] target) {
    for (int k = 0; k < first; k++) {
      for (int i = first; i < end; i++) {
        target[i - first][k] = -a[k][i];
      }
    }
  }

  private static void add(double factor, double[] x, double[] y, int from, int to) {
    for (int j = from; j < to; j++) {
      y[j] += factor * x[j];
    }
  }

  private static void scale(double factor, double[] x, int from, int to) {
    for (int j = from; j < to; j++) {
      x[j] *= factor;
    }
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
