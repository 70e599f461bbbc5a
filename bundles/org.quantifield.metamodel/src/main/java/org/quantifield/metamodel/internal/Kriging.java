package org.quantifield.metamodel.internal;

import java.util.Arrays;
import java.util.BitSet;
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
  private final double[][] rests;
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
    rests = Dense.subtract(Dense.copy(kernel), Dense.multiply(terms, trendKernel, size));
    whitened = Dense.multiply(rests, Dense.transpose(system.definite().orElseThrow().whitening()));
  }

  /** The variance at each point. */
  double[] variances() {
    double own = system.form().atZero();
    double[] variances = new double[kernel.length];
    for (int i = 0; i < variances.length; i++) {
      double prior =
          own - Dense.dot(trendWeights[i], kernel[i]) - Dense.dot(rests[i], trendWeights[i]);
      variances[i] = Math.max(noise(), system.sign() * prior - Dense.dot(whitened[i], whitened[i]));
    }
    return variances;
  }

  /** Variances below this are rounding. */
  private double noise() {
    return 1e-15 * Dense.norm(system.matrix()[0]);
  }

  /**
   * Picks points one by one, each to lower the mean variance over all points most (Sacks, Welch,
   * Mitchell and Wynn, Statistical Science 4, 1989).
   *
   * @param taken so many leading points count as simulated already
   * @return the positions of the picked points, in order
   */
  int[] pick(int taken, int count) {
    double[][] covariance = covariance();
    double floor = 100 * noise();
    BitSet used = new BitSet();
    int[] picks = new int[taken + count];
    for (int k = 0; k < picks.length; k++) {
      int best = used.nextClearBit(0);
      double largest = 0;
      for (int i = taken; i < covariance.length && k >= taken; i++) {
        double variance = covariance[i][i];
        double gain = Dense.dot(covariance[i], covariance[i]) / variance;
        if (!used.get(i) && variance > floor && gain > largest) {
          largest = gain;
          best = i;
        }
      }
      picks[k] = best;
      used.set(best);
      double[] column = covariance[best].clone();
      for (int i = 0; i < column.length && column[best] > floor; i++) {
        Dense.add(-column[i] / (column[best] + floor), column, covariance[i]);
      }
    }
    return Arrays.copyOfRange(picks, taken, picks.length);
  }

  private double[][] covariance() {
    double[][] covariance = new RbfBasis(system.form(), points).matrix();
    Dense.subtract(covariance, Dense.multiply(trendWeights, Dense.transpose(kernel)));
    Dense.subtract(covariance, Dense.multiply(rests, Dense.transpose(trendWeights)));
    Arrays.setAll(covariance, i -> Dense.scaled(system.sign(), covariance[i]));
    return Dense.subtract(covariance, Dense.gram(Dense.transpose(whitened)));
  }
}
