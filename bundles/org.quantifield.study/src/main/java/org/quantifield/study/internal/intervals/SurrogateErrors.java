package org.quantifield.study.internal.intervals;

import java.util.Arrays;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.reliability.internal.NormalSpace;
import org.quantifield.statistics.internal.scan.Selection;
import org.quantifield.study.internal.errors.ErrorShape;

/**
 * The standard errors that the surrogate causes in the statistics of one entry.
 *
 * @param quantiles at the probabilities that were asked for
 * @param levels the surrogate's quantiles there, less the offset
 */
public record SurrogateErrors(double mean, double std, double[] quantiles, double[] levels) {
  // Beyond the 0.99-quantile the bootstrap is too narrow, since no run lies there. It is widened by
  // this share for each further standard deviation.
  private static final double TAIL_START = 2.33;
  private static final double TAIL_WIDENING = 0.5;
  // It is too wide for the mean, in which errors of both signs cancel more than at random. Both
  // factors were chosen on the tuning problems of the benchmarks.
  private static final double MEAN_NARROWING = 0.75;

  /** From the samples of a surrogate and of its {@link Replicas}, which this reorders. */
  public static SurrogateErrors of(double[][] values, double[] probabilities, ErrorShape shape) {
    double[] means =
        Arrays.stream(values)
            .mapToDouble(row -> Arrays.stream(row).average().orElseThrow())
            .toArray();

    return new SurrogateErrors(
        MEAN_NARROWING * Replicas.spread(k -> means[k]),
        shape.stdWidening()
            * Replicas.spread(
                k ->
                    Math.sqrt(
                        Arrays.stream(values[k])
                            .map(value -> (value - means[k]) * (value - means[k]))
                            .average()
                            .orElseThrow())),
        Arrays.stream(probabilities)
            .map(
                probability ->
                    widening(probability) * Replicas.spread(k -> quantile(values[k], probability)))
            .toArray(),
        Arrays.stream(probabilities)
            .map(probability -> quantile(values[0], probability))
            .toArray());
  }

  private static double quantile(double[] row, double probability) {
    return Selection.of(
        row, 0, row.length, (int) Math.min(row.length - 1, probability * row.length));
  }

  private static double widening(double probability) {
    return 1
        + TAIL_WIDENING
            * Math.max(0, NormalSpace.index(Math.min(probability, 1 - probability)) - TAIL_START);
  }

  /** The same for an entry whose error is so many times as large. */
  public SurrogateErrors times(double factor) {
    return new SurrogateErrors(
        factor * mean, factor * std, Dense.scaled(factor, quantiles), levels);
  }

  /**
   * The same where the quantiles have other levels, and their relative errors are so many times as
   * large.
   */
  public SurrogateErrors atLevels(double[] other, double factor) {
    double[] errors = new double[other.length];
    Arrays.setAll(
        errors, k -> levels[k] == 0 ? 0 : factor * quantiles[k] * Math.abs(other[k] / levels[k]));
    return new SurrogateErrors(mean, std, errors, other);
  }
}
