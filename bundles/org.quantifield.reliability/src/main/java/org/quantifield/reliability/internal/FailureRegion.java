package org.quantifield.reliability.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.quantifield.distributions.Normal;
import org.quantifield.distributions.internal.Discrete;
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
  // An integer with more values is drawn anew at so many quantiles.
  private static final int DRAWS = 16;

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
      double[] at = space.scores(typical[k * typical.length / count]);
      double[] gradient =
          DesignPoints.gradient(
              scores ->
                  state.excess(Arrays.stream(scores).map(space::ofScores).toArray(double[][]::new)),
              at);
      for (int j = 0; j < at.length; j++) {
        if (space.levels(j).isPresent()) {
          gradient[j] = DesignPoints.DIFFERENCE * secant(state, space, at, j);
        }
      }
      double square = Dense.dot(gradient, gradient);
      Arrays.setAll(shares, j -> shares[j] + (square > 0 ? gradient[j] * gradient[j] / square : 0));
    }
    return Dense.scaled(1 / Arrays.stream(shares).sum(), shares);
  }

  /**
   * What stands for the slope along a parameter with levels: the RMS change of the excess when it
   * is drawn anew, over that of its score. For a plane that is the slope. A label has no score, and
   * counts as far out as the tail that has its probability.
   */
  private static double secant(LimitState state, NormalSpace space, double[] scores, int j) {
    Discrete levels = space.levels(j).orElseThrow();
    boolean all = levels.count() <= DRAWS || !levels.isOrdered();
    int draws = all ? levels.count() : DRAWS;
    double[] point = space.ofScores(scores);
    double[][] points = new double[draws + 1][];
    Arrays.setAll(points, k -> point.clone());
    for (int k = 0; k < draws; k++) {
      points[k][j] = all ? levels.level(k) : levels.quantile((k + 0.5) / draws);
    }
    double[] excess = state.excess(points);
    double squares =
        IntStream.range(0, draws)
            .mapToDouble(
                k ->
                    Math.pow(excess[k] - excess[draws], 2)
                        * (all ? levels.probability(k) : 1.0 / draws))
            .sum();
    double squaredScore = scores[j] * scores[j];
    if (!levels.isOrdered()) {
      double probability = levels.density(point[j]);
      double edge = Math.max(-NormalSpace.MAX_SCORE, NormalSpace.index(probability));
      squaredScore = 1 + edge * Normal.STANDARD.density(edge) / probability;
    }
    return Math.sqrt(squares / (1 + squaredScore));
  }
}
