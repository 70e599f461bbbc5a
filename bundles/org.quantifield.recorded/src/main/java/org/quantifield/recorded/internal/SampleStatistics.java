package org.quantifield.recorded.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.quantifield.distributions.Normal;
import org.quantifield.numerics.internal.Dense;

/** Tests of whether columns are independent samples of uniform distributions, and their ranks. */
final class SampleStatistics {
  /** With fewer different values than this and than half its rows, a column holds levels. */
  private static final int MANY_VALUES = 20;

  /** A value in a greater share of the rows is the baseline of a design. */
  private static final double BASELINE_SHARE = 0.25;

  /** Fewer runs are too few for the normal approximations of the tests. */
  private static final int FEWEST_RUNS = 12;

  private SampleStatistics() {}

  /** Whether a column could be a random sample. A planned design says nothing about scatter. */
  static boolean looksRandom(double[] column) {
    Map<Double, Long> counts =
        Arrays.stream(column).boxed().collect(Collectors.groupingBy(x -> x, Collectors.counting()));
    return column.length >= FEWEST_RUNS
        && counts.size() > Math.min(MANY_VALUES, column.length / 2)
        && Collections.max(counts.values()) <= BASELINE_SHARE * column.length;
  }

  /**
   * The p-value of a column being uniform between its extremes. Given these, the other values would
   * be independent and uniform. Two tests share the level: Kolmogorov's, by the bound of Dvoretzky,
   * Kiefer and Wolfowitz, and one for too small a variance, which finds a bell shape sooner.
   */
  static double uniformity(double[] column) {
    double[] sorted = Arrays.stream(column).sorted().toArray();
    int inner = sorted.length - 2;
    double span = sorted[inner + 1] - sorted[0];
    // Rounded values tie. Each may stand for any within half a step of it.
    double halfStep =
        IntStream.rangeClosed(0, inner)
                .mapToDouble(i -> sorted[i + 1] - sorted[i])
                .filter(step -> step > 0)
                .min()
                .orElse(0)
            / span
            / 2;
    double distance = 0;
    double squares = 0;
    for (int i = 1; i <= inner; i++) {
      double u = (sorted[i] - sorted[0]) / span;
      distance =
          Math.max(distance, Math.max((double) i / inner - u, u - (i - 1.0) / inner) - halfStep);
      squares += (u - 0.5) * (u - 0.5);
    }
    // For uniform u, (u - 1/2)² has the mean 1/12 and the variance 1/180.
    double score = (squares / inner - 1 / 12.0) * Math.sqrt(180.0 * inner);
    return 2
        * Math.min(
            2 * Math.exp(-2 * inner * distance * distance), Normal.STANDARD.cumulative(score));
  }

  /** The p-value of so many pairs being independent, by the normal limit of Spearman's rho. */
  static double independence(double rho, int count) {
    return 2 * Normal.STANDARD.cumulative(-Math.abs(rho) * Math.sqrt(count - 1.0));
  }

  /** Spearman's correlation of each pair of columns, none of them constant. Ties share a rank. */
  static double[][] rankCorrelations(List<double[]> columns) {
    List<double[]> ranks = columns.stream().map(SampleStatistics::centredRanks).toList();
    double[] norms = ranks.stream().mapToDouble(Dense::norm).toArray();
    double[][] rho = Dense.identity(columns.size());
    for (int i = 0; i < rho.length; i++) {
      for (int j = 0; j < i; j++) {
        // The products are exact, so an orthogonal design gives exactly 0.
        double product = Dense.dot(ranks.get(i), ranks.get(j), ranks.get(i).length);
        rho[i][j] = Math.max(-1, Math.min(1, product / (norms[i] * norms[j])));
        rho[j][i] = rho[i][j];
      }
    }
    return rho;
  }

  private static double[] centredRanks(double[] column) {
    double middle = (column.length + 1) / 2.0;
    double[] withOneZero = Arrays.stream(column).map(x -> x + 0.0).toArray();
    return Arrays.stream(new NaturalRanking().rank(withOneZero))
        .map(rank -> rank - middle)
        .toArray();
  }
}
