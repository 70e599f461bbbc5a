package org.quantifield.distributions.internal;

import java.util.Arrays;
import java.util.List;
import org.quantifield.distributions.Distribution;

/** The distribution of all parameters together. */
public record JointDistribution(List<Distribution> marginals, Copula copula) {
  /** Independent parameters. */
  public JointDistribution(List<Distribution> marginals) {
    this(marginals, Copula.INDEPENDENT);
  }

  /** The number of parameters. */
  public int dimension() {
    return marginals.size();
  }

  /** Whether no parameters are correlated. */
  public boolean isIndependent() {
    return copula.members().length == 0;
  }

  /** Draws {@code count} points, one in each row. */
  public double[][] sample(Sampler sampler, int count, long seed) {
    double[][] points = sampler.points(count, dimension(), seed);
    for (double[] point : points) {
      copula.couple(point);
      Arrays.setAll(point, j -> marginals.get(j).quantile(point[j]));
    }
    return points;
  }
}
