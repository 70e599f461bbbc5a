package org.quantifield.distributions.internal;

import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.distribution.TriangularDistribution;
import org.apache.commons.math3.distribution.WeibullDistribution;
import org.quantifield.distributions.Distribution;

/** Commons Math's families at unit scale, where its absolute root tolerance makes sense. */
public record Standard(RealDistribution family) implements Distribution {
  private static final double ROOT_TOLERANCE = 1e-15;

  /** Triangular on 0 to 1. */
  public static Distribution triangular(double mode) {
    return new Standard(new TriangularDistribution(null, 0, mode, 1));
  }

  /** Beta on 0 to 1. */
  public static Distribution beta(double alpha, double beta) {
    return new Standard(new BetaDistribution(null, alpha, beta, ROOT_TOLERANCE));
  }

  /** Gamma with scale 1. */
  public static Distribution gamma(double shape) {
    return new Standard(new GammaDistribution(null, shape, 1, ROOT_TOLERANCE));
  }

  /** Weibull with scale 1. */
  public static Distribution weibull(double shape) {
    return new Standard(new WeibullDistribution(null, shape, 1));
  }

  @Override
  public double quantile(double probability) {
    return family.inverseCumulativeProbability(probability);
  }

  @Override
  public double cumulative(double value) {
    return family.cumulativeProbability(value);
  }

  @Override
  public double density(double value) {
    // At the ends the density may be infinite, which Commons Math answers with an exception.
    boolean inside = value > family.getSupportLowerBound() && value < family.getSupportUpperBound();
    return inside ? family.density(value) : 0;
  }

  @Override
  public double mean() {
    return family.getNumericalMean();
  }

  @Override
  public double std() {
    return Math.sqrt(family.getNumericalVariance());
  }
}
