package org.quantifield.statistics.internal;

import org.quantifield.numerics.internal.Dense;
import org.quantifield.surrogate.internal.Modes;

/** Variances of every entry of an output, from covariances of its few coefficients. */
final class QuadraticForms {
  private QuadraticForms() {}

  /** For each entry with loadings m, writes mᵀ C m into the target. */
  static void evaluate(Modes.Block block, double[][] covariance, double[] target) {
    double[][] loadings = block.loadings();
    double[][] products = Dense.multiply(loadings, covariance);
    for (int i = 0; i < loadings.length; i++) {
      target[block.from() + i] = Dense.dot(products[i], loadings[i]);
    }
  }

  /** Adds aᵀb to a square matrix, where both have a row for each sample. */
  static void addProducts(double[][] a, double[][] b, double[][] target) {
    Dense.multiplyAdd(
        Dense.transpose(a, target.length), b, target, target.length, a.length, target.length);
  }
}
