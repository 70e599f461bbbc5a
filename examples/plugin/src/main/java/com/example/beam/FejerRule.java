package com.example.beam;

import java.util.stream.IntStream;
import org.quantifield.collocation.QuadratureRule;
import org.quantifield.core.Setting;
import org.quantifield.distributions.Distribution;
import org.quantifield.simulation.Parameter;

/**
 * Fejér's first rule: the roots of a Chebyshev polynomial, which are nested when their number
 * triples. A coverage below 1 draws them in, for a simulator that fails near the ends of a range.
 */
public final class FejerRule implements QuadratureRule {
  private final double coverage;

  /** Quantifield makes one this way, and then calls {@link #configure}. */
  public FejerRule() {
    this(1);
  }

  private FejerRule(double coverage) {
    this.coverage = coverage;
  }

  @Override
  public QuadratureRule configure(Setting settings) {
    Setting given = settings.allow("coverage").get("coverage");
    double share = given.asNumber(1);
    if (share <= 0 || share > 1) {
      throw given.error("this is no share of the range", "Give a number above 0, up to 1.");
    }
    return new FejerRule(share);
  }

  @Override
  public int size(int level) {
    return (int) Math.pow(3, level); // The cast stops at the largest int.
  }

  @Override
  public double[] nodes(int count, Distribution distribution) {
    // As a sine, so that the middle node is exactly 0.
    return IntStream.range(0, count)
        .mapToDouble(k -> Math.sin(Math.PI * (2 * k + 1 - count) / (2.0 * count)))
        .map(node -> coverage * Parameter.REACH * node)
        .toArray();
  }

  @Override
  public boolean followsDistribution() {
    return false;
  }
}
