package org.quantifield.fem.internal.algebra;

import java.util.Arrays;

/** Gauss-Seidel for one unknown at a time. The matrix is held as D (I - L - U). */
final class PointSmoother implements Smoother {
  /** The sweeps ignore entries below this share of a row's diagonal over its length. */
  private static final double FAINT = 0.1;

  private final double[] diagonal;
  private final PackedMatrix lower;
  private final PackedMatrix upper;

  PointSmoother(SparseMatrix a) {
    diagonal = a.diagonal();
    RowBuilder below = new RowBuilder(a.rows(), a.rows(), (a.size() - a.rows()) / 2);
    RowBuilder above = new RowBuilder(a.rows(), a.rows(), (a.size() - a.rows()) / 2);
    for (int i = 0; i < a.rows(); i++) {
      split(a, i, below, above);
    }
    lower = new PackedMatrix(below.build(), false);
    upper = new PackedMatrix(above.build(), true);
  }

  /** Sorts a row into the triangles, after moving its faintest entries to the diagonal. */
  private void split(SparseMatrix a, int i, RowBuilder below, RowBuilder above) {
    int from = a.start()[i];
    int to = a.start()[i + 1];
    double faint = FAINT * diagonal[i] / (to - from);
    for (int k = from; k < to; k++) {
      diagonal[i] += Math.abs(a.value()[k]) <= faint ? a.value()[k] : 0;
    }
    for (int k = from; k < to; k++) {
      if (a.index()[k] != i && Math.abs(a.value()[k]) > faint) {
        (a.index()[k] < i ? below : above).append(a.index()[k], -a.value()[k] / diagonal[i]);
      }
    }
    below.endRow();
    above.endRow();
  }

  @Override
  public void forward(double[] b, double[] x, double[] residual) {
    Lanes.divide(b, diagonal, b.length);
    System.arraycopy(b, 0, x, 0, b.length);
    lower.addProduct(x, x);
    Arrays.fill(residual, 0, b.length, 0);
    upper.addProduct(x, residual);
    Lanes.multiply(residual, diagonal, b.length);
  }

  @Override
  public void backward(double[] b, double[] x) {
    lower.addProduct(x, b);
    upper.addProduct(b, b);
  }
}
