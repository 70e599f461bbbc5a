package org.quantifield.report.internal.render;

import java.util.stream.DoubleStream;

/** Round numbers for axes and legends. */
public final class Ticks {
  private Ticks() {}

  /** The least of ..., 0.5, 1, 2, 5, 10, ... that is not below a number. */
  public static double step(double least) {
    double power = Math.max(Double.MIN_NORMAL, Math.pow(10, Math.floor(Math.log10(least))));
    return DoubleStream.of(1, 2, 5)
        .map(k -> k * power)
        .filter(step -> step >= least)
        .findFirst()
        .orElse(10 * power);
  }
}
