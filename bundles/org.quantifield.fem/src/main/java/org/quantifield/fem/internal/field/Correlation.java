package org.quantifield.fem.internal.field;

/** Isotropic correlations, as functions of the distance in correlation lengths. */
public enum Correlation {
  /** exp(-r² / 2). */
  SQUARED_EXPONENTIAL,
  /** exp(-r). */
  MATERN_1_2,
  /** (1 + √3 r) exp(-√3 r). */
  MATERN_3_2,
  /** (1 + √5 r + 5 r² / 3) exp(-√5 r). */
  MATERN_5_2;

  /**
   * The value for a squared distance. It is the same to the last bit on every machine, because that
   * bit decides between modes with equal eigenvalues.
   */
  double at(double squared) {
    return switch (this) {
      case SQUARED_EXPONENTIAL -> StrictMath.exp(-squared / 2);
      case MATERN_1_2 -> StrictMath.exp(-Math.sqrt(squared));
      case MATERN_3_2 -> {
        double r = Math.sqrt(3 * squared);
        yield (1 + r) * StrictMath.exp(-r);
      }
      case MATERN_5_2 -> {
        double r = Math.sqrt(5 * squared);
        yield (1 + r + r * r / 3) * StrictMath.exp(-r);
      }
    };
  }
}
