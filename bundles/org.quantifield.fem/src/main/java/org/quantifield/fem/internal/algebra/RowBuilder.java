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

  /** Adds a multiple of another matrix's row to the current row. */
  void addRow(double factor, SparseMatrix matrix, int source) {
    int from = matrix.start()[source];
    int to = matrix.start()[source + 1];
    reserve(to - from);
    int first = start[row];
    for (int k = from; k < to; k++) {
      int column = matrix.index()[k];
      int slot = slotOfColumn[column];
      if (slot < first) {
        slot = size++;
        slotOfColumn[column] = slot;
        index[slot] = column;
      }
      value[slot] += factor * matrix.value()[k];
    }
  }

  /** Goes on to the next row. */
  public void endRow() {
    start[++row] = size;
  }

  /** The matrix, once every row has ended. */
  public SparseMatrix build() {
    if (size < 0.8 * index.length) {
      resize(size);
    }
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
