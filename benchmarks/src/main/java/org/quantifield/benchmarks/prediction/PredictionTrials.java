package org.quantifield.benchmarks.prediction;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.study.Analysis;
import org.quantifield.study.Results;

/**
 * Runs {@code auto} on the published functions. It uses the released Java API alone, so it runs on
 * the bundles of any release.
 */
public final class PredictionTrials {
  private PredictionTrials() {}

  /**
   * Takes a scratch folder and the number of seeds. Prints a line for each trial, with tabs: the
   * function, the budget, the true error and the estimated one.
   */
  public static void main(String[] arguments) {
    for (PublishedFunction function : PublishedFunctions.both()) {

      for (int seed = 1; seed <= Integer.parseInt(arguments[1]); seed++) {
        for (int budget : function.budgets()) {
          Results results = run(function, budget, seed, Path.of(arguments[0]));
          System.out.println(
              String.join(
                  "\t",
                  function.name(),
                  "" + budget,
                  "" + error(function, results),
                  "" + results.estimatedError()));
        }
      }
    }
  }

  static Results run(PublishedFunction function, int budget, int seed, Path scratch) {
    int dimension = function.inputs().size();
    return Analysis.parse(
            function.parameters(),
            scratch.resolve(function.name().replaceAll("\\W", "") + ".study.yaml"))
        .with("method", "{maxSolves: " + budget + ", seed: " + seed + "}")
        .with("statistics", "{samples: 64, sobol: false}")
        .withModel(
            function.name(),
            point ->
                Dataset.of(
                    new Field(
                        "f",
                        Location.GLOBAL,
                        new double[] {
                          function
                              .formula()
                              .applyAsDouble(
                                  IntStream.range(0, dimension)
                                      .mapToDouble(j -> point.get("x" + j))
                                      .toArray())
                        })))
        .run();
  }

  /** The RMS error as a fraction of the standard deviation. */
  static double error(PublishedFunction function, Results results) {
    List<double[]> points = function.testPoints();
    double[] values = points.stream().mapToDouble(function.formula()).toArray();
    double mean = Arrays.stream(values).average().orElseThrow();
    double squares = 0;
    for (int i = 0; i < values.length; i++) {
      double[] point = points.get(i);
      Map<String, Double> named = new HashMap<>();
      IntStream.range(0, point.length).forEach(j -> named.put("x" + j, point[j]));
      squares += Math.pow(results.predict(named).values("f")[0] - values[i], 2);
    }
    return Math.sqrt(squares / Arrays.stream(values).map(value -> Math.pow(value - mean, 2)).sum());
  }
}
