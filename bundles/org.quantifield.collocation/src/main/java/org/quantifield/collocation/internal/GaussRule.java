package org.quantifield.collocation.internal;

import org.quantifield.collocation.QuadratureRule;
import org.quantifield.distributions.Distribution;
import org.quantifield.distributions.internal.OrthogonalPolynomials;

/** Gauss nodes of any distribution: Legendre for a uniform one, Hermite for a normal one. */
public final class GaussRule implements QuadratureRule {
  @Override
  public int size(int level) {
    return (int) ((2L << level) - 1);
  }

  @Override
  public double[] nodes(int count, Distribution distribution) {
    return OrthogonalPolynomials.of(distribution, count - 1).gaussNodes();
  }
}
