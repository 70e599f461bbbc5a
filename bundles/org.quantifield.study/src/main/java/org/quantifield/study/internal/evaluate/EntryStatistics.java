package org.quantifield.study.internal.evaluate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.quantifield.results.internal.PointStatistics;
import org.quantifield.results.internal.Statistic;
import org.quantifield.statistics.internal.Estimate;
import org.quantifield.statistics.internal.FieldStatistics;
import org.quantifield.statistics.internal.SobolIndices;
import org.quantifield.study.internal.input.Inputs;
import org.quantifield.study.internal.input.StatisticsOptions;
import org.quantifield.study.internal.intervals.IntervalEnds;

/**
 * The statistics of some entries of an output.
 *
 * @param surrogateErrors the RMS error of predictions at each; empty if there is no estimate
 * @param intervals of those statistics that have any
 */
public record EntryStatistics(
    FieldStatistics statistics,
    double[] surrogateErrors,
    Optional<SobolIndices> sobol,
    Map<Statistic, IntervalEnds> intervals) {
  /** With no intervals yet. */
  EntryStatistics(
      FieldStatistics statistics, double[] surrogateErrors, Optional<SobolIndices> sobol) {
    this(statistics, surrogateErrors, sobol, new LinkedHashMap<>());
  }

  /** Those of so many entries that are yet to be {@link #set}, with indices for so many inputs. */
  static EntryStatistics zeros(
      int size, StatisticsOptions options, boolean withErrors, int inputs) {
    IntFunction<List<Estimate>> zeros =
        count ->
            Stream.generate(() -> new Estimate(new double[size], new double[size]))
                .limit(count)
                .toList();
    List<Estimate> moments = zeros.apply(2);
    return new EntryStatistics(
        new FieldStatistics(
            moments.get(0),
            moments.get(1),
            zeros.apply(options.request().quantiles().length),
            zeros.apply(options.request().limits().length)),
        new double[withErrors ? size : 0],
        inputs == 0
            ? Optional.empty()
            : Optional.of(new SobolIndices(zeros.apply(inputs), zeros.apply(inputs))));
  }

  /** Sets some entries to those of others in turn. Threads may set different entries at once. */
  void set(int[] entries, EntryStatistics part) {
    List<double[]> from = part.arrays();
    List<double[]> to = arrays();
    for (int k = 0; k < to.size(); k++) {
      for (int i = 0; i < from.get(k).length; i++) {
        to.get(k)[entries[i]] = from.get(k)[i];
      }
    }
  }

  private List<double[]> arrays() {
    Stream<Estimate> estimates =
        Stream.of(
                List.of(statistics.mean(), statistics.std()),
                statistics.quantiles(),
                statistics.exceedances(),
                sobol.map(SobolIndices::first).orElse(List.of()),
                sobol.map(SobolIndices::total).orElse(List.of()))
            .flatMap(List::stream);
    return Stream.concat(
            Stream.of(surrogateErrors),
            estimates.flatMap(estimate -> Stream.of(estimate.values(), estimate.errors())))
        .toList();
  }

  /** The standard deviation of each entry. */
  public double[] std() {
    return statistics.std().values();
  }

  /** The moments, quantiles and exceedances, in the order of files and tables. */
  Map<Statistic, Estimate> estimates(StatisticsOptions options) {
    Map<Statistic, Estimate> all = new LinkedHashMap<>();
    all.put(Statistic.MEAN, statistics.mean());
    all.put(Statistic.STD, statistics.std());
    put(all, Statistic.Kind.QUANTILE, options.quantileLabels(), statistics.quantiles());
    put(all, Statistic.Kind.EXCEEDANCE, options.limitLabels(), statistics.exceedances());
    return all;
  }

  /**
   * Keeps the intervals of the mean and the quantiles on their side of 0, for an output that has a
   * logarithm.
   */
  void keepSigns(Map<Statistic, IntervalEnds> ends, StatisticsOptions options) {
    estimates(options)
        .forEach(
            (statistic, estimate) -> {
              if (statistic.equals(Statistic.MEAN) || statistic.kind() == Statistic.Kind.QUANTILE) {
                Objects.requireNonNull(ends.get(statistic)).keepSign(estimate.values());
              }
            });
  }

  private static void put(
      Map<Statistic, Estimate> all,
      Statistic.Kind kind,
      List<String> arguments,
      List<Estimate> estimates) {
    for (int k = 0; k < arguments.size(); k++) {
      all.put(kind.of(arguments.get(k)), estimates.get(k));
    }
  }

  /**
   * For each Sobol index its row: twice the position of its set of parameters, plus 1 for a total.
   */
  static Map<Statistic, Integer> sobolRows(Inputs inputs) {
    Map<Statistic, Integer> rows = new LinkedHashMap<>();
    for (int j = 0; j < inputs.parameters().size(); j++) {
      rows.put(Statistic.Kind.SOBOL_FIRST.of(inputs.parameters().get(j)), 2 * j);
      rows.put(Statistic.Kind.SOBOL_TOTAL.of(inputs.parameters().get(j)), 2 * j + 1);
    }
    if (!inputs.groups().isEmpty()) {
      inputs
          .positions()
          .forEach(
              (name, set) -> {
                rows.put(Statistic.Kind.GROUPED_FIRST.of(name), 2 * set);
                rows.put(Statistic.Kind.GROUPED_TOTAL.of(name), 2 * set + 1);
              });
    }
    return rows;
  }

  /** The index in one of the {@link #sobolRows}. */
  Estimate sobolIndex(int row) {
    return (row % 2 == 0 ? sobol.orElseThrow().first() : sobol.orElseThrow().total()).get(row / 2);
  }

  /** All Sobol indices; none if they were not computed. */
  Map<Statistic, Estimate> sobolIndices(Inputs inputs) {
    Map<Statistic, Estimate> all = new LinkedHashMap<>();
    sobol.ifPresent(
        indices ->
            sobolRows(inputs).forEach((statistic, row) -> all.put(statistic, sobolIndex(row))));
    return all;
  }

  /** One statistic at one entry. The Sobol indices of a map have no sampling error. */
  PointStatistics.Value value(Statistic statistic, Estimate estimate, int entry) {
    IntervalEnds bounds =
        intervals.containsKey(statistic)
            ? intervals.get(statistic)
            : IntervalEnds.unknown(entry + 1);
    return new PointStatistics.Value(
        estimate.values()[entry],
        estimate.errors().length == 0 ? Double.NaN : estimate.errors()[entry],
        bounds.low()[entry],
        bounds.high()[entry],
        bounds.extrapolated().get(entry));
  }
}
