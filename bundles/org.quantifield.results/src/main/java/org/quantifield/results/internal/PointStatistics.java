package org.quantifield.results.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * How an output scatters at one place.
 *
 * @param values the mean, the standard deviation, the quantiles and limits in rising order, and any
 *     Sobol indices, which are NaN where the output does not vary
 * @param surrogateError the RMS error of predictions here, in the output's units; NaN if unknown
 */
public record PointStatistics(Map<Statistic, Value> values, double surrogateError, Density curve) {
  /** One statistic, with its standard error due to sampling. */
  public record Value(double value, double samplingError) {}

  /** The density and the distribution function at some values; empty if the output is constant. */
  public record Density(double[] values, double[] density, double[] cumulative) {}

  /** The Sobol indices of one parameter. */
  public record Share(String parameter, double first, double total) {}

  /** One of the {@link #values}; NaN if it was not computed. */
  public double get(Statistic statistic) {
    return values.containsKey(statistic) ? values.get(statistic).value() : Double.NaN;
  }

  /** The same statistics for a place where the output has no value: all are NaN. */
  public PointStatistics undefined() {
    Map<Statistic, Value> none = new LinkedHashMap<>();
    values.keySet().forEach(statistic -> none.put(statistic, new Value(Double.NaN, Double.NaN)));
    return new PointStatistics(
        none, Double.NaN, new Density(new double[0], new double[0], new double[0]));
  }

  /** The mean. */
  public double mean() {
    return get(Statistic.MEAN);
  }

  /** The standard deviation. */
  public double std() {
    return get(Statistic.STD);
  }

  /** The statistics of one kind that were computed. */
  public List<Statistic> statistics(Statistic.Kind kind) {
    return values.keySet().stream().filter(statistic -> statistic.kind() == kind).toList();
  }

  /** The statistics that were computed, but for the Sobol indices. */
  public List<Statistic> tabulated() {
    return values.keySet().stream()
        .filter(statistic -> statistic.kind().group() == Statistic.Group.STATISTICS)
        .toList();
  }

  /** A share for each parameter; none if they were not computed, or the output does not vary. */
  public List<Share> sobol() {
    return statistics(Statistic.Kind.SOBOL_TOTAL).stream()
        .map(
            total ->
                new Share(
                    total.argument(),
                    get(Statistic.Kind.SOBOL_FIRST.of(total.argument())),
                    get(total)))
        .filter(share -> !Double.isNaN(share.total()))
        .toList();
  }
}
