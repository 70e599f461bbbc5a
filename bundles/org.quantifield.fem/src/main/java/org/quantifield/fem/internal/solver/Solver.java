package org.quantifield.fem.internal.solver;

import java.util.Arrays;
import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;
import org.eclipse.jdt.annotation.Nullable;
import org.quantifield.simulation.SimulationException;

/**
 * Solves a problem at any parameter point. Each solve starts from the solution at the centre and
 * borrows its multigrid hierarchy; nothing else passes between solves, so their results do not
 * depend on order or threads. Thread-safe.
 */
public final class Solver {
  private final Discretisation shared;
  private final double[] centre;
  private final Semaphore room;
  private boolean started;
  private @Nullable Base base;

  private record Base(Solution solution, Hierarchy hierarchy) {}

  /** Lays out the equations. */
  public Solver(Problem problem, Bodies bodies, double[] centre) {
    this.centre = centre.clone();
    shared = new Discretisation(problem, bodies);
    // A solve holds a matrix, some thirty vectors and at worst its own hierarchy.
    long bytes = 60L * shared.sparsity().size() + 300L * problem.mesh().nodeCount();
    room =
        new Semaphore(
            (int) Math.max(1, Math.min(1 << 16, Runtime.getRuntime().maxMemory() / 2 / bytes)));
  }

  /** The solution at a point. Calls wait while the heap has no room for another solve. */
  public Solution solve(double[] point, BooleanSupplier cancelled) throws SimulationException {
    Base start = base(cancelled);
    if (start != null && Arrays.equals(Arrays.stream(point).map(v -> v + 0.0).toArray(), centre)) {
      Solution known = start.solution;
      return new Solution(
          known.u().clone(), known.steps(), known.iterations(), known.hierarchies());
    }
    room.acquireUninterruptibly();
    try {
      Equations equations = new Equations(shared, point);
      if (start != null) {
        try {
          Preconditioning borrowed = new Preconditioning(equations, start.hierarchy, cancelled);
          return new Newton(equations, borrowed, start.solution.u()).solve(true);
        } catch (SimulationException e) {
          if (equations.isLinear()) {
            throw e;
          }
          // The centre may be a bad start for this point, so only a fresh one has the last word.
        }
      }
      Preconditioning own = new Preconditioning(equations, null, cancelled);
      return new Newton(equations, own, equations.flatGuess()).solve(false);
    } finally {
      room.release();
    }
  }

  /** The solution at the centre, unless there is none. */
  private synchronized @Nullable Base base(BooleanSupplier cancelled) {
    if (!started) {
      try {
        Equations equations = new Equations(shared, centre);
        Preconditioning own = new Preconditioning(equations, null, cancelled);
        Solution solution = new Newton(equations, own, equations.flatGuess()).solve(false);
        base = new Base(solution, own.lend(solution.u()));
      } catch (SimulationException e) {
        base = null; // Other points may still have solutions, and the centre will fail again.
      }
      started = true;
    }
    return base;
  }
}
