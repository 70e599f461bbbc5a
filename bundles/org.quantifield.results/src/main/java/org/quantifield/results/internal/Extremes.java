package org.quantifield.results.internal;

import java.util.Arrays;
import org.quantifield.core.internal.Json;

/** The least and the greatest finite value; NaN if there is none. */
public record Extremes(double min, double max) {
  /** Those of some values. */
  public static Extremes of(double[] values) {
    return new Extremes(
        Arrays.stream(values).filter(Double::isFinite).min().orElse(Double.NaN),
        Arrays.stream(values).filter(Double::isFinite).max().orElse(Double.NaN));
  }

  /** With the keys min and max. */
  public Json json() {
    return new Json().put("min", min).put("max", max);
  }

  /** Those of these and other values together. */
  public Extremes with(Extremes other) {
    return of(new double[] {min, max, other.min, other.max});
  }
}
