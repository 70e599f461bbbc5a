package org.quantifield.distributions;

import java.util.List;

/** The distribution of one parameter, with a finite variance. Immutable and thread-safe. */
public interface Distribution {
  /** Uniform between two bounds. */
  static Distribution uniform(double min, double max) {
    return new Uniform(min, max);
  }

  /** Normal with a mean and a standard deviation. */
  static Distribution normal(double mean, double std) {
    return new Normal(mean, std);
  }

  /**
   * Uniform in the logarithm, between two bounds above zero.
   *
   * @since 0.2
   */
  static Distribution logUniform(double min, double max) {
    return new LogUniform(min, max);
  }

  /**
   * The whole numbers between two bounds, which are included.
   *
   * @since 0.2
   */
  static Distribution integers(int min, int max) {
    return new Integers(min, max);
  }

  /**
   * One of some equally likely labels.
   *
   * @since 0.2
   */
  static Distribution choice(String... labels) {
    return new Choice(List.of(labels));
  }

  /** The value that is not exceeded with the given probability; 0 and 1 give the support. */
  double quantile(double probability);

  /** The probability of not exceeding the value. */
  double cumulative(double value);

  /** The probability density, or for discrete values the probability; 0 outside the support. */
  double density(double value);

  /** The mean. */
  double mean();

  /** The standard deviation. */
  double std();
}
