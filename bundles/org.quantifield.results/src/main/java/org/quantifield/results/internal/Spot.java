package org.quantifield.results.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.quantifield.mesh.internal.Bounds;
import org.quantifield.mesh.internal.Timeline;

/**
 * Where in an output something happens.
 *
 * @param at its coordinates; none for an output without a mesh
 * @param index its entry in a list of values; else -1
 * @param region the group of the mesh that it lies in; empty if there is none
 * @param time NaN unless the output is a history
 * @param rounded its coordinates as people are told them
 */
public record Spot(double[] at, int index, String region, double time, double[] rounded) {
  // People are told a coordinate to this share of the mesh's extent along its axis, at best.
  private static final double FINEST = 1e-4;

  /** That of a single number. */
  public static final Spot NOWHERE = new Spot(new double[0], -1, "", Double.NaN);

  /** One whose coordinates are told as they are. */
  public Spot(double[] at, int index, String region, double time) {
    this(at, index, region, time, at);
  }

  /** A point of a mesh, which is told without the digits that only the mesher has chosen. */
  public static Spot within(Bounds mesh, double[] at, String region, double time) {
    double[] rounded = at.clone();
    for (int axis = 0; axis < at.length; axis++) {
      double extent = mesh.max()[axis] - mesh.min()[axis];
      if (extent > 0) {
        int decimals = (int) -Math.ceil(Math.log10(FINEST * extent));
        rounded[axis] =
            BigDecimal.valueOf(at[axis]).setScale(decimals, RoundingMode.HALF_EVEN).doubleValue();
      }
    }
    return new Spot(at, -1, region, time, rounded);
  }

  /** The same, counted to another region. */
  public Spot in(String other) {
    return new Spot(at, index, other, time, rounded);
  }

  /** That of a place, whose region is not known. */
  public static Spot of(Place place) {
    return new Spot(place.at(), place.isProbe() ? -1 : place.index(), "", place.time());
  }

  /** For people, such as "(0, 0.5, 0) in chip"; empty for a single number. */
  public String describe() {
    return (new Place(rounded, index).label()
            + (region.isEmpty() ? "" : " in " + region)
            + (Double.isNaN(time) ? "" : " at time " + Timeline.text(time)))
        .strip();
  }
}
