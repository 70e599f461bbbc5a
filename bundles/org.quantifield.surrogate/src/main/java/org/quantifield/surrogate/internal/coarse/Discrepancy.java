package org.quantifield.surrogate.internal.coarse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.surrogate.internal.Coefficients;
import org.quantifield.surrogate.internal.Residuals;
import org.quantifield.surrogate.internal.family.FittedForm;
import org.quantifield.surrogate.internal.family.PredictiveVariance;

/**
 * A model of what the fine model has beyond so many times the coarse one. It is linear in the
 * values of that difference at the fine points. Variances lack a factor that the runs must supply.
 *
 * @param leaveOneOut the error at each fine point that is left out
 * @param leftOutVariances the variance at each fine point while it is left out
 * @param optimism the factor by which those errors are too small, as the model was fitted to the
 *     same runs
 * @param prediction made on demand, since most models lose against another
 */
record Discrepancy(
    Scale scale,
    Residuals leaveOneOut,
    double[] leftOutVariances,
    double optimism,
    Supplier<Prediction> prediction) {
  // A form has about one fitted length for each parameter. Parameters beyond these are hardly
  // fitted.
  private static final int FITTED_PARAMETERS = 15;

  /**
   * The model at all points of a {@link Pairing}.
   *
   * @param weights for each point, the factor of each fine point's difference
   * @param covariance between the errors at the points
   */
  record Prediction(double[][] weights, double[][] covariance) {
    // Errors are kept down to this share of the largest variance.
    private static final double LEAST_VARIANCE = 1e-8;

    /** A model may smooth, but at so many leading points the fine runs themselves are taken. */
    Prediction exactAt(int count) {
      System.arraycopy(Dense.identity(count), 0, weights, 0, count);
      for (int i = 0; i < covariance.length; i++) {
        Arrays.fill(covariance[i], 0, i < count ? covariance.length : count, 0);
      }
      return this;
    }

    /**
     * A factor F with F Fᵀ close to the covariance, by Cholesky's method with pivoting. Where it
     * has too few columns, it is scaled to keep the total variance.
     */
    double[][] errorModes(int most) {
      double[] left =
          IntStream.range(0, covariance.length)
              .mapToDouble(i -> Math.max(0, covariance[i][i]))
              .toArray();
      double total = Arrays.stream(left).sum();
      double least = LEAST_VARIANCE * Arrays.stream(left).max().orElseThrow();
      List<double[]> columns = new ArrayList<>();
      while (columns.size() < most) {
        int pivot = IntStream.range(0, left.length).reduce(0, (a, b) -> left[b] > left[a] ? b : a);
        if (!(left[pivot] > least)) {
          break;
        }
        double[] rest = covariance[pivot].clone();
        columns.forEach(column -> Dense.add(-column[pivot], column, rest));
        double[] column = Dense.scaled(1 / Math.sqrt(left[pivot]), rest);
        // Rounding can make a covariance indefinite, and no entry may take more than is left.
        Arrays.setAll(
            column,
            i -> Math.copySign(Math.min(Math.abs(column[i]), Math.sqrt(left[i])), column[i]));
        Arrays.setAll(left, i -> i == pivot ? 0 : Math.max(0, left[i] - column[i] * column[i]));
        columns.add(column);
      }
      double kept = Dense.squares(Dense.of(columns));
      columns.replaceAll(column -> Dense.scaled(Math.sqrt(total / kept), column));
      return Dense.transpose(Dense.of(columns), left.length);
    }
  }

  /** The model that a form of the fine points is; empty if it can leave out none of them. */
  static Optional<Discrepancy> of(FittedForm form, double factor, List<double[]> points) {
    int count = form.points().size();
    Optional<PredictiveVariance> variance = form.variance();
    return form.leaveOneOut()
        .map(
            residuals ->
                new Discrepancy(
                    Scale.uniform(factor),
                    residuals,
                    IntStream.range(0, count)
                        .mapToDouble(run -> variance.map(known -> known.leftOut(run)).orElse(1.0))
                        .toArray(),
                    optimism(form),
                    () ->
                        new Prediction(
                            runWeights(form, Dense.of(points)),
                            variance
                                .map(known -> known.covariance(Dense.of(points)))
                                .orElseGet(() -> Dense.identity(points.size())))));
  }

  /** The same with a factor for each entry. Every fine run must have been left out. */
  Discrepancy byEntry() {
    double[][] precision = new double[leftOutVariances.length][];
    Arrays.setAll(
        precision, run -> Dense.scaled(1 / leftOutVariances[run], leaveOneOut.rows()[run]));
    return new Discrepancy(
        new Scale(scale.common(), precision), leaveOneOut, leftOutVariances, optimism, prediction);
  }

  /** The factor by which the leave-one-out error of a form is too small. */
  static double optimism(FittedForm form) {
    return 1
        + (2.0 + Math.min(form.points().get(0).length, FITTED_PARAMETERS)) / form.points().size();
  }

  /** For each point, the factor of each of a form's runs in its value there. */
  static double[][] runWeights(FittedForm form, double[][] points) {
    return Coefficients.fit(form, Dense.identity(form.points().size())).at(points, Parallel.SERIAL);
  }
}
