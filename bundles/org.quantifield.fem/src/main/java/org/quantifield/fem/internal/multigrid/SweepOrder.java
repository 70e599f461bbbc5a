package org.quantifield.fem.internal.multigrid;

import java.util.Arrays;
import org.quantifield.fem.internal.algebra.ArrayMath;
import org.quantifield.fem.internal.algebra.SparseMatrix;

/**
 * The order of a Gauss-Seidel sweep: the coarse points and then the fine ones, both in colours of
 * which no two points are coupled. The processor can then work on several rows at once, where in
 * the natural order each would wait for the one before.
 */
final class SweepOrder {
  private final int[] colour;
  private final int[][] points;

  /** Gives each point in turn the first colour that none of its neighbours has. */
  SweepOrder(SparseMatrix a, Splitting splitting) {
    colour = new int[a.rows()];
    Arrays.fill(colour, -1);
    int[] takenFor = new int[2 * a.longestRow() + 1];
    Arrays.fill(takenFor, -1);
    int count = 0;
    for (int[] part : new int[][] {splitting.coarsePoints(), splitting.finePoints()}) {
      int first = count;
      for (int i : part) {
        count = Math.max(count, 1 + paint(a, i, first, takenFor));
      }
    }
    int[] sizes = new int[count];
    ArrayMath.count(sizes, colour, 0, colour.length);
    points = new int[count][];
    Arrays.setAll(points, c -> new int[sizes[c]]);
    for (int i = colour.length - 1; i >= 0; i--) {
      points[colour[i]][--sizes[colour[i]]] = i;
    }
  }

  private int paint(SparseMatrix a, int i, int first, int[] takenFor) {
    for (int k = a.start()[i]; k < a.start()[i + 1]; k++) {
      int taken = colour[a.index()[k]];
      if (taken >= 0) {
        takenFor[taken] = i;
      }
    }
    int free = first;
    while (takenFor[free] == i) {
      free++;
    }
    colour[i] = free;
    return free;
  }

  /** Whether the sweep reaches j before i. */
  boolean precedes(int j, int i) {
    return colour[j] < colour[i];
  }

  /** The points of each colour, rising. The arrays are shared. */
  int[][] colours() {
    return points;
  }
}
