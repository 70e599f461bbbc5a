package org.quantifield.fem.internal.solver;

import java.util.Objects;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.eclipse.jdt.annotation.Nullable;
import org.quantifield.fem.internal.algebra.Crew;
import org.quantifield.fem.internal.algebra.Lanes;
import org.quantifield.fem.internal.algebra.Multigrid;

/**
 * The approximate inverse during one solve: a borrowed hierarchy for as long as it suits the
 * equations, and otherwise one of their own. Not thread-safe.
 */
final class Preconditioning {
  /** From about this spread of the ratios, the extra iterations cost more than a new hierarchy. */
  private static final double MAX_SPREAD = 4;

  /** A hierarchy that many solves will borrow has to fit more closely. */
  private static final double SNUG = 1.1;

  /** Far from its solution, the lender puts up with this spread so as to build only once more. */
  private static final double MAKESHIFT = 16;

  private final Equations equations;
  private final boolean lending;
  private final Crew crew;
  private final BooleanSupplier cancelled;

  private @Nullable Hierarchy hierarchy;
  private Multigrid.@Nullable Cycle cycle;
  private double ratio = 1;
  private int built;

  private Preconditioning(
      Equations equations,
      @Nullable Hierarchy borrowed,
      boolean lending,
      Crew crew,
      BooleanSupplier cancelled) {
    this.equations = equations;
    this.lending = lending;
    this.crew = crew;
    this.cancelled = cancelled;
    hierarchy = borrowed;
  }

  static Preconditioning own(Equations equations, BooleanSupplier cancelled) {
    return new Preconditioning(equations, null, false, new Crew(), cancelled);
  }

  static Preconditioning borrowing(Equations equations, Hierarchy lent, BooleanSupplier cancelled) {
    return new Preconditioning(equations, lent, false, new Crew(), cancelled);
  }

  /** For the solve whose hierarchy the others will borrow. */
  static Preconditioning lending(Equations equations, Crew crew, BooleanSupplier cancelled) {
    return new Preconditioning(equations, null, true, crew, cancelled);
  }

  /** The number of hierarchies built. */
  int built() {
    return built;
  }

  /** A hierarchy for the Jacobian at a solution, for other solves to borrow. */
  Hierarchy lend(double[] u) {
    equations.assemble(u, Linearisation.NEWTON);
    Hierarchy own = hierarchy;
    return own != null && own.ratio(equations, SNUG).isPresent()
        ? own
        : new Hierarchy(equations, crew);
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
    double spread = !lending ? MAX_SPREAD : settled ? SNUG : MAKESHIFT;
    Hierarchy old = hierarchy;
    OptionalDouble fit = old == null ? OptionalDouble.empty() : old.ratio(equations, spread);
    if (old == null || fit.isEmpty()) {
      Hierarchy fresh = new Hierarchy(equations, crew);
      hierarchy = fresh;
      cycle = fresh.multigrid().newCycle(equations.workspace());
      ratio = 1;
      built++;
      return true;
    }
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
    Lanes.setScaled(x, 1 / ratio, b, x.length);
    Objects.requireNonNull(cycle).apply(x);
  }

  /** The preconditioned matrix. */
  void applyToProduct(double[] x, double[] y) {
    equations.matrix().multiply(x, y);
    apply(y, y);
  }
}
