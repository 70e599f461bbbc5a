package org.quantifield.reliability.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.quantifield.numerics.internal.Dense;

/**
 * Points in standard normal space with their excess over a limit. The sum of the weights in a
 * region estimates its probability.
 */
public record WeightedSamples(double[][] points, double[] weights, List<LimitState.Excess> excess) {
  /**
   * The probability of a region.
   *
   * @param error its standard error, as if the samples were independent
   * @param hits how many samples of equal weight would be as good as those in the region
   */
  record Mass(double probability, double error, double hits) {}

  /** That of the region in which some measure of the excess is positive. */
  Mass mass(ToDoubleFunction<LimitState.Excess> measure) {
    double sum = 0;
    double squares = 0;
    for (int i = 0; i < weights.length; i++) {
      if (measure.applyAsDouble(excess.get(i)) > 0) {
        sum += weights[i];
        squares += weights[i] * weights[i];
      }
    }
    return new Mass(
        Math.min(1, sum),
        Math.sqrt(Math.max(0, squares - sum * sum / weights.length)),
        squares > 0 ? sum * sum / squares : 0);
  }

  /**
   * So many points that stand for the region in which a measure is positive; none if no sample
   * does.
   */
  double[][] within(ToDoubleFunction<LimitState.Excess> measure, int count) {
    return draw(point -> measure.applyAsDouble(point) > 0 ? 1 : 0, count);
  }

  /**
   * So many points, with repeats, in proportion to weight times relevance, by systematic
   * resampling.
   */
  public double[][] draw(ToDoubleFunction<LimitState.Excess> relevance, int count) {
    double[] shares = new double[weights.length];
    Arrays.setAll(shares, i -> weights[i] * relevance.applyAsDouble(excess.get(i)));
    double step = Arrays.stream(shares).sum() / count;
    List<double[]> drawn = new ArrayList<>();
    double reached = 0;
    for (int i = 0; i < shares.length && step > 0; i++) {
      reached += shares[i];
      while (drawn.size() < count && (drawn.size() + 0.5) * step < reached) {
        drawn.add(points[i]);
      }
    }
    return Dense.of(drawn);
  }
}
