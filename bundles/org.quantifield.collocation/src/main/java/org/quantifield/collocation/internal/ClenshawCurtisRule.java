package org.quantifield.collocation.internal;

import org.quantifield.collocation.QuadratureRule;
import org.quantifield.distributions.Distribution;
import org.quantifield.surrogate.internal.Star;

/** The extrema of a Chebyshev polynomial on the range. Level 1 is the screening star. */
public final class ClenshawCurtisRule implements QuadratureRule {
  @Override
  public int size(int level) {
    return (1 << level) + 1;
  }

  @Override
  public double[] nodes(int count, Distribution distribution) {
    double[] nodes = new double[count];
    for (int k = 0; k < count && count > 1; k++) {
      // The sine of an exact fraction is symmetric, and the same to the last bit at every level.
      double fraction = (2.0 * k - (count - 1)) / (count - 1);
      nodes[k] = Star.REACH * StrictMath.sin(Math.PI / 2 * fraction);
    }
    return nodes;
  }

  @Override
  public boolean followsDistribution() {
    return false;
  }
}
