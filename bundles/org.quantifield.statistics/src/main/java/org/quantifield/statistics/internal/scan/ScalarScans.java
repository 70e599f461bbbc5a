package org.quantifield.statistics.internal.scan;

import org.quantifield.numerics.internal.Simd;
import org.quantifield.statistics.internal.p2.P2;

/** Passes over samples in plain Java; {@link VectorScans} overrides them. */
public class ScalarScans {
  private static final ScalarScans SCALAR = new ScalarScans();

  /** The number of modes that are added in one pass. */
  public static final int PANEL = 8;

  /** The vector implementation if the Vector API is switched on, else this one. */
  public static ScalarScans best() {
    return Simd.isOn() ? VectorScans.get() : SCALAR;
  }

  /**
   * Puts the sum of {@code x - shift} over a span, and that of its square, into the result. Four
   * partial sums are used on every processor, so that the rounding is the same everywhere.
   */
  public void sums(double[] x, int from, int to, double shift, double[] result) {
    int end = to - (to - from) % 4;
    double[] lanes = new double[8];
    for (int lane = 0; lane < 4; lane += 2) {
      double sum0 = 0;
      double sum1 = 0;
      double squares0 = 0;
      double squares1 = 0;
      for (int i = from + lane; i < end; i += 4) {
        sum0 += x[i] - shift;
        sum1 += x[i + 1] - shift;
        squares0 += (x[i] - shift) * (x[i] - shift);
        squares1 += (x[i + 1] - shift) * (x[i + 1] - shift);
      }
      lanes[lane] = sum0;
      lanes[lane + 1] = sum1;
      lanes[4 + lane] = squares0;
      lanes[5 + lane] = squares1;
    }
    finishSums(x, end, to, shift, lanes, result);
  }

  /** Adds up the last few terms, four partial sums, and four of squares. */
  static void finishSums(
      double[] x, int from, int to, double shift, double[] lanes, double[] result) {
    double sum = 0;
    double squares = 0;
    for (int i = from; i < to; i++) {
      sum += x[i] - shift;
      squares += (x[i] - shift) * (x[i] - shift);
    }
    result[0] = sum + lanes[0] + lanes[1] + lanes[2] + lanes[3];
    result[1] = squares + lanes[4] + lanes[5] + lanes[6] + lanes[7];
  }

  /** How many values of a span lie above a limit. */
  public int countAbove(double[] x, int from, int to, double limit) {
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
  public int collect(
      double[] x, int from, int to, double low, double high, double[] target, int length) {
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
  public void addModes(
      double[] coefficients, int first, int count, double[] loadings, double[] target) {
    for (int k = 0; k < count; k++) {
      int at = (first + k) * PANEL;
      for (int mode = 0; mode < PANEL; mode += 4) {
        double c0 = coefficients[at + mode];
        double c1 = coefficients[at + mode + 1];
        double c2 = coefficients[at + mode + 2];
        double c3 = coefficients[at + mode + 3];
        for (int i = 0; i < P2.WIDTH; i++) {
          int row = mode * P2.WIDTH + i;
          int place = k * P2.WIDTH + i;
          target[place] =
              target[place]
                  + c0 * loadings[row]
                  + c1 * loadings[row + P2.WIDTH]
                  + c2 * loadings[row + 2 * P2.WIDTH]
                  + c3 * loadings[row + 3 * P2.WIDTH];
        }
      }
    }
  }
}
