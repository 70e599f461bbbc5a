package org.quantifield.surrogate.internal.coarse;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.surrogate.internal.Coefficients;
import org.quantifield.surrogate.internal.OutputRuns;
import org.quantifield.surrogate.internal.Residuals;
import org.quantifield.surrogate.internal.Responses;
import org.quantifield.surrogate.internal.choice.ChosenForms;
import org.quantifield.surrogate.internal.choice.FormGroup;
import org.quantifield.surrogate.internal.choice.Response;
import org.quantifield.surrogate.internal.family.FittedForm;
import org.quantifield.surrogate.internal.family.Validation;

/**
 * The surrogate of one output's lifted runs. Its error has two independent parts: that of lifting,
 * which fine runs lower, and that of interpolating between the lifted runs, which coarse runs
 * lower.
 *
 * @param inner the form of the lifted runs
 * @param judged the same as a form of the fine model, with its error
 * @param liftingShare the part of lifting in the squared error
 * @param errorModes for each point, a row whose products are the covariances of the errors of
 *     lifting, over their mean
 */
record LiftedOutput(
    FittedForm inner, ChosenForms.Judged judged, double liftingShare, double[][] errorModes) {

  // Neither part of the variance is below this share of the output's, so that ratios are defined.
  private static final double ROUNDING = 1e-24;

  /**
   * One output's lifted runs and how they came about.
   *
   * @param weights for each point, the factor of the difference at each fine point
   * @param errorModes from {@link Discrepancy.Prediction#errorModes}
   * @param response the same runs, as the choice of a form sees them
   */
  record Runs(
      int output,
      LiftSearch.Candidate lifting,
      double[][] weights,
      double[][] errorModes,
      OutputRuns lifted,
      Response response) {}

  /**
   * The form of the lifted runs, with its errors.
   *
   * @param validation empty if the runs leave nothing to interpolate
   * @param samples from {@link Validation#samples}
   */
  record Interpolating(FittedForm form, Optional<Validation> validation, double[][] samples) {
    private double squaredError(double[][] coordinates) {
      return Math.pow(
          Discrepancy.optimism(form)
              * validation.map(known -> known.residuals().norm(coordinates)).orElse(0.0),
          2);
    }
  }

  /**
   * @param outputs all of them
   * @param spreadPoints from {@link Responses#spreadPoints}
   */
  static LiftedOutput of(
      Runs runs,
      Interpolating interpolating,
      boolean logarithmic,
      List<Response> outputs,
      double[][] spreadPoints,
      Parallel parallel) {
    FittedForm inner = interpolating.form;
    Discrepancy model = runs.lifting.discrepancy();
    int[] left = model.leaveOneOut().runs();
    double[][] coordinates = runs.response.coordinates(logarithmic);
    double floor = ROUNDING * Math.pow(Responses.spread(coordinates), 2);
    double[][] rows =
        LiftErrors.rows(
            runs.lifted,
            runs.lifting.runs().leftOut(model.scale(), model.leaveOneOut()),
            left,
            logarithmic,
            parallel);

    double[] variances = Dense.pick(model.leftOutVariances(), left);
    double between =
        Dense.squares(Coefficients.fit(inner, runs.errorModes).at(interpolating.samples, parallel))
            / interpolating.samples.length;
    // The model says how much smaller the variance is between the fine runs than at one that is
    // left out.
    // It was fitted to few runs, and may have taken noise for a pattern, so half of that is
    // believed.
    // Without any lifted run, nothing shows the variance between them.
    double leftOut = Arrays.stream(variances).sorted().toArray()[variances.length / 2];
    double mean = between > 0 ? Math.max(between, Math.sqrt(between * leftOut)) : leftOut;
    double ofLifting =
        floor
            + Math.pow(
                model.optimism()
                    * new Residuals(rows, left, Validation.weights(variances, mean))
                        .norm(coordinates),
                2);
    double ofInner = floor + interpolating.squaredError(coordinates);

    double scale = ofLifting / mean;
    interpolating.validation.ifPresent(known -> addRows(known.residuals(), left, rows));
    LiftedForm form =
        new LiftedForm(
            inner,
            new LiftedBasis(
                inner.basis(),
                Residuals.plain(rows, left),
                Dense.scaled(scale, model.leftOutVariances()),
                runs.weights,
                scaled(Math.sqrt(scale), runs.errorModes),
                (ofInner + scale * (mean - between))
                    / interpolating.validation.map(Validation::meanVariance).orElse(1.0)));
    Residuals plain = form.basis().leaveOneOut();
    double norm = plain.norm(coordinates);
    Residuals residuals = plain.times(norm > 0 ? Math.sqrt(ofLifting + ofInner) / norm : 1);
    FormGroup group =
        new FormGroup(runs.output, form, new TreeMap<>(Map.of(runs.output, logarithmic)));

    return new LiftedOutput(
        inner,
        ChosenForms.Judged.of(group, Optional.of(residuals), outputs, spreadPoints),
        ofLifting / (ofLifting + ofInner),
        scaled(1 / Math.sqrt(mean), runs.errorModes));
  }

  private static double[][] scaled(double factor, double[][] rows) {
    return Arrays.stream(rows).map(row -> Dense.scaled(factor, row)).toArray(double[][]::new);
  }

  /** Adds to the row of each run the one that other residuals have for it. */
  private static void addRows(Residuals others, int[] runs, double[][] rows) {
    for (int k = 0; k < others.runs().length; k++) {
      int row = Arrays.binarySearch(runs, others.runs()[k]);
      if (row >= 0) {
        Dense.add(1, others.rows()[k], rows[row]);
      }
    }
  }

  /** The error of lifting, as a fraction of the standard deviation. */
  double liftingError() {
    return judged.error() * Math.sqrt(liftingShare);
  }

  /** The same for interpolating. */
  double interpolatingError() {
    return judged.error() * Math.sqrt(1 - liftingShare);
  }
}
