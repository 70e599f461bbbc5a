package org.quantifield.benchmarks.limits;

import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.study.Analysis;
import org.quantifield.study.Results;

/**
 * A response with a limit whose probability is known.
 *
 * @param distributions of each parameter, as a study file gives them
 * @param limit the keys of the limit, such as {@code below: 0}
 */
public record LimitProblem(
    String name,
    List<String> distributions,
    UnaryOperator<double[]> response,
    String limit,
    double probability) {
  static final String NORMAL = normal(0, 1);

  static String normal(double mean, double std) {
    return "{type: normal, mean: " + mean + ", std: " + std + "}";
  }

  /** A scalar that fails below 0. */
  static LimitProblem margin(
      String name,
      List<String> distributions,
      ToDoubleFunction<double[]> margin,
      double probability) {
    return new LimitProblem(
        name, distributions, x -> new double[] {margin.applyAsDouble(x)}, "below: 0", probability);
  }

  /**
   * Runs the problem as a user of the Java API would.
   *
   * @param more further keys of the limit, with a comma in front
   */
  public Results run(String method, String more, Path folder, int threads) {
    String parameters =
        IntStream.range(0, distributions.size())
            .mapToObj(j -> "  x" + (j + 1) + ": {distribution: " + distributions.get(j) + "}\n")
            .collect(Collectors.joining());
    String yaml =
        "parameters:\n"
            + parameters
            + "limits: {failure: {"
            + limit
            + more
            + "}}\nmethod: "
            + method
            + "\nstatistics: {samples: 256}";
    return Analysis.parse(yaml, folder.resolve("problem.study.yaml"))
        .withModel(
            name,
            point ->
                Dataset.of(
                    new Field(
                        "f",
                        Location.GLOBAL,
                        response.apply(
                            point.values().stream().mapToDouble(value -> value).toArray()))))
        .withThreads(threads)
        .run();
  }
}
