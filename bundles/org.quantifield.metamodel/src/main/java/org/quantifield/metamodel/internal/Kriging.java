package org.quantifield.metamodel.internal;

import java.util.Arrays;
import org.quantifield.numerics.internal.Dense;

/**
 * A definite RBF system read as a Gaussian process, whose variance is the square of the power
 * function. It tells where the metamodel is unsure, up to a factor that the runs must supply.
 */
final class Kriging {
  private final RbfSystem system;
  private final double[][] points;
  private final double[][] kernel;
  private final double[][] trendWeights;
  private final double[][] detrended;
  private final double[][] whitened;

  /** Prepares for the given points. The system must be definite. */
  Kriging(RbfSystem system, double[][] points) {
    this.system = system;
    int size = system.points().size();
    this.points = points;
    kernel = system.basis().kernel(points);
    double[][] terms = system.form().trend().evaluate(points);
    double[][] inverse = system.detrending().inverse();
    trendWeights = Dense.multiply(terms, inverse, size);
    double[][] trendKernel = Dense.multiply(inverse, system.matrix());
    detrended = Dense.subtract(Dense.copy(kernel), Dense.multiply(terms, trendKernel, size));
    whitened =
        Dense.multiply(detrended, Dense.transpose(system.definite().orElseThrow().whitening()));
  }

  /** The variance at each point. */
  double[] variances() {
    double noise = noise(system);
    double atZero = system.form().atZero();
    double[] variances = new double[kernel.length];
    for (int i = 0; i < variances.length; i++) {
      double prior =
          atZero - Dense.dot(trendWeights[i], kernel[i]) - Dense.dot(detrended[i], trendWeights[i]);
      variances[i] = Math.max(noise, system.sign() * prior - Dense.dot(whitened[i], whitened[i]));
    }
    return variances;
  }

  /** Variances below this are rounding. */
  static double noise(RbfSystem system) {
    return 1e-15 * Dense.norm(system.matrix()[0]);
  }

  /** The covariance between all points. */
  double[][] covariance() {
    double[][] covariance = new RbfBasis(system.form(), points).matrix();
    Dense.subtract(covariance, Dense.multiply(trendWeights, Dense.transpose(kernel)));
    Dense.subtract(covariance, Dense.multiply(detrended, Dense.transpose(trendWeights)));
    Arrays.setAll(covariance, i -> Dense.scaled(system.sign(), covariance[i]));
    return Dense.subtract(covariance, Dense.gram(Dense.transpose(whitened)));
  }
}
