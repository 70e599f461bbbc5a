package org.quantifield.statistics.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.quantifield.distributions.Distribution;
import org.quantifield.distributions.internal.JointDistribution;
import org.quantifield.numerics.internal.Dense;

/**
 * The samples from which Sobol indices are estimated: two independent sets, and mixtures of the
 * two.
 */
public record PickAndFreeze(double[][] a, double[][] b) {
  /** For independent parameters. */
  public static PickAndFreeze of(List<Distribution> marginals, Sampling sampling) {
    int dimension = marginals.size();
    List<Distribution> twice = Stream.concat(marginals.stream(), marginals.stream()).toList();
    double[][] pairs =
        new JointDistribution(twice).sample(sampling.sampler(), sampling.count(), sampling.seed());
    return new PickAndFreeze(
        Arrays.stream(pairs).map(pair -> Arrays.copyOf(pair, dimension)).toArray(double[][]::new),
        Arrays.stream(pairs)
            .map(pair -> Arrays.copyOfRange(pair, dimension, 2 * dimension))
            .toArray(double[][]::new));
  }

  /** The first set, with some parameters taken from the second. */
  public double[][] mixed(int[] parameters) {
    double[][] mixed = Dense.copy(a);
    for (int i = 0; i < mixed.length; i++) {
      for (int j : parameters) {
        mixed[i][j] = b[i][j];
      }
    }
    return mixed;
  }
}
