package org.quantifield.fem.internal.solver;

import java.util.Objects;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.eclipse.jdt.annotation.Nullable;
import org.quantifield.fem.internal.algebra.Gmres;
import org.quantifield.fem.internal.algebra.Lanes;
import org.quantifield.fem.internal.algebra.Multigrid;
import org.quantifield.simulation.SimulationException;

/**
 * One solve by inexact Newton with GMRES and multigrid. Progress is judged by the preconditioned
 * residual, which estimates the error in u itself: Deuflhard's natural monotonicity test (Newton
 * Methods for Nonlinear Problems, 2004). Picard steps stand in where the start is rough or Newton's
 * direction is useless. Not thread-safe.
 */
final class Newton {
  private static final int MAX_STEPS = 100;

  /**
   * The estimated error may be this share of the distance from the start; see {@link #tolerance}.
   */
  private static final double RELATIVE = 1e-8;

  private static final double LOOSEST = 1e-9;
  private static final double TIGHTEST = 1e-13;

  /** An error below this share of u that no step reduces is rounding. */
  private static final double ROUNDING = 1e-10;

  private final Equations equations;
  private final BooleanSupplier cancelled;
  private final Gmres gmres;
  private final double[] error;
  private final double[] step;
  private final double[] product;
  private @Nullable Preconditioner preconditioner;
  private Multigrid.@Nullable Cycle cycle;
  private double ratio = 1;
  private int steps;
  private int iterations;
  private int hierarchies;

  Newton(Equations equations, @Nullable Preconditioner preconditioner, BooleanSupplier cancelled) {
    this.equations = equations;
    this.preconditioner = preconditioner;
    this.cancelled = cancelled;
    int size = equations.matrix().rows();
    gmres = new Gmres(size);
    error = new double[size];
    step = new double[size];
    product = new double[size];
  }

  /**
   * Solves from a start, which stays as it is.
   *
   * @param near whether the start is the solution of a neighbouring problem
   */
  Solution solve(double[] start, boolean near) throws SimulationException {
    double[] u = start.clone();
    boolean rough = equations.fix(u) || !near;
    Linearisation smooth = equations.isLinear() ? Linearisation.PICARD : Linearisation.NEWTON;
    Linearisation method = rough ? Linearisation.PICARD : smooth;
    double[] residual = equations.assemble(u, method);
    if (equations.isLinear() || !Double.isFinite(Lanes.norm(residual))) {
      equations.checkConductivity();
    }
    equations.checkAnchors();
    prepare();
    precondition(residual, error);
    Linearisation held = method;
    double[] trial = new double[u.length];
    while (Double.isFinite(Lanes.norm(error))) {
      double size = Lanes.largest(error);
      Span span = Span.of(u);
      double tolerance = tolerance(span.magnitude(), near ? distance(u, start) : 0);
      if (size <= tolerance) {
        return finish(u);
      }
      if (steps++ == MAX_STEPS) {
        break;
      }
      if (held != method) {
        residual = equations.assemble(u, method);
      }
      if (steps > 1 && !equations.isLinear() && prepare()) {
        precondition(residual, error);
      }
      double goal =
          Math.max(tolerance, near ? RELATIVE * size * (steps == 1 ? 1 : 0) : TIGHTEST * size)
              / size;
      double forcing = equations.isLinear() ? 0 : Math.min(0.01, 0.1 * size / span.width());
      iterations += gmres.solve(this::apply, error, Math.min(0.5, Math.max(goal, forcing)), step);
      boolean last = goal >= forcing;
      held = last ? Linearisation.NONE : smooth;
      if (advance(
          u, trial, method == Linearisation.NEWTON, held, size <= ROUNDING * span.magnitude())) {
        System.arraycopy(trial, 0, u, 0, u.length);
        method = smooth;
        held = equations.isLinear() ? smooth : held;
        continue;
      }
      boolean stuck = method == Linearisation.PICARD;
      method = Linearisation.PICARD;
      held = method;
      precondition(equations.assemble(u, method), error);
      if (size <= ROUNDING * span.magnitude()) {
        return finish(u);
      }
      if (stuck) {
        break;
      }
    }
    equations.checkConductivity();
    throw new SimulationException(
        "the solver did not converge in "
            + Math.min(steps, MAX_STEPS)
            + " steps. The problem may have no solution here;"
            + " otherwise make the conductivity change more gently with u, or refine the mesh.");
  }

  /**
   * Screening takes second differences of solutions, so the error must be small against the change
   * that a parameter causes, not only against u.
   */
  private static double tolerance(double magnitude, double distance) {
    return Math.max(TIGHTEST * magnitude, Math.min(LOOSEST * magnitude, RELATIVE * distance));
  }

  private static double distance(double[] a, double[] b) {
    double largest = 0;
    for (int i = 0; i < a.length; i++) {
      if (Math.abs(a[i] - b[i]) > largest) {
        largest = Math.abs(a[i] - b[i]);
      }
    }
    return largest;
  }

  /** Halves the step until the error falls; a Picard step may also raise it somewhat. */
  private boolean advance(
      double[] u, double[] trial, boolean newton, Linearisation next, boolean tiny) {
    double before = Lanes.norm(error);
    double shortest = tiny || equations.isLinear() ? 1 : newton ? 1e-2 : 1e-12;
    for (double length = 1; length >= shortest; length /= 2) {
      System.arraycopy(u, 0, trial, 0, u.length);
      equations.move(trial, -length, step);
      precondition(equations.assemble(trial, next), error);
      double allowed = tiny ? 0.5 : newton || equations.isLinear() ? 1 - length / 8 : 2;
      if (Lanes.norm(error) <= allowed * before) {
        return true;
      }
    }
    return false;
  }

  private Solution finish(double[] u) throws SimulationException {
    equations.checkConductivity();
    equations.move(u, -1, error);
    return new Solution(u, steps, iterations, hierarchies);
  }

  /** Makes sure that the hierarchy suits the latest assembly; returns whether it is a new one. */
  private boolean prepare() {
    Preconditioner old = preconditioner;
    OptionalDouble fit = old == null ? OptionalDouble.empty() : old.ratio(equations);
    if (old != null && fit.isPresent()) {
      if (cycle == null) {
        cycle = old.multigrid().newCycle();
        ratio = fit.getAsDouble();
      }
      return false;
    }
    Preconditioner fresh = new Preconditioner(equations);
    preconditioner = fresh;
    cycle = fresh.multigrid().newCycle();
    ratio = 1;
    hierarchies++;
    return true;
  }

  private void apply(double[] x, double[] y) {
    equations.matrix().multiply(x, product);
    precondition(product, y);
  }

  private void precondition(double[] b, double[] x) {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException("Interrupted");
    }
    Objects.requireNonNull(cycle).apply(b, x);
    Lanes.setScaled(x, 1 / ratio, x, x.length);
  }
}
