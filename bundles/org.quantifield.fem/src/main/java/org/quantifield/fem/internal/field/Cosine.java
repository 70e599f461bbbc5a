package org.quantifield.fem.internal.field;

/**
 * The cosine from a table and a short Taylor series, several times faster than {@link Math#cos}.
 * Its error is that of rounding the angle, plus a few units of 1e-16.
 */
final class Cosine {
  // The table's length, a power of two. At this spacing the short series are exact to rounding.
  private static final int STEPS = 512;
  private static final double STEP = 2 * Math.PI / STEPS;
  private static final double[] TABLE = new double[STEPS];

  static {
    for (int k = 0; k < STEPS; k++) {
      TABLE[k] = StrictMath.cos(k * STEP);
    }
  }

  private Cosine() {}

  /** For an angle of at most a million radians either way. */
  static double of(double angle) {
    double steps = angle * (1 / STEP);
    int k = (int) (steps + (0.5 + (1 << 30))) - (1 << 30);
    double rest = (steps - k) * STEP;
    double squared = rest * rest;
    double cos = 1 - squared * (0.5 - squared * (1.0 / 24));
    double sin = rest * (1 - squared * (1.0 / 6 - squared * (1.0 / 120)));
    return TABLE[k & STEPS - 1] * cos - TABLE[k - STEPS / 4 & STEPS - 1] * sin;
  }
}
