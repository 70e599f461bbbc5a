package org.quantifield.benchmarks;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.quantifield.core.internal.Numbers;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.study.internal.input.Study;

/** The error of each method on the L shape against the number of simulations. */
final class Convergence {
  // The number of direct simulations that give the reference statistics.
  private static final int TRUTH = 1 << 16;

  private Convergence() {}

  /** Prints a Markdown table of errors in per cent of the local standard deviation. */
  static void measure(Path examples, Path scratch, Parallel parallel) {
    Map<String, String> methods = new LinkedHashMap<>();
    methods.put("{type: rbf, shape: 10}", "rbf on the star");
    methods.put("{type: collocation, rule: gauss, level: 1}", "Gauss grid");
    methods.put("{type: collocation, rule: gauss, level: 2}", "Gauss grid");
    for (String type : List.of("adaptive", "auto")) {
      for (int budget : new int[] {60, 100, 150, 200, 250}) {
        methods.put("{type: " + type + ", tolerance: 0, maxSolves: " + budget + "}", type);
      }
    }
    for (int seed = 2; seed <= 8; seed++) {
      methods.put("{maxSolves: 100, seed: " + seed + "}", "auto, seed " + seed);
    }
    System.out.println("| Case | Method | Runs | 0.68-quantile | std | Predictions | Estimated |");
    System.out.println("|---|---|--:|--:|--:|--:|--:|");
    for (String name : List.of("uniform", "Gaussian")) {
      Study study = Problems.lShape(examples, name.equals("Gaussian"));
      Truth truth = Truth.of(study, TRUTH, parallel);
      methods.forEach(
          (method, label) -> {
            Trial trial = Trial.of(study, method, truth, scratch.resolve(name), parallel);
            Truth.Errors errors = trial.errors();
            System.out.printf(
                "| %s | %s | %d | %s | %s | %s | %s |%n",
                name,
                label,
                trial.solves(),
                percent(errors.quantile()),
                percent(errors.std()),
                percent(errors.local()),
                percent(trial.estimated()));
          });
    }
  }

  private static String percent(double share) {
    return Double.isNaN(share) ? "none" : Numbers.rounded(100 * share, 2);
  }
}
