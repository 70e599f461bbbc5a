package org.quantifield.study.internal.errors;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.quantifield.numerics.internal.Dense;

/**
 * The error as validation runs show it. Each stands for the points nearest to it. Beyond them the
 * error is taken to grow like the first polynomial term that a grid of level 2 lacks.
 */
final class ValidationShape implements ErrorShape {
  private static final int MISSING_DEGREE = 4;
  // A dozen runs seldom meet a polynomial's largest errors, which lie in corners and tails, and
  // those errors bias the standard deviation. Both factors were chosen on the tuning problems of
  // the benchmarks.
  private static final double INFLATION = 1.8;
  private static final double STD_WIDENING = 1.9;

  private final List<double[]> checks;
  private final double[] centre;
  private final double typicalDistance;
  private final double typicalLargest;

  ValidationShape(List<double[]> checks) {
    this.checks = checks;
    centre = checks.size() > 1 ? Dense.meanRow(Dense.of(checks)) : new double[checks.get(0).length];
    typicalDistance =
        Math.sqrt(
            checks.stream()
                .mapToDouble(point -> Dense.squaredDistance(point, centre))
                .average()
                .orElseThrow());
    typicalLargest =
        Math.sqrt(
            checks.stream()
                .mapToDouble(point -> Math.pow(largest(point), 2))
                .average()
                .orElseThrow());
  }

  /** The largest distance from the centre in any one parameter. */
  private double largest(double[] point) {
    return IntStream.range(0, point.length)
        .mapToDouble(j -> Math.abs(point[j] - centre[j]))
        .max()
        .orElseThrow();
  }

  @Override
  public double[][] influences(double[][] points) {
    double[] growth = growth(points);
    double[][] influences = new double[points.length][checks.size()];
    for (int i = 0; i < points.length; i++) {
      influences[i][Dense.nearest(checks, points[i])] = Math.sqrt(growth[i]);
    }
    return influences;
  }

  @Override
  public double inflation() {
    return INFLATION;
  }

  @Override
  public double stdWidening() {
    return STD_WIDENING;
  }

  @Override
  public double[] growth(double[][] points) {
    return Arrays.stream(points)
        .mapToDouble(
            point ->
                Math.max(
                    Math.sqrt(Dense.squaredDistance(point, centre)) / typicalDistance,
                    largest(point) / typicalLargest))
        .map(distance -> Math.pow(Math.max(1, distance), MISSING_DEGREE))
        .toArray();
  }
}
