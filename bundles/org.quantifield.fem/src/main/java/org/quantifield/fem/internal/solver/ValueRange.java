package org.quantifield.fem.internal.solver;

/** The least and the greatest of some values; both are NaN if any value is. */
record ValueRange(double min, double max) {
  static ValueRange of(double[] values) {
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

  double width() {
    return max - min;
  }

  /** The greatest over the least, for positive values. */
  double spread() {
    return max / min;
  }

  double magnitude() {
    return Math.max(-min, max);
  }
}
