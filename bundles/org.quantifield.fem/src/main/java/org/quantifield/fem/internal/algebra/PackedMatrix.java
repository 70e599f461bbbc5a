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

  /** Packs the rows from first to last, or from last to first. */
  PackedMatrix(SparseMatrix a, boolean backward) {
    // Storing a piece's sum costs about as much as one more entry.
    width = 3L * pieces(a, 2) < 5L * pieces(a, 4) ? 2 : 4;
    row = new int[pieces(a, width)];
    index = new int[width * row.length];
    value = new float[index.length];
    int piece = 0;
    for (int i = 0; i < a.rows(); i++) {
      piece = pack(a, backward ? a.rows() - 1 - i : i, piece);
    }
  }

  private static int pieces(SparseMatrix a, int width) {
    int pieces = 0;
    for (int i = 0; i < a.rows(); i++) {
      pieces += (a.start()[i + 1] - a.start()[i] + width - 1) / width;
    }
    return pieces;
  }

  private int pack(SparseMatrix a, int i, int firstPiece) {
    int end = a.start()[i + 1];
    int slot = firstPiece * width;
    for (int k = a.start()[i]; k < end || (slot & width - 1) != 0; k++, slot++) {
      row[slot / width] = i;
      index[slot] = a.index()[Math.min(k, end - 1)];
      value[slot] = k < end ? (float) a.value()[k] : 0;
    }
    return slot / width;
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
