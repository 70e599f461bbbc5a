package org.quantifield.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.quantifield.core.Progress;
import org.quantifield.core.Setting;
import org.quantifield.distributions.Distribution;
import org.quantifield.distributions.internal.JointDistribution;
import org.quantifield.distributions.internal.Sampler;
import org.quantifield.numerics.internal.Decompositions;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.results.internal.OutputSummary;
import org.quantifield.results.internal.PointStatistics;
import org.quantifield.results.internal.Statistic;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.internal.Simulators;
import org.quantifield.statistics.internal.PickAndFreeze;
import org.quantifield.statistics.internal.Sampling;
import org.quantifield.study.internal.commands.StudyCommands;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.runs.RunSet;

/** Measures how often the 90 % intervals of statistics hold the truth, and how wide they are. */
public final class IntervalCoverage {
  // The truth comes from so many scrambled Sobol points of the function itself.
  private static final int TRUTH_SAMPLES = 1 << 19;
  private static final List<String> COLUMNS =
      List.of(
          "Mean", "Std", "0.5-quantile", "0.9-quantile", "0.99-quantile", "Total Sobol indices");
  private static final double[] PROBABILITIES = {0.5, 0.9, 0.99};

  /** One interval beside the truth. Its ratio is the half-width over the error. */
  public record Case(int column, boolean holds, double ratio) {
    static Case of(int column, PointStatistics.Value value, double truth) {
      return new Case(
          column,
          value.low() <= truth && truth <= value.high(),
          (value.high() - value.low()) / 2 / Math.abs(value.value() - truth));
    }
  }

  private IntervalCoverage() {}

  /** Prints a Markdown table for a type of method, over two budgets for each problem. */
  static void measure(List<TestFunction> problems, String type, Path scratch, Parallel parallel) {
    List<Case> cases =
        parallel
            .map(problems.size(), k -> cases(problems.get(k), type, List.of(30, 90), scratch))
            .stream()
            .flatMap(List::stream)
            .toList();
    print(cases);
  }

  /** Prints a row for each statistic. */
  static void print(List<Case> cases) {
    System.out.println(
        "| Statistic | Cases | Interval holds the truth, % | Median half-width over error |\n|---|--:|--:|--:|");
    for (int column = 0; column < COLUMNS.size(); column++) {
      int chosen = column;
      List<Case> some = cases.stream().filter(one -> one.column == chosen).toList();
      System.out.printf(
          Locale.ROOT,
          "| %s | %d | %.0f | %.1f |%n",
          COLUMNS.get(column),
          some.size(),
          100 * coverage(some),
          medianRatio(some));
    }
  }

  /** The share of intervals that hold the truth. */
  public static double coverage(List<Case> cases) {
    return cases.stream().filter(Case::holds).count() / (double) cases.size();
  }

  /** The median of the half-widths over the errors. */
  public static double medianRatio(List<Case> cases) {
    return cases.stream().mapToDouble(Case::ratio).sorted().toArray()[cases.size() / 2];
  }

  /** The intervals at the middle entry of a problem, for some numbers of runs beyond the star. */
  public static List<Case> cases(
      TestFunction problem, String type, List<Integer> budgets, Path scratch) {
    int star = 2 * problem.parameters().size() + 1;
    return cases(
        problem,
        budgets.stream()
            .map(budget -> "method: {type: " + type + ", maxSolves: " + (star + budget) + "}")
            .toList(),
        scratch);
  }

  /** The same for some studies, each given by the keys that choose its runs. */
  static List<Case> cases(TestFunction problem, List<String> studies, Path scratch) {
    List<Distribution> marginals =
        problem.parameters().stream().map(Parameter::distribution).toList();
    int entry =
        Math.min(
            99,
            problem
                    .formula()
                    .apply(problem.parameters().stream().mapToDouble(Parameter::centre).toArray())
                    .length
                / 2);
    int samples = entry == 0 ? TRUTH_SAMPLES : TRUTH_SAMPLES / 8;
    ToDoubleFunction<double[]> f = x -> problem.formula().apply(x)[entry];
    double[] values =
        Arrays.stream(new JointDistribution(marginals).sample(Sampler.SOBOL, samples, 7))
            .mapToDouble(f)
            .sorted()
            .toArray();
    double mean = Arrays.stream(values).average().orElseThrow();
    double variance =
        Arrays.stream(values).map(value -> (value - mean) * (value - mean)).average().orElseThrow();
    double[] totals = totalVariances(f, marginals, samples / 16);
    List<Case> cases = new ArrayList<>();
    for (String keys : studies) {
      PointStatistics point = run(problem, keys, scratch).places().get(entry).statistics();
      cases.add(Case.of(0, point.values().get(Statistic.MEAN), mean));
      cases.add(Case.of(1, point.values().get(Statistic.STD), Math.sqrt(variance)));
      List<Statistic> quantiles = point.statistics(Statistic.Kind.QUANTILE);
      IntStream.range(0, quantiles.size())
          .forEach(
              k ->
                  cases.add(
                      Case.of(
                          2 + k,
                          point.values().get(quantiles.get(k)),
                          values[(int) (PROBABILITIES[k] * samples)])));
      List<Statistic> indices = point.statistics(Statistic.Kind.SOBOL_TOTAL);
      // The three largest, since those are the ones that people read.
      Arrays.stream(Decompositions.descending(totals.length, j -> totals[j]))
          .limit(3)
          .forEach(
              j -> cases.add(Case.of(5, point.values().get(indices.get(j)), totals[j] / variance)));
    }
    return cases;
  }

  /** By Jansen's estimator. */
  private static double[] totalVariances(
      ToDoubleFunction<double[]> f, List<Distribution> marginals, int samples) {
    PickAndFreeze design = PickAndFreeze.of(marginals, new Sampling(Sampler.SOBOL, samples, 7));
    double[] plain = Arrays.stream(design.a()).mapToDouble(f).toArray();
    return IntStream.range(0, marginals.size())
        .mapToDouble(
            j ->
                Dense.squaredDistance(
                        plain, Arrays.stream(design.mixed(new int[] {j})).mapToDouble(f).toArray())
                    / (2 * samples))
        .toArray();
  }

  private static OutputSummary run(TestFunction problem, String keys, Path scratch) {
    Path file = scratch.resolve(problem.name() + ".study.yaml");
    Setting settings =
        Setting.parse(
            keys + "\nstatistics: {quantiles: [0.5, 0.9, 0.99], sobol: true, samples: 16384}",
            file);
    try (RunSet runs =
        new RunSet(
            Study.of(
                file,
                settings,
                (given, declared) ->
                    given.isPresent() ? Simulators.create(given, declared) : problem),
            Study.resultsOf(file),
            1,
            Progress.NONE)) {
      return StudyCommands.run(runs).summary().scenarios().get(0).outputs().get(0);
    }
  }
}
