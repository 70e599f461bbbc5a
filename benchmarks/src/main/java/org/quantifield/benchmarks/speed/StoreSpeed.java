package org.quantifield.benchmarks.speed;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quantifield.core.Progress;
import org.quantifield.core.Setting;
import org.quantifield.distributions.Normal;
import org.quantifield.mesh.CellType;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.Run;
import org.quantifield.simulation.Simulator;
import org.quantifield.study.internal.commands.StudyCommands;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.runs.RunSet;

/**
 * Sends a million nodes and the 757 runs of a Gauss grid through the whole pipeline, and prints
 * {@code name value} lines. The simulator is a closed form, so that the runs take no time and the
 * mean is known: u = exp(Σ yⱼ aⱼ(x)), with 18 standard normal parameters.
 */
public final class StoreSpeed implements Simulator {
  private static final int SIDE = 1000;
  private static final int TERMS = 9;

  // The grid is exact up to the fifth degree, and the sixth adds 15 (Σ aⱼ²)³ / 720 < 1e-5.
  private static final double TOLERANCE = 1e-5;

  private final Mesh mesh = square(SIDE);

  /** Takes an empty results folder. */
  public static void main(String[] arguments) {
    Path file = Path.of("store.study.yaml");
    Setting settings =
        Setting.parse(
            "{method: {type: collocation, rule: gauss, level: 2}, statistics: {quantiles: [0.68], samples: 2000}, probes: [[0, 0]]}",
            file);
    Study study = Study.of(file, settings, (simulatorSettings, declared) -> new StoreSpeed());
    try (RunSet runs =
        new RunSet(
            study,
            Path.of(arguments[0]),
            Runtime.getRuntime().availableProcessors(),
            Progress.NONE)) {
      StudyCommands.StudyResult result = StudyCommands.run(runs);
      double variance =
          2 * IntStream.range(0, TERMS).mapToDouble(j -> Math.pow(term(j, 0), 2)).sum();
      double mean =
          result.summary().scenarios().get(0).outputs().get(0).places().get(0).statistics().mean();
      if (!(Math.abs(mean - Math.exp(variance / 2)) < TOLERANCE)) {
        throw new IllegalStateException("The mean is " + mean + ", not " + Math.exp(variance / 2));
      }
      System.out.println("rank " + result.summary().surrogate().rank());
      result
          .summary()
          .seconds()
          .forEach((phase, seconds) -> System.out.println(phase + " " + seconds));
    }
  }

  private static double term(int j, int node) {
    return 0.15 * Math.cos((j + 1) * Math.PI * node / (SIDE - 1)) / (j + 1);
  }

  /** A square of unit cells with so many nodes along each side. */
  static Mesh square(int side) {
    int cells = (side - 1) * (side - 1);
    int[] corners = {0, 1, side + 1, side};
    double[] coordinates = new double[3 * side * side];
    Arrays.setAll(coordinates, i -> i % 3 == 0 ? i / 3 % side : i % 3 == 1 ? i / 3 / side : 0);
    return new Mesh(
        coordinates,
        Collections.nCopies(cells, CellType.QUADRILATERAL).toArray(CellType[]::new),
        IntStream.rangeClosed(0, cells).map(cell -> 4 * cell).toArray(),
        IntStream.range(0, 4 * cells)
            .map(i -> i / 4 + i / 4 / (side - 1) + corners[i % 4])
            .toArray(),
        Map.of());
  }

  @Override
  public List<Parameter> parameters() {
    return IntStream.range(0, 2 * TERMS)
        .mapToObj(
            j -> new Parameter("y" + (j + 1), -Parameter.REACH, Parameter.REACH, Normal.STANDARD))
        .toList();
  }

  @Override
  public String definition() {
    return "a lognormal field on a square";
  }

  @Override
  public Optional<Mesh> mesh() {
    return Optional.of(mesh);
  }

  @Override
  public Dataset simulate(Run run) {
    double[] across = factors(run.point(), 0);
    double[] up = factors(run.point(), TERMS);
    double[] values = new double[SIDE * SIDE];
    Arrays.setAll(values, i -> across[i % SIDE] * up[i / SIDE]);
    return Dataset.of(new Field("u", Location.NODE, values));
  }

  private static double[] factors(double[] point, int first) {
    return IntStream.range(0, SIDE)
        .mapToDouble(
            i ->
                Math.exp(
                    IntStream.range(0, TERMS)
                        .mapToDouble(j -> point[first + j] * term(j, i))
                        .sum()))
        .toArray();
  }
}
