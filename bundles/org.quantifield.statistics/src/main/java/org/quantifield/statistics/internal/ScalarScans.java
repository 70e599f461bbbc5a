package org.quantifield.statistics.internal;

import org.quantifield.numerics.internal.Simd;

/** Passes over samples in plain Java; {@link VectorScans} overrides them. */
class ScalarScans {
  /** The best there is on this Java. */
  static final ScalarScans BEST = Simd.AVAILABLE ? VectorScans.create() : new ScalarScans();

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
      count += x[i] > limit ? 1 : 0;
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
      end += x[i] > low & x[i] <= high ? 1 : 0;
    }
    return end;
  }

  /** Moves one inner P² marker of every entry, where it lags or leads by a whole position. */
  void adjust(double[][] heights, double[][] positions, int marker, double desired) {
    double[] h = heights[marker];
    double[] n = positions[marker];
    for (int i = 0; i < h.length; i++) {
      double up = positions[marker + 1][i] - n[i];
      double down = n[i] - positions[marker - 1][i];
      double gap = desired - n[i];
      double d = gap >= 1 && up > 1 ? 1 : gap <= -1 && down > 1 ? -1 : 0;
      if (d != 0) {
        double next = heights[marker + 1][i];
        double previous = heights[marker - 1][i];
        double share = d / (up * down * (up + down));
        double above = (next - h[i]) * down * share;
        double below = (h[i] - previous) * up * share;
        double parabolic = h[i] + ((down + d) * above + (up - d) * below);
        double linear = h[i] + (d > 0 ? above : below) * (up + down);
        h[i] = previous < parabolic && parabolic < next ? parabolic : linear;
        n[i] += d;
      }
    }
  }

  /** Counts one more sample of every entry into the P² markers. */
  void observe(double[][] heights, double[][] positions, double[] x) {
    for (int i = 0; i < x.length; i++) {
      for (int marker = 1; marker < 4; marker++) {
        positions[marker][i] += x[i] < heights[marker][i] ? 1 : 0;
      }
      positions[4][i]++;
      heights[0][i] = x[i] < heights[0][i] ? x[i] : heights[0][i];
      heights[4][i] = x[i] > heights[4][i] ? x[i] : heights[4][i];
    }
  }
}
