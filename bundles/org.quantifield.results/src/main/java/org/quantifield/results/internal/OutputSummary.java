package org.quantifield.results.internal;

import java.util.List;
import org.quantifield.mesh.Location;

/**
 * The statistics of one output in one scenario, without its fields.
 *
 * @param size its number of entries
 * @param samplingError the largest of any statistic, as a fraction of the standard deviation
 * @param places the probes; without a mesh, the leading entries
 */
public record OutputSummary(
    String name,
    Location location,
    int size,
    int samples,
    double samplingError,
    Extremes mean,
    Extremes std,
    List<AtPlace> places) {
  /** The statistics at one place. */
  public record AtPlace(Place place, PointStatistics statistics) {}
}
