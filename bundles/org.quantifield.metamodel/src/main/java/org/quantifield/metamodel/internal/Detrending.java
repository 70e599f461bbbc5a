package org.quantifield.metamodel.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.quantifield.numerics.internal.Dense;

/**
 * A trend on a design that fixes it. Π = I - P P⁺ removes the trend from values at the points.
 *
 * @param terms P, with a row for each point
 * @param inverse its pseudo-inverse
 */
public record Detrending(
    Polynomial trend, List<double[]> points, double[][] terms, double[][] inverse) {
  /** Empty if the points do not fix the trend. */
  public static Optional<Detrending> of(Polynomial trend, List<double[]> points) {
    return trend
        .leastSquares(points)
        .map(
            inverse ->
                new Detrending(
                    trend, List.copyOf(points), trend.evaluate(Dense.of(points)), inverse));
  }

  /**
   * The least-squares fit to a row of values at each point, as a map from other points to such
   * rows.
   */
  public UnaryOperator<double[][]> regression(double[][] values) {
    double[][] factors = Dense.multiply(inverse, values);
    return at -> Dense.multiply(trend.evaluate(at), factors, Dense.columns(values));
  }

  /** Π A, by way of the few terms. */
  public double[][] remove(double[][] a) {
    double[][] rest = Dense.copy(a);
    removeInPlace(rest);
    return rest;
  }

  void removeInPlace(double[][] a) {
    double[][] parts = Dense.multiply(inverse, a, Dense.columns(a));
    Arrays.setAll(parts, k -> Dense.scaled(-1, parts[k]));
    Dense.multiplyAdd(terms, parts, a, parts.length, 0, Dense.columns(a));
  }

  /** Turns A into Π A Π + filler (I - Π). */
  void project(double[][] a, double filler) {
    removeInPlace(a);
    double[][] spread = Dense.transpose(inverse, a.length);
    double[][] parts = Dense.multiply(a, spread, inverse.length);
    for (int i = 0; i < a.length; i++) {
      parts[i] = Dense.scaled(-1, parts[i]);
      Dense.add(filler, spread[i], parts[i]);
    }
    Dense.multiplyAdd(parts, Dense.transpose(terms), a, inverse.length, 0, a.length);
  }

  /** Π's diagonal entry for a point. It is 0 if the trend cannot do without that point. */
  double freedom(int point) {
    double leverage = 0;
    for (int k = 0; k < inverse.length; k++) {
      leverage += terms[point][k] * inverse[k][point];
    }
    return 1 - leverage;
  }

  /** How many values the trend leaves to the kernel. */
  public int freedom() {
    return points.size() - inverse.length;
  }
}
