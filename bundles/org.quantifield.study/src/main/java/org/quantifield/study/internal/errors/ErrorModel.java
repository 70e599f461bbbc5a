package org.quantifield.study.internal.errors;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.study.internal.fit.Fit;
import org.quantifield.surrogate.internal.logarithm.Exponentials;

/**
 * The errors of one output's surrogate at runs that it has not seen, on the scale that was fitted.
 *
 * @param residuals for each such run, the error of each mode's coefficient; none after validation,
 *     whose runs need not lie in the span of the modes
 * @param pattern the size of the error at each such run, with an RMS of 1
 */
public record ErrorModel(ErrorShape shape, double[][] residuals, double[] pattern) {
  // An entry whose residuals are below this share of its estimated error is mostly outside the
  // modes.
  private static final double OUTSIDE_MODES = 0.1;

  /** The model of one output of a fit. */
  public static ErrorModel of(ErrorShape shape, Fit.OfOutput output, int checks) {
    if (shape instanceof LeaveOneOutShape leaveOneOut) {
      double[][] residuals = leaveOneOut.residuals(output.mixing());
      return new ErrorModel(
          shape,
          residuals,
          normalised(Arrays.stream(residuals).mapToDouble(Dense::norm).toArray()));
    }
    // Those at the worst entry. A fit keeps only the last few hundred.
    int sign = output.exponentials().map(Exponentials::sign).orElse(0);
    double[] errors = new double[output.accuracy().simulated().length];
    Arrays.setAll(
        errors,
        c ->
            Exponentials.scaled(sign, output.accuracy().simulated()[c])
                - Exponentials.scaled(sign, output.accuracy().predicted()[c]));
    return new ErrorModel(
        shape,
        new double[0][],
        normalised(
            IntStream.range(0, checks).mapToDouble(c -> errors[c % errors.length]).toArray()));
  }

  private static double[] normalised(double[] values) {
    return rms(values) > 0
        ? Dense.scaled(1 / rms(values), values)
        : Arrays.stream(values).map(value -> 1).toArray();
  }

  public static double rms(double[] values) {
    return values.length == 0 ? 0 : Dense.norm(values) / Math.sqrt(values.length);
  }

  /** The plain residuals of an entry with these loadings; none after validation. */
  public double[] residuals(double[] loadings) {
    return Arrays.stream(residuals).mapToDouble(row -> Dense.dot(row, loadings)).toArray();
  }

  /**
   * The errors of an entry at the unseen runs. Their RMS is at least the entry's estimated error.
   */
  public double[] errors(double[] loadings, double error) {
    double[] plain = residuals(loadings);
    return rms(plain) > OUTSIDE_MODES * error
        ? Dense.scaled(Math.max(shape.inflation(), error / rms(plain)), plain)
        : Dense.scaled(shape.inflation() * error, pattern);
  }

  /** The model of the one mode that these loadings combine. */
  public ErrorModel combined(double[] loadings) {
    return new ErrorModel(
        shape,
        Arrays.stream(residuals(loadings))
            .mapToObj(value -> new double[] {value})
            .toArray(double[][]::new),
        pattern);
  }
}
