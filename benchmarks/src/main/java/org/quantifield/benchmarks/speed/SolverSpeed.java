package org.quantifield.benchmarks.speed;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.quantifield.core.Setting;
import org.quantifield.fem.internal.FemSimulator;
import org.quantifield.fem.internal.solver.Solution;
import org.quantifield.mesh.internal.Locator;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.SimulationException;
import org.quantifield.simulation.internal.Simulators;
import org.quantifield.study.internal.input.Study;

/**
 * Solves the star design of a study with the built-in simulator, on one thread of a fresh JVM, and
 * prints {@code name value} lines. The arguments are the study file and any overrides such as
 * {@code simulator.mesh.cells=577}.
 *
 * <p>Times are CPU seconds of the whole process, so compiling and garbage collection count. {@code
 * cpu_per_solve} shares out all that follows the parsing of the study file: mesh, checks, random
 * fields, set-up and solves. {@code probe}, printed for the paper's problem, is the value that the
 * scripts in {@code benchmarks/peers} print too.
 */
public final class SolverSpeed {
  private SolverSpeed() {}

  /** Runs the benchmark. */
  public static void main(String[] arguments) throws SimulationException {
    Path file = Path.of(arguments[0]);
    Setting settings = Setting.read(file);
    for (String override : List.of(arguments).subList(1, arguments.length)) {
      settings = settings.override(override);
    }
    Simulators.POINT.byId(); // Reading the plug-ins' descriptions is not the solver's work.
    double start = DesignSolves.cpuSeconds();
    FemSimulator simulator = (FemSimulator) Study.of(file, settings).simulator();
    double checked = DesignSolves.cpuSeconds();
    double[] centre = simulator.parameters().stream().mapToDouble(Parameter::centre).toArray();
    Solution first = simulator.solve(centre, () -> false);
    double prepared = DesignSolves.cpuSeconds();
    int others = 2 * centre.length;
    double steps = 0;
    double iterations = 0;
    for (int index = 0; index < others; index++) {
      Parameter moved = simulator.parameters().get(index / 2);
      double[] point = centre.clone();
      point[index / 2] = index % 2 == 0 ? moved.max() : moved.min();
      Solution solution = simulator.solve(point, () -> false);
      steps += solution.steps();
      iterations += solution.iterations();
    }
    double end = DesignSolves.cpuSeconds();
    System.out.println("nodes " + first.u().length);
    System.out.println("solves " + (others + 1));
    print("cpu_per_solve", (end - start) / (others + 1));
    print("cpu_checks", checked - start);
    print("cpu_setup_and_centre", prepared - checked);
    print("cpu_per_warm_solve", (end - prepared) / others);
    System.out.println("centre_steps " + first.steps());
    System.out.println("centre_iterations " + first.iterations());
    print("steps", steps / others);
    print("iterations", iterations / others);
    if (file.endsWith("lshape-paper.study.yaml")) {
      System.out.printf(Locale.ROOT, "probe %.12f%n", probe(simulator));
    }
  }

  private static double probe(FemSimulator simulator) throws SimulationException {
    double[] point = new double[simulator.parameters().size()];
    Arrays.fill(point, 0.5);
    point[0] = 0.2;
    point[1] = 0.4;
    point[13] = 0.8;
    return new Locator(simulator.mesh().orElseThrow())
        .locate(new double[] {0.25, 0.875})
        .orElseThrow()
        .interpolate(simulator.solve(point, () -> false).u());
  }

  private static void print(String name, double value) {
    System.out.printf(Locale.ROOT, "%s %.4f%n", name, value);
  }
}
