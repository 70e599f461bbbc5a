package org.quantifield.statistics.internal.samples;

import java.util.stream.IntStream;

/** The division of samples into independent sets, whose spread gives the sampling error. */
public final class Replicates {
  /** The number of sets. More give a steadier error estimate, but shorter Sobol sequences. */
  public static final int COUNT = 8;

  private Replicates() {}

  /** Where each set starts, and one entry for the end. Fewer than 16 samples form one set. */
  public static int[] bounds(int samples) {
    int sets = samples < 2 * COUNT ? 1 : COUNT;
    return IntStream.rangeClosed(0, sets).map(set -> (int) ((long) samples * set / sets)).toArray();
  }

  /** The standard error of the mean of one value from each set; NaN for a single set. */
  public static double standardError(double[] values) {
    double mean = 0;
    for (double value : values) {
      mean += value / values.length;
    }
    double squares = 0;
    for (double value : values) {
      squares += (value - mean) * (value - mean);
    }
    return Math.sqrt(squares / (values.length * (values.length - 1.0)));
  }
}
