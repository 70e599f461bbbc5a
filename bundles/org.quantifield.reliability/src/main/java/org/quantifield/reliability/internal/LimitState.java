package org.quantifield.reliability.internal;

import java.util.List;

/**
 * How far a surrogate exceeds a limit, as a function of the scaled parameters. Positive means
 * failure.
 */
public interface LimitState {
  /** The bounds of a probability take the surrogate to be off by so many of its standard errors. */
  double ERRORS = 2;

  /**
   * The excess over the limit at one point.
   *
   * @param lower the same if the surrogate is too high by {@link #ERRORS} standard errors
   * @param upper the same if it is too low by as much
   * @param score the excess in standard errors; the sign is in doubt where this is near 0
   */
  record Excess(double value, double lower, double upper, double score) {}

  /** The excess at each point. */
  double[] excess(double[][] points);

  /** The same with its error, which takes longer. */
  List<Excess> withErrors(double[][] points);
}
