package org.quantifield.statistics.internal;

/**
 * One statistic of every entry of an output.
 *
 * @param errors the standard error due to sampling; NaN where the samples are too few to tell
 */
public record Estimate(double[] values, double[] errors) {
  /** Zeros. */
  Estimate(int size) {
    this(new double[size], new double[size]);
  }

  void set(int entry, double value, double error) {
    values[entry] = value;
    errors[entry] = error;
  }

  /** Multiplies each value by its factor. With no factors, the values stay as they are. */
  static void scale(double[] values, double[] factors) {
    for (int i = 0; i < factors.length; i++) {
      values[i] *= factors[i];
    }
  }
}
