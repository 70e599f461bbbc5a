package org.quantifield.fem.internal.assembly;

/** What the cells of one block add to the equations of one sample. Not thread-safe. */
interface Term {
  /**
   * Adds to the residual at each node and to the entries of the matrix. A conductivity enters by
   * its magnitude, so that an iteration can pass through states in which it is negative.
   */
  void add(double[] u, Linearisation linearisation, double[] residual, double[] matrix);

  /** The signed coefficient of each cell, as of the last {@link #add}. */
  double[] coefficients();
}
