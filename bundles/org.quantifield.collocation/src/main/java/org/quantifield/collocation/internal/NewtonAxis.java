package org.quantifield.collocation.internal;

import java.util.Arrays;
import org.quantifield.distributions.Distribution;
import org.quantifield.distributions.internal.Discrete;
import org.quantifield.distributions.internal.OrthogonalPolynomials;
import org.quantifield.numerics.internal.Dense;

/**
 * The Newton polynomials on one parameter's Leja points, each 1 at its own point and 0 at the
 * earlier ones. They come from the LU factors of the Vandermonde matrix, for which Leja order is a
 * stable pivoting.
 *
 * @param toSurpluses L⁻¹, from values at the points to factors of the Newton polynomials
 * @param toCoefficients U⁻¹, from those to factors of the orthonormal polynomials
 */
record NewtonAxis(
    double[] nodes,
    OrthogonalPolynomials family,
    double[][] toSurpluses,
    double[][] toCoefficients) {
  static final int MAX_DEGREE = 32;

  static NewtonAxis of(Distribution distribution) {
    return distribution instanceof Discrete levels
        ? of(LevelNodes.of(levels), LevelNodes.measure(levels))
        : of(new LejaRule().nodes(MAX_DEGREE + 1, distribution), distribution);
  }

  private static NewtonAxis of(double[] nodes, Distribution measure) {
    int size = nodes.length;
    OrthogonalPolynomials family = OrthogonalPolynomials.of(measure, size - 1);
    double[][] upper = Arrays.stream(nodes).mapToObj(family::values).toArray(double[][]::new);
    double[][] lowerInverse = Dense.identity(size);
    double[][] upperInverse = Dense.identity(size);
    for (int k = 0; k < size; k++) {
      for (int i = k + 1; i < size; i++) {
        double factor = -upper[i][k] / upper[k][k];
        Dense.add(factor, upper[k], upper[i]);
        Dense.add(factor, lowerInverse[k], lowerInverse[i]);
      }
    }
    for (int i = size - 1; i >= 0; i--) {
      for (int k = i + 1; k < size; k++) {
        Dense.add(-upper[i][k], upperInverse[k], upperInverse[i]);
      }
      upperInverse[i] = Dense.scaled(1 / upper[i][i], upperInverse[i]);
    }
    return new NewtonAxis(nodes, family, lowerInverse, upperInverse);
  }

  /** The RMS value of a Newton polynomial under the distribution. */
  double norm(int degree) {
    double sum = 0;
    for (int k = 0; k <= degree; k++) {
      sum += toCoefficients[k][degree] * toCoefficients[k][degree];
    }
    return Math.sqrt(sum);
  }
}
