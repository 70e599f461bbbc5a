package org.quantifield.statistics.internal;

import org.quantifield.numerics.internal.Decompositions;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.surrogate.internal.Basis;
import org.quantifield.surrogate.internal.ModeBlocks;
import org.quantifield.surrogate.internal.Modes;

/** The mean and standard deviation of a polynomial surrogate, which need no sampling. */
public record ExactMoments(double[] mean, double[] std) {
  // Exact and sampled moments disagree beyond so many sampling errors and this share of the std.
  private static final double ERRORS = 6;
  private static final double SHARE = 0.01;

  /** Those of every entry, from those of the coefficients. */
  public static ExactMoments of(Basis.Moments moments, ModeBlocks modes, Parallel parallel) {
    // The covariance itself would leave a standard deviation of 1e-8 where modes cancel.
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
   * Whether the samples do not contradict them. A polynomial of high degree swings wildly in tails
   * that no run and hardly any sample reaches, and its integrals say more about that than about the
   * response. Samples too few to have an error contradict nothing.
   */
  public boolean agreeWith(FieldStatistics sampled) {
    double[] gaps = std.clone();
    Dense.add(-1, sampled.std().values(), gaps);
    double allowed =
        ERRORS * Dense.norm(sampled.std().errors()) + SHARE * Dense.norm(sampled.std().values());
    return Double.isFinite(Dense.norm(gaps)) && !(Dense.norm(gaps) > allowed);
  }

  /** Replaces the sampled moments. */
  public void enter(FieldStatistics sampled) {
    for (int i = 0; i < mean.length; i++) {
      sampled.mean().set(i, mean[i], 0);
      sampled.std().set(i, std[i], 0);
    }
  }

  /** Replaces them unless they contradict these. */
  public void enterIfAgreed(FieldStatistics sampled) {
    if (agreeWith(sampled)) {
      enter(sampled);
    }
  }
}
