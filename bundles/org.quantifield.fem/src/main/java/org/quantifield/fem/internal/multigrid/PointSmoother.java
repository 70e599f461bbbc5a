package org.quantifield.fem.internal.multigrid;

import java.util.Arrays;
import org.quantifield.fem.internal.algebra.ArrayMath;
import org.quantifield.fem.internal.algebra.RowBuilder;
import org.quantifield.fem.internal.algebra.SparseMatrix;

/**
 * Gauss-Seidel for one unknown at a time, in a {@link SweepOrder}. The matrix is held as D (I - L -
 * U) in that order, with a part of each triangle for each colour. Taking the coarse points first
 * converges faster than the natural order.
 */
final class PointSmoother implements Smoother {
  // The entries dropped from a row add up to at most this share of its diagonal.
  private static final double NEGLIGIBLE_SHARE = 0.1;

  private final double[] diagonal;
  private final PackedMatrix[] lower;
  private final PackedMatrix[] upper;
  private final boolean[] leavesResidual;

  /** Takes over the diagonal. */
  PointSmoother(SparseMatrix a, Splitting points, double[] diagonal) {
    this.diagonal = diagonal;
    RowBuilder below = new RowBuilder(a.rows(), a.rows(), (a.size() - a.rows()) / 2);
    RowBuilder above = new RowBuilder(a.rows(), a.rows(), (a.size() - a.rows()) / 2);
    SweepOrder order = new SweepOrder(a, points);
    split(a, order, below, above);
    SparseMatrix later = above.build();
    lower = byColour(below.build(), order);
    upper = byColour(later, order);
    leavesResidual = new boolean[a.rows()];
    for (int i = 0; i < a.rows(); i++) {
      leavesResidual[i] = later.length(i) > 0;
    }
  }

  private static PackedMatrix[] byColour(SparseMatrix triangle, SweepOrder order) {
    return Arrays.stream(order.colours())
        .map(rows -> new PackedMatrix(triangle, rows))
        .toArray(PackedMatrix[]::new);
  }

  /**
   * Whether a later point is coupled to this one. If not, the forward sweep leaves no residual
   * here, and the backward sweep overwrites a correction unread.
   */
  boolean needsCorrection(int point) {
    return leavesResidual[point];
  }

  /** The size up to which the entries of a row are not worth a sweep's time. */
  static double negligible(SparseMatrix a, int row, double diagonal) {
    return NEGLIGIBLE_SHARE * diagonal / a.length(row);
  }

  private void split(SparseMatrix a, SweepOrder order, RowBuilder below, RowBuilder above) {
    double[] negligible = new double[a.rows()];
    Arrays.setAll(negligible, i -> negligible(a, i, diagonal[i]));
    for (int i = 0; i < a.rows(); i++) {
      split(a, i, negligible, order, below, above);
    }
  }

  /** Sorts a row into the triangles, after moving its negligible entries to the diagonal. */
  private void split(
      SparseMatrix a,
      int i,
      double[] negligible,
      SweepOrder order,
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
        (order.precedes(j, i) ? below : above).append(j, scale * a.value()[k]);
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
    addProduct(lower, x, x);
    Arrays.fill(residual, 0, x.length, 0);
    addProduct(upper, x, residual);
    ArrayMath.multiply(residual, diagonal, x.length);
  }

  @Override
  public void backward(double[] x, double[] correction) {
    addProduct(lower, correction, x);
    for (int colour = upper.length - 1; colour >= 0; colour--) {
      upper[colour].addProduct(x, x);
    }
  }

  private static void addProduct(PackedMatrix[] triangle, double[] x, double[] y) {
    for (PackedMatrix colour : triangle) {
      colour.addProduct(x, y);
    }
  }
}
