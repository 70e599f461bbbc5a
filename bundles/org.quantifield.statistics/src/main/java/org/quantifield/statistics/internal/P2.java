package org.quantifield.statistics.internal;

import java.util.Arrays;
import org.quantifield.numerics.internal.Dense;

/**
 * The P² estimate of a quantile (Jain and Chlamtac, CACM 28, 1985) for {@link #WIDTH} entries at
 * once. It depends on the order of the samples, and needs more than five.
 */
final class P2 {
  /** A multiple of every vector length, and enough to hide the latency of a division. */
  static final int WIDTH = 32;

  static final int MARKERS = 5;

  private static final int CHUNK = 64;

  private P2() {}

  /** For each probability, the estimate of each row. There are at most {@link #WIDTH} rows. */
  static double[][] estimate(double[][] rows, double[] probabilities, ScalarScans scans) {
    int samples = Dense.columns(rows);
    double[][][] heights = new double[probabilities.length][MARKERS][WIDTH];
    double[][][] positions = new double[probabilities.length][MARKERS][WIDTH];
    for (int i = 0; i < WIDTH; i++) {
      double[] first = i < rows.length ? Arrays.copyOf(rows[i], MARKERS) : new double[MARKERS];
      Arrays.sort(first);
      for (int q = 0; q < probabilities.length; q++) {
        for (int marker = 0; marker < MARKERS; marker++) {
          heights[q][marker][i] = first[marker];
          positions[q][marker][i] = marker;
        }
      }
    }
    double[][] chunk = new double[CHUNK][WIDTH];
    for (int from = MARKERS; from < samples; from += CHUNK) {
      int count = Math.min(CHUNK, samples - from);
      Dense.transpose(rows, from, count, chunk);
      for (int q = 0; q < probabilities.length; q++) {
        double p = probabilities[q];
        double[] rates = {0, p / 2, p, (1 + p) / 2};
        for (int k = 0; k < count; k++) {
          scans.observe(heights[q], positions[q], chunk[k]);
          for (int marker = 1; marker < 4; marker++) {
            scans.adjust(heights[q], positions[q], marker, (from + k) * rates[marker]);
          }
        }
      }
    }
    return Arrays.stream(heights).map(own -> own[2]).toArray(double[][]::new);
  }
}
