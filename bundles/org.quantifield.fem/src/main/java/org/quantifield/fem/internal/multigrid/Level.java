package org.quantifield.fem.internal.multigrid;

/** The two halves of a multigrid cycle on one level, both in place. Immutable. */
interface Level {
  /**
   * Starts on a right-hand side, and adds that of the next level to a vector of zeros.
   *
   * @param x the right-hand side, and then whatever {@link #ascend} needs
   * @param scratch at least as long as x; other levels overwrite it
   */
  void descend(double[] x, double[] coarse, double[] scratch);

  /** Takes in the solution of the next level, and leaves this level's in x. */
  void ascend(double[] x, double[] coarse, double[] scratch);
}
