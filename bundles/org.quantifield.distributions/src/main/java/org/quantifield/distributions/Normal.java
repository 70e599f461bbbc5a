package org.quantifield.distributions;

import org.apache.commons.math3.special.Erf;

/** The normal distribution. */
public record Normal(double mean, double std) implements Distribution {
  /** Mean 0 and standard deviation 1. */
  public static final Normal STANDARD = new Normal(0, 1);

  private static final double SQRT2 = Math.sqrt(2);

  /** Refuses a standard deviation that is not positive. */
  public Normal {
    if (!(std > 0 && Double.isFinite(std) && Double.isFinite(mean))) {
      throw new IllegalArgumentException("No normal distribution: " + mean + ", " + std);
    }
  }

  @Override
  public double quantile(double probability) {
    return mean + std * SQRT2 * Erf.erfInv(2 * probability - 1);
  }

  @Override
  public double density(double value) {
    double z = (value - mean) / std;
    return Math.exp(-z * z / 2) / (std * Math.sqrt(2 * Math.PI));
  }

  @Override
  public double cumulative(double value) {
    return Erf.erfc((mean - value) / (std * SQRT2)) / 2;
  }
}
