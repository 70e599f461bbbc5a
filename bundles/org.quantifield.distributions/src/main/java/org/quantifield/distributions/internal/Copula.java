package org.quantifield.distributions.internal;

import java.util.Arrays;
import java.util.Optional;
import org.quantifield.distributions.Normal;
import org.quantifield.numerics.internal.Cholesky;
import org.quantifield.numerics.internal.Dense;

/**
 * A Gaussian copula that gives some parameters the rank correlations asked for.
 *
 * @param members the correlated parameters; none if all are independent
 * @param factor the lower Cholesky factor of their normal scores' correlation
 */
public record Copula(int[] members, double[][] factor) {
  /** No correlation. */
  public static final Copula INDEPENDENT = new Copula(new int[0], new double[0][]);

  // Added to the diagonal to admit a correlation of exactly 1, whose matrix is only semi-definite.
  private static final double SHIFT = 1e-13;

  /**
   * The copula with these Spearman correlations among its members, or empty if none exists. The
   * normal scores need the correlation 2 sin(π ρ / 6) (Kruskal, 1958).
   */
  public static Optional<Copula> withRanks(int[] members, double[][] spearman) {
    double[][] pearson = Dense.copy(spearman);
    for (double[] row : pearson) {
      Arrays.setAll(row, j -> 2 * StrictMath.sin(Math.PI * row[j] / 6));
    }
    return Cholesky.of(pearson, SHIFT).map(cholesky -> new Copula(members, cholesky.lower()));
  }

  /** Turns independent probabilities into correlated ones, in place. */
  void couple(double[] probabilities) {
    double[] scores = new double[members.length];
    for (int i = 0; i < members.length; i++) {
      scores[i] = Normal.STANDARD.quantile(probabilities[members[i]]);
      double probability = Normal.STANDARD.cumulative(Dense.dot(factor[i], scores, i + 1));
      probabilities[members[i]] = Math.max(0x1p-53, Math.min(1 - 0x1p-53, probability));
    }
  }
}
