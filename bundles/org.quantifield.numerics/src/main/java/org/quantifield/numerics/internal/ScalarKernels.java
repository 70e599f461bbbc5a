package org.quantifield.numerics.internal;

/** The inner loops of dense algebra in plain Java; {@link VectorKernels} overrides them. */
class ScalarKernels {
  double dot(double[] a, double[] b, int count) {
    double even = 0;
    double odd = 0;
    for (int i = 1; i < count; i += 2) {
      even += a[i - 1] * b[i - 1];
      odd += a[i] * b[i];
    }
    return count % 2 == 0 ? even + odd : even + odd + a[count - 1] * b[count - 1];
  }

  /** Adds {@code factor * x} to {@code y} on the given span. */
  final void axpy(double factor, double[] x, double[] y, int from, int to) {
    // The compiler vectorises this loop by itself.
    for (int i = from; i < to; i++) {
      y[i] += factor * x[i];
    }
  }

  /** Adds {@code a b} to {@code c}, using so many rows and inner terms, on a span of columns. */
  void multiplyAdd(
      double[][] a, double[][] b, double[][] c, int rows, int inner, int from, int to) {
    for (int i = 0; i < rows; i++) {
      double[] factors = a[i];
      int k = 0;
      for (; k <= inner - 4; k += 4) {
        addFour(factors, b, k, c[i], from, to);
      }
      for (; k < inner; k++) {
        axpy(factors[k], b[k], c[i], from, to);
      }
    }
  }

  /** Four rows of b at once, which spares three of four passes over the target. */
  private static void addFour(double[] factors, double[][] b, int k, double[] y, int from, int to) {
    double f0 = factors[k];
    double f1 = factors[k + 1];
    double f2 = factors[k + 2];
    double f3 = factors[k + 3];
    double[] b0 = b[k];
    double[] b1 = b[k + 1];
    double[] b2 = b[k + 2];
    double[] b3 = b[k + 3];
    for (int j = from; j < to; j++) {
      y[j] = y[j] + f0 * b0[j] + f1 * b1[j] + f2 * b2[j] + f3 * b3[j];
    }
  }
}
