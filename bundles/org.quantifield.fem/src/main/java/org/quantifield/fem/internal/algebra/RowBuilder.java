package org.quantifield.fem.internal.algebra;

import java.util.Arrays;

/** Builds a sparse matrix row after row. */
public final class RowBuilder {
  private final int[] start;
  private final int[] slotOfColumn;
  private int[] index;
  private double[] value;
  private int row;
  private int size;

  /** A builder that grows beyond the expected number of entries if need be. */
  public RowBuilder(int rows, int columns, int expectedSize) {
    start = new int[rows + 1];
    slotOfColumn = new int[columns];
    Arrays.fill(slotOfColumn, -1);
    index = new int[expectedSize];
    value = new double[expectedSize];
  }

  /** Adds an entry to the current row. */
  public void append(int column, double entry) {
    reserve(1);
    index[size] = column;
    value[size++] = entry;
  }

  /** Writes a row of the product a b into the current row, which must be empty. */
  void addProduct(SparseMatrix a, int i, SparseMatrix b) {
    // No row is longer than there are columns.
    reserve(slotOfColumn.length);
    int[] starts = b.start();
    int[] columns = b.index();
    double[] entries = b.value();
    int end = size;
    for (int k = a.start()[i]; k < a.start()[i + 1]; k++) {
      double factor = a.value()[k];
      int source = a.index()[k];
      for (int m = starts[source]; m < starts[source + 1]; m++) {
        int slot = slotOfColumn[columns[m]];
        if (slot < size) {
          slot = end++;
          slotOfColumn[columns[m]] = slot;
          index[slot] = columns[m];
        }
        value[slot] += factor * entries[m];
      }
    }
    size = end;
  }

  /** Goes on to the next row. */
  public void endRow() {
    start[++row] = size;
  }

  /** The matrix, once every row has ended. */
  public SparseMatrix build() {
    return new SparseMatrix(slotOfColumn.length, start, index, value);
  }

  private void reserve(int more) {
    if (size + more > index.length) {
      resize(size + more + size / 2);
    }
  }

  private void resize(int capacity) {
    index = Arrays.copyOf(index, capacity);
    value = Arrays.copyOf(value, capacity);
  }
}
