package org.quantifield.simulation;

import org.quantifield.distributions.Distribution;

/**
 * An uncertain input. Designs and surrogates need only its range, and work on the value scaled to
 * ±√3 over that range, which has variance 1 if the parameter is uniform.
 *
 * @param distribution the one that holds unless a scenario names another
 */
public record Parameter(String name, double min, double max, Distribution distribution) {
  /** The scaled value at the upper end of every range. */
  public static final double REACH = Math.sqrt(3);

  /** Refuses an empty or unbounded range. */
  public Parameter {
    if (!(min < max && Double.isFinite(max - min))) {
      throw new IllegalArgumentException("No range for " + name + ": " + min + " to " + max);
    }
  }

  /** A parameter that is uniform over its range. */
  public Parameter(String name, double min, double max) {
    this(name, min, max, Distribution.uniform(min, max));
  }

  /** The middle of the range. */
  public double centre() {
    return min / 2 + max / 2;
  }

  /** A value in scaled form. */
  public double scale(double value) {
    return (value - centre()) / ((max - min) / 2 / REACH);
  }

  /**
   * The value that a scaled one stands for. The centre and the ends come out exactly, also after
   * rounding errors, so that different designs find each other's runs in the store.
   */
  public double unscale(double scaled) {
    double rounding = 1e-12;
    if (Math.abs(Math.abs(scaled) - REACH) < rounding) {
      return scaled < 0 ? min : max;
    }
    return Math.abs(scaled) < rounding ? centre() : centre() + scaled * ((max - min) / 2 / REACH);
  }
}
