package org.quantifield.fem.internal.multigrid;

import java.util.Arrays;
import org.quantifield.fem.internal.algebra.RowBuilder;
import org.quantifield.fem.internal.algebra.SparseMatrix;
import org.quantifield.fem.internal.algebra.WorkSharing;

/**
 * Chooses the coarse points of a multigrid level by the first pass of Ruge and Stüben (Algebraic
 * multigrid, 1987). A point with no strong coupling stays fine and is left to the smoother.
 */
final class Coarsening {
  // A coupling is strong from this share of its row's strongest on.
  private static final double STRONG = 0.2;
  private static final int NONE = -1;

  private final int[] measure;
  private final int[] first;
  private final int[] last;
  private final int[] next;
  private final int[] previous;
  private int top;

  /**
   * Queues the points in buckets by their measure, which starts as the number of points that depend
   * on them.
   */
  private Coarsening(SparseMatrix dependants) {
    measure = new int[dependants.rows()];
    first = new int[2 * dependants.longestRow() + 1];
    Arrays.fill(first, NONE);
    last = first.clone();
    next = new int[measure.length];
    previous = new int[measure.length];
    enqueueAll(dependants);
  }

  private void enqueueAll(SparseMatrix dependants) {
    for (int i = 0; i < measure.length; i++) {
      enqueue(i, dependants.length(i));
    }
  }

  /**
   * The negative couplings of each row that are not much weaker than its strongest, and exceed its
   * positive ones. Flat hexahedra and wedges couple a node to the next stack of nodes by large
   * entries of both signs, which cancel; to coarsen along those would ruin convergence.
   */
  static SparseMatrix strongCouplings(SparseMatrix a, WorkSharing sharing) {
    return SparseMatrix.of(a.rows(), sharing, (from, to) -> strongCouplings(a, from, to));
  }

  private static SparseMatrix strongCouplings(SparseMatrix a, int from, int to) {
    RowBuilder strong = new RowBuilder(to - from, a.rows(), a.size(from, to));
    for (int i = from; i < to; i++) {
      addCouplingsBelow(threshold(a, i), a, i, strong);
    }
    return strong.build();
  }

  private static double threshold(SparseMatrix a, int i) {
    double strongest = 0;
    double positive = 0;
    for (int k = a.start()[i]; k < a.start()[i + 1]; k++) {
      double coupling = a.index()[k] == i ? 0 : a.value()[k];
      strongest = coupling < strongest ? coupling : strongest;
      positive = coupling > positive ? coupling : positive;
    }
    // Couplings must exceed the positive ones by 10%, but those within 10% of the strongest always
    // count.
    return Math.max(0.9 * strongest, Math.min(STRONG * strongest, -1.1 * positive));
  }

  private static void addCouplingsBelow(double threshold, SparseMatrix a, int i, RowBuilder rows) {
    for (int k = a.start()[i]; k < a.start()[i + 1]; k++) {
      if (a.value()[k] < threshold && a.index()[k] != i) {
        rows.append(a.index()[k], a.value()[k]);
      }
    }
    rows.endRow();
  }

  /** Decides which points are coarse. */
  static Splitting split(SparseMatrix strong) {
    SparseMatrix dependants = strong.transpose();
    Coarsening queue = new Coarsening(dependants);
    boolean[] coarse = new boolean[strong.rows()];
    int count = 0;
    for (int i = queue.best(); i != NONE; i = queue.best(), count++) {
      coarse[i] = true;
      queue.choose(i, strong, dependants);
    }
    return new Splitting(coarse, count);
  }

  /** Makes a point coarse, and those that depend on it fine. */
  private void choose(int point, SparseMatrix strong, SparseMatrix dependants) {
    remove(point);
    for (int k = dependants.start()[point]; k < dependants.start()[point + 1]; k++) {
      int fine = dependants.index()[k];
      if (remove(fine)) {
        change(strong, fine, 1);
      }
    }
    change(strong, point, -1);
  }

  private int best() {
    while (top > 0 && first[top] == NONE) {
      top--;
    }
    return top > 0 ? first[top] : NONE;
  }

  /** Changes the measure of the undecided points on which a point depends. */
  private void change(SparseMatrix strong, int point, int step) {
    for (int k = strong.start()[point]; k < strong.start()[point + 1]; k++) {
      int j = strong.index()[k];
      int old = measure[j];
      if (remove(j)) {
        enqueue(j, old + step);
      }
    }
  }

  private void enqueue(int point, int bucket) {
    measure[point] = bucket;
    previous[point] = last[bucket];
    next[point] = NONE;
    if (last[bucket] == NONE) {
      first[bucket] = point;
    } else {
      next[last[bucket]] = point;
    }
    last[bucket] = point;
    top = Math.max(top, bucket);
  }

  /** Takes a point out of the queue; false if it was decided before. */
  private boolean remove(int point) {
    int bucket = measure[point];
    if (bucket == NONE) {
      return false;
    }
    if (previous[point] == NONE) {
      first[bucket] = next[point];
    } else {
      next[previous[point]] = next[point];
    }
    if (next[point] == NONE) {
      last[bucket] = previous[point];
    } else {
      previous[next[point]] = previous[point];
    }
    measure[point] = NONE;
    return true;
  }
}
