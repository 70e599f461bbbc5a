package org.quantifield.fem.internal;

import java.util.Locale;
import org.quantifield.fem.internal.solver.Solution;
import org.quantifield.simulation.SimulationException;

/**
 * Prints the work and the CPU time of the 37 solves of the paper's star, on one thread of a fresh
 * JVM. The arguments are the case of the reference values, the cells and the grading.
 */
public final class SolverBenchmark {
  private SolverBenchmark() {}

  /** Runs the benchmark. */
  public static void main(String[] arguments) throws SimulationException {
    double start = cpuSeconds();
    FemSimulator simulator =
        Fem.paper(arguments[0], Integer.parseInt(arguments[1]), Integer.parseInt(arguments[2]));
    double created = cpuSeconds();
    Solution centre = Fem.solve(simulator, Fem.star(0));
    double prepared = cpuSeconds();
    int steps = 0;
    int iterations = 0;
    for (int index = 1; index <= 36; index++) {
      Solution solution = Fem.solve(simulator, Fem.star(index));
      steps += solution.steps();
      iterations += solution.iterations();
    }
    double end = cpuSeconds();
    System.out.printf(
        Locale.ROOT,
        "%d nodes; centre: %d steps, %d iterations; others: %.1f steps, %.1f iterations%n"
            + "CPU: %.2f s checks, %.2f s set-up and centre, %.3f s per other solve, %.3f s per solve in all%n",
        centre.u().length,
        centre.steps(),
        centre.iterations(),
        steps / 36.0,
        iterations / 36.0,
        created - start,
        prepared - created,
        (end - prepared) / 36,
        (end - start) / 37);
  }

  /** Of the whole process, so that compiling and garbage collection count. */
  private static double cpuSeconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos() / 1e9;
  }
}
