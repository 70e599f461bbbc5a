package org.quantifield.statistics.internal;

/**
 * The samples that are left after some were found to lie below, and some above, all that matters.
 *
 * @param bounds where each set starts among those left, and one entry for the end
 * @param above for each set, how many of its samples lie above
 * @param below how many samples of all sets lie below
 */
record Band(int[] bounds, int[] above, int below) {
  /** All samples. */
  static Band whole(int samples) {
    int[] bounds = Sampling.bounds(samples);
    return new Band(bounds, new int[bounds.length - 1], 0);
  }

  int size() {
    return bounds[bounds.length - 1];
  }
}
