package org.quantifield.fem.internal.multigrid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.quantifield.fem.internal.algebra.ArrayMath;
import org.quantifield.fem.internal.algebra.SparseMatrix;
import org.quantifield.fem.internal.algebra.WorkSharing;
import org.quantifield.fem.internal.algebra.Workspace;

/**
 * A classical algebraic multigrid hierarchy with Galerkin coarse matrices, for matrices that are
 * dominated by diffusion but need not be symmetric. It keeps no reference to the matrix, is
 * immutable, and serves many threads, each through its own {@link Cycle}. A singular matrix gives
 * values that are not finite.
 */
public final class Multigrid {
  // A level with at most this many unknowns is the coarsest, and is inverted directly.
  private static final int DIRECT_SIZE = 30;

  /**
   * The first level that is smaller than the finest by this factor is solved by two cycles. That
   * costs little, and keeps the errors of all the levels below from adding up.
   */
  private static final int DOUBLE_CYCLE_RATIO = 25;

  private final List<Level> levels = new ArrayList<>();

  /** The unknowns of each level, and those below the last. */
  private final List<Integer> sizes = new ArrayList<>();

  private final double[][] coarsestInverse;

  /** The matrix of the level that is solved twice, if there is one. */
  private @Nullable SparseMatrix repeated;

  /**
   * A finest level that is known from the mesh.
   *
   * @param clusters the unknowns, in groups that are smoothed together
   */
  public record Geometry(SparseMatrix prolongation, int[][] clusters) {}

  /** Builds the hierarchy. */
  public Multigrid(SparseMatrix matrix, Optional<Geometry> finest, WorkSharing sharing) {
    sizes.add(matrix.rows());
    Step step = new Step(matrix, () -> {});
    if (finest.isPresent() && matrix.rows() > DIRECT_SIZE) {
      SparseMatrix p = finest.get().prolongation;
      step =
          descend(
              matrix,
              p,
              sharing,
              () -> smoothed(new BlockSmoother(matrix, finest.get().clusters), p));
    }
    while (step.coarse.rows() > DIRECT_SIZE) {
      if (repeated == null && step.coarse.rows() <= matrix.rows() / DOUBLE_CYCLE_RATIO) {
        repeated = step.coarse;
      }
      step = coarsen(step, sharing);
    }
    step.finish.run();
    coarsestInverse = DenseInverse.invert(step.coarse.toDense());
  }

  /** The next matrix, and the work that is left to add the level above it. */
  private record Step(SparseMatrix coarse, Runnable finish) {}

  private Step coarsen(Step before, WorkSharing sharing) {
    SparseMatrix a = before.coarse;
    SparseMatrix strong = Coarsening.strongCouplings(a, sharing);
    // Choosing the coarse points is sequential, so a helper packs the level above meanwhile.
    Splitting points = sharing.beside(before.finish, () -> Coarsening.split(strong));
    double[] diagonal = a.diagonal();
    Optional<SparseMatrix> exact = EliminatedLevel.prolongation(a, points, diagonal);
    if (exact.isPresent()) {
      return descend(
          a, exact.get(), sharing, () -> new EliminatedLevel(points, diagonal, exact.get()));
    }
    SparseMatrix p = ExtendedInterpolation.of(a, strong, points, sharing);
    return descend(
        a,
        p,
        sharing,
        () -> {
          PointSmoother smoother = new PointSmoother(a, points, diagonal);
          return smoothed(smoother, p.keeping(smoother::needsCorrection));
        });
  }

  private static Level smoothed(Smoother smoother, SparseMatrix p) {
    return new SmoothedLevel(smoother, new PackedMatrix(p), new PackedMatrix(p.transpose()));
  }

  private Step descend(SparseMatrix a, SparseMatrix p, WorkSharing sharing, Supplier<Level> level) {
    SparseMatrix r = p.transpose();
    sizes.add(r.rows());
    return new Step(r.times(a.times(p, sharing), sharing), () -> levels.add(level.get()));
  }

  /** A cycle for one thread. */
  public Cycle newCycle(Workspace workspace) {
    return new Cycle(workspace);
  }

  /** The cycle, a fixed linear map that approximates the inverse. Not thread-safe. */
  public final class Cycle {
    private final double[][] coarse = new double[levels.size()][];
    private final double[] scratch;
    private final double[] residual;

    private Cycle(Workspace workspace) {
      scratch = workspace.take(sizes.get(0));
      SparseMatrix a = repeated;
      residual = workspace.take(a == null ? 0 : a.rows());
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
          b[i] = ArrayMath.dot(coarsestInverse[i], given);
        }
        return;
      }
      Arrays.fill(coarse[l], 0);
      levels.get(l).descend(b, coarse[l], scratch);
      SparseMatrix a = repeated;
      if (a != null && a.rows() == coarse[l].length) {
        applyTwice(l + 1, a, coarse[l]);
      } else {
        apply(l + 1, coarse[l]);
      }
      levels.get(l).ascend(b, coarse[l], scratch);
    }

    private void applyTwice(int l, SparseMatrix a, double[] b) {
      System.arraycopy(b, 0, residual, 0, b.length);
      apply(l, b);
      a.multiply(b, scratch);
      ArrayMath.addScaled(residual, -1, scratch, b.length);
      apply(l, residual);
      ArrayMath.addScaled(b, 1, residual, b.length);
    }
  }
}
