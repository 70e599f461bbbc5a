package org.quantifield.reliability.internal;

import java.util.Arrays;
import java.util.List;
import org.quantifield.numerics.internal.Dense;

/**
 * What sampling has found of the region in which a surrogate exceeds a limit.
 *
 * @param samples cover the region and its uncertain border
 * @param typical points of standard normal space that stand for the region; if it was not found,
 *     those that came nearest
 * @param designPoints the likeliest point of each mode of failure, the likeliest first; none if no
 *     point fails
 */
public record FailureRegion(
    FailureProbability probability,
    WeightedSamples samples,
    double[][] typical,
    List<double[]> designPoints) {
  // The gradient is taken at so many typical points, or at as many as this number of evaluations
  // allows.
  private static final int GRADIENTS = 256;
  private static final int EVALUATIONS = 1 << 15;

  /** The standard error of the probability due to sampling alone. */
  public double samplingError() {
    return samples.mass(LimitState.Excess::value).error();
  }

  /**
   * How far the surrogate's error could move the probability, as a share of it, on the same
   * samples.
   */
  public double surrogateShare() {
    double value = samples.mass(LimitState.Excess::value).probability();
    return Math.max(
            samples.mass(LimitState.Excess::upper).probability() - value,
            value - samples.mass(LimitState.Excess::lower).probability())
        / value;
  }

  /**
   * Each parameter's share in the failures. It is the square of its component of the unit gradient
   * by the normal scores, averaged over the region. For a plane these are the importance factors of
   * the first-order reliability method. They add up to 1, or are all NaN where nothing has any
   * effect.
   */
  public double[] shares(LimitState state, NormalSpace space) {
    double[] shares = new double[space.dimension()];
    int count = Math.min(typical.length, Math.min(GRADIENTS, EVALUATIONS / (2 * shares.length)));
    for (int k = 0; k < count; k++) {
      double[] gradient =
          DesignPoints.gradient(
              scores ->
                  state.excess(Arrays.stream(scores).map(space::ofScores).toArray(double[][]::new)),
              space.scores(typical[k * typical.length / count]));
      double square = Dense.dot(gradient, gradient);
      Arrays.setAll(shares, j -> shares[j] + (square > 0 ? gradient[j] * gradient[j] / square : 0));
    }
    return Dense.scaled(1 / Arrays.stream(shares).sum(), shares);
  }
}
