package org.quantifield.fem.internal.multigrid;

import java.util.Arrays;

/** The points of a multigrid level, as coarse and fine ones. */
final class Splitting {
  private final int[] order;
  private final int[] place;
  private final int coarseCount;

  Splitting(boolean[] coarse, int coarseCount) {
    this.coarseCount = coarseCount;
    order = new int[coarse.length];
    place = new int[coarse.length];
    int nextCoarse = 0;
    int nextFine = coarseCount;
    for (int i = 0; i < coarse.length; i++) {
      place[i] = coarse[i] ? nextCoarse++ : nextFine++;
      order[place[i]] = i;
    }
  }

  int coarseCount() {
    return coarseCount;
  }

  boolean isCoarse(int point) {
    return place[point] < coarseCount;
  }

  /**
   * A point's place in the {@link #order}; that of a coarse one is its number on the next level.
   */
  int place(int point) {
    return place[point];
  }

  /** The coarse points and then the fine ones, both rising. The array is shared. */
  int[] order() {
    return order;
  }

  int[] coarsePoints() {
    return Arrays.copyOf(order, coarseCount);
  }

  int[] finePoints() {
    return Arrays.copyOfRange(order, coarseCount, order.length);
  }
}
