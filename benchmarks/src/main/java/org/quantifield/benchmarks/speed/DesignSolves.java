package org.quantifield.benchmarks.speed;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.quantifield.core.Setting;
import org.quantifield.fem.internal.FemType;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.Run;
import org.quantifield.simulation.SimulationException;
import org.quantifield.simulation.Simulator;

/**
 * Solves a design like that of {@code auto} on one thread: the star, and then random points of the
 * ranges. It uses only what 0.1.0 has, so both releases solve the same points.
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

  /** Takes a study whose parameters are all terms of random fields, and the number of solves. */
  public static void main(String[] arguments) throws SimulationException {
    Setting settings = Setting.read(Path.of(arguments[0])).get("simulator").without("type");
    int solves = Integer.parseInt(arguments[1]);
    double start = cpuSeconds();
    Simulator simulator = new FemType().create(settings, List.of());
    Random random = new Random(1);
    double squares = 0;
    for (int index = 0; index < solves; index++) {
      Point point = new Point(point(simulator.parameters(), index, random));
      for (double u : simulator.simulate(point).fields().get(0).values()) {
        squares += u * u;
      }
    }
    System.out.println("cpu_per_solve " + (cpuSeconds() - start) / solves);
    System.out.println("norm " + Math.sqrt(squares));
  }

  private static double[] point(List<Parameter> parameters, int index, Random random) {
    double[] point = new double[parameters.size()];
    for (int j = 0; j < point.length; j++) {
      double share = 0.5;
      if (index > 2 * point.length) {
        share = random.nextDouble();
      } else if (index > 0 && j == (index - 1) / 2) {
        share = index % 2;
      }
      point[j] = (1 - share) * parameters.get(j).min() + share * parameters.get(j).max();
    }
    return point;
  }

  /** The processor time of this process so far. */
  static double cpuSeconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos() / 1e9;
  }
}
