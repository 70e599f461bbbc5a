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
  public double[] diagonal() {
    double[] diagonal = new double[rows()];
    for (int i = 0; i < diagonal.length; i++) {
      for (int k = start[i]; k < start[i + 1]; k++) {
        if (index[k] == i) {
          diagonal[i] = value[k];
        }
      }
    }
    return diagonal;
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

  /** This matrix with all rows emptied but some, which are given in rising order. */
  SparseMatrix only(int[] kept) {
    RowBuilder rows = new RowBuilder(rows(), columns, size());
    for (int i = 0, next = 0; i < rows(); i++) {
      if (next < kept.length && kept[next] == i) {
        rows.addRow(1, this, kept[next++]);
      }
      rows.endRow();
    }
    return rows.build();
  }

  SparseMatrix transpose() {
    int[] begins = new int[columns + 1];
    for (int k = 0; k < size(); k++) {
      begins[index[k] + 1]++;
    }
    for (int j = 0; j < columns; j++) {
      begins[j + 1] += begins[j];
    }
    int[] next = begins.clone();
    int[] rowOf = new int[size()];
    double[] values = new double[size()];
    for (int i = 0; i < rows(); i++) {
      for (int k = start[i]; k < start[i + 1]; k++) {
        int slot = next[index[k]]++;
        rowOf[slot] = i;
        values[slot] = value[k];
      }
    }
    return new SparseMatrix(rows(), begins, rowOf, values);
  }

  /** The product with another matrix, by Gustavson's row-wise algorithm. */
  SparseMatrix times(SparseMatrix other) {
    RowBuilder product = new RowBuilder(rows(), other.columns, Math.max(size(), other.size()));
    for (int i = 0; i < rows(); i++) {
      for (int k = start[i]; k < start[i + 1]; k++) {
        product.addRow(value[k], other, index[k]);
      }
      product.endRow();
    }
    return product.build();
  }
}
