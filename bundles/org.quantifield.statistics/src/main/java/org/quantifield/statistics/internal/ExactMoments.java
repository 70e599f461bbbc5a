package org.quantifield.statistics.internal;

import java.util.Arrays;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.surrogate.internal.Basis;
import org.quantifield.surrogate.internal.ModeBlocks;
import org.quantifield.surrogate.internal.Modes;

/** The mean and standard deviation of a polynomial surrogate, which need no sampling. */
public final class ExactMoments {
  private ExactMoments() {}

  // Exact and sampled moments disagree beyond so many sampling errors and this share of the std.
  private static final double ERRORS = 6;
  private static final double SHARE = 0.01;

  /**
   * Replaces the sampled moments, unless they contradict the exact ones. A polynomial of high
   * degree swings wildly in tails that no run and hardly any sample reaches, and its integrals say
   * more about that than about the response.
   *
   * @return whether they were replaced
   */
  public static boolean apply(
      Basis.Moments moments, ModeBlocks modes, FieldStatistics statistics, Parallel parallel) {
    int rank = moments.mean().length;
    double[][] covariance = new double[rank][rank];
    Dense.addProducts(moments.factor(), moments.factor(), covariance);
    double[] means = new double[modes.size()];
    double[] std = new double[modes.size()];
    parallel.forEach(
        modes.blocks(),
        index -> {
          Modes.Block block = modes.block(index);
          block.variances(covariance, std);
          System.arraycopy(
              block.expand(moments.mean()), 0, means, block.from(), block.offset().length);
        });
    Arrays.setAll(std, i -> Math.sqrt(Math.max(0, std[i])));
    double[] gaps = std.clone();
    Dense.add(-1, statistics.std().values(), gaps);
    double allowed =
        ERRORS * Dense.norm(statistics.std().errors())
            + SHARE * Dense.norm(statistics.std().values());
    if (Dense.norm(gaps) > allowed || !Double.isFinite(Dense.norm(gaps))) {
      return false;
    }
    for (int i = 0; i < means.length; i++) {
      statistics.mean().set(i, means[i], 0);
      statistics.std().set(i, std[i], 0);
    }
    return true;
  }
}
