package org.quantifield.study.internal.errors;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.quantifield.distributions.Distribution;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.surrogate.internal.Coefficients;
import org.quantifield.surrogate.internal.Residuals;
import org.quantifield.surrogate.internal.Star;
import org.quantifield.surrogate.internal.family.FittedForm;
import org.quantifield.surrogate.internal.family.Validation;

/**
 * The error as leave-one-out shows it. The error at a run spreads as that run's value does, and the
 * standard error follows the form's predictive variance; without one it is the same everywhere.
 */
public final class LeaveOneOutShape implements ErrorShape {
  // Leave-one-out is too optimistic, since the form was chosen on the same m runs. It is
  // inflated by 1 + OPTIMISM * min(d, FITTED_PARAMETERS) / m.
  private static final double OPTIMISM = 0.6;
  private static final int FITTED_PARAMETERS = 15;

  private final FittedForm form;
  private final Residuals residuals;
  private final double meanVariance;
  private Optional<double[][]> cardinalWeights = Optional.empty();

  private LeaveOneOutShape(Validation validation) {
    form = validation.form();
    residuals = validation.residuals();
    meanVariance = validation.meanVariance();
  }

  /** Empty if no run can be left out. */
  public static Optional<LeaveOneOutShape> of(FittedForm form, List<Distribution> distributions) {
    return Validation.of(form, Validation.samples(distributions)).map(LeaveOneOutShape::new);
  }

  /** The error of each mode's coefficient at each run that is left out. */
  double[][] residuals(double[][] mixing) {
    return Dense.multiply(
        residuals.rows(), Dense.transpose(mixing, form.points().size()), mixing.length);
  }

  /** The points of those runs. */
  public double[][] points() {
    return Dense.pick(Dense.of(form.points()), residuals.runs());
  }

  /** The {@link #growth} at each of them while it is left out. */
  public double[] growthLeftOut() {
    return Arrays.stream(residuals.runs())
        .mapToDouble(
            run ->
                form.variance()
                    .map(variance -> Math.sqrt(variance.leftOut(run) / meanVariance))
                    .orElse(1.0))
        .toArray();
  }

  @Override
  public double inflation() {
    int dimension = form.points().get(0).length;
    long offAxes = form.points().stream().filter(point -> !Star.isOnAxis(point)).count();
    return 1 + OPTIMISM * Math.min(dimension, FITTED_PARAMETERS) / Math.max(dimension, offAxes);
  }

  /** The weights of the functions that are 1 at one run and 0 at all others. They take a while. */
  private synchronized double[][] cardinalWeights() {
    if (cardinalWeights.isEmpty()) {
      cardinalWeights = Optional.of(form.influences(residuals.runs()));
    }
    return cardinalWeights.get();
  }

  @Override
  public double[][] influences(double[][] points) {
    return new Coefficients(form.basis(), cardinalWeights()).at(points, Parallel.SERIAL);
  }

  @Override
  public double[] growth(double[][] points) {
    return form.variance()
        .map(
            variance ->
                Arrays.stream(variance.at(points))
                    .map(value -> Math.sqrt(value / meanVariance))
                    .toArray())
        .orElseGet(() -> DoubleStream.generate(() -> 1).limit(points.length).toArray());
  }
}
