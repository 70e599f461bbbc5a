package org.quantifield.surrogate.internal.coarse;

import java.util.stream.IntStream;
import org.quantifield.numerics.internal.Dense;

/**
 * The factor ρ on the coarse model. It may be refined entry by entry, since a coarse mesh flattens
 * a peak more than the rest. An entry's own least-squares factor then counts as far as it differs
 * from the common one by more than its standard error (the non-negative garrote of Breiman,
 * Technometrics 37, 1995).
 *
 * @param common the factor of the whole output
 * @param precision the inverse covariance of the differences at the fine points, with their trend
 *     projected out; no rows if all entries have the common factor
 */
public record Scale(double common, double[][] precision) {
  // Where the coarse model varies in one run alone, less than this share is left without that run.
  private static final double ROUNDING = 1e-6;

  /** The same factor at all entries. */
  static Scale uniform(double factor) {
    return new Scale(factor, new double[0][]);
  }

  /** Whether the coarse values play no part. */
  boolean isZero() {
    return common == 0 && precision.length == 0;
  }

  /** Prepares for some entries, given a row of them at each fine point for each model. */
  Local at(double[][] fine, double[][] coarse) {
    double[][] sums = new double[3][Dense.columns(fine)];
    for (int run = 0; run < precision.length; run++) {
      double[][] weighted = weighted(run, fine, coarse);
      for (int i = 0; i < sums[0].length; i++) {
        double difference = fine[run][i] - common * coarse[run][i];
        sums[0][i] += weighted[0][i] * difference;
        sums[1][i] += weighted[0][i] * coarse[run][i];
        sums[2][i] += weighted[1][i] * coarse[run][i];
      }
    }
    return new Local(
        this,
        sums,
        IntStream.range(0, sums[0].length)
            .mapToDouble(i -> factor(sums[0][i], sums[1][i], sums[2][i], precision.length))
            .toArray());
  }

  /** One row of the precision times the differences, and times the coarse values. */
  private double[][] weighted(int run, double[][] fine, double[][] coarse) {
    double[][] row = {precision[run]};
    double[] ofCoarse = Dense.multiply(row, coarse)[0];
    double[] ofDifference = Dense.multiply(row, fine)[0];
    Dense.add(-common, ofCoarse, ofDifference);
    return new double[][] {ofDifference, ofCoarse};
  }

  /** From the weighted products of the difference d and the coarse values c at so many runs. */
  private double factor(double dd, double dc, double cc, int runs) {
    double explained = dc * dc / cc;
    double noise = Math.max(0, dd - explained) / (runs - 2);
    return runs > 2 && cc > 0 && explained > noise
        ? common + dc / cc * (1 - noise / explained)
        : common;
  }

  /**
   * The factors of some entries.
   *
   * @param sums the weighted products d d, d c and c c of each
   */
  record Local(Scale scale, double[][] sums, double[] factors) {
    /** The factors if one run is left out. */
    double[] without(int run, double[][] fine, double[][] coarse) {
      if (scale.precision.length == 0) {
        return factors;
      }
      double[][] weighted = scale.weighted(run, fine, coarse);
      double[] d = weighted[0];
      double[] c = weighted[1];
      double pivot = scale.precision[run][run];
      return IntStream.range(0, factors.length)
          .mapToDouble(
              i -> {
                double cc = sums[2][i] - c[i] * c[i] / pivot;
                return cc < ROUNDING * sums[2][i]
                    ? scale.common
                    : scale.factor(
                        sums[0][i] - d[i] * d[i] / pivot,
                        sums[1][i] - d[i] * c[i] / pivot,
                        cc,
                        fine.length - 1);
              })
          .toArray();
    }
  }
}
