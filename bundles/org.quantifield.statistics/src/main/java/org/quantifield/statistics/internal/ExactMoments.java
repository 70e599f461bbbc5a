package org.quantifield.statistics.internal;

import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.surrogate.internal.Basis;
import org.quantifield.surrogate.internal.Modes;

/** The mean and standard deviation of a polynomial surrogate, which need no sampling. */
public final class ExactMoments {
  private ExactMoments() {}

  /** Replaces the sampled moments. */
  public static void apply(
      Basis.Moments moments, Modes modes, FieldStatistics statistics, Parallel parallel) {
    int rank = moments.mean().length;
    double[][] covariance = new double[rank][rank];
    Dense.addProducts(moments.factor(), moments.factor(), covariance);
    double[] variances = new double[modes.size()];
    parallel.forEach(
        modes.blocks(),
        index -> {
          Modes.Block block = modes.block(index);
          block.variances(covariance, variances);
          double[] means = block.expand(moments.mean());
          for (int i = 0; i < means.length; i++) {
            int entry = block.from() + i;
            statistics.mean().set(entry, means[i], 0);
            statistics.std().set(entry, Math.sqrt(Math.max(0, variances[entry])), 0);
          }
        });
  }
}
