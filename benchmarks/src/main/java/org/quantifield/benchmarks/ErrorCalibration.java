package org.quantifield.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quantifield.core.internal.Numbers;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.study.internal.input.Study;

/** Compares the estimated error with the true one, over many problems and budgets. */
final class ErrorCalibration {
  // The number of direct simulations that give the true error.
  private static final int TRUTH = 1 << 14;

  private ErrorCalibration() {}

  /** Prints a Markdown table: for each problem and budget, true error and estimated over true. */
  static void measure(List<TestFunction> problems, String type, Path scratch, Parallel parallel) {
    System.out.println(
        "| Problem | Parameters | Default tolerance: runs | true % | ratio | Budget | true % | ratio | Budget | true % | ratio |");
    System.out.println("|---|--:|--:|--:|--:|--:|--:|--:|--:|--:|--:|");
    List<Trial> all = new ArrayList<>();
    for (TestFunction problem : problems) {
      Study study = Problems.function(problem.name());
      Truth truth = Truth.of(study, TRUTH, parallel);
      int star = 2 * problem.parameters().size() + 1;
      StringBuilder row =
          new StringBuilder(
              "| "
                  + problem.name()
                  + (problem.kinked() ? " (kinked)" : "")
                  + " | "
                  + problem.parameters().size());
      for (String limit :
          List.of("", ", maxSolves: " + (star + 30), ", maxSolves: " + (star + 120))) {
        Trial trial =
            Trial.of(
                study,
                "{type: " + type + limit + "}",
                truth,
                scratch.resolve(problem.name()),
                parallel);
        all.add(trial);
        row.append(
            String.format(
                Locale.ROOT,
                " | %d | %s | %.2f",
                trial.solves(),
                Numbers.rounded(100 * trial.errors().overall(), 2),
                trial.ratio()));
      }
      System.out.println(row + " |");
    }
    System.out.printf(
        Locale.ROOT,
        "%nWithin a factor of 2: %d of %d. Ratios from %.2f to %.2f, geometric mean %.2f.%n",
        all.stream().filter(trial -> trial.ratio() >= 0.5 && trial.ratio() <= 2).count(),
        all.size(),
        all.stream().mapToDouble(Trial::ratio).min().orElseThrow(),
        all.stream().mapToDouble(Trial::ratio).max().orElseThrow(),
        geometricMean(all.stream().mapToDouble(Trial::ratio)));
    List<Truth.Errors> budgeted =
        IntStream.range(0, all.size())
            .filter(k -> k % 3 > 0)
            .mapToObj(k -> all.get(k).errors())
            .toList();
    System.out.printf(
        Locale.ROOT,
        "Geometric mean of the errors at a budget: predictions %.2f %%, quantile %.3f %%, std %.3f %%.%n",
        100 * geometricMean(budgeted.stream().mapToDouble(Truth.Errors::overall)),
        100 * geometricMean(budgeted.stream().mapToDouble(Truth.Errors::quantile)),
        100 * geometricMean(budgeted.stream().mapToDouble(Truth.Errors::std)));
  }

  private static double geometricMean(DoubleStream values) {
    return Math.exp(values.map(Math::log).average().orElseThrow());
  }
}
