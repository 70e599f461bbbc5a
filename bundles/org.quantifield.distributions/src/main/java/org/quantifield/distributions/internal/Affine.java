package org.quantifield.distributions.internal;

import org.quantifield.distributions.Distribution;
import org.quantifield.distributions.Normal;
import org.quantifield.distributions.Uniform;

/** The distribution of {@code shift + factor X} for a positive factor. */
public record Affine(Distribution base, double shift, double factor) implements Distribution {
  /** The transformed distribution; uniform and normal ones keep their type. */
  public static Distribution of(Distribution base, double shift, double factor) {
    if (base instanceof Uniform uniform) {
      return new Uniform(shift + factor * uniform.min(), shift + factor * uniform.max());
    }
    if (base instanceof Normal normal) {
      return new Normal(shift + factor * normal.mean(), factor * normal.std());
    }
    return new Affine(base, shift, factor);
  }

  @Override
  public double quantile(double probability) {
    return shift + factor * base.quantile(probability);
  }

  @Override
  public double cumulative(double value) {
    return base.cumulative((value - shift) / factor);
  }

  @Override
  public double density(double value) {
    return base.density((value - shift) / factor) / factor;
  }

  @Override
  public double mean() {
    return shift + factor * base.mean();
  }

  @Override
  public double std() {
    return factor * base.std();
  }
}
