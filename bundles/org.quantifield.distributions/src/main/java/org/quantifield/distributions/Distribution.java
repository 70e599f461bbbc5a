package org.quantifield.distributions;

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

  /** The value that is not exceeded with the given probability; 0 and 1 give the support. */
  double quantile(double probability);

  /** The probability of not exceeding the value. */
  double cumulative(double value);

  /** The probability density, which is 0 outside the support. */
  double density(double value);

  /** The mean. */
  double mean();

  /** The standard deviation. */
  double std();
}
