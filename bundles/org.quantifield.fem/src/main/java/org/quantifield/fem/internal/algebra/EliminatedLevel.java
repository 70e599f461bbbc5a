package org.quantifield.fem.internal.algebra;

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
    SparseMatrix fineRows = prolongation.fineRows(points);
    toFine = new PackedMatrix(fineRows);
    fromFine = new PackedMatrix(fineRows.transpose());
  }

  /** Whether each fine point is interpolated from all its neighbours, negligible ones aside. */
  static boolean fits(
      SparseMatrix a, Splitting points, double[] diagonal, SparseMatrix prolongation) {
    for (int i : points.finePoints()) {
      if (coarseNeighbours(a, i, points, diagonal[i]) != prolongation.length(i)) {
        return false;
      }
    }
    return true;
  }

  /** The number of coarse neighbours, or -1 if there is a fine neighbour too. */
  private static int coarseNeighbours(SparseMatrix a, int i, Splitting points, double diagonal) {
    double negligible = PointSmoother.negligible(a, i, diagonal);
    int count = 0;
    for (int k = a.start()[i]; k < a.start()[i + 1]; k++) {
      if (a.index()[k] != i && Math.abs(a.value()[k]) > negligible) {
        if (!points.isCoarse(a.index()[k])) {
          return -1;
        }
        count++;
      }
    }
    return count;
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
