package org.quantifield.fem.internal.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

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

  /**
   * A finest level that is known from the mesh.
   *
   * @param clusters the unknowns, in groups that are smoothed together
   */
  public record Geometry(SparseMatrix prolongation, int[][] clusters) {}

  private record Level(
      int size, Smoother smoother, PackedMatrix prolongation, PackedMatrix restriction) {}

  /** Builds the hierarchy. */
  public Multigrid(SparseMatrix matrix, Optional<Geometry> finest) {
    SparseMatrix a = matrix;
    if (finest.isPresent() && a.rows() > DIRECT_SIZE) {
      a = addLevel(a, new BlockSmoother(a, finest.get().clusters), finest.get().prolongation);
    }
    while (a.rows() > DIRECT_SIZE) {
      a = addLevel(a, new PointSmoother(a), Interpolation.of(a));
    }
    double[][] dense = new double[a.rows()][a.rows()];
    for (int i = 0; i < dense.length; i++) {
      for (int k = a.start()[i]; k < a.start()[i + 1]; k++) {
        dense[i][a.index()[k]] = a.value()[k];
      }
    }
    coarsestInverse = Dense.invert(dense);
  }

  /** Returns the matrix of the next level. */
  private SparseMatrix addLevel(SparseMatrix a, Smoother smoother, SparseMatrix prolongation) {
    SparseMatrix restriction = prolongation.transpose();
    levels.add(
        new Level(
            a.rows(),
            smoother,
            new PackedMatrix(prolongation, false),
            new PackedMatrix(restriction, false)));
    return restriction.times(a.times(prolongation));
  }

  /** Work space for one thread. */
  public Cycle newCycle() {
    return new Cycle();
  }

  /** The V(1,1) cycle, a fixed linear map that approximates the inverse. Not thread-safe. */
  public final class Cycle {
    private final double[][] iterates = new double[levels.size()][];
    private final double[][] coarse = new double[levels.size()][];
    private final double[] residual = new double[levels.isEmpty() ? 0 : levels.get(0).size];

    private Cycle() {
      for (int l = 0; l < levels.size(); l++) {
        iterates[l] = new double[levels.get(l).size];
        coarse[l] =
            new double[l + 1 < levels.size() ? levels.get(l + 1).size : coarsestInverse.length];
      }
    }

    /** Replaces b by an approximate solution of A x = b. */
    public void apply(double[] b) {
      apply(0, b);
    }

    private void apply(int l, double[] b) {
      if (l == levels.size()) {
        double[] given = b.clone();
        Arrays.setAll(b, i -> Lanes.dot(coarsestInverse[i], given));
        return;
      }
      Level level = levels.get(l);
      level.smoother.forward(b, iterates[l], residual);
      Arrays.fill(coarse[l], 0);
      level.restriction.addProduct(residual, coarse[l]);
      apply(l + 1, coarse[l]);
      level.prolongation.addProduct(coarse[l], iterates[l]);
      level.smoother.backward(b, iterates[l]);
    }
  }
}
