package org.quantifield.benchmarks;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantifield.core.Progress;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.study.internal.input.Study;
import org.quantifield.surrogate.internal.coarse.CoarseUse;

/** What a coarse model gains, started by {@code benchmarks/run coarse}. */
public final class CoarseAccuracy {
  private static final List<String> PARTS =
      List.of("l-shape", "heat-sink", "functions", "intervals");
  // The numbers of direct simulations that give the references.
  private static final int L_SHAPE_TRUTH = 1 << 15;
  private static final int HEAT_SINK_TRUTH = 1 << 11;
  private static final int FUNCTION_TRUTH = 1 << 12;
  // The test functions get a coarse model of this cost, and this budget beyond their star.
  private static final double COST = 0.05;
  private static final int BEYOND_STAR = 15;
  // Those with more parameters are left out, to save time.
  private static final int MOST_PARAMETERS = 26;

  private final Path examples;
  private final Path cache;
  private final Path scratch;
  private final int seeds;
  private final Parallel parallel =
      new Parallel(Runtime.getRuntime().availableProcessors(), Progress.NONE);

  private CoarseAccuracy(Path examples, Path cache, Path scratch, int seeds) {
    this.examples = examples;
    this.cache = cache;
    this.scratch = scratch;
    this.seeds = seeds;
  }

  /**
   * Takes the folder of the examples, one that keeps the references, an empty scratch folder, and
   * optionally the number of seeds and the parts to measure.
   */
  public static void main(String[] arguments) {
    CoarseAccuracy benchmark =
        new CoarseAccuracy(
            Path.of(arguments[0]),
            Path.of(arguments[1]),
            Path.of(arguments[2]),
            arguments.length > 3 ? Integer.parseInt(arguments[3]) : 8);
    for (String part :
        arguments.length > 4 ? List.of(arguments).subList(4, arguments.length) : PARTS) {
      switch (part) {
        case "l-shape" -> benchmark.lShape();
        case "heat-sink" -> benchmark.heatSink();
        case "functions" -> benchmark.functions(HeldOutProblems.ALL);
        case "functions-tuning" -> benchmark.functions(ClassicProblems.ALL);
        case "intervals" -> benchmark.intervals();
        default -> throw new IllegalArgumentException("No such part: " + part);
      }
      System.out.println();
    }
  }

  private void lShape() {
    Study alone =
        Study.read(
            examples.resolve("lshape-uniform.study.yaml"),
            List.of("simulator.mesh.cells=32", "screening={}", "method={}"));
    Study both = with(alone, "coarse={simulator: {mesh: {shape: l-shape, cells: 6}}}");
    compare(alone, both, L_SHAPE_TRUTH, List.of(40), List.of(25, 40));
  }

  private void heatSink() {
    Study both = Study.read(examples.resolve("heat-sink-coarse.study.yaml"), List.of());
    compare(
        Study.of(both.file(), both.settings().without("coarse")),
        both,
        HEAT_SINK_TRUTH,
        List.of(25, 50),
        List.of(15, 25));
  }

  private static Study with(Study study, String assignment) {
    return Study.of(study.file(), study.settings().override(assignment));
  }

  /** Prints the medians over the seeds, for some budgets of the fine model alone and of both. */
  private void compare(
      Study alone,
      Study both,
      int references,
      List<Integer> budgetsAlone,
      List<Integer> budgetsOfBoth) {
    Truth truth = CachedTruth.of(alone, references, cache, parallel);
    System.out.println(
        "| Cost | Fine runs | Coarse runs | 0.68-quantile | std | Predictions | Estimated over true |");
    System.out.println("|--:|--:|--:|--:|--:|--:|--:|");
    budgetsAlone.forEach(budget -> row(alone, budget, truth));
    budgetsOfBoth.forEach(budget -> row(both, budget, truth));
  }

  private void row(Study study, int budget, Truth truth) {
    List<Trial> trials =
        IntStream.rangeClosed(1, seeds)
            .mapToObj(
                seed ->
                    Trial.of(
                        study,
                        "{maxSolves: " + budget + ", seed: " + seed + "}",
                        truth,
                        scratch,
                        parallel))
            .toList();

    Function<ToDoubleFunction<Trial>, Double> median =
        figure -> median(trials.stream().mapToDouble(figure));
    DoubleSummaryStatistics ratios = trials.stream().mapToDouble(Trial::ratio).summaryStatistics();
    System.out.printf(
        Locale.ROOT,
        "| %d | %.0f | %.0f | %s | %s | %s | %s |%n",
        budget,
        median.apply(Trial::solves),
        median.apply(trial -> trial.coarse().map(use -> use.pairing().coarse().size()).orElse(0)),
        percent(median.apply(trial -> trial.errors().quantile())),
        percent(median.apply(trial -> trial.errors().std())),
        percent(median.apply(trial -> trial.errors().local())),
        Double.isNaN(ratios.getSum())
            ? "none"
            : String.format(Locale.ROOT, "%.2f to %.2f", ratios.getMin(), ratios.getMax()));
  }

  private static Stream<TestFunction> affordable(List<TestFunction> problems) {
    return problems.stream().filter(problem -> problem.parameters().size() <= MOST_PARAMETERS);
  }

  private static String method(TestFunction problem) {
    return "{maxSolves: " + (2 * problem.parameters().size() + 1 + BEYOND_STAR) + "}";
  }

  private static String coarse(TestFunction problem, Distortion distortion) {
    return "{cost: %s, simulator: {type: function, name: %s, distortion: %s}}"
        .formatted(COST, problem.name(), Names.word(distortion));
  }

  /**
   * Prints the error of predictions with no coarse model, a good one and a useless one, at one
   * budget.
   */
  private void functions(List<TestFunction> problems) {
    System.out.println(
        "| Problem | Budget | Alone | With a good model | Estimated over true | With a useless one |");
    System.out.println("|---|--:|--:|--:|--:|--:|");
    List<List<Trial>> rows = affordable(problems).map(this::function).toList();
    ToDoubleFunction<Integer> overAlone =
        column ->
            median(
                rows.stream()
                    .mapToDouble(
                        row -> row.get(column).errors().overall() / row.get(0).errors().overall()));
    System.out.printf(
        Locale.ROOT,
        "%nOf %d problems, the good model was in use in %d and the useless one in %d. In the median, their errors are %.2f and %.2f times that of the fine runs alone. The estimate is within a factor of 2 in %d and %d.%n",
        rows.size(),
        count(rows, 1, CoarseAccuracy::isInUse),
        count(rows, 2, CoarseAccuracy::isInUse),
        overAlone.applyAsDouble(1),
        overAlone.applyAsDouble(2),
        count(rows, 1, CoarseAccuracy::isHonest),
        count(rows, 2, CoarseAccuracy::isHonest));
  }

  private List<Trial> function(TestFunction problem) {
    Study alone = Problems.function(problem.name());
    Truth truth = Truth.of(alone, FUNCTION_TRUTH, parallel);
    List<Trial> trials =
        Stream.of(Distortion.values())
            .map(
                distortion ->
                    distortion == Distortion.NONE
                        ? alone
                        : with(alone, "coarse=" + coarse(problem, distortion)))
            .map(study -> Trial.of(study, method(problem), truth, scratch, parallel))
            .toList();
    List<String> errors =
        trials.stream()
            .map(
                trial ->
                    percent(trial.errors().overall())
                        + (trial.coarse().isPresent() && !isInUse(trial) ? ", set aside" : ""))
            .toList();
    System.out.printf(
        Locale.ROOT,
        "| %s | %d | %s | %s | %.2f | %s |%n",
        problem.name(),
        2 * problem.parameters().size() + 1 + BEYOND_STAR,
        errors.get(0),
        errors.get(1),
        trials.get(1).ratio(),
        errors.get(2));
    return trials;
  }

  private void intervals() {
    IntervalCoverage.print(
        affordable(HeldOutProblems.ALL)
            .flatMap(
                problem ->
                    IntervalCoverage.cases(
                        problem,
                        List.of(
                            "method: "
                                + method(problem)
                                + "\ncoarse: "
                                + coarse(problem, Distortion.MILD)),
                        scratch)
                        .stream())
            .toList());
  }

  private static long count(List<List<Trial>> rows, int column, Predicate<Trial> condition) {
    return rows.stream().map(row -> row.get(column)).filter(condition).count();
  }

  private static boolean isInUse(Trial trial) {
    return trial.coarse().filter(use -> use.role() == CoarseUse.Role.IN_USE).isPresent();
  }

  private static boolean isHonest(Trial trial) {
    return trial.ratio() >= 0.5 && trial.ratio() <= 2;
  }

  private static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  private static String percent(double share) {
    return Numbers.rounded(100 * share, 2);
  }
}
