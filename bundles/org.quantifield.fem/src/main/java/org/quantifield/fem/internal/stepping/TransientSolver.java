package org.quantifield.fem.internal.stepping;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.quantifield.fem.internal.algebra.ArrayMath;
import org.quantifield.fem.internal.algebra.ValueRange;
import org.quantifield.fem.internal.algebra.Workspace;
import org.quantifield.fem.internal.assembly.Discretisation;
import org.quantifield.fem.internal.assembly.Equations;
import org.quantifield.fem.internal.assembly.FixedValues;
import org.quantifield.fem.internal.element.Lazy;
import org.quantifield.fem.internal.problem.Bodies;
import org.quantifield.fem.internal.problem.Coefficients;
import org.quantifield.fem.internal.problem.Evolution;
import org.quantifield.fem.internal.problem.Problem;
import org.quantifield.fem.internal.solver.Solver;
import org.quantifield.fem.internal.solver.Workspaces;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.History;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.internal.PeakLoss;
import org.quantifield.simulation.SimulationException;

/**
 * Solves a transient problem at any parameter point. Nothing passes between solves, so their
 * results do not depend on order or threads. Thread-safe.
 */
public final class TransientSolver {
  /** The error allowed is at least this share of the largest value, which rounding can meet. */
  private static final double ROUNDING = 1e-11;

  /** Peaks count from this share of the time of the first result on. */
  private static final double SETTLED = 0.1;

  private final Problem problem;
  private final Evolution evolution;
  private final Lazy<Discretisation> shared;
  private final Lazy<Workspaces> workspaces;

  /** A solver that sets itself up on first use. */
  public TransientSolver(Problem problem, Bodies bodies, Evolution evolution) {
    this.problem = problem;
    this.evolution = evolution;
    Lazy<Discretisation> discretisation = new Lazy<>(() -> new Discretisation(problem, bodies));
    shared = discretisation;
    long resultBytes =
        (long) Double.BYTES * problem.mesh().nodeCount() * evolution.schedule().count();
    workspaces = new Lazy<>(() -> new Workspaces(discretisation.get(), resultBytes));
  }

  /**
   * The fields of the history of u at a point. Calls wait while the heap has no room for another
   * solve.
   */
  public List<Field> solve(double[] point, BooleanSupplier cancelled) throws SimulationException {
    Workspace workspace = workspaces.get().acquire();
    try {
      Coefficients coefficients = Coefficients.at(point);
      double[] initial = initial(coefficients.atTime(0), workspace, cancelled);
      Stages stages =
          new Stages(shared.get(), evolution.capacities(), coefficients, workspace, cancelled);
      double end = evolution.schedule().end();
      Forcing forcing =
          new Forcing(
              Stream.concat(problem.quantities(), evolution.capacities().stream())
                  .map(quantity -> coefficients.of(quantity).expression()),
              end);
      int[] unknowns = shared.get().sparsity().nodes();
      double[] first = initial.clone();
      FixedValues.of(problem.fixed(), shared.get().sparsity().fixedNodes(), coefficients.atTime(0))
          .impose(first);
      return integrate(() -> new TrBdf2(stages, forcing, unknowns, initial, end), first);
    } finally {
      workspaces.get().release(workspace);
    }
  }

  private double[] initial(Coefficients atStart, Workspace workspace, BooleanSupplier cancelled)
      throws SimulationException {
    if (evolution.initial().isEmpty()) {
      return Solver.solveAlone(new Equations(shared.get(), atStart, workspace), cancelled).u();
    }
    return FixedValues.of(evolution.initial(), ArrayMath.range(problem.mesh().nodeCount()), atStart)
        .values();
  }

  private List<Field> integrate(Supplier<TrBdf2> start, double[] first) throws SimulationException {
    Evolution.Schedule schedule = evolution.schedule();
    double[] times = schedule.times();
    double[] values = Arrays.copyOf(first, first.length * times.length);
    Extent extent = new Extent(first);
    if (schedule.step().isEmpty()) {
      // A body at rest has no range to measure errors by, so a rough pass finds it first.
      for (TrBdf2 rough = start.get(); rough.time() < schedule.end(); extent.include(rough.u())) {
        rough.step(schedule.end(), Double.POSITIVE_INFINITY);
      }
    }
    TrBdf2 scheme = start.get();
    PeakLoss loss = new PeakLoss(first.length);
    loss.include(first);
    for (int k = 1; k < times.length; k++) {
      while (scheme.time() < times[k]) {
        if (schedule.step().isPresent()) {
          scheme.stepEvenly(times[k], schedule.step().getAsDouble());
        } else {
          scheme.step(times[k], extent.allowed(schedule.tolerance()));
        }
        extent.include(scheme.u());
        // The first steps smooth a sudden start, and overshoot beside it by an artefact of the
        // mesh.
        if (k > 1 || scheme.time() > SETTLED * times[1]) {
          loss.include(scheme.u());
        }
      }
      System.arraycopy(scheme.u(), 0, values, k * first.length, first.length);
    }
    return loss.annexedTo(new History("u", Location.NODE, times, values));
  }

  /** The range of u over all places and the times so far. */
  private static final class Extent {
    private ValueRange range;

    Extent(double[] u) {
      range = ValueRange.of(u);
    }

    void include(double[] u) {
      ValueRange now = ValueRange.of(u);
      range = new ValueRange(Math.min(range.min(), now.min()), Math.max(range.max(), now.max()));
    }

    double allowed(double tolerance) {
      return Math.max(tolerance * range.width(), ROUNDING * range.magnitude());
    }
  }
}
