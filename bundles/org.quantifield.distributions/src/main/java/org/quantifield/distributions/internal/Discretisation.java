package org.quantifield.distributions.internal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.quantifield.distributions.Normal;
import org.quantifield.numerics.internal.Dense;

/**
 * A distribution as many weighted points: the trapezoidal rule in the normal score of the
 * probability. That converges exponentially for a smooth quantile function, whatever the density
 * does at its ends. It reaches to probabilities of 1e-15.
 */
public record Discretisation(double[] points, double[] weights) {
  // The number of points on either side of the median.
  private static final int POINTS_PER_SIDE = 1024;
  // The normal score of the outermost points, beyond which lies a probability of 6e-16.
  private static final double MAX_SCORE = 8;

  /** The points of a quantile function, in rising order. */
  public static Discretisation of(DoubleUnaryOperator quantile) {
    double[] points = new double[2 * POINTS_PER_SIDE + 1];
    double[] weights = new double[points.length];
    for (int i = 0; i < points.length; i++) {
      double score = MAX_SCORE * (i - POINTS_PER_SIDE) / POINTS_PER_SIDE;
      points[i] = quantile.applyAsDouble(Normal.STANDARD.cumulative(score));
      weights[i] = StrictMath.exp(-score * score / 2);
    }
    return new Discretisation(points, Dense.scaled(1 / Arrays.stream(weights).sum(), weights));
  }

  /** The levels of a discrete distribution. */
  static Discretisation of(Discrete levels) {
    return new Discretisation(
        IntStream.range(0, levels.count()).mapToDouble(levels::level).toArray(),
        IntStream.range(0, levels.count()).mapToDouble(levels::probability).toArray());
  }

  double mean() {
    return IntStream.range(0, points.length).mapToDouble(i -> weights[i] * points[i]).sum();
  }

  double std() {
    double mean = mean();
    return Math.sqrt(
        IntStream.range(0, points.length)
            .mapToDouble(i -> weights[i] * (points[i] - mean) * (points[i] - mean))
            .sum());
  }
}
