package org.quantifield.surrogate.internal.family;

/**
 * The variance of a form's prediction error, up to one factor that depends on the response. Points
 * are scaled. Thread-safe.
 */
public interface PredictiveVariance {
  /** The variance at each point; at least {@link #noise}. */
  double[] at(double[][] points);

  /** The covariance between the errors at all points. */
  double[][] covariance(double[][] points);

  /** The variance at the point of a run, if that run is left out. */
  double leftOut(int run);

  /** Variances below this are rounding errors. */
  double noise();
}
