package org.quantifield.numerics.internal;

import java.util.ArrayList;
import java.util.List;

/**
 * A few orthonormal directions in which some points spread about their mean, by Gram-Schmidt with
 * pivoting: each leads to the point that is furthest from the span of the earlier ones. The modes
 * of neighbouring nodes lie close to a surface of two or three dimensions, however many modes there
 * are.
 *
 * @param axes fewer than were asked for, if those hold all points
 */
public record LocalAxes(double[] mean, double[][] axes) {

  // A remainder below this share of the first is a rounding error, and would give no orthogonal
  // axis.
  private static final double ROUNDING = 1e-8;

  /** At most so many axes of at least one point. */
  public static LocalAxes of(double[][] points, int count) {
    double[] mean = Dense.meanRow(points);
    double[][] remainders = Dense.centred(points);
    List<double[]> axes = new ArrayList<>();
    double first = 0;
    while (axes.size() < count) {
      double[] furthest = remainders[0];
      double distance = 0;
      for (double[] remainder : remainders) {
        double norm = Dense.norm(remainder);
        furthest = norm > distance ? remainder : furthest;
        distance = Math.max(distance, norm);
      }
      first = Math.max(first, distance);
      if (!(distance > ROUNDING * first)) {
        break;
      }
      double[] axis = Dense.scaled(1 / distance, furthest);
      axes.add(axis);
      for (double[] remainder : remainders) {
        Dense.add(-Dense.dot(remainder, axis), axis, remainder);
      }
    }
    return new LocalAxes(mean, Dense.of(axes));
  }

  /**
   * Writes a point's coordinates on the axes to the start of a target, and leaves in the point what
   * they do not hold.
   */
  public void project(double[] point, double[] coordinates) {
    Dense.add(-1, mean, point);
    for (int k = 0; k < axes.length; k++) {
      coordinates[k] = Dense.dot(point, axes[k]);
      Dense.add(-coordinates[k], axes[k], point);
    }
  }
}
