package org.quantifield.fem.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.quantifield.core.Setting;
import org.quantifield.fem.internal.solver.Solution;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.SimulationException;

/**
 * Prints the work and the CPU time of the solves of a star design, on one thread of a fresh JVM.
 * The arguments are a case of the reference values with its cells and grading, or "heat-sink" and a
 * mesh file for that example .
 */
public final class SolverBenchmark {
  private SolverBenchmark() {}

  /** Runs the benchmark. */
  public static void main(String[] arguments) throws SimulationException {
    Fem.REFERENCE.asMap(); // Reading the file is not the solver's work.
    double start = cpuSeconds();
    FemSimulator simulator =
        arguments[0].equals("heat-sink")
            ? heatSink(Path.of(arguments[1]))
            : Fem.paper(
                arguments[0], Integer.parseInt(arguments[1]), Integer.parseInt(arguments[2]));
    int others = 2 * simulator.parameters().size();
    double created = cpuSeconds();
    Solution centre = Fem.solve(simulator, Fem.star(simulator, 0));
    double prepared = cpuSeconds();
    int steps = 0;
    int iterations = 0;
    for (int index = 1; index <= others; index++) {
      Solution solution = Fem.solve(simulator, Fem.star(simulator, index));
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
        (double) steps / others,
        (double) iterations / others,
        created - start,
        prepared - created,
        (end - prepared) / others,
        (end - start) / (others + 1));
  }

  private static FemSimulator heatSink(Path mesh) {
    Setting study = Setting.read(Fem.ROOT.resolve("examples/heat-sink.study.yaml"));
    return new FemSimulator(
        study
            .override("simulator.mesh.file=" + mesh.toAbsolutePath())
            .get("simulator")
            .without("type"),
        List.of(
            new Parameter("power", 25, 35),
            new Parameter("air", 20, 40),
            new Parameter("kPad", 3, 6),
            new Parameter("kSink", 186, 214)));
  }

  /** Of the whole process, so that compiling and garbage collection count. */
  private static double cpuSeconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos() / 1e9;
  }
}
