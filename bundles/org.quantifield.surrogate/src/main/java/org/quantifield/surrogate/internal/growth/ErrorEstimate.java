package org.quantifield.surrogate.internal.growth;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.surrogate.internal.Residuals;
import org.quantifield.surrogate.internal.Star;
import org.quantifield.surrogate.internal.choice.FormGroup;
import org.quantifield.surrogate.internal.choice.Response;
import org.quantifield.surrogate.internal.family.Validation;

/**
 * The error of one form as its design grows. Each batch is predicted before it is fitted, which
 * checks the estimate.
 */
final class ErrorEstimate {

  // The true error is taken to fall no faster than this power of the number of runs. An estimate
  // that has fallen faster since the last observed error cannot end the work.
  private static final double FASTEST_RATE = 3;

  private final int starSize;
  private final boolean cautious;
  private final ErrorCalibration calibration = new ErrorCalibration();
  private Optional<FormGroup> group = Optional.empty();
  private Optional<Validation> validation = Optional.empty();

  // The last batch's observed error over the expected one.
  private double lastRatio = Validation.MAX_RATIO;

  // The factor on leave-one-out that gives the estimate.
  private double correction = 1;

  // A further factor that applies only to the decision to stop.
  private double stopMargin = 1;

  /**
   * @param cautious whether the estimate never falls faster than the error that was last observed
   *     can
   */
  ErrorEstimate(int starSize, boolean cautious) {
    this.cautious = cautious;
    this.starSize = starSize;
  }

  /**
   * Takes the form that was fitted after a batch.
   *
   * @param samples from {@link Validation#samples}
   */
  void update(FormGroup next, List<Response> outputs, double[][] samples) {
    List<double[]> points = next.form().points();
    double least = validation.map(before -> check(before, points, outputs)).orElse(0.0);
    double before = claimed(outputs, points.size());
    boolean rescaled =
        group.filter(last -> !last.logarithmic().equals(next.logarithmic())).isPresent();
    group = Optional.of(next);
    validation = Validation.of(next.form(), samples);
    double claimed = claimed(outputs, points.size());
    if (rescaled && before > 0) {
      // What was observed on another scale holds only in proportion to leave-one-out.
      calibration.scale(Math.min(1, claimed / before));
    }
    correction =
        calibration.correction(
            claimed, beyondStar(points), effectiveModes(values(outputs, points.size())));
    stopMargin = claimed > 0 ? Math.max(1, least / (claimed * correction)) : 1;
    if (cautious) {
      correction *= stopMargin;
      stopMargin = 1;
    }
  }

  /** The number of columns, if they were all equally large; at least 1. */
  private static double effectiveModes(double[][] values) {
    double[] sizes =
        Arrays.stream(Dense.transpose(Dense.centred(values))).mapToDouble(Dense::norm).toArray();
    return Dense.norm(sizes) > 0 ? Math.pow(Arrays.stream(sizes).sum() / Dense.norm(sizes), 2) : 1;
  }

  /** The plain leave-one-out error of the present form. */
  private double claimed(List<Response> outputs, int runs) {
    return validation
        .map(
            known ->
                known
                    .residuals()
                    .norm(Arrays.copyOf(values(outputs, runs), known.form().points().size())))
        .orElse(0.0);
  }

  private double[][] values(List<Response> outputs, int runs) {
    return group.orElseThrow().responses(outputs, runs).joined();
  }

  /** Holds the last surrogate against the new runs; returns the least error now believable. */
  private double check(Validation before, List<double[]> points, List<Response> outputs) {
    List<double[]> earlier = before.form().points();
    List<double[]> fresh = points.subList(earlier.size(), points.size());
    Validation.Check check = before.check(fresh, values(outputs, points.size()));
    lastRatio = check.ratio();
    // A star misses all interactions, which says nothing about later estimates.
    if (!Star.isOneAtATime(earlier)) {
      calibration.add(check, beyondStar(earlier), fresh.size());
    }
    return check.observed() * Math.pow((double) earlier.size() / points.size(), FASTEST_RATE);
  }

  private int beyondStar(List<double[]> points) {
    return points.size() - starSize;
  }

  /** The calibrated errors; empty if no run can be left out. */
  Optional<Residuals> residuals() {
    return validation.map(current -> current.residuals().times(correction));
  }

  /**
   * Whether an error that these residuals give is surely within a tolerance: the last batch did not
   * contradict them.
   */
  boolean confirms(double error, double tolerance) {
    return lastRatio < Validation.MAX_RATIO && error * stopMargin <= tolerance;
  }
}
