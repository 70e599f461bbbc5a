package org.quantifield.fem.internal.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;

/**
 * A classical algebraic multigrid hierarchy with Galerkin coarse matrices, for matrices that are
 * dominated by diffusion but need not be symmetric. It keeps no reference to the matrix, is
 * immutable, and serves many threads, each through its own {@link Cycle}. A singular matrix gives
 * values that are not finite.
 */
public final class Multigrid {
  private static final int DIRECT_SIZE = 60;

  private final List<Level> levels = new ArrayList<>();
  private final double[][] coarsestInverse;

  /** Builds the hierarchy. */
  public Multigrid(SparseMatrix matrix) {
    SparseMatrix a = matrix;
    while (a.rows() > DIRECT_SIZE) {
      SparseMatrix prolongation = Interpolation.of(a);
      SparseMatrix restriction = prolongation.transpose();
      levels.add(new Level(a, prolongation, restriction));
      a = restriction.times(a.times(prolongation));
    }
    coarsestInverse = invert(a);
  }

  private static double[][] invert(SparseMatrix a) {
    double[][] dense = new double[a.rows()][a.rows()];
    if (dense.length == 0) {
      return dense;
    }
    for (int i = 0; i < dense.length; i++) {
      for (int k = a.start()[i]; k < a.start()[i + 1]; k++) {
        dense[i][a.index()[k]] = a.value()[k];
      }
    }
    DecompositionSolver lu = new LUDecomposition(new Array2DRowRealMatrix(dense), 0).getSolver();
    return lu.getInverse().getData();
  }

  /** Work space for one thread. */
  public Cycle newCycle() {
    return new Cycle();
  }

  /** The V(1,1) cycle, a fixed linear map that approximates the inverse. Not thread-safe. */
  public final class Cycle {
    private final double[][] rightSides = new double[levels.size()][];
    private final double[][] corrections = new double[levels.size()][];
    private final double[] scratch = new double[levels.isEmpty() ? 0 : levels.get(0).size()];

    private Cycle() {
      for (int l = 0; l < levels.size(); l++) {
        int coarser = l + 1 < levels.size() ? levels.get(l + 1).size() : coarsestInverse.length;
        rightSides[l] = new double[coarser];
        corrections[l] = new double[coarser];
      }
    }

    /** Writes an approximate solution of A x = b. */
    public void apply(double[] b, double[] x) {
      apply(0, b, x);
    }

    private void apply(int l, double[] b, double[] x) {
      if (l == levels.size()) {
        Arrays.setAll(x, i -> Lanes.dot(coarsestInverse[i], b));
        return;
      }
      levels.get(l).descend(b, x, scratch, rightSides[l]);
      apply(l + 1, rightSides[l], corrections[l]);
      levels.get(l).ascend(b, x, corrections[l]);
    }
  }
}
