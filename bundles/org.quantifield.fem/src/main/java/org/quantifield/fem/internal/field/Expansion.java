package org.quantifield.fem.internal.field;

/**
 * The leading Karhunen-Loève modes of a covariance with variance 1. Their order and signs give
 * stored runs their meaning and must never change. Immutable.
 */
public interface Expansion {
  /** The most terms of a field. */
  int MAX_TERMS = 200;

  /** The eigenvalues of all the modes on offer, at most {@link #MAX_TERMS}, largest first. */
  double[] eigenvalues();

  /** The share of the variance over the patch that each mode on offer carries. */
  double[] shares();

  /**
   * Writes the first modes, each times the root of its eigenvalue, at some points.
   *
   * @param points by axis and point
   * @param modes by mode and point
   */
  void evaluate(double[][] points, int count, double[][] modes);
}
