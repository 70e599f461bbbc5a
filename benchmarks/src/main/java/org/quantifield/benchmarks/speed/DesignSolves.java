package org.quantifield.benchmarks.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.quantifield.core.Setting;
import org.quantifield.fem.internal.FemType;
import org.quantifield.simulation.Run;
import org.quantifield.simulation.SimulationException;
import org.quantifield.simulation.Simulator;

/**
 * Solves the points of a finished study again, on one thread. It uses only what 0.1.0 has, so both
 * releases solve the same points.
 *
 * <p>{@code cpu_per_solve} shares out all processor time after the study file is parsed: mesh,
 * set-up, solves, compiling and garbage collection. {@code norm} is that of all solutions.
 */
public final class DesignSolves {
  private record Point(double[] point) implements Run {
    @Override
    public boolean isCancelled() {
      return false;
    }
  }

  private DesignSolves() {}

  /** Takes a study whose parameters are all terms of random fields, and its all-runs.csv. */
  public static void main(String[] arguments) throws IOException, SimulationException {
    Setting settings = Setting.read(Path.of(arguments[0])).get("simulator").without("type");
    List<String> lines = Files.readAllLines(Path.of(arguments[1]));
    List<String> runs = lines.subList(1, lines.size());
    double start = cpuSeconds();
    Simulator simulator = new FemType().create(settings, List.of());
    double squares = 0;
    for (String run : runs) {
      double[] point =
          Arrays.stream(run.split(","))
              .limit(simulator.parameters().size())
              .mapToDouble(Double::parseDouble)
              .toArray();
      for (double u : simulator.simulate(new Point(point)).fields().get(0).values()) {
        squares += u * u;
      }
    }
    System.out.println("cpu_per_solve " + (cpuSeconds() - start) / runs.size());
    System.out.println("norm " + Math.sqrt(squares));
  }

  /** The processor time of this process so far. */
  static double cpuSeconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos() / 1e9;
  }
}
