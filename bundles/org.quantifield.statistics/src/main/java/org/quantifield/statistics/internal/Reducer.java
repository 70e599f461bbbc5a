package org.quantifield.statistics.internal;

import java.util.Arrays;
import java.util.List;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.statistics.internal.p2.P2;
import org.quantifield.statistics.internal.samples.Band;
import org.quantifield.statistics.internal.samples.OrderStatistics;
import org.quantifield.statistics.internal.samples.Replicates;
import org.quantifield.statistics.internal.samples.SampleBlock;
import org.quantifield.statistics.internal.scan.ScalarScans;
import org.quantifield.surrogate.internal.DesignException;

/** Turns the samples of some entries into their statistics. Each thread has its own. */
final class Reducer {
  private final Request request;
  private final FieldStatistics result;
  private final int samples;
  private final int[] bounds;
  private final List<OrderStatistics> quantiles;
  private final double[] perSet;

  Reducer(int samples, Request request, FieldStatistics result) {
    this.samples = samples;
    this.request = request;
    this.result = result;
    bounds = Replicates.bounds(samples);
    double[] scratch = new double[samples + 1];
    quantiles =
        Arrays.stream(request.quantiles())
            .mapToObj(probability -> new OrderStatistics(probability, scratch, ScalarScans::best))
            .toList();
    perSet = new double[bounds.length - 1];
  }

  /** Reduces one block, and returns its number of entries. */
  int reduce(SampleBlock block) {
    int from = block.from();
    double[] offsets = block.offsets();
    double[] means = new double[offsets.length];
    block.moments(
        (i, shift, setMeans, squares) ->
            means[i] = moments(from + i, offsets[i], shift, setMeans, squares));
    double[] stds = Arrays.copyOfRange(result.std().values(), from, from + means.length);
    SampleBlock.Varying varying = block.varying(stds);
    for (int q = 0; q < quantiles.size(); q++) {
      OrderStatistics order = quantiles.get(q);
      Estimate quantile = result.quantiles().get(q);
      varying.nearRanks(
          order.lowRank(),
          order.highRank(),
          (i, row, band) -> {
            double value = order.of(row, band, means[i], stds[i]);
            // The sets differ in their share of samples above the quantile, and dividing by the
            // density turns that into an error of the value. Even if they agree, a quantile is
            // known only to within the gap between two samples.
            shareAbove(row, band, value);
            double gaps = Replicates.standardError(perSet) * samples;
            quantile.set(
                from + i, offsets[i] + value, Math.sqrt(gaps * gaps + 1) * order.spacing());
          });
    }
    for (int k = 0; k < request.limits().length; k++) {
      Estimate exceedance = result.exceedances().get(k);
      double[] limits = new double[offsets.length];
      Arrays.fill(limits, request.limits()[k]);
      Dense.add(-1, offsets, limits);
      varying.nearLimits(
          limits,
          (i, row, band) ->
              exceedance.set(
                  from + i, shareAbove(row, band, limits[i]), Replicates.standardError(perSet)));
    }
    if (request.estimator() == Request.Estimator.P2 && samples > P2.MARKERS) {
      varying.streamed(
          request.quantiles(), (group, found) -> replaceQuantiles(from, offsets, group, found));
    }
    return offsets.length;
  }

  /**
   * Stores an entry's mean and standard deviation, and for a constant entry all other statistics
   * too. Returns the mean minus the offset.
   */
  private double moments(int entry, double offset, double shift, double[] means, double[] squares) {
    double mean = 0;
    double square = 0;
    for (int set = 0; set < perSet.length; set++) {
      mean += means[set] * (bounds[set + 1] - bounds[set]);
      square += squares[set] * (bounds[set + 1] - bounds[set]);
    }
    requireFinite(square);
    mean /= samples;
    // Divide by n, not n - 1: for Sobol points that correction is a bias larger than their error.
    double std = Math.sqrt(Math.max(0, square / samples - mean * mean));
    for (int set = 0; set < perSet.length; set++) {
      perSet[set] = squares[set] - 2 * mean * means[set];
    }
    double value = offset + (shift + mean);
    result.mean().set(entry, value, Replicates.standardError(means));
    // One sample does not show that an entry is constant.
    double ifConstant = samples > 1 ? 0 : Double.NaN;
    result
        .std()
        .set(entry, std, std > 0 ? Replicates.standardError(perSet) / (2 * std) : ifConstant);
    if (std == 0) {
      result.quantiles().forEach(quantile -> quantile.set(entry, value, ifConstant));
      for (int k = 0; k < request.limits().length; k++) {
        result.exceedances().get(k).set(entry, value > request.limits()[k] ? 1 : 0, ifConstant);
      }
    }
    return shift + mean;
  }

  static void requireFinite(double squares) {
    if (!Double.isFinite(squares)) {
      throw new DesignException(
          "the samples are undefined, or too large for a variance (beyond 1e154)",
          "Check the units of the output, and how far the scenario leaves the parameters' ranges.");
    }
  }

  /**
   * The share of all samples above a limit that lies in the band. Each set's share is left in
   * {@link #perSet}.
   */
  private double shareAbove(double[] row, Band band, double limit) {
    int total = 0;
    for (int set = 0; set < perSet.length; set++) {
      int above =
          band.above()[set]
              + ScalarScans.best()
                  .countAbove(row, band.bounds()[set], band.bounds()[set + 1], limit);
      perSet[set] = (double) above / (bounds[set + 1] - bounds[set]);
      total += above;
    }
    return (double) total / samples;
  }

  /**
   * Replaces the exact quantiles with P² estimates. These can cross, so they are sorted. Their
   * distance from the exact value is added in quadrature to the sampling error.
   */
  private void replaceQuantiles(int from, double[] offsets, int[] group, double[][] found) {
    double[][] estimates = Dense.transpose(found, group.length);
    for (int k = 0; k < group.length; k++) {
      Arrays.sort(estimates[k]);
      int entry = from + group[k];
      for (int q = 0; q < quantiles.size(); q++) {
        Estimate exact = result.quantiles().get(q);
        double value = offsets[group[k]] + estimates[k][q];
        exact.set(entry, value, Math.hypot(exact.errors()[entry], value - exact.values()[entry]));
      }
    }
  }
}
