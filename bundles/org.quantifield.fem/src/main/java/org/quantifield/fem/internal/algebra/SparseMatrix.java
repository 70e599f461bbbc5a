package org.quantifield.fem.internal.algebra;

/**
 * A matrix in compressed rows; the entries of a row are in no particular order. The arrays are
 * shared, and {@code value} may be longer than needed.
 *
 * @param start where each row begins in {@code index} and {@code value}, and where the last ends
 */
public record SparseMatrix(int columns, int[] start, int[] index, double[] value) {
  public int rows() {
    return start.length - 1;
  }

  /** The number of entries. */
  public int size() {
    return start[rows()];
  }

  /** The number of entries in a row. */
  int length(int row) {
    return start[row + 1] - start[row];
  }

  int longestRow() {
    int most = 0;
    for (int i = 0; i < rows(); i++) {
      most = Math.max(most, length(i));
    }
    return most;
  }

  /** y = A x. */
  public void multiply(double[] x, double[] y) {
    for (int i = 0; i < rows(); i++) {
      y[i] = rowTimes(i, x);
    }
  }

  double rowTimes(int row, double[] x) {
    double sum = 0;
    for (int k = start[row]; k < start[row + 1]; k++) {
      sum += value[k] * x[index[k]];
    }
    return sum;
  }

  /** The entries on the diagonal. */
  double[] diagonal() {
    double[] diagonal = new double[rows()];
    for (int i = 0; i < diagonal.length; i++) {
      diagonal[i] = diagonal(i);
    }
    return diagonal;
  }

  private double diagonal(int row) {
    for (int k = start[row]; k < start[row + 1]; k++) {
      if (index[k] == row) {
        return value[k];
      }
    }
    return 0;
  }

  double[][] toDense() {
    double[][] dense = new double[rows()][columns];
    for (int i = 0; i < dense.length; i++) {
      for (int k = start[i]; k < start[i + 1]; k++) {
        dense[i][index[k]] = value[k];
      }
    }
    return dense;
  }

  /** This matrix without its rows at the coarse points. */
  SparseMatrix fineRows(Splitting points) {
    int[] starts = new int[start.length];
    int[] indices = new int[size()];
    double[] values = new double[size()];
    for (int i = 0; i < rows(); i++) {
      int length = points.isCoarse(i) ? 0 : length(i);
      System.arraycopy(index, start[i], indices, starts[i], length);
      System.arraycopy(value, start[i], values, starts[i], length);
      starts[i + 1] = starts[i] + length;
    }
    return new SparseMatrix(columns, starts, indices, values);
  }

  SparseMatrix transpose() {
    int[] ends = columnEnds();
    int[] rowOf = new int[size()];
    double[] values = new double[size()];
    // Filling each column from its end leaves the ends at the starts.
    for (int i = rows() - 1, k = size() - 1; k >= start[0]; k--) {
      while (k < start[i]) {
        i--;
      }
      int slot = --ends[index[k]];
      rowOf[slot] = i;
      values[slot] = value[k];
    }
    return new SparseMatrix(rows(), ends, rowOf, values);
  }

  private int[] columnEnds() {
    int[] ends = new int[columns + 1];
    Lanes.count(ends, index, start[0], size());
    Lanes.accumulate(ends);
    return ends;
  }

  /** The product with another matrix, by Gustavson's row-wise algorithm. */
  SparseMatrix times(SparseMatrix other) {
    RowBuilder product = new RowBuilder(rows(), other.columns, size() + other.size());
    for (int i = 0; i < rows(); i++) {
      product.addProduct(this, i, other);
      product.endRow();
    }
    return product.build();
  }
}
