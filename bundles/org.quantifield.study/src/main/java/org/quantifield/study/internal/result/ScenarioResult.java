package org.quantifield.study.internal.result;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quantifield.simulation.internal.Output;
import org.quantifield.statistics.internal.Curve;
import org.quantifield.statistics.internal.Estimate;
import org.quantifield.statistics.internal.FieldStatistics;
import org.quantifield.statistics.internal.SobolIndices;
import org.quantifield.study.internal.input.StatisticsOptions;

/**
 * The statistics of one scenario, without the fields.
 *
 * @param files those that hold the fields, relative to the results folder
 */
public record ScenarioResult(String name, List<OfOutput> outputs, List<String> files) {
  /**
   * One output.
   *
   * @param fields the names of its fields in the files
   * @param samplingError the largest of any statistic, as a fraction of the standard deviation
   * @param statistics at the places, as is all that follows
   * @param surrogateErrors empty if there is no estimate
   */
  public record OfOutput(
      Output output,
      List<String> fields,
      int samples,
      double samplingError,
      Extremes mean,
      Extremes std,
      List<Place> places,
      FieldStatistics statistics,
      double[] varies,
      double[] surrogateErrors,
      List<Curve> curves,
      Optional<SobolIndices> sobol) {}

  /** Each statistic by the name that it has in files and tables. */
  public static Map<String, Estimate> named(FieldStatistics statistics, StatisticsOptions options) {
    Map<String, Estimate> named = new LinkedHashMap<>();
    named.put("mean", statistics.mean());
    named.put("std", statistics.std());
    for (int k = 0; k < options.quantileLabels().size(); k++) {
      named.put("q" + options.quantileLabels().get(k), statistics.quantiles().get(k));
    }
    for (int k = 0; k < options.limitLabels().size(); k++) {
      named.put("exceedance_" + options.limitLabels().get(k), statistics.exceedances().get(k));
    }
    return named;
  }
}
