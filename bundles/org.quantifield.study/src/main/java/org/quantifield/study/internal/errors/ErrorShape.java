package org.quantifield.study.internal.errors;

import java.util.Optional;
import org.quantifield.study.internal.fit.Fit;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.method.Families;
import org.quantifield.surrogate.internal.Basis;

/**
 * How a surrogate's error depends on the scaled parameters, as far as some runs that it has not
 * seen can tell. It is the same for all outputs that share a form. Thread-safe.
 */
public interface ErrorShape {
  /** For each point, the factor by which the error at each of those runs carries over to it. */
  double[][] influences(double[][] points);

  /**
   * The standard error at each point, as a multiple of the RMS error over the design's
   * distributions.
   */
  double[] growth(double[][] points);

  /** The factor by which the errors at those runs are too optimistic. */
  double inflation();

  /** A further factor for the standard deviation, if the surrogate's is biased. */
  default double stdWidening() {
    return 1;
  }

  /** The shape of one basis of a fit; empty if it has no error estimate. */
  static Optional<ErrorShape> of(Study study, Fit fit, Basis basis) {
    if (Double.isNaN(fit.error())) {
      return Optional.empty();
    }
    if (!fit.checks().isEmpty()) {
      return Optional.of(new ValidationShape(fit.checks()));
    }
    return Families.restore(basis)
        .flatMap(form -> LeaveOneOutShape.of(form, study.designDistributions()))
        .map(shape -> shape);
  }
}
