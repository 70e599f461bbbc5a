package org.quantifield.collocation.internal;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quantifield.distributions.Distribution;
import org.quantifield.distributions.internal.Discrete;

/**
 * The nodes of an integer or a choice, for which no quadrature rule will do. They are discrete Leja
 * points: after those of the star, each is the level with the largest product of distances to the
 * earlier ones.
 */
final class LevelNodes {
  /** The most nodes. On evenly spaced levels, polynomials of higher degree drown in rounding. */
  static final int MAX_NODES = NewtonAxis.MAX_DEGREE + 1;

  // Of more levels than this, an evenly spaced selection competes.
  private static final int CANDIDATES = 4000;

  private LevelNodes() {}

  /** All nodes, in the order in which grids take them. */
  static double[] of(Discrete levels) {
    int last = levels.count() - 1;
    int steps = Math.min(last, CANDIDATES);
    double[] candidates =
        IntStream.rangeClosed(0, steps)
            .mapToDouble(i -> levels.level(last - (int) ((long) i * last / steps)))
            .toArray();
    double[] star = DoubleStream.of(0, levels.level(last), levels.level(0)).distinct().toArray();
    double[] nodes = Arrays.copyOf(star, Math.min(MAX_NODES, levels.count()));
    double[] scores = new double[candidates.length];
    for (int k = 1; k < nodes.length; k++) {
      int best = LejaRule.furthest(candidates, nodes[k - 1], scores);
      if (k >= star.length) {
        nodes[k] = candidates[best];
      }
    }
    return nodes;
  }

  /** The measure of their polynomials, in which all levels count alike. */
  static Distribution measure(Discrete levels) {
    return Discrete.even(levels.count(), levels::level);
  }
}
