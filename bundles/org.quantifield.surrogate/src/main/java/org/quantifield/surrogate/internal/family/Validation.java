package org.quantifield.surrogate.internal.family;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quantifield.distributions.Distribution;
import org.quantifield.distributions.internal.JointDistribution;
import org.quantifield.distributions.internal.Sampler;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.surrogate.internal.Coefficients;
import org.quantifield.surrogate.internal.Residuals;
import org.quantifield.surrogate.internal.Responses;
import org.quantifield.surrogate.internal.Star;

/**
 * The error of a surrogate over the distribution, from its leave-one-out errors. Those are taken
 * where the runs happen to be, and across a gap of two runs. So each is divided by the predictive
 * variance at its point, and multiplied by the mean variance over the distribution.
 *
 * @param residuals the errors, weighted in that way if the form has a predictive variance
 * @param meanVariance that mean, or 1 where the errors are plain
 */
public record Validation(FittedForm form, Residuals residuals, double meanVariance) {
  /**
   * Beyond this ratio of observed to expected error, a check contradicts the estimate rather than
   * correcting it.
   */
  public static final double MAX_RATIO = 4;

  // Errors have heavy tails, so the RMS of a few is more often too small than too large.
  private static final double MARGIN = 1.1;

  // The mean variance is taken over so many points, a block at a time.
  private static final int SAMPLES = 1 << 13;
  private static final int BLOCK = 512;
  // Each point costs the square of the runs, so a design of more than these takes fewer.
  private static final int MANY_RUNS = 500;
  private static final int FEW_SAMPLES = 1 << 11;
  // With so many runs off the axes, those on the axes no longer count.
  private static final int MIN_OFF_AXIS = 6;
  // An error below this share of the spread counts as none.
  private static final double ROUNDING = 1e-9;

  /** The points to take the mean variance over. It is largest far out in the tails, so many. */
  public static double[][] samples(List<Distribution> distributions) {
    return new JointDistribution(distributions).sample(Sampler.SOBOL, SAMPLES, 0);
  }

  /** Empty where no run can be left out. */
  public static Optional<Validation> of(FittedForm form, double[][] samples) {
    return form.leaveOneOut()
        .map(
            plain ->
                form.variance()
                    .map(variance -> weighted(form, variance, plain, samples))
                    .orElseGet(() -> new Validation(form, plain, 1)));
  }

  /** The star's runs are unlike any sample, so they count only while there are few others. */
  private static Validation weighted(
      FittedForm form, PredictiveVariance variance, Residuals plain, double[][] samples) {
    int count = Math.min(samples.length, form.points().size() > MANY_RUNS ? FEW_SAMPLES : SAMPLES);
    double mean =
        IntStream.range(0, Parallel.blocks(count, BLOCK))
            .mapToObj(
                block ->
                    Arrays.copyOfRange(
                        samples, block * BLOCK, Math.min(count, (block + 1) * BLOCK)))
            .flatMapToDouble(block -> Arrays.stream(variance.at(block)))
            .average()
            .orElseThrow();
    int[] runs = plain.runs();
    int[] offAxis =
        IntStream.range(0, runs.length)
            .filter(c -> !Star.isOnAxis(form.points().get(runs[c])))
            .toArray();
    int[] used =
        offAxis.length < MIN_OFF_AXIS ? IntStream.range(0, runs.length).toArray() : offAxis;
    double[] usedWeights =
        weights(Arrays.stream(used).mapToDouble(c -> variance.leftOut(runs[c])).toArray(), mean);
    double[] weights = new double[runs.length];
    IntStream.range(0, used.length).forEach(k -> weights[used[k]] = usedWeights[k]);
    return new Validation(form, new Residuals(plain.rows(), runs, weights), mean);
  }

  private double[] variances(double[][] points) {
    return form.variance()
        .map(variance -> variance.at(points))
        .orElseGet(() -> DoubleStream.generate(() -> 1).limit(points.length).toArray());
  }

  /**
   * Two estimates of the error over the distribution.
   *
   * @param expected by leaving out each of the form's runs
   * @param observed at new runs
   */
  public record Check(double expected, double observed) {
    /** How far leave-one-out was too optimistic: the observed error over the expected one. */
    public double ratio() {
      return Math.min(MAX_RATIO, observed == 0 ? 1 : observed / expected);
    }
  }

  /**
   * Predicts new points.
   *
   * @param values a row for each of the form's points, then for each new one
   */
  public Check check(List<double[]> fresh, double[][] values) {
    double[][] points = Dense.of(fresh);
    double[][] known = Arrays.copyOf(values, form.points().size());
    double[][] errors = Coefficients.fit(form, known).at(points, Parallel.SERIAL);
    Dense.subtract(errors, Arrays.copyOfRange(values, known.length, values.length));
    double[] squares =
        Arrays.stream(errors).mapToDouble(error -> Dense.dot(error, error)).toArray();
    double observed = Math.sqrt(Dense.dot(weights(variances(points), meanVariance), squares));
    boolean rounding = observed < ROUNDING * Responses.spread(values);
    return new Check(residuals.norm(known), rounding ? 0 : observed);
  }

  /**
   * Weights that turn squared errors with these variances into one with the mean variance. Points
   * with a small variance count less, since there a slightly wrong metric misjudges it most.
   */
  public static double[] weights(double[] variances, double mean) {
    double[] weights = Arrays.stream(variances).map(variance -> 1 / (variance + mean)).toArray();
    return Dense.scaled(MARGIN * MARGIN * mean / Dense.dot(weights, variances), weights);
  }
}
