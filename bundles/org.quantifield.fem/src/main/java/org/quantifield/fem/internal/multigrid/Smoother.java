package org.quantifield.fem.internal.multigrid;

/** The two Gauss-Seidel sweeps of a multigrid level, both in place. Immutable. */
interface Smoother {
  /** Replaces a right-hand side by the result of a sweep from zero, and writes the residual. */
  void forward(double[] x, double[] residual);

  /**
   * Sweeps backward from the result of {@link #forward} plus a correction, which it may overwrite.
   * The right-hand side is not needed, since x has satisfied the lower triangle.
   */
  void backward(double[] x, double[] correction);
}
