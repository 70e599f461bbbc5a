package org.quantifield.distributions.internal;

import org.quantifield.distributions.Distribution;
import org.quantifield.distributions.LogUniform;
import org.quantifield.distributions.Uniform;

/** The distribution of the natural logarithm of a positive variable. */
public final class Logarithm implements Distribution {
  private final Distribution base;
  private final double mean;
  private final double std;

  private Logarithm(Distribution base) {
    this.base = base;
    Discretisation points = Discretisation.of(this::quantile);
    mean = points.mean();
    std = points.std();
  }

  /** That distribution; it is uniform or normal where it can be. */
  public static Distribution of(Distribution base) {
    if (base instanceof LogUniform bounds) {
      return new Uniform(StrictMath.log(bounds.min()), StrictMath.log(bounds.max()));
    }
    return base instanceof Lognormal lognormal ? lognormal.logarithm() : new Logarithm(base);
  }

  @Override
  public double quantile(double probability) {
    return StrictMath.log(Math.max(Double.MIN_NORMAL, base.quantile(probability)));
  }

  @Override
  public double cumulative(double value) {
    return base.cumulative(Math.exp(value));
  }

  @Override
  public double density(double value) {
    return base.density(Math.exp(value)) * Math.exp(value);
  }

  @Override
  public double mean() {
    return mean;
  }

  @Override
  public double std() {
    return std;
  }
}
