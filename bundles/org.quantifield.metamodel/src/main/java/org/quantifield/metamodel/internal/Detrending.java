package org.quantifield.metamodel.internal;

import java.util.List;
import java.util.Optional;
import org.quantifield.numerics.internal.Dense;

/**
 * A trend on a design that fixes it.
 *
 * @param terms P, with a row for each point
 * @param inverse its pseudo-inverse
 * @param projector Π = I - P P⁺, which removes the trend from values at the points
 */
record Detrending(
    Trend trend,
    List<double[]> points,
    double[][] terms,
    double[][] inverse,
    double[][] projector) {

  /** Empty if the points do not fix the trend. */
  static Optional<Detrending> of(Trend trend, List<double[]> points) {
    double[][] terms = trend.evaluate(Dense.of(points));
    int size = points.size();
    return trend
        .leastSquares(points)
        .map(
            inverse ->
                new Detrending(
                    trend,
                    List.copyOf(points),
                    terms,
                    inverse,
                    Dense.subtract(Dense.identity(size), Dense.multiply(terms, inverse, size))));
  }

  /** Π A, by way of the few terms. */
  double[][] remove(double[][] a) {
    return Dense.subtract(
        Dense.copy(a), Dense.multiply(terms, Dense.multiply(inverse, a), Dense.columns(a)));
  }

  /** How many values the trend leaves to the kernel. */
  int freedom() {
    return points.size() - inverse.length;
  }
}
