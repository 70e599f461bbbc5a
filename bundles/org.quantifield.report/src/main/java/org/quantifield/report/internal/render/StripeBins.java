package org.quantifield.report.internal.render;

import java.util.Arrays;

/** Some consecutive triangles, sorted by the stripes of a picture that they touch. */
final class StripeBins {
  private final int[][] triangles;
  private final int[] counts;

  StripeBins(int stripes) {
    triangles = new int[stripes][0];
    counts = new int[stripes];
  }

  /**
   * Adds a triangle to the stripes that its rows touch, including stripes that have one of these
   * rows as their margin.
   */
  void add(int triangle, int top, int bottom) {
    int last = Math.min(counts.length - 1, bottom / Stripe.ROWS);
    for (int stripe = Math.max(0, top - 1) / Stripe.ROWS; stripe <= last; stripe++) {
      if (counts[stripe] == triangles[stripe].length) {
        triangles[stripe] = Arrays.copyOf(triangles[stripe], 1024 + 2 * counts[stripe]);
      }
      triangles[stripe][counts[stripe]++] = triangle;
    }
  }

  int count(int stripe) {
    return counts[stripe];
  }

  int triangle(int stripe, int index) {
    return triangles[stripe][index];
  }
}
