package org.quantifield.fem.internal.algebra;

/** The two Gauss-Seidel sweeps of a multigrid level. Immutable. */
interface Smoother {
  /** Sweeps forward from x = 0 and writes the residual. It may rescale b for {@link #backward}. */
  void forward(double[] b, double[] x, double[] residual);

  /** Sweeps backward from x, and writes the result into b. */
  void backward(double[] b, double[] x);
}
