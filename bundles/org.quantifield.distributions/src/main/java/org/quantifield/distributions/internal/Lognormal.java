package org.quantifield.distributions.internal;

import org.quantifield.distributions.Distribution;
import org.quantifield.distributions.Normal;

/** The distribution of exp(X) for a normal X. */
public record Lognormal(Normal logarithm) implements Distribution {
  /**
   * The lognormal distribution with this mean and standard deviation (not those of its logarithm).
   */
  public static Lognormal withMoments(double mean, double std) {
    double variance = Math.log1p(std / mean * (std / mean));
    return new Lognormal(new Normal(StrictMath.log(mean) - variance / 2, Math.sqrt(variance)));
  }

  @Override
  public double quantile(double probability) {
    return StrictMath.exp(logarithm.quantile(probability));
  }

  @Override
  public double cumulative(double value) {
    return value > 0 ? logarithm.cumulative(Math.log(value)) : 0;
  }

  @Override
  public double density(double value) {
    return value > 0 ? logarithm.density(Math.log(value)) / value : 0;
  }

  @Override
  public double mean() {
    return StrictMath.exp(logarithm.mean() + logarithm.std() * logarithm.std() / 2);
  }

  @Override
  public double std() {
    return mean() * Math.sqrt(Math.expm1(logarithm.std() * logarithm.std()));
  }
}
