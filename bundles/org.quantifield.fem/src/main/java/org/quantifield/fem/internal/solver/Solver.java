package org.quantifield.fem.internal.solver;

import java.util.Arrays;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import org.eclipse.jdt.annotation.Nullable;
import org.quantifield.fem.internal.algebra.ArrayMath;
import org.quantifield.fem.internal.algebra.WorkSharing;
import org.quantifield.fem.internal.algebra.Workspace;
import org.quantifield.fem.internal.assembly.Discretisation;
import org.quantifield.fem.internal.assembly.Equations;
import org.quantifield.fem.internal.element.Lazy;
import org.quantifield.fem.internal.problem.Bodies;
import org.quantifield.fem.internal.problem.Coefficients;
import org.quantifield.fem.internal.problem.Problem;
import org.quantifield.simulation.SimulationException;

/**
 * Solves a problem at any parameter point. Each solve starts from the solution at the centre and
 * borrows its multigrid hierarchy; nothing else passes between solves, so their results do not
 * depend on order or threads. Thread-safe.
 */
public final class Solver {
  // Offsets tried in turn on a constant initial guess, as multiples of its size (at least 1).
  private static final double[] SHIFTS = {1, -1, 0.01, -0.01, 100, -100};

  private final Problem problem;
  private final double[] centre;
  private final Lazy<Discretisation> shared;
  private final Lazy<Workspaces> workspaces;
  private final Lock starting = new ReentrantLock();
  private final WorkSharing sharing = new WorkSharing();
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
    workspaces = new Lazy<>(() -> new Workspaces(discretisation.get(), 0));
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
      Equations equations = new Equations(shared.get(), Coefficients.at(point), workspace);
      if (start != null) {
        try {
          Preconditioning borrowed =
              Preconditioning.borrowing(equations, start.hierarchy, cancelled);
          return new Newton(equations, borrowed, start.solution.u()).solve(true);
        } catch (SimulationException e) {
          if (equations.isLinear()) {
            throw e;
          }
          // The centre's solution may be a bad guess for this point, so try again from a constant
          // one.
        }
      }
      return solveAlone(equations, cancelled);
    } finally {
      workspaces.get().release(workspace);
    }
  }

  /** Solves with no help from another solution. */
  public static Solution solveAlone(Equations equations, BooleanSupplier cancelled)
      throws SimulationException {
    return fromConstantGuess(
        equations,
        guess ->
            new Newton(equations, Preconditioning.stepping(equations, null, cancelled), guess)
                .solve(false));
  }

  /**
   * Solves from a constant guess, or from a shifted one if a conductivity such as k u vanishes
   * there.
   */
  private static <T> T fromConstantGuess(Equations equations, Attempt<T> attempt)
      throws SimulationException {
    double[] flat = equations.flatGuess();
    try {
      return attempt.from(flat);
    } catch (SimulationException failure) {
      // A negative conductivity stays an error: on a coarse mesh, a shifted guess could reach a
      // false solution that skips the negative range.
      if (equations.isLinear() || !vanishes(equations.leastConductivity(flat))) {
        throw failure;
      }
      double unit = Math.max(1, ArrayMath.largest(flat));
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

  /**
   * Solves at the centre. Threads that have to wait for this tabulate the random fields, and then
   * help with it.
   */
  private void start(BooleanSupplier cancelled) {
    if (!starting.tryLock()) {
      problem.prepare();
      sharing.help();
      starting.lock();
    }
    try {
      if (!started) {
        base = solveCentre(cancelled);
        started = true;
      }
    } finally {
      sharing.dismiss();
      starting.unlock();
    }
  }

  private @Nullable Base solveCentre(BooleanSupplier cancelled) {
    Workspace workspace = workspaces.get().acquire();
    try {
      Equations equations = new Equations(shared.get(), Coefficients.at(centre), workspace);
      return fromConstantGuess(
          equations,
          guess -> {
            Preconditioning lending = Preconditioning.lending(equations, sharing, cancelled);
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
