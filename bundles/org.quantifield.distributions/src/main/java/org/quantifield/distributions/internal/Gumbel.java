package org.quantifield.distributions.internal;

import org.apache.commons.math3.special.Gamma;
import org.quantifield.distributions.Distribution;

/**
 * The Gumbel distribution of maxima. Commons Math 3.6 has one, but takes 0.5779 for Euler's
 * constant in its mean.
 */
public record Gumbel(double mean, double std) implements Distribution {
  private double scale() {
    return std * Math.sqrt(6) / Math.PI;
  }

  /** A value's distance from the mode, in units of the scale. */
  private double reduced(double value) {
    return (value - mean) / scale() + Gamma.GAMMA;
  }

  @Override
  public double quantile(double probability) {
    return mean - scale() * (Gamma.GAMMA + StrictMath.log(-StrictMath.log(probability)));
  }

  @Override
  public double cumulative(double value) {
    return Math.exp(-Math.exp(-reduced(value)));
  }

  @Override
  public double density(double value) {
    return Double.isFinite(value)
        ? Math.exp(-reduced(value) - Math.exp(-reduced(value))) / scale()
        : 0;
  }
}
