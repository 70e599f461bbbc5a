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
  private static final int DIRECT_SIZE = 30;

  private final List<Level> levels = new ArrayList<>();

  /** The unknowns of each level, and those below the last. */
  private final List<Integer> sizes = new ArrayList<>();

  private final double[][] coarsestInverse;

  /**
   * A finest level that is known from the mesh.
   *
   * @param clusters the unknowns, in groups that are smoothed together
   */
  public record Geometry(SparseMatrix prolongation, int[][] clusters) {}

  /** Builds the hierarchy. */
  public Multigrid(SparseMatrix matrix, Optional<Geometry> finest) {
    SparseMatrix a = matrix;
    sizes.add(a.rows());
    if (finest.isPresent() && a.rows() > DIRECT_SIZE) {
      a = addSmoothed(a, new BlockSmoother(a, finest.get().clusters), finest.get().prolongation);
    }
    while (a.rows() > DIRECT_SIZE) {
      a = addAlgebraic(a);
    }
    coarsestInverse = Dense.invert(a.toDense());
  }

  /** Adds the level for a matrix and, like its siblings, returns the matrix of the next one. */
  private SparseMatrix addAlgebraic(SparseMatrix a) {
    SparseMatrix strong = Coarsening.strongCouplings(a);
    Splitting points = Coarsening.split(strong);
    SparseMatrix p = Interpolation.of(a, strong, points);
    double[] diagonal = a.diagonal();
    return EliminatedLevel.fits(a, points, diagonal, p)
        ? add(new EliminatedLevel(points, diagonal, p), p.transpose(), a, p)
        : addSmoothed(a, new PointSmoother(a, points, diagonal), p);
  }

  private SparseMatrix addSmoothed(SparseMatrix a, Smoother smoother, SparseMatrix p) {
    SparseMatrix r = p.transpose();
    return add(new SmoothedLevel(smoother, new PackedMatrix(p), new PackedMatrix(r)), r, a, p);
  }

  private SparseMatrix add(Level level, SparseMatrix r, SparseMatrix a, SparseMatrix p) {
    levels.add(level);
    sizes.add(r.rows());
    return r.times(a.times(p));
  }

  /** A cycle for one thread. */
  public Cycle newCycle(Workspace workspace) {
    return new Cycle(workspace);
  }

  /** The V(1,1) cycle, a fixed linear map that approximates the inverse. Not thread-safe. */
  public final class Cycle {
    private final double[][] coarse = new double[levels.size()][];
    private final double[] scratch;

    private Cycle(Workspace workspace) {
      scratch = workspace.take(sizes.get(0));
      for (int l = 0; l < coarse.length; l++) {
        coarse[l] = workspace.take(sizes.get(l + 1));
      }
    }

    /** Replaces b by an approximate solution of A x = b. */
    public void apply(double[] b) {
      apply(0, b);
    }

    private void apply(int l, double[] b) {
      if (l == levels.size()) {
        double[] given = b.clone();
        for (int i = 0; i < b.length; i++) {
          b[i] = Lanes.dot(coarsestInverse[i], given);
        }
        return;
      }
      Arrays.fill(coarse[l], 0);
      levels.get(l).descend(b, coarse[l], scratch);
      apply(l + 1, coarse[l]);
      levels.get(l).ascend(b, coarse[l], scratch);
    }
  }
}
