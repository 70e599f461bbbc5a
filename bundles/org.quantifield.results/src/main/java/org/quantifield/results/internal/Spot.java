package org.quantifield.results.internal;

import org.quantifield.mesh.internal.Timeline;

/**
 * Where in an output something happens.
 *
 * @param at its coordinates; none for an output without a mesh
 * @param index its entry in a list of values; else -1
 * @param region the group of the mesh that it lies in; empty if there is none
 * @param time NaN unless the output is a history
 */
public record Spot(double[] at, int index, String region, double time) {
  /** That of a single number. */
  public static final Spot NOWHERE = new Spot(new double[0], -1, "", Double.NaN);

  /** For people, such as "(0, 0.5, 0) in chip"; empty for a single number. */
  public String describe() {
    return (new Place(at, index).label()
            + (region.isEmpty() ? "" : " in " + region)
            + (Double.isNaN(time) ? "" : " at time " + Timeline.text(time)))
        .strip();
  }
}
