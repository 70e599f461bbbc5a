package org.quantifield.study.internal.evaluate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quantifield.results.internal.Statistic;
import org.quantifield.statistics.internal.Estimate;
import org.quantifield.statistics.internal.FieldStatistics;
import org.quantifield.statistics.internal.SobolIndices;
import org.quantifield.study.internal.input.StatisticsOptions;

/**
 * The statistics of some entries of an output.
 *
 * @param surrogateErrors the RMS error of predictions at each; empty if there is no estimate
 */
public record EntryStatistics(
    FieldStatistics statistics, double[] surrogateErrors, Optional<SobolIndices> sobol) {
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

  /** The first-order and the total index of each parameter in turn, if they were computed. */
  Map<Statistic, Estimate> sobolIndices(List<String> parameters) {
    Map<Statistic, Estimate> all = new LinkedHashMap<>();
    for (int j = 0; j < parameters.size() && sobol.isPresent(); j++) {
      all.put(Statistic.Kind.SOBOL_FIRST.of(parameters.get(j)), sobol.get().first().get(j));
      all.put(Statistic.Kind.SOBOL_TOTAL.of(parameters.get(j)), sobol.get().total().get(j));
    }
    return all;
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
}
