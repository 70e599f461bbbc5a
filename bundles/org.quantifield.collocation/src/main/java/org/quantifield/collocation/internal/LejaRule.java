package org.quantifield.collocation.internal;

import java.util.Arrays;
import org.quantifield.collocation.QuadratureRule;
import org.quantifield.distributions.Distribution;
import org.quantifield.surrogate.internal.Star;

/**
 * Weighted Leja points (Narayan and Jakeman, SIAM J. Sci. Comput. 36, 2014): each maximises the
 * root of the density times the product of its distances to the earlier ones. The first three are
 * those of the screening star.
 */
public final class LejaRule implements QuadratureRule {
  // Keeps clear of an end where the density is infinite.
  private static final double TAIL = 1e-12;

  // Each node is the best of this many evenly spaced points. Stored runs depend on it.
  private static final int CANDIDATES = 4000;

  @Override
  public int size(int level) {
    return 2 * level + 1;
  }

  @Override
  public double[] nodes(int count, Distribution distribution) {
    double[] nodes = Arrays.copyOf(new double[] {0, Star.REACH, -Star.REACH}, count);
    double low = distribution.quantile(TAIL);
    double high = distribution.quantile(1 - TAIL);
    double[] candidates = new double[CANDIDATES];
    Arrays.setAll(candidates, i -> high - (high - low) * (i + 0.5) / CANDIDATES);
    double[] scores = new double[CANDIDATES];
    Arrays.setAll(scores, i -> StrictMath.log(distribution.density(candidates[i])) / 2);
    for (int k = 0; k + 1 < count; k++) {
      int best = furthest(candidates, nodes[k], scores);
      if (k >= 2) {
        nodes[k + 1] = candidates[best];
      }
    }
    return nodes;
  }

  /** Adds the logarithm of its distance from a node to each falling candidate's score; the best. */
  static int furthest(double[] candidates, double node, double[] scores) {
    int best = 0;
    for (int i = 0; i < candidates.length; i++) {
      scores[i] += StrictMath.log(Math.abs(candidates[i] - node));
      // Of two mirror images the upper one wins, whatever the rounding.
      best = scores[i] > scores[best] + 1e-10 ? i : best;
    }
    return best;
  }
}
