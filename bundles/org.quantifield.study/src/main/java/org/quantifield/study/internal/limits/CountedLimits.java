package org.quantifield.study.internal.limits;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quantifield.distributions.internal.Discrete;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.reliability.internal.FailureProbability;
import org.quantifield.reliability.internal.NormalSpace;
import org.quantifield.results.internal.LimitSummary;
import org.quantifield.results.internal.PointStatistics;
import org.quantifield.study.internal.fit.Planner;
import org.quantifield.study.internal.input.Scenario;
import org.quantifield.study.internal.peaks.SurrogateLimitState;
import org.quantifield.study.internal.runs.Limit;
import org.quantifield.study.internal.runs.RunSet;
import org.quantifield.surrogate.internal.Snapshots;

/**
 * Answers the limits of a study without a surrogate, by counting the simulated samples that exceed
 * them.
 */
public final class CountedLimits {
  // Without any failure, so many of the samples that come nearest tell the place and the drivers.
  private static final int NEAREST = 10;

  private record Sample(double[] point, double excess, SurrogateLimitState.Entry entry) {}

  private CountedLimits() {}

  /** An answer for each limit, from the scaled samples of a scenario that have a result. */
  public static List<LimitAnswer> of(RunSet runs, Scenario scenario, List<double[]> points) {
    return runs.geometry().targets().limits().stream()
        .map(
            limit ->
                answer(
                    runs,
                    new NormalSpace(scenario.joint()),
                    limit,
                    points,
                    new Planner(runs.study()).samples(scenario).size() - points.size()))
        .toList();
  }

  private static LimitAnswer answer(
      RunSet runs, NormalSpace space, Limit limit, List<double[]> points, int lost) {
    Snapshots snapshots = runs.snapshots(points, limit.of());
    List<Sample> samples =
        runs
            .parallel()
            .map(points.size(), run -> sample(limit, points.get(run), snapshots.read(run)))
            .stream()
            .sorted(Comparator.comparingDouble(sample -> -sample.excess))
            .toList();
    int failures = (int) samples.stream().filter(sample -> sample.excess > 0).count();
    // A run that gave no result may be a failure too.
    double high = FailureProbability.counted(failures + lost, points.size() + lost).high();
    FailureProbability counted = FailureProbability.counted(failures, points.size());
    double share = (double) failures / points.size();
    PointStatistics.Value probability =
        new PointStatistics.Value(
            counted.isBound() ? high : share,
            Math.sqrt(share * (1 - share) / points.size()),
            counted.low(),
            high,
            false);
    List<Sample> worst = samples.subList(0, Math.max(failures, Math.min(NEAREST, samples.size())));
    SurrogateLimitState.Entry entry =
        Collections.max(
                worst.stream()
                    .collect(
                        Collectors.groupingBy(
                            Sample::entry, LinkedHashMap::new, Collectors.counting()))
                    .entrySet(),
                Map.Entry.comparingByValue())
            .getKey();
    Map<String, Object> likeliest =
        samples.stream()
            .limit(failures)
            .map(Sample::point)
            .max(Comparator.comparingDouble(point -> space.logDensity(space.normal(point))))
            .map(point -> runs.study().byName(runs.unscale(point)))
            .orElse(Map.of());
    return new LimitAnswer(
        new LimitSummary(
            limit.definition().name(),
            LimitAnswer.condition(limit),
            probability,
            LimitAnswer.verdict(limit.definition().allowed(), probability.low(), high),
            LimitAnswer.spot(runs.geometry(), limit, entry),
            likeliest,
            runs.study().inputs().added(shares(worst.stream().map(Sample::point).toList(), space)),
            LimitAnswer.curve(limit, samples.stream().mapToDouble(Sample::excess).toArray())),
        List.of(),
        List.of(),
        List.of(),
        lost);
  }

  /** Whether the values of a limit's output exceed it. */
  static boolean exceeds(Limit limit, double[] values) {
    return sample(limit, new double[0], values).excess > 0;
  }

  private static Sample sample(Limit limit, double[] point, double[] values) {
    return limit.sides().stream()
        .map(
            side -> {
              Limit.Search search = limit.search(side);
              double[] searched =
                  limit
                      .quantity()
                      .map(
                          quantity ->
                              search.linear() ? quantity.linear(values) : quantity.apply(values))
                      .orElse(values);
              int entry = search.find(searched);
              return new Sample(
                  point,
                  side.sign() * (searched[entry] - side.level()),
                  new SurrogateLimitState.Entry(search.output(), entry));
            })
        .max(Comparator.comparingDouble(Sample::excess))
        .orElseThrow();
  }

  /**
   * There is no gradient, so a parameter's share is how far its normal score among the failures has
   * moved: its squared mean, and any variance beyond 1, as two opposite modes give. A choice has no
   * score, and counts by twice the divergence of its labels among the failures (Kullback and
   * Leibler), which for a normal score that has only moved is the same.
   */
  private static double[] shares(List<double[]> points, NormalSpace space) {
    List<double[]> scores =
        points.stream().map(point -> space.scores(space.normal(point))).toList();
    double[] mean = Dense.meanRow(Dense.of(scores));
    double[][] deviations = Dense.transpose(Dense.centred(Dense.of(scores)));
    double chance = 1 + 2 * Math.sqrt(2.0 / scores.size());
    double[] shares =
        IntStream.range(0, mean.length)
            .mapToDouble(
                j ->
                    space.choice(j).isPresent()
                        ? 2 * divergence(points, j, space.choice(j).orElseThrow())
                        : mean[j] * mean[j]
                            + Math.max(
                                0,
                                Dense.dot(deviations[j], deviations[j]) / scores.size() - chance))
            .toArray();
    return Dense.scaled(1 / Arrays.stream(shares).sum(), shares);
  }

  private static double divergence(List<double[]> points, int j, Discrete levels) {
    double[] shares = new double[levels.count()];
    points.forEach(point -> shares[levels.nearest(point[j])] += 1.0 / points.size());
    return Math.max(
        0,
        IntStream.range(0, shares.length)
            .filter(k -> shares[k] > 0)
            .mapToDouble(k -> shares[k] * Math.log(shares[k] / levels.probability(k)))
            .sum());
  }
}
