package org.quantifield.fem.internal.multigrid;

import org.quantifield.fem.internal.algebra.ArrayMath;
import org.quantifield.fem.internal.algebra.SparseMatrix;

/**
 * A matrix for the multigrid cycle, laid out as one flat list of equally long pieces of rows. The
 * rows of finite element matrices are so short that a loop for each costs more than its arithmetic.
 * Entries are in single precision, which a preconditioner can afford; sums are in double.
 */
final class PackedMatrix {
  private final int width;
  private final int[] row;
  private final int[] index;
  private final float[] value;

  /** Packs the rows from first to last. */
  PackedMatrix(SparseMatrix a) {
    this(a, ArrayMath.range(a.rows()));
  }

  /** Packs some rows; the others count as empty. */
  PackedMatrix(SparseMatrix a, int[] rows) {
    int pairs = pieces(a, rows, 1);
    int quadruples = pieces(a, rows, 2);
    // Storing a piece's sum costs about as much as one more entry.
    width = 3L * pairs < 5L * quadruples ? 2 : 4;
    row = new int[width == 2 ? pairs : quadruples];
    index = new int[width * row.length];
    value = new float[index.length];
    pack(a, rows);
  }

  private void pack(SparseMatrix a, int[] rows) {
    int piece = 0;
    for (int i : rows) {
      piece = pack(a, i, piece);
    }
  }

  private static int pieces(SparseMatrix a, int[] rows, int logWidth) {
    int pieces = 0;
    for (int i : rows) {
      pieces += (a.length(i) + (1 << logWidth) - 1) >> logWidth;
    }
    return pieces;
  }

  /** Packs a row from a piece on, and returns the next piece. Zeros fill up the last one. */
  private int pack(SparseMatrix a, int i, int firstPiece) {
    int end = a.start()[i + 1];
    int piece = firstPiece;
    int slot = piece * width;
    for (int k = a.start()[i]; k < end || (slot & width - 1) != 0; k++, slot++) {
      if ((slot & width - 1) == 0) {
        row[piece++] = i;
      }
      index[slot] = a.index()[Math.min(k, end - 1)];
      value[slot] = k < end ? (float) a.value()[k] : 0;
    }
    return piece;
  }

  /** y += A x. If the rows are not coupled to each other, x may be the same array as y. */
  void addProduct(double[] x, double[] y) {
    if (width == 2) {
      addPairs(x, y);
    } else {
      addQuadruples(x, y);
    }
  }

  private void addPairs(double[] x, double[] y) {
    for (int p = 0; p < row.length; p++) {
      y[row[p]] += value[2 * p] * x[index[2 * p]] + value[2 * p + 1] * x[index[2 * p + 1]];
    }
  }

  private void addQuadruples(double[] x, double[] y) {
    for (int p = 0; p < row.length; p++) {
      double first = value[4 * p] * x[index[4 * p]] + value[4 * p + 1] * x[index[4 * p + 1]];
      double second =
          value[4 * p + 2] * x[index[4 * p + 2]] + value[4 * p + 3] * x[index[4 * p + 3]];
      y[row[p]] += first + second;
    }
  }
}
