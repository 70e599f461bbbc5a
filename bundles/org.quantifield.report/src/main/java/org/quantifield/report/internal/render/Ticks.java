package org.quantifield.report.internal.render;

import java.util.Arrays;

/** Round numbers for axes and legends. */
public final class Ticks {
  // The most ticks, which guards against a step that is tiny for its range.
  private static final int MOST = 1000;

  private Ticks() {}

  /** The least of ..., 0.5, 1, 2, 5, 10, ... that is not below a number. */
  public static double step(double least) {
    double power = Math.max(Double.MIN_NORMAL, Math.pow(10, Math.floor(Math.log10(least))));
    return power * (power >= least ? 1 : 2 * power >= least ? 2 : 5 * power >= least ? 5 : 10);
  }

  /**
   * Powers of ten in a positive range, about so many; where there is room, also 2 and 5 times them.
   */
  static double[] logarithmic(double min, double max, double count) {
    double low = Math.log10(min);
    double high = Math.log10(max);
    double[] factors = 2.5 * (high - low) <= count ? new double[] {1, 2, 5} : new double[] {1};
    return Arrays.stream(within(Math.floor(low), high, Math.ceil((high - low) / count)))
        .flatMap(power -> Arrays.stream(factors).map(factor -> factor * Math.pow(10, power)))
        .filter(tick -> tick >= min && tick <= max)
        .toArray();
  }

  /** The multiples of a step in a range, with any that miss it by a rounding error. */
  public static double[] within(double min, double max, double step) {
    double first = Math.ceil(min / step - 1e-9);
    double count = Math.floor(max / step + 1e-9) - first + 1;
    double[] ticks = new double[(int) Math.max(0, Math.min(MOST, count))];
    Arrays.setAll(ticks, k -> (first + k) * step);
    return ticks;
  }
}
