package org.quantifield.screening.internal;

import java.util.Arrays;
import java.util.List;
import org.quantifield.numerics.internal.Decompositions;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.surrogate.internal.Star;

/**
 * First and second derivatives with respect to each scaled parameter, as combinations of runs.
 *
 * @param slopes for each parameter, the factor of each run; NaN where the runs cannot tell
 * @param curvatures likewise
 */
public record Stencil(double[][] slopes, double[][] curvatures) {
  // Curvatures are estimated only if the ratio of the design's least to its largest singular value
  // exceeds this over √d. A worse design would amplify the terms that the quadratic leaves out.
  private static final double WELL_CONDITIONED = 0.03;
  // Singular values below this share of the largest count as zero.
  private static final double SINGULAR = 1e-8;

  /** For each point, the factor of each run's deviation in the second-order Taylor polynomial. */
  public double[][] taylor(double[][] points) {
    double[][] factors = Dense.multiply(points, slopes);
    for (int i = 0; i < points.length; i++) {
      for (int j = 0; j < slopes.length; j++) {
        Dense.add(points[i][j] * points[i][j] / 2, curvatures[j], factors[i]);
      }
    }
    return factors;
  }

  /** Central differences on the whole star. */
  public static Stencil star(int dimension) {
    double[][] slopes = new double[dimension][2 * dimension + 1];
    double[][] curvatures = new double[dimension][2 * dimension + 1];
    double step = Star.REACH;
    for (int j = 0; j < dimension; j++) {
      slopes[j][1 + j] = 1 / (2 * step);
      slopes[j][1 + dimension + j] = -1 / (2 * step);
      curvatures[j][0] = -2 / (step * step);
      curvatures[j][1 + j] = 1 / (step * step);
      curvatures[j][1 + dimension + j] = 1 / (step * step);
    }
    return new Stencil(slopes, curvatures);
  }

  /**
   * Least squares on any points: a diagonal quadratic where they fix it well, else a plane. On a
   * whole star that equals central differences.
   */
  public static Stencil regression(List<double[]> points) {
    int dimension = points.get(0).length;
    double[][] quadratic = new double[points.size()][1 + 2 * dimension];
    for (int i = 0; i < quadratic.length; i++) {
      quadratic[i][0] = 1;
      for (int j = 0; j < dimension; j++) {
        double z = points.get(i)[j];
        quadratic[i][1 + j] = z;
        quadratic[i][1 + dimension + j] = z * z / 2;
      }
    }
    Decompositions.Svd svd = Decompositions.svd(quadratic);
    if (svd.rank(WELL_CONDITIONED / Math.sqrt(dimension)) == 1 + 2 * dimension) {
      double[][] inverse = svd.inverse(1 + 2 * dimension);
      return new Stencil(
          Arrays.copyOfRange(inverse, 1, 1 + dimension),
          Arrays.copyOfRange(inverse, 1 + dimension, inverse.length));
    }
    double[][] unknown = new double[dimension][points.size()];
    Arrays.stream(unknown).forEach(row -> Arrays.fill(row, Double.NaN));
    svd = Decompositions.svd(Dense.centred(Dense.of(points)));
    int rank = svd.rank(SINGULAR);
    double[][] slopes = svd.inverse(rank);
    double[][] seen = Dense.transpose(Arrays.copyOf(svd.right(), rank), dimension);
    for (int j = 0; j < dimension; j++) {
      if (Dense.norm(seen[j]) < 1 - SINGULAR) {
        slopes[j] = unknown[j];
      }
    }
    return new Stencil(slopes, unknown);
  }
}
