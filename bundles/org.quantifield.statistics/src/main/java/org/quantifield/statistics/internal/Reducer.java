package org.quantifield.statistics.internal;

import java.util.Arrays;
import java.util.List;
import org.quantifield.surrogate.internal.DesignException;

/** Turns the samples of some entries into their statistics. Each thread has its own. */
final class Reducer implements SampleSource.Sink {
  private static final int BUFFER_VALUES = 1 << 22;

  private final ScalarScans scans = ScalarScans.BEST;
  private final SampleSource source;
  private final Request request;
  private final FieldStatistics result;
  private final int samples;
  private final int[] bounds;
  private final double[][] buffer;
  private final List<OrderStatistics> quantiles;
  private final double[] sums = new double[2];
  private final double[] perSet;
  private final double[] squaresPerSet;
  private int done;

  Reducer(SampleSource source, Request request, FieldStatistics result) {
    this.source = source;
    this.request = request;
    this.result = result;
    samples = source.samples();
    bounds = Sampling.bounds(samples);
    int rows = Math.min(Math.min(P2.WIDTH, source.size()), Math.max(1, BUFFER_VALUES / samples));
    buffer = new double[rows][samples];
    double[] scratch = new double[samples + 1];
    quantiles =
        Arrays.stream(request.quantiles())
            .mapToObj(probability -> new OrderStatistics(probability, scratch, scans))
            .toList();
    perSet = new double[bounds.length - 1];
    squaresPerSet = new double[perSet.length];
  }

  /** Reduces one block, and returns its number of entries. */
  int reduce(int block) {
    done = 0;
    source.expand(block, buffer, this);
    return done;
  }

  @Override
  public void accept(int first, int count, double[] offsets, double[][] rows) {
    for (int i = 0; i < count; i++) {
      reduce(first + i, offsets[i], rows[i]);
    }
    if (request.estimator() == Request.Estimator.P2 && samples > P2.MARKERS) {
      double[][] estimates = P2.estimate(Arrays.copyOf(rows, count), request.quantiles(), scans);
      for (int i = 0; i < count; i++) {
        replaceQuantiles(first + i, offsets[i], estimates, i);
      }
    }
    done += count;
  }

  private void reduce(int entry, double offset, double[] row) {
    // A shift by one sample keeps the variance's digits when the mean is far from the offset.
    double shift = row[0];
    double sum = 0;
    double squares = 0;
    for (int set = 0; set < perSet.length; set++) {
      scans.sums(row, bounds[set], bounds[set + 1], shift, sums);
      sum += sums[0];
      squares += sums[1];
      perSet[set] = sums[0] / (bounds[set + 1] - bounds[set]);
      squaresPerSet[set] = sums[1] / (bounds[set + 1] - bounds[set]);
    }
    if (!Double.isFinite(squares)) {
      throw new DesignException(
          "the samples are too large for a variance (beyond 1e154)",
          "Check the units of the output, and how far the scenario leaves the parameters' ranges.");
    }
    double mean = sum / samples;
    // Not n - 1: for Sobol points that correction is a bias, and larger than their error.
    double std = Math.sqrt(Math.max(0, squares - sum * mean) / samples);
    for (int set = 0; set < perSet.length; set++) {
      squaresPerSet[set] -= 2 * mean * perSet[set];
    }
    result.mean().set(entry, offset + (shift + mean), Sampling.standardError(perSet));
    result.std().set(entry, std, std > 0 ? Sampling.standardError(squaresPerSet) / (2 * std) : 0);
    for (int q = 0; q < quantiles.size(); q++) {
      OrderStatistics order = quantiles.get(q);
      double value = squares == 0 ? shift : order.of(row, shift + mean, std);
      // The sets differ in their share above the quantile; the density turns that into a value.
      // Even where they agree, a quantile is known only to the gap between two samples.
      shareAbove(row, value);
      double error = Math.hypot(Sampling.standardError(perSet) * samples, 1) * order.spacing();
      result.quantiles().get(q).set(entry, offset + value, squares == 0 ? 0 : error);
    }
    for (int k = 0; k < request.limits().length; k++) {
      double share = shareAbove(row, request.limits()[k] - offset);
      result.exceedances().get(k).set(entry, share, Sampling.standardError(perSet));
    }
  }

  /** The share of all samples above a limit; it leaves that of each set in {@link #perSet}. */
  private double shareAbove(double[] row, double limit) {
    int total = 0;
    for (int set = 0; set < perSet.length; set++) {
      int above = scans.countAbove(row, bounds[set], bounds[set + 1], limit);
      perSet[set] = (double) above / (bounds[set + 1] - bounds[set]);
      total += above;
    }
    return (double) total / samples;
  }

  /** Separate P² estimates can cross, so they are sorted. Their own error joins the sampling's. */
  private void replaceQuantiles(int entry, double offset, double[][] estimates, int row) {
    double[] values = new double[estimates.length];
    Arrays.setAll(values, q -> offset + estimates[q][row]);
    Arrays.sort(values);
    for (int q = 0; q < values.length; q++) {
      Estimate exact = result.quantiles().get(q);
      double error = Math.hypot(exact.errors()[entry], values[q] - exact.values()[entry]);
      exact.set(entry, values[q], error);
    }
  }
}
