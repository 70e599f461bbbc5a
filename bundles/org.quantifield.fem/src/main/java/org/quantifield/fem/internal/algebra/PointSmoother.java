package org.quantifield.fem.internal.algebra;

import java.util.Arrays;

/**
 * Gauss-Seidel for one unknown at a time, coarse points first. The matrix is held as D (I - L - U)
 * in that order. This converges faster than the natural order, and few rows depend on the row just
 * before, which would stall the processor.
 */
final class PointSmoother implements Smoother {
  // The entries dropped from a row add up to at most this share of its diagonal.
  private static final double NEGLIGIBLE_SHARE = 0.1;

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
  static double negligible(SparseMatrix a, int row, double diagonal) {
    return NEGLIGIBLE_SHARE * diagonal / a.length(row);
  }

  private void split(SparseMatrix a, Splitting points, RowBuilder below, RowBuilder above) {
    double[] negligible = new double[a.rows()];
    Arrays.setAll(negligible, i -> negligible(a, i, diagonal[i]));
    for (int i = 0; i < a.rows(); i++) {
      split(a, i, negligible, points, below, above);
    }
  }

  /** Sorts a row into the triangles, after moving its negligible entries to the diagonal. */
  private void split(
      SparseMatrix a,
      int i,
      double[] negligible,
      Splitting points,
      RowBuilder below,
      RowBuilder above) {
    int from = a.start()[i];
    int to = a.start()[i + 1];
    for (int k = from; k < to; k++) {
      diagonal[i] +=
          isNegligible(a.value()[k], negligible[i], negligible[a.index()[k]]) ? a.value()[k] : 0;
    }
    double scale = -1 / diagonal[i];
    for (int k = from; k < to; k++) {
      int j = a.index()[k];
      if (j != i && !isNegligible(a.value()[k], negligible[i], negligible[j])) {
        (points.place(j) < points.place(i) ? below : above).append(j, scale * a.value()[k]);
      }
    }
    below.endRow();
    above.endRow();
  }

  /**
   * A coupling must be negligible in both its rows. If dropped from only one it would act as a
   * source, which disturbs a good conductor that is surrounded by a poor one.
   */
  private static boolean isNegligible(double entry, double forRow, double forColumn) {
    return Math.abs(entry) <= forRow && Math.abs(entry) <= forColumn;
  }

  @Override
  public void forward(double[] x, double[] residual) {
    ArrayMath.divide(x, diagonal, x.length);
    lower.addProduct(x, x);
    Arrays.fill(residual, 0, x.length, 0);
    upper.addProduct(x, residual);
    ArrayMath.multiply(residual, diagonal, x.length);
  }

  @Override
  public void backward(double[] x, double[] correction) {
    lower.addProduct(correction, x);
    upper.addProduct(x, x);
  }
}
