package org.quantifield.fem.internal.solver;

import java.util.Arrays;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import org.eclipse.jdt.annotation.Nullable;
import org.quantifield.fem.internal.algebra.Crew;
import org.quantifield.fem.internal.algebra.Lanes;
import org.quantifield.fem.internal.algebra.Workspace;
import org.quantifield.fem.internal.element.Lazy;
import org.quantifield.simulation.SimulationException;

/**
 * Solves a problem at any parameter point. Each solve starts from the solution at the centre and
 * borrows its multigrid hierarchy; nothing else passes between solves, so their results do not
 * depend on order or threads. Thread-safe.
 */
public final class Solver {
  private static final double[] SHIFTS = {1, -1, 0.01, -0.01, 100, -100};

  private final Problem problem;
  private final double[] centre;
  private final Lazy<Discretisation> shared;
  private final Lazy<Workspaces> workspaces;
  private final Lock starting = new ReentrantLock();
  private final Crew crew = new Crew();
  private volatile boolean started;
  private volatile @Nullable Base base;

  private record Base(Solution solution, Hierarchy hierarchy) {}

  private interface Attempt<T> {
    T from(double[] guess) throws SimulationException;
  }

  /** A solver that sets itself up on first use. */
  public Solver(Problem problem, Bodies bodies, double[] centre) {
    this.problem = problem;
    this.centre = centre.clone();
    Lazy<Discretisation> discretisation = new Lazy<>(() -> new Discretisation(problem, bodies));
    shared = discretisation;
    workspaces = new Lazy<>(() -> new Workspaces(discretisation.get()));
  }

  /** The solution at a point. Calls wait while the heap has no room for another solve. */
  public Solution solve(double[] point, BooleanSupplier cancelled) throws SimulationException {
    if (!started) {
      start(cancelled);
    }
    Base start = base;
    if (start != null && Arrays.equals(Arrays.stream(point).map(v -> v + 0.0).toArray(), centre)) {
      Solution known = start.solution;
      return new Solution(
          known.u().clone(), known.steps(), known.iterations(), known.hierarchies());
    }
    Workspace workspace = workspaces.get().acquire();
    try {
      Equations equations = new Equations(shared.get(), point, workspace);
      if (start != null) {
        try {
          Preconditioning borrowed =
              Preconditioning.borrowing(equations, start.hierarchy, cancelled);
          return new Newton(equations, borrowed, start.solution.u()).solve(true);
        } catch (SimulationException e) {
          if (equations.isLinear()) {
            throw e;
          }
          // The centre may be a bad start for this point, so only a fresh one has the last word.
        }
      }
      return afresh(
          equations,
          guess ->
              new Newton(equations, Preconditioning.own(equations, cancelled), guess).solve(false));
    } finally {
      workspaces.get().release(workspace);
    }
  }

  /** Solves from a flat start; from a shifted one if a conductivity such as k u vanishes there. */
  private static <T> T afresh(Equations equations, Attempt<T> attempt) throws SimulationException {
    double[] flat = equations.flatGuess();
    try {
      return attempt.from(flat);
    } catch (SimulationException failure) {
      // One that is negative stays an error: a coarse mesh could find a root that jumps over it.
      if (equations.isLinear() || !vanishes(equations.leastConductivity(flat))) {
        throw failure;
      }
      double unit = Math.max(1, Lanes.largest(flat));
      for (double shift : SHIFTS) {
        double[] shifted = Arrays.stream(flat).map(u -> u + shift * unit).toArray();
        if (equations.leastConductivity(shifted) > 0) {
          return attempt.from(shifted);
        }
      }
      throw failure;
    }
  }

  private static boolean vanishes(double conductivity) {
    return conductivity == 0 || Double.isNaN(conductivity);
  }

  /** Solves the centre. Threads that have to wait for that prepare the other solves, and help. */
  private void start(BooleanSupplier cancelled) {
    if (!starting.tryLock()) {
      problem.prepare();
      crew.help();
      starting.lock();
    }
    try {
      if (!started) {
        base = solveCentre(cancelled);
        started = true;
      }
    } finally {
      crew.dismiss();
      starting.unlock();
    }
  }

  private @Nullable Base solveCentre(BooleanSupplier cancelled) {
    Workspace workspace = workspaces.get().acquire();
    try {
      Equations equations = new Equations(shared.get(), centre, workspace);
      return afresh(
          equations,
          guess -> {
            Preconditioning lending = Preconditioning.lending(equations, crew, cancelled);
            Solution solution = new Newton(equations, lending, guess).solve(false);
            return new Base(solution, lending.lend(solution.u()));
          });
    } catch (SimulationException e) {
      return null; // Other points may still have solutions, and the centre will fail again.
    } finally {
      workspaces.get().release(workspace);
    }
  }
}
