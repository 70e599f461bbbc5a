package org.quantifield.fem.internal.solver;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.eclipse.jdt.annotation.Nullable;
import org.quantifield.fem.internal.algebra.ArrayMath;
import org.quantifield.fem.internal.algebra.Multigrid;
import org.quantifield.fem.internal.algebra.WorkSharing;

/**
 * The preconditioner of one solve. It borrows the centre's multigrid hierarchy as long as that
 * suits the equations, and otherwise builds a new one. Not thread-safe.
 */
final class Preconditioning {
  /** From about this spread of the ratios, the extra iterations cost more than a new hierarchy. */
  private static final double MAX_SPREAD = 4;

  /** A hierarchy that many solves will borrow has to fit more closely. */
  private static final double SHARED_SPREAD = 1.1;

  /**
   * While the centre's solve is far from converged it accepts this spread, so that it rebuilds only
   * once, near the solution.
   */
  private static final double INTERIM_SPREAD = 16;

  private final Equations equations;
  private final boolean lending;
  private final WorkSharing sharing;
  private final BooleanSupplier cancelled;

  private @Nullable Hierarchy hierarchy;
  private Multigrid.@Nullable Cycle cycle;
  private double ratio = 1;
  private int built;

  private Preconditioning(
      Equations equations,
      @Nullable Hierarchy borrowed,
      boolean lending,
      WorkSharing sharing,
      BooleanSupplier cancelled) {
    this.equations = equations;
    this.lending = lending;
    this.sharing = sharing;
    this.cancelled = cancelled;
    hierarchy = borrowed;
  }

  static Preconditioning independent(Equations equations, BooleanSupplier cancelled) {
    return new Preconditioning(equations, null, false, new WorkSharing(), cancelled);
  }

  static Preconditioning borrowing(Equations equations, Hierarchy lent, BooleanSupplier cancelled) {
    return new Preconditioning(equations, lent, false, new WorkSharing(), cancelled);
  }

  /** For the solve whose hierarchy the others will borrow. */
  static Preconditioning lending(
      Equations equations, WorkSharing sharing, BooleanSupplier cancelled) {
    return new Preconditioning(equations, null, true, sharing, cancelled);
  }

  /** The hierarchy in use, for the next step in time to borrow. */
  Optional<Hierarchy> hierarchy() {
    Hierarchy current = hierarchy;
    return current == null ? Optional.empty() : Optional.of(current);
  }

  /** The number of hierarchies built. */
  int built() {
    return built;
  }

  /** A hierarchy for the Jacobian at a solution, for other solves to borrow. */
  Hierarchy lend(double[] u) {
    equations.assemble(u, Linearisation.NEWTON);
    Hierarchy current = hierarchy;
    return current != null && current.ratio(equations, SHARED_SPREAD).isPresent()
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
    double spread = !lending ? MAX_SPREAD : settled ? SHARED_SPREAD : INTERIM_SPREAD;
    Hierarchy old = hierarchy;
    OptionalDouble fit = old == null ? OptionalDouble.empty() : old.ratio(equations, spread);
    if (old == null || fit.isEmpty()) {
      Hierarchy fresh = new Hierarchy(equations, sharing);
      hierarchy = fresh;
      cycle = fresh.multigrid().newCycle(equations.workspace());
      ratio = 1;
      built++;
      return true;
    }
    // A change of scale by less than a factor of 1.5 is not worth a new error estimate.
    if (cycle != null && Math.abs(Math.log(fit.getAsDouble() / ratio)) < Math.log(1.5)) {
      return false;
    }
    if (cycle == null) {
      cycle = old.multigrid().newCycle(equations.workspace());
    }
    ratio = fit.getAsDouble();
    return true;
  }

  /** Writes an approximate solution of A x = b. */
  void apply(double[] b, double[] x) {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException("Interrupted");
    }
    ArrayMath.setScaled(x, 1 / ratio, b, x.length);
    Objects.requireNonNull(cycle).apply(x);
  }

  /** The preconditioned matrix. */
  void applyToProduct(double[] x, double[] y) {
    equations.matrix().multiply(x, y);
    apply(y, y);
  }
}
