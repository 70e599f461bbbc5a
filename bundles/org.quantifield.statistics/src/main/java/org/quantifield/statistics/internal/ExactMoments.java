package org.quantifield.statistics.internal;

import org.quantifield.numerics.internal.Decompositions;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.surrogate.internal.Basis;
import org.quantifield.surrogate.internal.ModeBlocks;
import org.quantifield.surrogate.internal.Modes;

/** The mean and standard deviation of a polynomial surrogate, which need no sampling. */
public record ExactMoments(double[] mean, double[] std) {
  // The exact and the sampled std agree if they differ by at most this many standard errors plus
  // this share of the std.
  private static final double ALLOWED_STANDARD_ERRORS = 6;
  private static final double ALLOWED_SHARE_OF_STD = 0.01;

  /** The moments of every entry, from the moments of the coefficients. */
  public static ExactMoments of(Basis.Moments moments, ModeBlocks modes, Parallel parallel) {
    // Use a square root of the covariance. The covariance itself would leave a spurious standard
    // deviation of 1e-8 where modes cancel.
    double[][] root = Decompositions.root(moments.factor());
    double[][] columns = Dense.transpose(root, moments.mean().length);
    double[] means = new double[modes.size()];
    double[] std = new double[modes.size()];
    parallel.forEach(
        modes.blocks(),
        index -> {
          Modes.Block block = modes.block(index);
          double[][] products = Dense.multiply(block.loadings(), columns, root.length);
          for (int i = 0; i < products.length; i++) {
            std[block.from() + i] = Dense.norm(products[i]);
          }
          System.arraycopy(
              block.expand(moments.mean()), 0, means, block.from(), block.offset().length);
        });

    return new ExactMoments(means, std);
  }

  /**
   * Whether the sampled standard deviations confirm the exact ones. They may not: a polynomial of
   * high degree oscillates in tails that no run and few samples reach, and that can dominate its
   * integrals. True if the samples are too few to have an error estimate.
   */
  public boolean agreeWith(FieldStatistics sampled) {
    double[] gaps = std.clone();
    Dense.add(-1, sampled.std().values(), gaps);
    double allowed =
        ALLOWED_STANDARD_ERRORS * Dense.norm(sampled.std().errors())
            + ALLOWED_SHARE_OF_STD * Dense.norm(sampled.std().values());
    return Double.isFinite(Dense.norm(gaps)) && !(Dense.norm(gaps) > allowed);
  }

  /** Replaces the sampled moments. */
  public void enter(FieldStatistics sampled) {
    for (int i = 0; i < mean.length; i++) {
      sampled.mean().set(i, mean[i], 0);
      sampled.std().set(i, std[i], 0);
    }
  }
}
