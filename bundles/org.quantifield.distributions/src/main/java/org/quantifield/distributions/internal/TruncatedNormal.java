package org.quantifield.distributions.internal;

import org.quantifield.distributions.Distribution;
import org.quantifield.distributions.Normal;

/** A normal distribution cut to an interval, of which either end may be infinite. */
public final class TruncatedNormal implements Distribution {
  /** Below this share of the normal's probability, quantiles lose too many digits. */
  public static final double LEAST_MASS = 1e-6;

  private final Normal parent;
  private final double min;
  private final double max;
  private final double below;
  private final double mass;
  private final double mean;
  private final double std;

  /** The interval must hold at least {@link #LEAST_MASS}. */
  public TruncatedNormal(Normal parent, double min, double max) {
    this.parent = parent;
    this.min = min;
    this.max = max;
    below = parent.cumulative(min);
    mass = parent.cumulative(max) - below;
    // Integrate numerically: on a narrow interval the closed forms lose all digits to
    // cancellation.
    Discretisation points = Discretisation.of(this::quantile);
    mean = points.mean();
    std = points.std();
  }

  @Override
  public double quantile(double probability) {
    if (probability == 0 || probability == 1) {
      return probability == 0 ? min : max;
    }
    double share = Math.min(Math.max(below + probability * mass, 0x1p-53), 1 - 0x1p-53);
    return Math.max(min, Math.min(max, parent.quantile(share)));
  }

  @Override
  public double cumulative(double value) {
    return Math.max(0, Math.min(1, (parent.cumulative(value) - below) / mass));
  }

  @Override
  public double density(double value) {
    return value < min || value > max ? 0 : parent.density(value) / mass;
  }

  @Override
  public double mean() {
    return mean;
  }

  @Override
  public double std() {
    return std;
  }
}
