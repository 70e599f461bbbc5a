package org.quantifield.statistics.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;

/** The statistics of every entry of an output, in the order of their {@link Request}. */
public record FieldStatistics(
    Estimate mean, Estimate std, List<Estimate> quantiles, List<Estimate> exceedances) {
  // Below this share of the largest standard deviation, what varies is a solver's noise.
  private static final double NOISE = 1e-9;

  /** Reduces all samples of each entry, a few entries at a time, on all threads. */
  public static FieldStatistics of(SampleSource source, Request request, Parallel parallel) {
    int size = source.size();
    FieldStatistics result =
        new FieldStatistics(
            new Estimate(size),
            new Estimate(size),
            Arrays.stream(request.quantiles()).mapToObj(q -> new Estimate(size)).toList(),
            Arrays.stream(request.limits()).mapToObj(limit -> new Estimate(size)).toList());
    // A small mesh is a single block, so divide it among the threads. The results do not depend on
    // the division.
    SampleSource divided = source.inBlocks(parallel.threads() == 1 ? 1 : 2 * parallel.threads());
    parallel.forEach(
        divided.blocks(),
        () -> new Reducer(source.samples(), request, result),
        (reducer, block) ->
            divided.read(block, part -> parallel.progress().advance(reducer.reduce(part))));
    return result;
  }

  /** Multiplies each standard deviation by its factor. An empty array changes nothing. */
  public void widen(double[] factors) {
    Estimate.scale(std.values(), factors);
    Estimate.scale(std.errors(), factors);
  }

  /** 1 for each entry that varies, and 0 for the others, such as nodes with a fixed value. */
  public double[] varies(FieldStatistics wholeField) {
    double floor = NOISE * Arrays.stream(wholeField.std.values()).max().orElse(0);
    return Arrays.stream(std.values()).map(entryStd -> entryStd > floor ? 1 : 0).toArray();
  }

  /** The largest RMS sampling error of mean, std or a quantile, as a fraction of the RMS std. */
  public double relativeSamplingError() {
    double largest =
        Stream.concat(Stream.of(mean, std), quantiles.stream())
            .mapToDouble(estimate -> Dense.norm(estimate.errors()))
            .max()
            .orElseThrow();
    return largest == 0 ? 0 : largest / Dense.norm(std.values());
  }
}
