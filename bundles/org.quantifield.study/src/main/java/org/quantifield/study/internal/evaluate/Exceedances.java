package org.quantifield.study.internal.evaluate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.reliability.internal.Exploration;
import org.quantifield.reliability.internal.FailureProbability;
import org.quantifield.reliability.internal.FailureRegion;
import org.quantifield.reliability.internal.FailureSampler;
import org.quantifield.reliability.internal.NormalSpace;
import org.quantifield.results.internal.Statistic;
import org.quantifield.statistics.internal.Estimate;
import org.quantifield.statistics.internal.FieldStatistics;
import org.quantifield.study.internal.intervals.IntervalEnds;
import org.quantifield.study.internal.intervals.SurrogateErrors;
import org.quantifield.study.internal.outputs.Entries;
import org.quantifield.study.internal.peaks.SurrogateLimitState;

/**
 * Gives the {@code exceedance} at each place its interval. A probability that too few samples show
 * is found by the sampler of rare failures instead, or else is given as a bound.
 */
final class Exceedances {
  // With fewer samples above a limit, their share says too little.
  private static final int FEWEST_HITS = 10;
  // So many rare probabilities of one output are searched for, those nearest to their limits first.
  private static final int MOST_SEARCHES = 16;
  private static final int SEARCH_SAMPLES = 1 << 14;

  private record Rare(int limit, int place, double distance) {}

  private final ScenarioSampler sampler;
  private final FieldStatistics places;
  private final double[][] samples;
  private final List<Entries.Entry> entries;
  private final double[] limits;

  /** For the statistics that came from some samples of the scores. */
  Exceedances(ScenarioSampler sampler, FieldStatistics places, double[][] samples) {
    this.sampler = sampler;
    this.places = places;
    this.samples = samples;
    entries = sampler.fitted().places().each();
    limits = sampler.options().request().limits();
  }

  /**
   * The bounds for each limit. This replaces the rare probabilities in the statistics.
   *
   * @param errors at each place, with a quantile at each limit last; none without an error estimate
   */
  Map<Statistic, IntervalEnds> bounds(List<SurrogateErrors> errors) {
    List<IntervalEnds> bounds =
        Stream.generate(() -> IntervalEnds.unknown(entries.size())).limit(limits.length).toList();
    List<Rare> rare = new ArrayList<>();
    for (int place = 0; place < entries.size() && limits.length > 0; place++) {
      Entries.Entry entry = entries.get(place);
      double[] values =
          Arrays.stream(samples)
              .mapToDouble(row -> entry.offset() + entry.deviation(row))
              .toArray();
      for (int k = 0; k < limits.length; k++) {
        double[] quantiles =
            errors.isEmpty() ? new double[limits.length] : errors.get(place).quantiles();
        count(
            k,
            place,
            values,
            IntervalEnds.NORMAL * quantiles[quantiles.length - limits.length + k],
            bounds.get(k));
        if (above(values, limits[k]) < Math.min(FEWEST_HITS, values.length)) {
          rare.add(
              new Rare(
                  k,
                  place,
                  (limits[k] - places.mean().values()[place]) / places.std().values()[place]));
        }
      }
    }
    rare.sort(Comparator.comparingDouble(Rare::distance));
    search(rare.subList(0, Math.min(MOST_SEARCHES, rare.size())), bounds);
    Map<Statistic, IntervalEnds> byStatistic = new LinkedHashMap<>();
    for (int k = 0; k < limits.length; k++) {
      IntervalEnds found = bounds.get(k);
      for (int place = 0; place < found.low().length && errors.isEmpty(); place++) {
        // Without an error estimate there is no interval, but a bound must still read as one.
        if (found.low()[place] > 0
            || found.high()[place] != places.exceedances().get(k).values()[place]) {
          found.low()[place] = Double.NaN;
          found.high()[place] = Double.NaN;
        }
      }
      byStatistic.put(Statistic.Kind.EXCEEDANCE.of(sampler.options().limitLabels().get(k)), found);
    }
    return byStatistic;
  }

  private static long above(double[] values, double limit) {
    return Arrays.stream(values).filter(value -> value > limit).count();
  }

  /** Moves the limit both ways by the surrogate's error, and adds the sampling error. */
  private void count(int limit, int place, double[] values, double shift, IntervalEnds bounds) {
    Estimate estimate = places.exceedances().get(limit);
    double share = estimate.values()[place];
    long hits = above(values, limits[limit]);
    long fewest = above(values, limits[limit] + shift);
    long most = above(values, limits[limit] - shift);
    // Near 0 and 1 the sets of samples may agree by chance, so the binomial interval stands in.
    boolean counted =
        Math.min(hits, values.length - hits) < FEWEST_HITS
            || Double.isNaN(estimate.errors()[place]);
    double sampling = IntervalEnds.STUDENT * estimate.errors()[place] + 0.5 / values.length;
    double low =
        counted
            ? FailureProbability.counted(fewest, values.length).low()
            : share - Math.hypot(share - (double) fewest / values.length, sampling);
    double high =
        counted
            ? FailureProbability.counted(most, values.length).high()
            : share + Math.hypot((double) most / values.length - share, sampling);
    bounds.set(
        place,
        hits <= 1 && hits < values.length
            ? FailureProbability.below(high)
            : new FailureProbability(
                share, Math.max(0, Math.min(share, low)), Math.min(1, Math.max(share, high))),
        estimate);
  }

  private void search(List<Rare> rare, List<IntervalEnds> bounds) {
    if (rare.isEmpty()) {
      return;
    }
    NormalSpace space = new NormalSpace(sampler.scenario().joint());
    Exploration exploration = new Exploration(space, 0);
    List<double[]> runs = sampler.fitted().runs();
    Parallel silent = new Parallel(1, sampler.parallel().progress());
    List<FailureRegion> regions =
        sampler
            .parallel()
            .map(
                rare.size(),
                k -> {
                  SurrogateLimitState state =
                      SurrogateLimitState.atPlace(
                          sampler.fitted(), rare.get(k).place, limits[rare.get(k).limit], silent);
                  return new FailureSampler(
                          state, space, state.affordable(SEARCH_SAMPLES), sampler.options().seed())
                      .estimate(runs);
                });
    for (int k = 0; k < rare.size(); k++) {
      Rare one = rare.get(k);
      FailureRegion region = regions.get(k);
      Estimate estimate = places.exceedances().get(one.limit);
      bounds.get(one.limit).set(one.place, region.probability(), estimate);
      estimate.errors()[one.place] = region.samplingError();
      bounds
          .get(one.limit)
          .extrapolated()
          .set(
              one.place,
              places.std().values()[one.place] > 0 && exploration.isExtrapolated(region, runs));
    }
  }
}
