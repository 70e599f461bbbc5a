package org.quantifield.study;

import java.util.Optional;
import org.quantifield.results.internal.PointStatistics;

/**
 * A 90 % interval, which holds the surrogate's error as well as the sampling error.
 *
 * @param low the lower end
 * @param high the upper end
 * @since 0.2
 */
public record Interval(double low, double high) {
  static Optional<Interval> of(PointStatistics.Value value) {
    return value.hasInterval()
        ? Optional.of(new Interval(value.low(), value.high()))
        : Optional.empty();
  }

  /** Whether a value lies inside, or at an end. */
  public boolean contains(double value) {
    return low <= value && value <= high;
  }
}
