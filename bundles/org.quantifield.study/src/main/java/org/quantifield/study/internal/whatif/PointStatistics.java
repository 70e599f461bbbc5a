package org.quantifield.study.internal.whatif;

import java.util.List;
import java.util.Map;
import org.quantifield.statistics.internal.Curve;

/**
 * How an output scatters at one point.
 *
 * @param quantiles by their probability as the user wrote it, rising
 * @param exceedance the probability of lying above each limit
 * @param curve empty where the output does not vary
 * @param sobol one for each parameter; none if they were not computed, or do not apply
 */
public record PointStatistics(
    double mean,
    double std,
    Map<String, Double> quantiles,
    Map<String, Double> exceedance,
    Curve curve,
    List<Share> sobol) {
  /** The Sobol indices of one parameter. */
  public record Share(String parameter, double first, double total) {}
}
