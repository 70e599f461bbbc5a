package org.quantifield.fem.internal.algebra;

import java.util.Arrays;

/** One level of a multigrid hierarchy: its Gauss-Seidel sweeps and its way to the next level. */
final class Level {
  private final double[] inverseDiagonal;
  private final SparseMatrix lower;
  private final SparseMatrix upper;
  private final SparseMatrix prolongation;
  private final SparseMatrix restriction;

  Level(SparseMatrix a, SparseMatrix prolongation, SparseMatrix restriction) {
    this.prolongation = prolongation;
    this.restriction = restriction;
    inverseDiagonal = a.diagonal();
    Arrays.setAll(inverseDiagonal, i -> 1 / inverseDiagonal[i]);
    lower = triangle(a, -1);
    upper = triangle(a, 1);
  }

  private static SparseMatrix triangle(SparseMatrix a, int side) {
    RowBuilder part = new RowBuilder(a.rows(), a.rows(), (a.size() - a.rows()) / 2);
    for (int i = 0; i < a.rows(); i++) {
      for (int k = a.start()[i]; k < a.start()[i + 1]; k++) {
        if (Integer.signum(a.index()[k] - i) == side && a.value()[k] != 0) {
          part.append(a.index()[k], a.value()[k]);
        }
      }
      part.endRow();
    }
    return part.build();
  }

  int size() {
    return inverseDiagonal.length;
  }

  /** Sweeps forward from x = 0, and restricts the residual, which is then just -U x. */
  void descend(double[] b, double[] x, double[] scratch, double[] coarseB) {
    for (int i = 0; i < size(); i++) {
      x[i] = (b[i] - lower.rowTimes(i, x)) * inverseDiagonal[i];
    }
    for (int i = 0; i < size(); i++) {
      scratch[i] = -upper.rowTimes(i, x);
    }
    restriction.multiply(scratch, coarseB);
  }

  /** Adds the coarse correction and sweeps backward. */
  void ascend(double[] b, double[] x, double[] coarseX) {
    for (int i = 0; i < size(); i++) {
      x[i] += prolongation.rowTimes(i, coarseX);
    }
    for (int i = size() - 1; i >= 0; i--) {
      x[i] = (b[i] - lower.rowTimes(i, x) - upper.rowTimes(i, x)) * inverseDiagonal[i];
    }
  }
}
