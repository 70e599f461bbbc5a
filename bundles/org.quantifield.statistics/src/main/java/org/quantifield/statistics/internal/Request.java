package org.quantifield.statistics.internal;

/**
 * The statistics wanted besides the mean and the standard deviation.
 *
 * @param quantiles probabilities, rising
 * @param limits for which the probability of lying above is wanted
 */
public record Request(double[] quantiles, Estimator estimator, double[] limits) {
  /** How quantiles are found. */
  public enum Estimator {
    /** Order statistics, linearly interpolated (type 7 of Hyndman and Fan, as in NumPy and R). */
    EXACT,
    /** The streaming estimate of Jain and Chlamtac, as in the paper. */
    P2
  }
}
