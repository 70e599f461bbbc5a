package org.quantifield.fem.internal.algebra;

/** The least and the greatest of some values; both are NaN if any value is. */
public record ValueRange(double min, double max) {
  public static ValueRange of(double[] values) {
    double min = Double.POSITIVE_INFINITY;
    double max = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      if (!(value >= min && value <= max)) {
        min = Math.min(min, value);
        max = Math.max(max, value);
      }
    }
    return new ValueRange(min, max);
  }

  public double width() {
    return max - min;
  }

  /** The greatest over the least, for positive values. */
  public double spread() {
    return max / min;
  }

  public double magnitude() {
    return Math.max(-min, max);
  }
}
