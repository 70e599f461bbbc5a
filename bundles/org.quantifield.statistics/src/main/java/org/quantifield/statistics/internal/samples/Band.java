package org.quantifield.statistics.internal.samples;

/**
 * The samples that can still decide a quantile or an exceedance. The others are known to lie below
 * or above the band, and are only counted.
 *
 * @param bounds where each replicate set starts among the samples in the band, and one entry for
 *     the end
 * @param above for each set, how many of its samples lie above
 * @param below how many samples of all sets lie below
 */
public record Band(int[] bounds, int[] above, int below) {
  /** All samples. */
  public static Band whole(int samples) {
    int[] bounds = Replicates.bounds(samples);
    return new Band(bounds, new int[bounds.length - 1], 0);
  }

  public int size() {
    return bounds[bounds.length - 1];
  }
}
