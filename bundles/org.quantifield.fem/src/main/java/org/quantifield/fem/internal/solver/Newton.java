package org.quantifield.fem.internal.solver;

import org.quantifield.fem.internal.algebra.ArrayMath;
import org.quantifield.fem.internal.algebra.Gmres;
import org.quantifield.fem.internal.algebra.ValueRange;
import org.quantifield.fem.internal.algebra.Workspace;
import org.quantifield.fem.internal.assembly.Equations;
import org.quantifield.fem.internal.assembly.Linearisation;
import org.quantifield.simulation.SimulationException;

/**
 * One solve by inexact Newton with GMRES and multigrid. Progress is judged by the preconditioned
 * residual, which estimates the error in u itself: Deuflhard's natural monotonicity test (Newton
 * Methods for Nonlinear Problems, 2004). Picard steps stand in where the start is rough or Newton's
 * direction is useless. A linear problem takes the same path. Not thread-safe.
 */
public final class Newton {
  // The solve fails after this many Newton and Picard steps.
  private static final int MAX_STEPS = 100;

  /**
   * The error allowed, as a share of the distance from a neighbouring solution. Screening takes
   * second differences, so the error must be small against the change that a parameter causes.
   */
  private static final double RELATIVE_TOLERANCE = 1e-8;

  /** Bounds on the error allowed, as shares of the largest value. */
  private static final double MAX_TOLERANCE = 1e-9;

  private static final double MIN_TOLERANCE = 1e-13;

  /**
   * An error below this share of the largest value is taken for rounding if a step fails to halve
   * it.
   */
  private static final double ROUNDING = 1e-10;

  /** An error below this share of the span of u no longer changes the coefficients much. */
  private static final double SETTLED = 0.01;

  private final Equations equations;
  private final Preconditioning preconditioning;
  private final Gmres gmres;
  private final double[] start;
  private final double[] error;
  private final double[] step;
  private double[] u;
  private double[] trial;

  /** What the matrix holds for the present u. */
  private Linearisation assembled = Linearisation.NONE;

  private int steps;
  private int iterations;

  /** Prepares a solve from a start, which stays as it is. */
  public Newton(Equations equations, Preconditioning preconditioning, double[] start) {
    this.equations = equations;
    this.preconditioning = preconditioning;
    this.start = start;
    Workspace workspace = equations.workspace();
    u = workspace.take(start.length);
    System.arraycopy(start, 0, u, 0, u.length);
    trial = workspace.take(u.length);
    error = workspace.take(equations.matrix().rows());
    step = workspace.take(error.length);
    gmres = new Gmres(error.length, workspace);
  }

  /**
   * Solves.
   *
   * @param near whether the start is the solution of a neighbouring problem
   */
  public Solution solve(boolean near) throws SimulationException {
    return solve(near, 0);
  }

  /** The same, but content with an error of {@code enough}, in the units of u. */
  public Solution solve(boolean near, double enough) throws SimulationException {
    boolean linear = equations.isLinear();
    Linearisation usual = linear ? Linearisation.PICARD : Linearisation.NEWTON;
    Linearisation method = equations.fix(u) || !near ? Linearisation.PICARD : usual;
    begin(method);
    // Without this floor, the relative tolerance could never be met where the solution is zero
    // everywhere.
    double floor = 1e-6 * ArrayMath.largest(u);
    while (Double.isFinite(ArrayMath.norm(error))) {
      double size = ArrayMath.largest(error);
      ValueRange span = ValueRange.of(u);
      double scale = Math.max(Math.max(span.magnitude(), size), floor);
      double wanted = near ? RELATIVE_TOLERANCE * Math.max(size, ArrayMath.distance(u, start)) : 0;
      double tolerance = Math.max(MIN_TOLERANCE * scale, Math.min(MAX_TOLERANCE * scale, wanted));
      if (size * preconditioning.margin() <= Math.max(tolerance, enough)) {
        return finish();
      }
      if (steps == MAX_STEPS) {
        break;
      }
      if (steps++ > 0 && !linear) {
        linearise(method, size <= SETTLED * span.width());
      }
      double forcing = linear ? 0 : forcing(size / span.width(), near);
      // The goal aims at 0.3 of the tolerance, so that the next estimate is likely to pass.
      double goal = 0.3 * tolerance / preconditioning.margin() / size;
      iterations +=
          gmres.solve(preconditioning::applyToProduct, error, Math.max(goal, forcing), step);
      Linearisation next = goal >= forcing ? Linearisation.NONE : usual;
      // The usual step may shrink to 1% and must reduce the error. A Picard step that stands in for
      // it may shrink much further, and may double the error.
      if (size <= ROUNDING * scale) {
        if (!advance(1, 0.5, next)) {
          return finish();
        }
      } else if (method == usual
          ? advance(linear ? 1 : 0.01, 0.999, next)
          : advance(1e-12, 2, next)) {
        method = usual;
      } else if (method == Linearisation.NEWTON) {
        method = Linearisation.PICARD;
        preconditioning.discard(); // The hierarchy built from that Jacobian may be poor too.
        linearise(method, false);
      } else {
        break;
      }
    }
    throw failure();
  }

  /**
   * The share of the error that a step may leave. Solving more exactly than Newton's quadratic
   * error would be wasted, so it shrinks with the error. The looser bounds save a seventh of the
   * cycles, and at times cost one more assembly. A rough start, which is also the last resort,
   * takes no such risk.
   *
   * @param error as a share of the span of u
   */
  private double forcing(double error, boolean near) {
    return near && equations.isQuickToAssemble()
        ? Math.min(0.1, 2 * error)
        : Math.min(0.01, 0.1 * error);
  }

  private SimulationException failure() {
    String outcome = "the solver did not converge in " + steps + " steps";
    try {
      equations.checkConductivity();
    } catch (SimulationException cause) {
      return new SimulationException(outcome + ", and where it stopped " + cause.getMessage());
    }
    return new SimulationException(
        outcome
            + ". The problem may have no solution here; otherwise make"
            + " the conductivity change more gently with u, or refine the mesh.");
  }

  private void begin(Linearisation method) throws SimulationException {
    equations.assemble(u, method);
    assembled = method;
    if (equations.isLinear() || !Double.isFinite(ArrayMath.norm(equations.residual()))) {
      equations.checkConductivity();
    }
    equations.checkDetermined();
    preconditioning.adapt(false);
    preconditioning.apply(equations.residual(), error);
  }

  private void linearise(Linearisation method, boolean settled) {
    if (assembled != method) {
      equations.assemble(u, method);
      assembled = method;
    }
    if (preconditioning.adapt(settled)) {
      preconditioning.apply(equations.residual(), error);
    }
  }

  /**
   * Takes the step, halved until the error is at most {@code allowed} times what it was. If the
   * shortest length is not enough, u stays and the result is false.
   */
  private boolean advance(double shortest, double allowed, Linearisation next) {
    double before = ArrayMath.norm(error);
    for (double length = 1; length >= shortest; length /= 2) {
      System.arraycopy(u, 0, trial, 0, u.length);
      equations.move(trial, -length, step);
      if (estimate(trial, next) <= allowed * before) {
        double[] old = u;
        u = trial;
        trial = old;
        assembled = next;
        return true;
      }
    }
    assembled = Linearisation.NONE;
    estimate(u, assembled);
    return false;
  }

  private double estimate(double[] at, Linearisation linearisation) {
    equations.assemble(at, linearisation);
    preconditioning.apply(equations.residual(), error);
    return ArrayMath.norm(error);
  }

  private Solution finish() throws SimulationException {
    equations.checkConductivity();
    equations.move(u, -1, error);
    return new Solution(u.clone(), steps, iterations, preconditioning.built());
  }
}
