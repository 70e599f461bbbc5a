package org.quantifield.metamodel.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quantifield.distributions.internal.JointDistribution;
import org.quantifield.distributions.internal.Sampler;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.surrogate.internal.Coefficients;
import org.quantifield.surrogate.internal.Experiment;
import org.quantifield.surrogate.internal.Residuals;
import org.quantifield.surrogate.internal.Responses;
import org.quantifield.surrogate.internal.Star;

/**
 * The error of a metamodel over the distribution, from its leave-one-out errors. Those are taken
 * where the runs happen to be, and across a gap of two runs. So each is divided by the kriging
 * variance at its point, and multiplied by the mean variance over the distribution.
 *
 * @param residuals the errors, weighted in that way if the system is definite
 * @param meanVariance that mean, or 1 where the errors are plain
 */
record Validation(RbfSystem system, Residuals residuals, double meanVariance) {
  /** Beyond this a check contradicts the estimate rather than correcting it. */
  static final double MAX_SURPRISE = 4;

  // Errors have heavy tails, so the RMS of a few is more often too small than too large.
  private static final double MARGIN = 1.1;

  private static final int SAMPLES = 1 << 13;
  private static final int BLOCK = 512;
  private static final int MIN_OFF_AXIS = 6;
  private static final double ROUNDING = 1e-9;

  /** The points to take the mean variance over. It is largest far out in the tails, so many. */
  static double[][] samples(Experiment experiment) {
    return new JointDistribution(experiment.distributions()).sample(Sampler.SOBOL, SAMPLES, 0);
  }

  /** Empty where no run can be left out. */
  static Optional<Validation> of(RbfSystem system, double[][] samples) {
    return system
        .leaveOneOut()
        .map(
            plain ->
                system.definite().isEmpty()
                    ? new Validation(system, plain, 1)
                    : weighted(system, plain, samples));
  }

  /** The star's runs are unlike any sample, so they count only while there are few others. */
  private static Validation weighted(RbfSystem system, Residuals plain, double[][] samples) {
    double mean =
        IntStream.range(0, samples.length / BLOCK)
            .mapToObj(block -> Arrays.copyOfRange(samples, block * BLOCK, (block + 1) * BLOCK))
            .flatMapToDouble(block -> Arrays.stream(variances(system, block)))
            .average()
            .orElseThrow();
    int[] runs = plain.runs();
    int[] offAxis =
        IntStream.range(0, runs.length)
            .filter(c -> !Star.isOnAxis(system.points().get(runs[c])))
            .toArray();
    int[] used =
        offAxis.length < MIN_OFF_AXIS ? IntStream.range(0, runs.length).toArray() : offAxis;
    double[] own =
        weights(
            Arrays.stream(used).mapToDouble(c -> 1 / system.inverse()[runs[c]][runs[c]]).toArray(),
            mean);
    double[] weights = new double[runs.length];
    IntStream.range(0, used.length).forEach(k -> weights[used[k]] = own[k]);
    return new Validation(system, new Residuals(plain.rows(), runs, weights), mean);
  }

  private static double[] variances(RbfSystem system, double[][] points) {
    return system.definite().isPresent()
        ? new Kriging(system, points).variances()
        : DoubleStream.generate(() -> 1).limit(points.length).toArray();
  }

  /**
   * The error over the distribution, twice.
   *
   * @param expected by leaving out the system's own runs
   * @param observed at new runs
   */
  record Check(double expected, double observed) {
    /** Choosing a form on the runs that validate it flatters the estimate; this is by how much. */
    double surprise() {
      return Math.min(MAX_SURPRISE, observed == 0 ? 1 : observed / expected);
    }
  }

  /**
   * Predicts new points.
   *
   * @param values a row for each of the system's points, then for each new one
   */
  Check check(List<double[]> fresh, double[][] values) {
    double[][] points = Dense.of(fresh);
    double[][] known = Arrays.copyOf(values, system.points().size());
    double[][] errors = Coefficients.fit(system, known).at(points, Parallel.SERIAL);
    Dense.subtract(errors, Arrays.copyOfRange(values, known.length, values.length));
    double[] squares = Arrays.stream(errors).mapToDouble(own -> Dense.dot(own, own)).toArray();
    double observed =
        Math.sqrt(Dense.dot(weights(variances(system, points), meanVariance), squares));
    boolean rounding = observed < ROUNDING * Responses.spread(values);
    return new Check(residuals.norm(known), rounding ? 0 : observed);
  }

  /**
   * Weights that turn squared errors with these variances into one with the mean variance. Points
   * with a small variance count less, since there a slightly wrong metric misjudges it most.
   */
  private static double[] weights(double[] variances, double mean) {
    double[] weights = Arrays.stream(variances).map(own -> 1 / (own + mean)).toArray();
    return Dense.scaled(MARGIN * MARGIN * mean / Dense.dot(weights, variances), weights);
  }
}
