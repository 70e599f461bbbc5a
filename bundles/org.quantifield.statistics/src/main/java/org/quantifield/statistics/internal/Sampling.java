package org.quantifield.statistics.internal;

import java.util.Arrays;
import org.quantifield.distributions.internal.JointDistribution;
import org.quantifield.distributions.internal.Sampler;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.statistics.internal.samples.Replicates;

/**
 * How a scenario is sampled. The points form {@link #REPLICATES} independent sets, whose spread is
 * the sampling error.
 */
public record Sampling(Sampler sampler, int count, long seed) {
  /** The number of independent sets. */
  public static final int REPLICATES = Replicates.COUNT;

  /** Where each set starts, and one entry for the end. Fewer than 16 points form one set. */
  public static int[] bounds(int count) {
    return Replicates.bounds(count);
  }

  /** The points of one set, as rows. */
  public double[][] replicate(JointDistribution distribution, int set) {
    int[] bounds = bounds(count);
    return distribution.sample(sampler, bounds[set + 1] - bounds[set], Sampler.stream(seed, set));
  }

  /** The points of all sets in turn. */
  public double[][] points(JointDistribution distribution, Parallel parallel) {
    return parallel.map(bounds(count).length - 1, set -> replicate(distribution, set)).stream()
        .flatMap(Arrays::stream)
        .toArray(double[][]::new);
  }
}
