package org.quantifield.benchmarks.limits;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.quantifield.core.Progress;
import org.quantifield.core.internal.Numbers;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.study.LimitResult;
import org.quantifield.study.Results;
import org.quantifield.study.Verdict;

/**
 * Measures the probabilities and verdicts of limits against the truth, and prints them as Markdown.
 */
public final class LimitAccuracy {
  private LimitAccuracy() {}

  /**
   * Takes "limits" or "deceptive", an empty scratch folder, the number of seeds, and names of
   * problems if not all.
   */
  public static void main(String[] arguments) {
    int seeds = arguments.length > 2 ? Integer.parseInt(arguments[2]) : 10;
    List<String> names =
        List.of(arguments).subList(Math.min(3, arguments.length), arguments.length);
    Predicate<LimitProblem> chosen = problem -> names.isEmpty() || names.contains(problem.name());
    Path scratch = Path.of(arguments[1]);
    if (arguments[0].equals("limits")) {
      System.out.println(
          "| Problem | Probability | Within 10 % | Largest error, % | Interval holds it | Runs, median | Runs, most |\n|---|--:|--:|--:|--:|--:|--:|");
      LimitProblems.PUBLISHED.stream()
          .filter(chosen)
          .forEach(problem -> published(problem, seeds, scratch));
    } else {
      System.out.println(
          "| Problem | Budget | Missed | Undecided | Wrongly met | Interval holds it | Runs, median |\n|---|--:|--:|--:|--:|--:|--:|");
      LimitProblems.DECEPTIVE.stream()
          .filter(chosen)
          .forEach(
              problem ->
                  IntStream.of(30, 120)
                      .forEach(budget -> deceptive(problem, budget, seeds, scratch)));
    }
  }

  private static List<Results> trials(
      LimitProblem problem, int budget, String more, int seeds, Path scratch) {
    return new Parallel(Runtime.getRuntime().availableProcessors(), Progress.NONE)
        .map(
            seeds,
            seed ->
                problem.run(
                    "{maxSolves: " + budget + ", seed: " + (seed + 1) + "}",
                    more,
                    scratch.resolve(problem.name() + " " + budget + " " + seed),
                    1));
  }

  private static void published(LimitProblem problem, int seeds, Path scratch) {
    List<Results> trials =
        trials(problem, problem.distributions().size() < 20 ? 100 : 300, "", seeds, scratch);
    double[] errors =
        trials.stream()
            .mapToDouble(trial -> Math.abs(limit(trial).probability() / problem.probability() - 1))
            .toArray();
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %d of %d | %.1f | %d | %d | %d |%n",
        problem.name(),
        Numbers.rounded(problem.probability(), 3),
        Arrays.stream(errors).filter(error -> error <= 0.1).count(),
        seeds,
        100 * Arrays.stream(errors).max().orElseThrow(),
        holding(trials, problem),
        runs(trials)[seeds / 2],
        runs(trials)[seeds - 1]);
  }

  /** A third of the true probability is allowed, so "met" is wrong. */
  private static void deceptive(LimitProblem problem, int budget, int seeds, Path scratch) {
    List<Results> trials =
        trials(problem, budget, ", allowed: " + problem.probability() / 3, seeds, scratch);
    List<Verdict> verdicts =
        trials.stream().map(trial -> limit(trial).verdict().orElseThrow()).toList();
    System.out.printf(
        Locale.ROOT,
        "| %s | %d | %d | %d | %d | %d | %d |%n",
        problem.name(),
        budget,
        Collections.frequency(verdicts, Verdict.MISSED),
        Collections.frequency(verdicts, Verdict.UNDECIDED),
        Collections.frequency(verdicts, Verdict.MET),
        holding(trials, problem),
        runs(trials)[seeds / 2]);
  }

  private static LimitResult limit(Results results) {
    return results.limit("base", "failure");
  }

  private static long holding(List<Results> trials, LimitProblem problem) {
    return trials.stream()
        .filter(
            trial ->
                limit(trial)
                    .interval()
                    .filter(interval -> interval.contains(problem.probability()))
                    .isPresent())
        .count();
  }

  private static int[] runs(List<Results> trials) {
    return trials.stream().mapToInt(Results::newSolves).sorted().toArray();
  }
}
