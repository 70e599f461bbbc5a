package org.quantifield.results.internal;

import java.util.List;
import org.quantifield.core.internal.Numbers;
import org.quantifield.mesh.Location;

/**
 * The statistics of one output in one scenario, without its fields.
 *
 * @param size its number of entries
 * @param samplingError the largest of any statistic, as a fraction of the standard deviation
 * @param places the probes, or the hot spots if the study names none; without a mesh, the leading
 *     entries
 * @param hotSpots the separate places where a field is most critical, the worst first
 */
public record OutputSummary(
    String name,
    Location location,
    int size,
    int samples,
    double samplingError,
    Extremes mean,
    Extremes std,
    List<AtPlace> places,
    List<Spot> hotSpots) {
  /** The footnote to a probability that is marked as extrapolated. */
  public static final String EXTRAPOLATION =
      "* extrapolated beyond all runs; under limits, the method auto places runs there";

  /** Whether any of its probabilities needs that footnote. */
  public boolean hasExtrapolation() {
    return places.stream()
        .flatMap(at -> at.statistics().values().values().stream())
        .anyMatch(PointStatistics.Value::extrapolated);
  }

  /**
   * A value of the whole field, with the digits that the widest interval of a mean at its places
   * supports.
   */
  public String rounded(double value) {
    double half =
        places.stream()
            .map(at -> at.statistics().values().get(Statistic.MEAN))
            .filter(PointStatistics.Value::hasInterval)
            .mapToDouble(mean -> mean.high() - mean.value())
            .max()
            .orElse(0);
    return half > 1e-5 * Math.abs(value) ? Digits.rounded(value, half) : Numbers.rounded(value, 5);
  }

  /** The same for a range. */
  public String span(Extremes range) {
    return rounded(range.min()) + " to " + rounded(range.max());
  }

  /** The statistics at one place. */
  public record AtPlace(Place place, PointStatistics statistics) {}
}
