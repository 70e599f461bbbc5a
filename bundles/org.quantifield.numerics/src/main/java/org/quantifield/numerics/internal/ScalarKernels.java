package org.quantifield.numerics.internal;

/** The inner loops of dense algebra in plain Java; {@link VectorKernels} overrides them. */
class ScalarKernels {
  double dot(double[] a, double[] b, int count) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** Adds {@code factor * x} to {@code y} on the given span. */
  final void axpy(double factor, double[] x, double[] y, int from, int to) {
    // The compiler vectorises this loop by itself.
    for (int i = from; i < to; i++) {
      y[i] += factor * x[i];
    }
  }

  /** Adds {@code a b} to {@code c}, using so many inner terms and columns. */
  void multiplyAdd(double[][] a, double[][] b, double[][] c, int rows, int inner, int columns) {
    multiplyAdd(a, b, c, 0, rows, inner, 0, columns);
  }

  final void multiplyAdd(
      double[][] a, double[][] b, double[][] c, int top, int bottom, int inner, int from, int to) {
    for (int i = top; i < bottom && from < to; i++) {
      for (int k = 0; k < inner; k++) {
        axpy(a[i][k], b[k], c[i], from, to);
      }
    }
  }
}
