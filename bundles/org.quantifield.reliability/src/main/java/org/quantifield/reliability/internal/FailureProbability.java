package org.quantifield.reliability.internal;

/**
 * A probability with its 90 % interval. Where too little is known for a value, the interval starts
 * at 0 and the value is its upper end: a bound.
 */
public record FailureProbability(double value, double low, double high) {
  /** Nothing rarer is searched for, so this is the least bound. */
  public static final double SMALLEST = 1e-12;

  /** A bound. */
  public static FailureProbability below(double bound) {
    double high = Math.min(1, Math.max(SMALLEST, bound));
    return new FailureProbability(high, 0, high);
  }

  /**
   * From so many failures among independent samples, with Wilson's score interval. None or one give
   * only a bound, by the Poisson distribution.
   */
  public static FailureProbability counted(long failures, int samples) {
    if (failures <= 1) {
      return below((failures == 0 ? 3.0 : 4.75) / samples);
    }
    double z = NormalSpace.index(0.05);
    double centre = (failures + z * z / 2) / (samples + z * z);
    double half =
        z * Math.sqrt(failures * (1 - (double) failures / samples) + z * z / 4) / (samples + z * z);
    return new FailureProbability(
        (double) failures / samples, centre - half, failures == samples ? 1 : centre + half);
  }

  /** Whether it says only that the probability is below its value. */
  public boolean isBound() {
    return low == 0 && value == high;
  }

  /** The same with an interval that reaches at least so high. */
  public FailureProbability upTo(double bound) {
    return bound <= high
        ? this
        : isBound() ? below(bound) : new FailureProbability(value, low, Math.min(1, bound));
  }

  /**
   * The same with an interval that reaches as many times lower as it reaches higher. A surrogate
   * that is unsure of much that it takes for safe is no surer of what it takes for failure.
   */
  public FailureProbability symmetric() {
    return new FailureProbability(value, Math.min(low, value * value / high), high);
  }
}
