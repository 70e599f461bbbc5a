package org.quantifield.statistics.internal;

import org.quantifield.numerics.internal.Simd;

/** Passes over samples in plain Java; {@link VectorScans} overrides them. */
class ScalarScans {
  /** The best there is on this Java. */
  static final ScalarScans BEST = Simd.AVAILABLE ? VectorScans.create() : new ScalarScans();

  /** So many modes are added at once. */
  static final int PANEL = 8;

  /** Puts the sum of {@code x - shift} over a span, and that of its square, into the result. */
  void sums(double[] x, int from, int to, double shift, double[] result) {
    double sum = 0;
    double squares = 0;
    for (int i = from; i < to; i++) {
      sum += x[i] - shift;
      squares += (x[i] - shift) * (x[i] - shift);
    }
    result[0] = sum;
    result[1] = squares;
  }

  /** How many values of a span lie above a limit. */
  int countAbove(double[] x, int from, int to, double limit) {
    int count = 0;
    for (int i = from; i < to; i++) {
      count += Selection.less(limit, x[i]);
    }
    return count;
  }

  /**
   * Appends the values of a span that lie above {@code low} and not above {@code high}. The target
   * needs one entry to spare.
   *
   * @return the target's new length
   */
  int collect(double[] x, int from, int to, double low, double high, double[] target, int length) {
    int end = length;
    for (int i = from; i < to; i++) {
      target[end] = x[i];
      end += Selection.less(low, x[i]) - Selection.less(high, x[i]);
    }
    return end;
  }

  /**
   * Adds {@link #PANEL} modes to some samples of {@link P2#WIDTH} entries.
   *
   * @param coefficients of those modes, sample after sample
   * @param loadings of the entries, mode after mode
   */
  void addModes(double[] coefficients, int first, int count, double[] loadings, double[] target) {
    for (int k = 0; k < count; k++) {
      int at = (first + k) * PANEL;
      for (int mode = 0; mode < PANEL; mode += 4) {
        double c0 = coefficients[at + mode];
        double c1 = coefficients[at + mode + 1];
        double c2 = coefficients[at + mode + 2];
        double c3 = coefficients[at + mode + 3];
        for (int i = 0; i < P2.WIDTH; i++) {
          int own = mode * P2.WIDTH + i;
          int place = k * P2.WIDTH + i;
          target[place] =
              target[place]
                  + c0 * loadings[own]
                  + c1 * loadings[own + P2.WIDTH]
                  + c2 * loadings[own + 2 * P2.WIDTH]
                  + c3 * loadings[own + 3 * P2.WIDTH];
        }
      }
    }
  }
}
