package org.quantifield.metamodel.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;

/**
 * A definite RBF system read as a Gaussian process, whose variance is the square of the power
 * function. It tells where the metamodel is unsure, up to a factor that the runs must supply. It is
 * the variance of a new run, so it includes the nugget.
 */
final class Kriging {
  private final RbfSystem system;
  private final double[][] points;
  // These have a column for each point.
  private final double[][] terms;
  private final double[][] trendPart;
  private final double[][] whitened;

  /** Prepares for the given points. The system must be definite. */
  Kriging(RbfSystem system, double[][] points) {
    this.system = system;
    this.points = points;
    int count = points.length;
    double[][] kernel = Dense.transpose(system.basis().kernel(points));
    double[][] inverse = system.detrending().inverse();
    terms = Dense.transpose(system.form().trend().evaluate(points));
    // The kernel of the trend's least-squares fit, which is the error's part outside the trend.
    double[][] fitted =
        Dense.multiply(Dense.transpose(system.trendKernel(), kernel.length), terms, count);
    trendPart = Dense.multiply(inverse, kernel, count);
    double[][] half = Dense.multiply(inverse, fitted, count);
    for (int k = 0; k < half.length; k++) {
      Dense.add(-0.5, half[k], trendPart[k]);
    }
    whitened = system.whiten(Dense.subtract(kernel, fitted));
  }

  /** The variance at each point. */
  double[] variances() {
    double[] variances = new double[points.length];
    Arrays.fill(variances, system.sign() * system.form().atZero() + system.form().nugget());
    for (int k = 0; k < terms.length; k++) {
      subtract(2 * system.sign(), terms[k], trendPart[k], variances);
    }
    for (double[] row : whitened) {
      subtract(1, row, row, variances);
    }
    double noise = noise(system);
    Arrays.setAll(variances, i -> Math.max(noise, variances[i]));
    return variances;
  }

  private static void subtract(double factor, double[] a, double[] b, double[] target) {
    for (int i = 0; i < target.length; i++) {
      target[i] -= factor * a[i] * b[i];
    }
  }

  /** Variances below this are rounding. */
  static double noise(RbfSystem system) {
    return 1e-15 * Dense.norm(system.matrix()[0]);
  }

  /** The covariance between all points. */
  double[][] covariance() {
    int count = points.length;
    double[][] covariance = new RbfBasis(system.form(), points).lowerHalf();
    // The trend's part and the explained part as one product, with the sign of the kernel.
    List<double[]> left = new ArrayList<>();
    List<double[]> right = new ArrayList<>();
    for (int k = 0; k < terms.length; k++) {
      Collections.addAll(left, Dense.scaled(-1, terms[k]), Dense.scaled(-1, trendPart[k]));
      Collections.addAll(right, trendPart[k], terms[k]);
    }
    for (double[] row : whitened) {
      left.add(Dense.scaled(-system.sign(), row));
      right.add(row);
    }
    double[][] factors = Dense.transpose(Dense.of(left), count);
    for (int panel = 0; panel < Parallel.blocks(count, Dense.PANEL); panel++) {
      Dense.addLowerPanel(factors, Dense.of(right), covariance, panel);
    }
    for (int i = 0; i < count; i++) {
      for (int k = 0; k <= i; k++) {
        covariance[i][k] *= system.sign();
      }
      covariance[i][i] += system.form().nugget();
    }
    return Dense.mirrored(covariance);
  }
}
