package org.quantifield.fem.internal.algebra;

import java.util.Arrays;

/**
 * Gauss-Seidel for one unknown at a time, coarse points first. The matrix is held as D (I - L - U)
 * in that order, which converges faster than the order of the numbers, and has few rows that wait
 * for the one before.
 */
final class PointSmoother implements Smoother {
  private static final double FAINT = 0.1;

  private final double[] diagonal;
  private final PackedMatrix lower;
  private final PackedMatrix upper;

  /** Takes over the diagonal. */
  PointSmoother(SparseMatrix a, Splitting points, double[] diagonal) {
    this.diagonal = diagonal;
    RowBuilder below = new RowBuilder(a.rows(), a.rows(), (a.size() - a.rows()) / 2);
    RowBuilder above = new RowBuilder(a.rows(), a.rows(), (a.size() - a.rows()) / 2);
    split(a, points, below, above);
    lower = new PackedMatrix(below.build(), points.order(), false);
    upper = new PackedMatrix(above.build(), points.order(), true);
  }

  /** The size up to which the entries of a row are not worth a sweep's time. */
  static double faint(SparseMatrix a, int row, double diagonal) {
    return FAINT * diagonal / a.length(row);
  }

  private void split(SparseMatrix a, Splitting points, RowBuilder below, RowBuilder above) {
    double[] faint = new double[a.rows()];
    Arrays.setAll(faint, i -> faint(a, i, diagonal[i]));
    for (int i = 0; i < a.rows(); i++) {
      split(a, i, faint, points, below, above);
    }
  }

  /** Sorts a row into the triangles, after moving its faintest entries to the diagonal. */
  private void split(
      SparseMatrix a, int i, double[] faint, Splitting points, RowBuilder below, RowBuilder above) {
    int from = a.start()[i];
    int to = a.start()[i + 1];
    for (int k = from; k < to; k++) {
      diagonal[i] += isFaint(a.value()[k], faint[i], faint[a.index()[k]]) ? a.value()[k] : 0;
    }
    double scale = -1 / diagonal[i];
    for (int k = from; k < to; k++) {
      int j = a.index()[k];
      if (j != i && !isFaint(a.value()[k], faint[i], faint[j])) {
        (points.place(j) < points.place(i) ? below : above).append(j, scale * a.value()[k]);
      }
    }
    below.endRow();
    above.endRow();
  }

  /**
   * A coupling must be faint for both its ends. Dropped on one side only, it would act as a source,
   * which upsets a good conductor that floats in a poor one.
   */
  private static boolean isFaint(double entry, double forRow, double forColumn) {
    return Math.abs(entry) <= forRow && Math.abs(entry) <= forColumn;
  }

  @Override
  public void forward(double[] x, double[] residual) {
    Lanes.divide(x, diagonal, x.length);
    lower.addProduct(x, x);
    Arrays.fill(residual, 0, x.length, 0);
    upper.addProduct(x, residual);
    Lanes.multiply(residual, diagonal, x.length);
  }

  @Override
  public void backward(double[] x, double[] correction) {
    lower.addProduct(correction, x);
    upper.addProduct(x, x);
  }
}
