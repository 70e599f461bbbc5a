package org.quantifield.results.internal;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.quantifield.core.internal.Numbers;
import org.quantifield.mesh.internal.Timeline;

/**
 * Where an output is reported as a number: at a probe, or at one entry of an output without a mesh.
 *
 * @param at a probe's coordinates; else none
 * @param index counts the probes or the entries from 0; -1 for a scalar
 * @param time NaN unless the output is a history
 */
public record Place(double[] at, int index, double time) {
  // A mesher's rounding leaves a coordinate of 0 at up to this share of the largest.
  private static final double ROUNDING = 1e-11;

  /** A place of an output that is no history. */
  public Place(double[] at, int index) {
    this(at, index, Double.NaN);
  }

  /** The only place of a scalar. */
  public static final Place SCALAR = new Place(new double[0], -1);

  /** One entry of a list of values. */
  public static Place entry(int index) {
    return new Place(new double[0], index);
  }

  /** The same place at a time. */
  public Place at(double when) {
    return new Place(at, index, when);
  }

  public boolean hasTime() {
    return !Double.isNaN(time);
  }

  /** The label, and then any time. */
  public String labelWithTime() {
    return hasTime() ? (label() + " at time " + Timeline.text(time)).strip() : label();
  }

  /** Whether this is a point of the mesh. */
  public boolean isProbe() {
    return at.length > 0;
  }

  /** A probe's coordinates, or an entry's index in brackets; empty for a scalar. */
  public String label() {
    if (isProbe()) {
      double noise = ROUNDING * Arrays.stream(at).map(Math::abs).max().orElse(0);
      return Arrays.stream(at)
          .mapToObj(coordinate -> Numbers.rounded(Math.abs(coordinate) < noise ? 0 : coordinate, 6))
          .collect(Collectors.joining(", ", "(", ")"));
    }
    return index < 0 ? "" : "[" + index + "]";
  }

  /** A probe's short name in pictures. */
  public String mark() {
    return "P" + (index + 1);
  }

  /** The label, with a probe's mark in front. */
  public String title() {
    return isProbe() ? mark() + " at " + label() : label();
  }
}
