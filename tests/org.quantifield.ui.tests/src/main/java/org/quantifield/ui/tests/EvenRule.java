package org.quantifield.ui.tests;

import java.util.stream.IntStream;
import org.quantifield.collocation.QuadratureRule;
import org.quantifield.core.Setting;
import org.quantifield.distributions.Distribution;

/** A plug-in's rule with a setting: evenly spaced nodes up to so many standard deviations. */
public final class EvenRule implements QuadratureRule {
  private double reach = Double.NaN;

  @Override
  public QuadratureRule configure(Setting settings) {
    reach = settings.allow("reach").get("reach").asPositive();
    return this;
  }

  @Override
  public int size(int level) {
    return 2 * level + 1;
  }

  @Override
  public double[] nodes(int count, Distribution distribution) {
    return IntStream.range(0, count)
        .mapToDouble(k -> count == 1 ? 0 : reach * (2.0 * k / (count - 1) - 1))
        .toArray();
  }
}
