package org.quantifield.distributions;

/** The uniform distribution on an interval. */
public record Uniform(double min, double max) implements Distribution {
  /** Refuses an empty or unbounded interval. */
  public Uniform {
    if (!(min < max && Double.isFinite(max - min))) {
      throw new IllegalArgumentException("No interval: " + min + " to " + max);
    }
  }

  @Override
  public double quantile(double probability) {
    return probability == 1 ? max : min + probability * (max - min);
  }

  @Override
  public double cumulative(double value) {
    return Math.max(0, Math.min(1, (value - min) / (max - min)));
  }

  @Override
  public double density(double value) {
    return value < min || value > max ? 0 : 1 / (max - min);
  }

  @Override
  public double mean() {
    return min / 2 + max / 2;
  }

  @Override
  public double std() {
    return (max - min) / Math.sqrt(12);
  }
}
