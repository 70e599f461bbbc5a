package org.quantifield.surrogate.internal;

import java.util.List;
import java.util.Optional;
import org.quantifield.distributions.Distribution;

/** Functions of the scaled parameters, of which a surrogate's coefficients are combinations. */
public interface Basis {
  /** The mean and the covariance of some combinations, the latter as FᵀF so never negative. */
  record Moments(double[] mean, double[][] factor) {}

  /** The number of functions. */
  int size();

  /** One row of all function values for each point. Thread-safe. */
  double[][] evaluate(double[][] points);

  /** Exact moments for independent parameters, where there is a closed form. */
  default Optional<Moments> moments(double[][] weights, List<Distribution> distributions) {
    return Optional.empty();
  }

  /** Writes what is needed to make this basis again, starting with a word for its kind. */
  void write(Archive.Writer out);
}
