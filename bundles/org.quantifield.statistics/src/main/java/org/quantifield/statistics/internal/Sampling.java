package org.quantifield.statistics.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.quantifield.distributions.internal.JointDistribution;
import org.quantifield.distributions.internal.Sampler;
import org.quantifield.numerics.internal.Parallel;

/**
 * How a scenario is sampled. The points form {@link #REPLICATES} independent sets, whose spread is
 * the sampling error.
 */
public record Sampling(Sampler sampler, int count, long seed) {
  /** The number of independent sets. */
  public static final int REPLICATES = 8;

  /** Where each set starts, and one entry for the end. Fewer than 16 points form one set. */
  public static int[] bounds(int count) {
    int sets = count < 2 * REPLICATES ? 1 : REPLICATES;
    return IntStream.rangeClosed(0, sets).map(set -> (int) ((long) count * set / sets)).toArray();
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

  /** The standard error of the mean of one value from each set; NaN for a single set. */
  static double standardError(double[] values) {
    double mean = 0;
    for (double value : values) {
      mean += value / values.length;
    }
    double squares = 0;
    for (double value : values) {
      squares += (value - mean) * (value - mean);
    }
    return Math.sqrt(squares / (values.length * (values.length - 1.0)));
  }
}
