package org.quantifield.study.internal.evaluate;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quantifield.distributions.internal.Sampler;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.results.internal.Statistic;
import org.quantifield.statistics.internal.FieldStatistics;
import org.quantifield.study.internal.errors.ErrorModel;
import org.quantifield.study.internal.errors.ErrorShape;
import org.quantifield.study.internal.intervals.IntervalEnds;
import org.quantifield.study.internal.intervals.Replicas;
import org.quantifield.study.internal.intervals.SobolErrors;
import org.quantifield.study.internal.intervals.SurrogateErrors;
import org.quantifield.study.internal.outputs.Entries;
import org.quantifield.surrogate.internal.ModeBlocks;
import org.quantifield.surrogate.internal.Modes;

/**
 * The 90 % intervals of the mean, the standard deviation, the quantiles and the Sobol indices of a
 * surrogate.
 */
final class Intervals {
  // The samples on which the variants of the surrogate are compared, at places and for a map.
  private static final int FEWEST_SAMPLES = 512;
  private static final int PLACE_SAMPLES = 4096;
  private static final int MAP_SAMPLES = 1024;

  private final ScenarioSampler sampler;
  private final Replicas replicas;
  private final ErrorShape shape;
  private final Parallel parallel;

  Intervals(ScenarioSampler sampler, ErrorModel model) {
    this.sampler = sampler;
    replicas = new Replicas(sampler.fitted(), model);
    shape = model.shape();
    parallel = sampler.parallel();
  }

  private List<SurrogateErrors> errors(
      List<Entries.Entry> entries, int mostSamples, IntFunction<double[]> probabilities) {
    if (entries.isEmpty()) {
      return List.of();
    }
    int count = replicas.affordable(entries.size(), 1, FEWEST_SAMPLES, mostSamples);
    Replicas.AtPoints points =
        replicas.at(sampler.scenario().joint().sample(Sampler.SOBOL, count, 0));
    return parallel.map(
        entries.size(),
        k -> SurrogateErrors.of(points.values(entries.get(k)), probabilities.apply(k), shape));
  }

  /**
   * The surrogate's errors at each place. Its quantiles are those asked for, and then one at each
   * limit.
   */
  List<SurrogateErrors> errorsAtPlaces(FieldStatistics places) {

    return errors(
        sampler.fitted().places().each(),
        PLACE_SAMPLES,
        place ->
            DoubleStream.concat(
                    Arrays.stream(sampler.options().request().quantiles()),
                    places.exceedances().stream()
                        .mapToDouble(
                            above ->
                                Math.max(
                                    1.0 / PLACE_SAMPLES,
                                    Math.min(1 - 1.0 / PLACE_SAMPLES, 1 - above.values()[place]))))
                .toArray());
  }

  /** Those of all but the exceedances, at the places. */
  Map<Statistic, IntervalEnds> atPlaces(EntryStatistics places, List<SurrogateErrors> errors) {
    Map<Statistic, IntervalEnds> bounds = about(places, errors::get);
    if (places.sobol().isPresent() && !errors.isEmpty()) {

      double[][] spreads =
          SobolErrors.of(
              replicas,
              sampler.fitted().places().each(),
              sampler.scenario().joint().marginals(),
              sampler.inputs().sets(),
              parallel);
      EntryStatistics.sobolRows(sampler.inputs())
          .forEach(
              (statistic, row) ->
                  bounds.put(
                      statistic,
                      IntervalEnds.about(
                          statistic, places.sobolIndex(row), place -> spreads[place][row])));
    }
    return bounds;
  }

  /**
   * Those of the whole field. The bootstrap runs at a few entries only. Each other entry takes the
   * result of the one whose loadings are most nearly parallel, scaled by the ratio of their errors.
   */
  Map<Statistic, IntervalEnds> ofField(EntryStatistics field) {
    Entries pilot = sampler.fitted().pilot();
    double[][] loadings = pilot.all().loadings();
    List<SurrogateErrors> measured =
        errors(pilot.each(), MAP_SAMPLES, k -> sampler.options().request().quantiles());
    int[] usable =
        IntStream.range(0, loadings.length)
            .filter(k -> pilot.errors()[k] > 0 && Dense.norm(loadings[k]) > 0)
            .toArray();
    double[][] directions =
        Dense.transpose(
            Arrays.stream(usable)
                .mapToObj(k -> Dense.scaled(1 / Dense.norm(loadings[k]), loadings[k]))
                .toArray(double[][]::new));
    ModeBlocks modes = sampler.fitted().field().modes();
    int[] nearest = new int[modes.size()];
    parallel.forEach(
        usable.length == 0 ? 0 : modes.blocks(),
        index -> {
          Modes.Block block = modes.block(index);
          double[][] cosines = Dense.multiply(block.loadings(), directions);
          for (int i = 0; i < cosines.length; i++) {
            double[] row = cosines[i];
            int best = 0;
            for (int k = 1; k < row.length; k++) {
              best = Math.abs(row[k]) > Math.abs(row[best]) ? k : best;
            }
            nearest[block.from() + i] = usable[best];
          }
        });
    // If nothing varies at the few entries, a statistic is taken to err as much as one prediction.
    double[] ones =
        Arrays.stream(sampler.options().request().quantiles()).map(probability -> 1).toArray();
    SurrogateErrors whole = new SurrogateErrors(1, 1, ones, ones);
    return about(
        field,
        entry ->
            usable.length == 0
                ? whole.times(field.surrogateErrors()[entry])
                : carriedOver(measured.get(nearest[entry]), nearest[entry], entry, field));
  }

  /**
   * The errors at an entry of the field, from those at one of the pilot. A logarithm's quantiles
   * err in proportion to their size.
   */
  private SurrogateErrors carriedOver(
      SurrogateErrors measured, int from, int entry, EntryStatistics field) {
    Entries pilot = sampler.fitted().pilot();
    Entries all = sampler.fitted().field();
    double ratio = field.surrogateErrors()[entry] / pilot.errors()[from];
    if (all.exponentials().isEmpty() || ratio == 0) {
      return measured.times(ratio);
    }
    return measured
        .times(ratio)
        .atLevels(
            field.statistics().quantiles().stream()
                .mapToDouble(quantile -> quantile.values()[entry])
                .toArray(),
            all.scaledErrors()[entry] / pilot.scaledErrors()[from] / ratio);
  }

  private Map<Statistic, IntervalEnds> about(
      EntryStatistics entries, IntFunction<SurrogateErrors> errors) {
    FieldStatistics all = entries.statistics();
    Map<Statistic, IntervalEnds> bounds = new LinkedHashMap<>();
    bounds.put(
        Statistic.MEAN,
        IntervalEnds.about(Statistic.MEAN, all.mean(), i -> errors.apply(i).mean()));
    bounds.put(
        Statistic.STD, IntervalEnds.about(Statistic.STD, all.std(), i -> errors.apply(i).std()));
    for (int k = 0; k < all.quantiles().size(); k++) {
      int level = k;
      Statistic quantile = Statistic.Kind.QUANTILE.of(sampler.options().quantileLabels().get(k));
      bounds.put(
          quantile,
          IntervalEnds.about(
              quantile, all.quantiles().get(k), i -> errors.apply(i).quantiles()[level]));
    }
    if (sampler.fitted().isLogarithmic()) {
      entries.keepSigns(bounds, sampler.options());
    }
    return bounds;
  }
}
