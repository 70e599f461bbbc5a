package org.quantifield.distributions;

/**
 * The distribution whose logarithm is uniform, so that each decade is equally likely.
 *
 * @since 0.2
 */
public record LogUniform(double min, double max) implements Distribution {
  /** Refuses an interval that is empty, unbounded, or not above zero. */
  public LogUniform {
    if (!(0 < min && min < max && Double.isFinite(max))) {
      throw new IllegalArgumentException("No positive interval: " + min + " to " + max);
    }
  }

  @Override
  public double quantile(double probability) {
    if (probability == 0 || probability == 1) {
      return probability == 0 ? min : max;
    }
    return Math.max(
        min, Math.min(max, StrictMath.exp(StrictMath.log(min) + probability * logWidth())));
  }

  @Override
  public double cumulative(double value) {
    return value <= min ? 0 : Math.min(1, (Math.log(value) - Math.log(min)) / logWidth());
  }

  @Override
  public double density(double value) {
    return value < min || value > max ? 0 : 1 / (value * logWidth());
  }

  @Override
  public double mean() {
    return (max - min) / logWidth();
  }

  @Override
  public double std() {
    // The variance over the squared mean is h coth h - 1, which cancels for a small h.
    double h = logWidth() / 2;
    return mean() * Math.sqrt(h < 1e-3 ? h * h / 3 * (1 - h * h / 15) : h / Math.tanh(h) - 1);
  }

  private double logWidth() {
    double excess = (max - min) / min;
    return excess < 1 ? StrictMath.log1p(excess) : StrictMath.log(max) - StrictMath.log(min);
  }
}
