package org.quantifield.metamodel.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.surrogate.internal.Coefficients;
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
  private static final int MIN_OFF_AXIS = 6;
  private static final double SOFT = Double.parseDouble(System.getProperty("soft", "1"));

  /** Empty where no run can be left out. */
  static Optional<Validation> of(RbfSystem system, double[][] samples) {
    return system
        .leaveOneOut()
        .map(
            plain -> {
              if (system.definite().isEmpty()) {
                return new Validation(system, plain, 1);
              }
              double mean = Arrays.stream(variances(system, samples)).average().orElseThrow();
              int[] runs = plain.runs();
              boolean offAxis =
                  Arrays.stream(runs)
                          .filter(run -> !Star.isOnAxis(system.points().get(run)))
                          .count()
                      >= MIN_OFF_AXIS;
              double[] weights = new double[runs.length];
              double expected = 0;
              for (int c = 0; c < runs.length; c++) {
                if (!offAxis || !Star.isOnAxis(system.points().get(runs[c]))) {
                  double variance = 1 / system.inverse()[runs[c]][runs[c]];
                  weights[c] = 1 / (variance + SOFT * mean);
                  expected += weights[c] * variance;
                }
              }
              return new Validation(
                  system,
                  new Residuals(plain.rows(), runs, Dense.scaled(mean / expected, weights)),
                  mean);
            });
  }

  private static double[] variances(RbfSystem system, double[][] points) {
    return system.definite().isPresent()
        ? new Kriging(system, points).variances()
        : DoubleStream.generate(() -> 1).limit(points.length).toArray();
  }

  /**
   * How many times larger the errors at new points are than this validation expects. Choosing a
   * form on the same runs that validate it flatters the estimate; new runs show by how much.
   *
   * @param values a row for each of the system's points, then for each new one
   */
  double surprise(List<double[]> fresh, double[][] values) {
    double[][] points = Dense.of(fresh);
    double[][] known = Arrays.copyOf(values, system.points().size());
    double[][] errors = Coefficients.fit(system, known).at(points, Parallel.SERIAL);
    Dense.subtract(errors, Arrays.copyOfRange(values, known.length, values.length));
    double[] variances = variances(system, points);
    double sum = 0;
    double expected = 0;
    for (int i = 0; i < errors.length; i++) {
      double weight = 1 / (variances[i] + SOFT * meanVariance);
      sum += weight * Dense.dot(errors[i], errors[i]);
      expected += weight * variances[i] / meanVariance;
    }
    double rounding = 1e-9 * Responses.spread(values);
    return sum == 0
        ? 1
        : (Math.sqrt(sum / expected) + rounding) / (residuals.norm(known) + rounding);
  }
}
