package org.quantifield.fem.internal.algebra;

import java.util.List;
import java.util.function.IntPredicate;

/**
 * A matrix in compressed rows; the entries of a row are in no particular order. The arrays are
 * shared, and {@code value} may be longer than needed.
 *
 * @param start where each row begins in {@code index} and {@code value}, and where the last ends
 */
public record SparseMatrix(int columns, int[] start, int[] index, double[] value) {
  // A matrix with fewer rows is not worth dividing among threads.
  private static final int MIN_PARALLEL_ROWS = 2000;

  /** Makes some consecutive rows of a matrix. */
  public interface Rows {
    SparseMatrix between(int from, int to);
  }

  /** Builds a matrix, dividing its rows among the threads that are available. */
  public static SparseMatrix of(int rows, WorkSharing sharing, Rows maker) {
    int count = rows < MIN_PARALLEL_ROWS ? 1 : sharing.size();
    if (count == 1) {
      return maker.between(0, rows);
    }
    int each = (rows + count - 1) / count;
    List<SparseMatrix> parts =
        sharing.map(count, k -> maker.between(k * each, Math.min(rows, (k + 1) * each)));
    int size = parts.stream().mapToInt(part -> part.size()).sum();
    SparseMatrix whole =
        new SparseMatrix(parts.get(0).columns, new int[rows + 1], new int[size], new double[size]);
    for (int k = 0; k < count; k++) {
      whole.insert(k * each, parts.get(k));
    }
    return whole;
  }

  private void insert(int row, SparseMatrix part) {
    System.arraycopy(part.index, 0, index, start[row], part.size());
    System.arraycopy(part.value, 0, value, start[row], part.size());
    for (int i = 1; i <= part.rows(); i++) {
      start[row + i] = start[row] + part.start[i];
    }
  }

  /** The number of entries in some rows. */
  public int size(int from, int to) {
    return start[to] - start[from];
  }

  public int rows() {
    return start.length - 1;
  }

  /** The number of entries. */
  public int size() {
    return start[rows()];
  }

  /** The number of entries in a row. */
  public int length(int row) {
    return start[row + 1] - start[row];
  }

  public int longestRow() {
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

  public double rowTimes(int row, double[] x) {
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

  public double[][] toDense() {
    double[][] dense = new double[rows()][columns];
    for (int i = 0; i < dense.length; i++) {
      for (int k = start[i]; k < start[i + 1]; k++) {
        dense[i][index[k]] = value[k];
      }
    }
    return dense;
  }

  /** This matrix without the entries of some rows. */
  public SparseMatrix keeping(IntPredicate isKept) {
    int[] starts = new int[start.length];
    int[] indices = new int[size()];
    double[] values = new double[size()];
    for (int i = 0; i < rows(); i++) {
      int length = isKept.test(i) ? length(i) : 0;
      System.arraycopy(index, start[i], indices, starts[i], length);
      System.arraycopy(value, start[i], values, starts[i], length);
      starts[i + 1] = starts[i] + length;
    }
    return new SparseMatrix(columns, starts, indices, values);
  }

  public SparseMatrix transpose() {
    int[] ends = columnEnds();
    int[] rowOf = new int[size()];
    double[] values = new double[size()];
    // Each column is filled from its end, so that afterwards the array of ends holds the starts.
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
    ArrayMath.count(ends, index, start[0], size());
    ArrayMath.accumulate(ends);
    return ends;
  }

  /** The product with another matrix, by Gustavson's row-wise algorithm. */
  public SparseMatrix times(SparseMatrix other, WorkSharing sharing) {
    return of(rows(), sharing, (from, to) -> times(other, from, to));
  }

  private SparseMatrix times(SparseMatrix other, int from, int to) {
    int expected = size(from, to) + (int) ((long) other.size() * (to - from) / Math.max(1, rows()));
    RowBuilder product = new RowBuilder(to - from, other.columns, expected);
    for (int i = from; i < to; i++) {
      product.addProduct(this, i, other);
      product.endRow();
    }
    return product.build();
  }
}
