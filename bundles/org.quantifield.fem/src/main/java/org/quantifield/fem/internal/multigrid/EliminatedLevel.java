package org.quantifield.fem.internal.multigrid;

import java.util.Optional;
import org.quantifield.fem.internal.algebra.ArrayMath;
import org.quantifield.fem.internal.algebra.RowBuilder;
import org.quantifield.fem.internal.algebra.SparseMatrix;

/**
 * A level whose fine points are coupled to coarse ones only, as on a grid of right triangles or on
 * a line. Interpolation then is Gaussian elimination, the next matrix is the Schur complement, and
 * there is nothing left to smooth.
 */
final class EliminatedLevel implements Level {
  private final int[] coarsePoints;
  private final double[] diagonal;

  /** The rows of the prolongation for the fine points, and their transpose. */
  private final PackedMatrix toFine;

  private final PackedMatrix fromFine;

  EliminatedLevel(Splitting points, double[] diagonal, SparseMatrix prolongation) {
    this.diagonal = diagonal;
    coarsePoints = points.coarsePoints();
    SparseMatrix fineRows = prolongation.keeping(i -> !points.isCoarse(i));
    toFine = new PackedMatrix(fineRows);
    fromFine = new PackedMatrix(fineRows.transpose());
  }

  /**
   * The prolongation that eliminates the fine points. Empty if one of them has a fine neighbour, a
   * positive coupling, or so many couplings that the next matrix would fill up. Negligible
   * couplings count towards the diagonal.
   */
  static Optional<SparseMatrix> prolongation(SparseMatrix a, Splitting points, double[] diagonal) {
    for (int i : points.finePoints()) {
      if (!canEliminate(a, i, points, diagonal[i])) {
        return Optional.empty();
      }
    }
    int expected = ExtendedInterpolation.MAX_WEIGHTS * (a.rows() - points.coarseCount());
    RowBuilder p = new RowBuilder(a.rows(), points.coarseCount(), expected + points.coarseCount());
    for (int i = 0; i < a.rows(); i++) {
      if (points.isCoarse(i)) {
        p.append(points.place(i), 1);
      } else {
        addWeights(a, i, points, diagonal[i], p);
      }
      p.endRow();
    }
    return Optional.of(p.build());
  }

  private static boolean canEliminate(SparseMatrix a, int i, Splitting points, double diagonal) {
    double negligible = PointSmoother.negligible(a, i, diagonal);
    int count = 0;
    for (int k = a.start()[i]; k < a.start()[i + 1]; k++) {
      if (a.index()[k] != i && Math.abs(a.value()[k]) > negligible) {
        if (!points.isCoarse(a.index()[k]) || a.value()[k] > 0) {
          return false;
        }
        count++;
      }
    }
    return count <= ExtendedInterpolation.MAX_WEIGHTS;
  }

  private static void addWeights(
      SparseMatrix a, int i, Splitting points, double diagonal, RowBuilder p) {
    double negligible = PointSmoother.negligible(a, i, diagonal);
    double pivot = diagonal;
    for (int k = a.start()[i]; k < a.start()[i + 1]; k++) {
      pivot += a.index()[k] != i && Math.abs(a.value()[k]) <= negligible ? a.value()[k] : 0;
    }
    for (int k = a.start()[i]; k < a.start()[i + 1]; k++) {
      if (a.index()[k] != i && Math.abs(a.value()[k]) > negligible) {
        p.append(points.place(a.index()[k]), -a.value()[k] / pivot);
      }
    }
  }

  @Override
  public void descend(double[] x, double[] coarse, double[] scratch) {
    ArrayMath.gather(coarse, x, coarsePoints);
    fromFine.addProduct(x, coarse);
  }

  @Override
  public void ascend(double[] x, double[] coarse, double[] scratch) {
    ArrayMath.divide(x, diagonal, x.length);
    ArrayMath.scatter(x, coarse, coarsePoints);
    toFine.addProduct(coarse, x);
  }
}
