package org.quantifield.distributions.internal;

import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.distribution.TriangularDistribution;
import org.apache.commons.math3.distribution.WeibullDistribution;
import org.quantifield.distributions.Distribution;

/** Commons Math's families at unit scale. */
public record UnitScale(RealDistribution family) implements Distribution {
  // The limit on evaluations in the root search for a quantile.
  private static final int MAX_STEPS = 10_000;

  /** Triangular on 0 to 1. */
  public static Distribution triangular(double mode) {
    return new UnitScale(new TriangularDistribution(null, 0, mode, 1));
  }

  /** Beta on 0 to 1. */
  public static Distribution beta(double alpha, double beta) {
    return new UnitScale(new BetaDistribution(null, alpha, beta));
  }

  /** Gamma with scale 1. */
  public static Distribution gamma(double shape) {
    return new UnitScale(new GammaDistribution(null, shape, 1));
  }

  /** Weibull with scale 1. */
  public static Distribution weibull(double shape) {
    return new UnitScale(new WeibullDistribution(null, shape, 1));
  }

  @Override
  public double quantile(double probability) {
    boolean searched = family instanceof BetaDistribution || family instanceof GammaDistribution;
    if (!searched || probability == 0 || probability == 1) {
      return family.inverseCumulativeProbability(probability);
    }
    // Commons Math's own search accepts any point within 1e-15 in probability, so in the far tail
    // it returns its bracket, which is millions of standard deviations out.
    double low = mean();
    double high = low;
    for (double step = std(); cumulative(high) < probability; step *= 2) {
      low = high;
      high += step;
    }
    for (double step = std(); low > 0 && cumulative(low) >= probability; step *= 2) {
      high = low;
      low = Math.max(0, low - step);
    }
    return new BrentSolver(1e-14, Double.MIN_NORMAL, 0)
        .solve(MAX_STEPS, x -> cumulative(x) - probability, low, high);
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
