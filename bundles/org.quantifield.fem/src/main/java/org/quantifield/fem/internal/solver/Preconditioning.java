package org.quantifield.fem.internal.solver;

import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.eclipse.jdt.annotation.Nullable;
import org.quantifield.fem.internal.algebra.ArrayMath;
import org.quantifield.fem.internal.algebra.ValueRange;
import org.quantifield.fem.internal.algebra.WorkSharing;
import org.quantifield.fem.internal.assembly.Equations;
import org.quantifield.fem.internal.assembly.Linearisation;
import org.quantifield.fem.internal.multigrid.Multigrid;

/**
 * The preconditioner of one solve. It borrows a multigrid hierarchy as long as that suits the
 * equations, and otherwise builds a new one. Not thread-safe.
 *
 * <p>Each row is first scaled to the diagonal for which the hierarchy was built. If the
 * conductivity has changed by a smooth factor r, that turns div(r k grad u) into div(k grad u) and
 * a term of first order, which disturbs only a few smooth modes. At an interface the diagonal takes
 * the mean of r with the weights that the two materials have there.
 */
public final class Preconditioning {
  /**
   * From about this spread of the ratios, the extra iterations of one solve cost more than a new
   * hierarchy, which takes as long as 25 iterations.
   */
  private static final double BORROWED_SPREAD = 64;

  /** The same for a hierarchy that serves many steps, in time or from a rough start. */
  private static final double STEPPING_SPREAD = 4;

  /** Ratios that change by less than this are not worth a new estimate of the error. */
  private static final double NOTABLE_CHANGE = 1.5;

  /** A hierarchy that many solves will borrow has to fit more closely. */
  private static final double SHARED_SPREAD = 1.5;

  /**
   * While the centre's solve is far from converged it accepts this spread, so that it rebuilds only
   * once, near the solution.
   */
  private static final double INTERIM_SPREAD = 16;

  private final Equations equations;
  private final Spreads allowed;
  private final WorkSharing sharing;
  private final BooleanSupplier cancelled;
  private final double[] rowFactors;
  private @Nullable Hierarchy hierarchy;
  private Multigrid.@Nullable Cycle cycle;

  /** The ratios of the coefficients for which the row factors were set. */
  private ValueRange ratios = new ValueRange(1, 1);

  private int built;

  /** The spreads at which a new hierarchy is built, far from the solution and close to it. */
  private record Spreads(double far, double settled) {}

  private Preconditioning(
      Equations equations,
      @Nullable Hierarchy borrowed,
      Spreads allowed,
      WorkSharing sharing,
      BooleanSupplier cancelled) {
    this.equations = equations;
    this.allowed = allowed;
    this.sharing = sharing;
    this.cancelled = cancelled;
    hierarchy = borrowed;
    rowFactors = equations.workspace().take(equations.matrix().rows());
  }

  /** For a solve from a rough start, or for a step in time with the hierarchy of the last one. */
  public static Preconditioning stepping(
      Equations equations, @Nullable Hierarchy last, BooleanSupplier cancelled) {
    Spreads allowed = new Spreads(STEPPING_SPREAD, STEPPING_SPREAD);
    return new Preconditioning(equations, last, allowed, new WorkSharing(), cancelled);
  }

  /** For a solve that starts from the solution and the hierarchy of the centre. */
  static Preconditioning borrowing(Equations equations, Hierarchy lent, BooleanSupplier cancelled) {
    Spreads allowed = new Spreads(BORROWED_SPREAD, BORROWED_SPREAD);
    return new Preconditioning(equations, lent, allowed, new WorkSharing(), cancelled);
  }

  /** For the solve whose hierarchy the others will borrow. */
  static Preconditioning lending(
      Equations equations, WorkSharing sharing, BooleanSupplier cancelled) {
    Spreads allowed = new Spreads(INTERIM_SPREAD, SHARED_SPREAD);
    return new Preconditioning(equations, null, allowed, sharing, cancelled);
  }

  /** The hierarchy in use, for the next step in time to borrow. */
  public @Nullable Hierarchy hierarchy() {
    return hierarchy;
  }

  /** The number of hierarchies built. */
  int built() {
    return built;
  }

  /** A hierarchy for the Jacobian at a solution, for other solves to borrow. */
  Hierarchy lend(double[] u) {
    equations.assemble(u, Linearisation.NEWTON);
    Hierarchy current = hierarchy;
    return current != null && isWithin(current.ratios(equations), SHARED_SPREAD)
        ? current
        : new Hierarchy(equations, sharing);
  }

  /** Makes the next {@link #adapt} build a new hierarchy. */
  void discard() {
    hierarchy = null;
  }

  /**
   * Makes this suit the latest assembly, and returns whether that changed it.
   *
   * @param settled whether u is close to the solution
   */
  boolean adapt(boolean settled) {
    Hierarchy old = hierarchy;
    if (old != null) {
      ValueRange latest = old.ratios(equations);
      if (isWithin(latest, settled ? allowed.settled : allowed.far)) {
        return rescale(old, latest);
      }
    }
    Hierarchy fresh = new Hierarchy(equations, sharing);
    hierarchy = fresh;
    cycle = fresh.multigrid().newCycle(equations.workspace());
    Arrays.fill(rowFactors, 1);
    ratios = new ValueRange(1, 1);
    built++;
    return true;
  }

  /** False also if no ratio is a number. */
  private static boolean isWithin(ValueRange ratios, double spread) {
    return ratios.max() > 0 && ratios.spread() < spread;
  }

  private boolean rescale(Hierarchy kept, ValueRange latest) {
    if (cycle == null) {
      cycle = kept.multigrid().newCycle(equations.workspace());
    } else if (isClose(latest.min(), ratios.min()) && isClose(latest.max(), ratios.max())) {
      return false;
    }
    ratios = latest;
    kept.rowFactors(equations, latest, rowFactors);
    return true;
  }

  private static boolean isClose(double a, double b) {
    return a < NOTABLE_CHANGE * b && b < NOTABLE_CHANGE * a;
  }

  /**
   * The factor by which an estimate of the error must stay below the tolerance. A good conductor
   * that is held in place by a poor one has its rows scaled for the one and its level set by the
   * other, so the estimate may be too small by the whole spread. This leaves at most a factor of 2
   * of that.
   */
  double margin() {
    return Math.max(Math.sqrt(ratios.spread()), ratios.spread() / 2);
  }

  /** Writes an approximate solution of A x = b. */
  void apply(double[] b, double[] x) {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException("Interrupted");
    }
    ArrayMath.setProduct(x, rowFactors, b, x.length);
    Objects.requireNonNull(cycle).apply(x);
  }

  /** The preconditioned matrix. */
  void applyToProduct(double[] x, double[] y) {
    equations.matrix().multiply(x, y);
    apply(y, y);
  }
}
