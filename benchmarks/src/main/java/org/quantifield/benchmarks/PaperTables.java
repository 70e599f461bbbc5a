package org.quantifield.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantifield.collocation.QuadratureRule;
import org.quantifield.collocation.internal.ClenshawCurtisRule;
import org.quantifield.collocation.internal.GaussRule;
import org.quantifield.collocation.internal.Grid;
import org.quantifield.collocation.internal.Growth;
import org.quantifield.core.Progress;
import org.quantifield.core.internal.Numbers;
import org.quantifield.distributions.Normal;
import org.quantifield.results.internal.ScreeningSummary;
import org.quantifield.results.internal.folder.Comparison;
import org.quantifield.study.internal.commands.StudyCommands;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.runs.RunSet;
import org.quantifield.surrogate.internal.Star;

/** The figures of Steffes-lai, Rosseel and Clees, computed again and printed as Markdown. */
final class PaperTables {
  private static final String UNIFORM = "lshape-uniform.study.yaml";
  private static final String GAUSSIAN = "lshape-paper.study.yaml";
  private static final String GAUSS = "method={type: collocation, rule: gauss, level: %d}";

  private final Path examples;
  private final Path scratch;
  private final int threads;

  PaperTables(Path examples, Path scratch, int threads) {
    this.examples = examples;
    this.scratch = scratch;
    this.threads = threads;
  }

  void print() {
    counts();
    screening();
    times();
    errorAtTau();
  }

  private <T> T with(
      String example, String folder, Function<RunSet, T> command, String... overrides) {
    Study study = Study.read(examples.resolve(example), List.of(overrides));
    try (RunSet runs = new RunSet(study, scratch.resolve(folder), threads, Progress.NONE)) {
      return command.apply(runs);
    }
  }

  private void counts() {
    System.out.println(
        "| Variables | Scc | Scc2 | Sg | Sg2 | Metamodel |\n|--:|--:|--:|--:|--:|--:|");
    for (int dimension : new int[] {18, 6, 3}) {
      StringBuilder row = new StringBuilder("| " + dimension);
      for (QuadratureRule rule : List.of(new ClenshawCurtisRule(), new GaussRule())) {
        for (int level = 1; level <= 2; level++) {
          Grid grid =
              Grid.sparse(
                  rule,
                  Growth.RULE.sizes(rule, level),
                  Collections.nCopies(dimension, Normal.STANDARD));
          row.append(" | ").append(grid.points().size());
        }
      }
      System.out.println(row + " | " + Star.points(dimension).size() + " |");
    }
  }

  private void screening() {
    System.out.println(
        "\n| Case, 12,160 nodes | Kept | Nonlinear | alphaMax | D | Modes for 1 % |\n|---|---|---|--:|--:|--:|");
    for (String example : List.of(UNIFORM, GAUSSIAN)) {
      StudyCommands.StudyResult result =
          with(
              example,
              "small",
              StudyCommands::run,
              "simulator.mesh.cells=63",
              "screening.fullHessian=true",
              "method.svdThreshold=0.01");
      ScreeningSummary.Measures measures = result.summary().screening().orElseThrow().overall();
      List<ScreeningSummary.Effect> effects = measures.effects();
      System.out.printf(
          Locale.ROOT,
          "| %s | %s | %s | %.3f | %.3f | %d |%n",
          example.equals(UNIFORM) ? "uniform" : "Gaussian",
          numbers(IntStream.range(0, 18).filter(j -> effects.get(j).kept())),
          numbers(IntStream.range(0, 18).filter(j -> effects.get(j).nonlinear())),
          measures.alphaMax(),
          measures.linearity(),
          result.summary().surrogate().rank());
    }
  }

  private static String numbers(IntStream parameters) {
    String text = parameters.mapToObj(j -> "y" + (j + 1)).collect(Collectors.joining(", "));
    return text.isEmpty() ? "none" : text;
  }

  private void times() {
    System.out.println(
        "\n| 103,416 nodes | Runs | Simulation s | Screening s | Surrogate s | Statistics s |\n|---|--:|--:|--:|--:|--:|");
    time("Metamodel");
    time("Sg", "screening={}", GAUSS.formatted(1));
    time("Sg2", "screening={}", GAUSS.formatted(2));
    System.out.println(
        "\n| 0.68-quantile against Sg2 | Largest absolute difference | Largest relative |\n|---|--:|--:|");
    for (String name : List.of("Metamodel", "Sg")) {
      Comparison.of(scratch.resolve(name), scratch.resolve("Sg2"), scratch, Progress.NONE)
          .differences()
          .stream()
          .filter(difference -> difference.field().equals("u_q0.68"))
          .forEach(
              difference ->
                  System.out.printf(
                      Locale.ROOT,
                      "| %s | %.1e | %.1e |%n",
                      name,
                      difference.maxAbsolute(),
                      difference.maxRelative()));
    }
  }

  private void time(String name, String... overrides) {
    StudyCommands.StudyResult result = with(GAUSSIAN, name, StudyCommands::run, overrides);
    System.out.printf(
        "| %s | %d | %s |%n",
        name,
        result.summary().solves().started(),
        Stream.of("simulation", "screening", "surrogate", "statistics")
            .map(phase -> Numbers.rounded(result.summary().seconds().get(phase), 2))
            .collect(Collectors.joining(" | ")));
  }

  private void errorAtTau() {
    System.out.println(
        "\n| Metamodel at tau 1, against a solve with | Largest absolute error | Largest relative |\n|---|--:|--:|");
    for (double others : new double[] {0.5, 0}) {
      double[] tau = new double[18];
      Arrays.fill(tau, others);
      tau[0] = 0.2;
      tau[1] = 0.4;
      tau[13] = 0.8;
      Path predicted =
          with(GAUSSIAN, "Metamodel", runs -> StudyCommands.predict(runs, tau)).files().get(0);
      Path solved =
          with(GAUSSIAN, "Metamodel", runs -> StudyCommands.solve(runs, tau)).files().get(0);
      Comparison.Difference error =
          Comparison.of(predicted, solved, scratch, Progress.NONE).differences().get(0);
      System.out.printf(
          Locale.ROOT,
          "| the other variables at %s | %.1e | %.1e |%n",
          Numbers.exact(others),
          error.maxAbsolute(),
          error.maxRelative());
    }
  }
}
