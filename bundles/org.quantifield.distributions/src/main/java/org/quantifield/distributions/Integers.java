package org.quantifield.distributions;

/**
 * The whole numbers from {@code min} to {@code max}, all equally likely.
 *
 * @since 0.2
 */
public record Integers(int min, int max) implements Distribution {
  /** The largest size of either end. */
  public static final int LIMIT = 999_999_999;

  /** Refuses ends that are swapped or beyond the limit. They may be equal. */
  public Integers {
    if (min > max || min < -LIMIT || max > LIMIT) {
      throw new IllegalArgumentException("No whole numbers from " + min + " to " + max);
    }
  }

  /** The number of values. */
  public int count() {
    return max - min + 1;
  }

  @Override
  public double quantile(double probability) {
    return min + Math.max(0, Math.ceil(probability * count()) - 1);
  }

  @Override
  public double cumulative(double value) {
    return Math.max(0, Math.min(1, (Math.floor(value) - min + 1) / count()));
  }

  /** The probability of the value. */
  @Override
  public double density(double value) {
    return value >= min && value <= max && value == Math.rint(value) ? 1.0 / count() : 0;
  }

  @Override
  public double mean() {
    return min / 2.0 + max / 2.0;
  }

  @Override
  public double std() {
    return Math.sqrt((count() - 1.0) * (count() + 1.0) / 12);
  }
}
