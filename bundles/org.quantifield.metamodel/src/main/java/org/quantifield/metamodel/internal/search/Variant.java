package org.quantifield.metamodel.internal.search;

import org.quantifield.metamodel.internal.MainEffects;
import org.quantifield.metamodel.internal.NamedKernel;
import org.quantifield.metamodel.internal.RbfBasis;
import org.quantifield.metamodel.internal.Trend;

/**
 * A kind of form, whose numbers are left to the runs.
 *
 * @param additive whether it has {@link MainEffects}
 * @param smoothing whether it has a nugget
 */
public record Variant(NamedKernel kernel, Trend trend, boolean additive, boolean smoothing) {
  // Smoothing gives up the runs' own values, so its error must be so many times smaller.
  // Noise is in every form's error, so a small gain there is a large one.
  private static final double SMOOTHING_HANDICAP = 1.02;
  // The linear kernel does not overshoot at a shock, which is worth a somewhat larger error.
  private static final double LINEAR_HANDICAP = 0.85;
  // Leave-one-out flatters terms that were picked on the same runs.
  private static final double SPARSE_HANDICAP = 1.25;

  /** The kind that a form is of. */
  static Variant of(RbfBasis.Form form) {
    return new Variant(
        form.kernel(), form.trend().kind(), form.effects().isPresent(), form.nugget() > 0);
  }

  /** The factor on its leave-one-out error when variants compete. */
  double handicap() {
    return (smoothing ? SMOOTHING_HANDICAP : 1)
        * (trend == Trend.SPARSE ? SPARSE_HANDICAP : 1)
        * (isForShocks() ? LINEAR_HANDICAP : 1);
  }

  /** Whether it has the linear kernel. */
  boolean isForShocks() {
    return kernel.id().equals("linear");
  }

  Variant with(Trend other) {
    return new Variant(kernel, other, additive, smoothing);
  }
}
