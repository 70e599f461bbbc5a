package org.quantifield.metamodel.internal;

import org.quantifield.numerics.internal.Dense;

/**
 * How distance is measured between scaled points. Each parameter is bent, which evens out a
 * response that is steeper at one end, and then stretched by its importance. Further coordinates
 * run along the directions in which the response changes most.
 *
 * @param scales the stretch of each parameter
 * @param bends κ for each parameter: z becomes z + κz²/2 + κ²z³/6, which rises for every κ
 * @param directions a row for each parameter, with a column for each further coordinate
 */
public record Metric(double[] scales, double[] bends, double[][] directions) {
  /** Stretches only. */
  public static Metric of(double[] scales) {
    return new Metric(scales, new double[scales.length], new double[scales.length][0]);
  }

  /** A row of coordinates for each point, with Euclidean distance. */
  public double[][] embed(double[][] points) {
    double[][] bent = bend(points);
    double[][] along = Dense.multiply(bent, directions);
    double[][] embedded = new double[points.length][scales.length + Dense.columns(directions)];
    for (int i = 0; i < points.length; i++) {
      for (int j = 0; j < scales.length; j++) {
        embedded[i][j] = scales[j] * bent[i][j];
      }
      System.arraycopy(along[i], 0, embedded[i], scales.length, along[i].length);
    }
    return embedded;
  }

  /** The points with each parameter bent. */
  public double[][] bend(double[][] points) {
    double[][] bent = new double[points.length][scales.length];
    for (int i = 0; i < points.length; i++) {
      for (int j = 0; j < scales.length; j++) {
        double turn = bends[j] * points[i][j];
        bent[i][j] = points[i][j] * (1 + turn / 2 + turn * turn / 6);
      }
    }
    return bent;
  }

  /** The derivative of a bent value with respect to its κ. */
  public double bendSlope(int parameter, double z) {
    return z * z * (0.5 + bends[parameter] * z / 3);
  }
}
