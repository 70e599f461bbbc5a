package org.quantifield.fem.internal.algebra;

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
    this(a, ArrayMath.range(a.rows()), false);
  }

  /** Packs the rows in an order, or in its reverse. */
  PackedMatrix(SparseMatrix a, int[] order, boolean reversed) {
    int pairs = pieces(a.start(), 1);
    int quadruples = pieces(a.start(), 2);
    // Storing a piece's sum costs about as much as one more entry.
    width = 3L * pairs < 5L * quadruples ? 2 : 4;
    row = new int[width == 2 ? pairs : quadruples];
    index = new int[width * row.length];
    value = new float[index.length];
    pack(a, order, reversed);
  }

  private void pack(SparseMatrix a, int[] order, boolean reversed) {
    int step = reversed ? -1 : 1;
    int first = reversed ? order.length - 1 : 0;
    for (int k = 0, piece = 0; k < order.length; k++) {
      piece = pack(a, order[first + k * step], piece);
    }
  }

  private static int pieces(int[] start, int logWidth) {
    int pieces = 0;
    for (int i = 1; i < start.length; i++) {
      pieces += (start[i] - start[i - 1] + (1 << logWidth) - 1) >> logWidth;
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

  /** y += A x. For a strict triangle, with x the same array as y, this is a substitution. */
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
