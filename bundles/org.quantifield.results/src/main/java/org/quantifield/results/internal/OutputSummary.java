package org.quantifield.results.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quantifield.core.internal.Numbers;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.internal.Timeline;

/**
 * The statistics of one output in one scenario, without its fields.
 *
 * @param size its number of entries, at all times together
 * @param times none unless it is a history, whose places then come once for each time
 * @param samplingError the largest of any statistic, as a fraction of the standard deviation
 * @param places the probes, or the hot spots if the study names none; without a mesh, the leading
 *     entries
 * @param hotSpots the separate places where a field is most critical, the worst first
 * @param atHotSpots the statistics at each of them; may be empty if they are the places
 */
public record OutputSummary(
    String name,
    Location location,
    int size,
    Timeline times,
    int samples,
    double samplingError,
    Extremes mean,
    Extremes std,
    List<AtPlace> places,
    List<Spot> hotSpots,
    List<PointStatistics> atHotSpots) {
  // A hot spot scatters little if its standard deviation is below this share of that of another.
  private static final double STILL = 0.3;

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
    // One wild entry must not round all others to 0.
    return half > 1e-5 * Math.abs(value) && value != 0
        ? Digits.rounded(value, Math.min(half, Math.abs(value) / 2))
        : Numbers.rounded(value, 5);
  }

  /** The same for a range. */
  public String span(Extremes range) {
    return rounded(range.min()) + " to " + rounded(range.max());
  }

  public boolean isHistory() {
    return !times.isEmpty();
  }

  /** Whether its maps are a series of files, one for each time. */
  public boolean isSeries() {
    return isHistory() && location != Location.GLOBAL;
  }

  /** For each probe or entry, its statistics at each time; just one item unless it is a history. */
  public List<List<AtPlace>> courses() {
    return List.copyOf(
        places.stream()
            .collect(
                Collectors.groupingBy(
                    at -> at.place().index(), LinkedHashMap::new, Collectors.toList()))
            .values());
  }

  /** Each probe or entry once, at the time that is nearest. */
  public List<AtPlace> placesAt(double time) {
    return courses().stream().map(course -> nearest(course, time)).toList();
  }

  /** The item of one of the {@link #courses} whose time is nearest. */
  public static AtPlace nearest(List<AtPlace> course, double time) {
    return Collections.min(
        course, Comparator.comparingDouble(at -> Math.abs(at.place().time() - time)));
  }

  /**
   * When a history is most critical: at its first hot spot, or else where its mean and scatter
   * reach farthest from 0.
   */
  public double criticalTime() {
    if (!hotSpots.isEmpty() || places.isEmpty()) {
      return hotSpots.isEmpty() ? isHistory() ? times.last() : Double.NaN : hotSpots.get(0).time();
    }
    return critical(places).place().time();
  }

  /** The statistics at one of the {@link #hotSpots}, if the summary has them. */
  public Optional<PointStatistics> atHotSpot(int index) {
    if (index < atHotSpots.size()) {
      return Optional.of(atHotSpots.get(index));
    }
    Spot spot = hotSpots.get(index);
    return placesAt(spot.time()).stream()
        .filter(at -> Arrays.equals(at.place().at(), spot.at()))
        .map(AtPlace::statistics)
        .findFirst();
  }

  /**
   * The hot spot that tells most of the scatter: the first, unless that scatters little, as beside
   * a fixed boundary.
   */
  public int tellingHotSpot() {
    double[] std =
        IntStream.range(0, hotSpots.size())
            .mapToDouble(k -> atHotSpot(k).map(PointStatistics::std).orElse(0.0))
            .toArray();
    int widest = IntStream.range(0, std.length).reduce(0, (a, b) -> std[b] > std[a] ? b : a);
    return widest > 0 && std[0] < STILL * std[widest] ? widest : 0;
  }

  /**
   * The most {@link #critical} of the places; empty if there are none, or they are only the start
   * of a list.
   */
  public Optional<AtPlace> leadingPlace() {
    boolean partial =
        location == Location.GLOBAL && courses().size() < size / Math.max(1, times.count());
    return places.isEmpty() || partial ? Optional.empty() : Optional.of(critical(places));
  }

  /** Of some places, the one where the mean plus two standard deviations is farthest from 0. */
  public static AtPlace critical(List<AtPlace> places) {
    return Collections.max(
        places,
        Comparator.comparingDouble(
            at ->
                at.statistics().std() > 0
                    ? Math.abs(at.statistics().mean()) + 2 * at.statistics().std()
                    : -1));
  }

  /** Of a course with over twice so many times, so many evenly spaced ones and the critical one. */
  public static List<AtPlace> abridged(List<AtPlace> course, int most) {
    if (course.size() <= 2 * most) {
      return course;
    }
    Timeline times = new Timeline(course.stream().mapToDouble(at -> at.place().time()).toArray());
    return IntStream.concat(
            Arrays.stream(Timeline.evenly(times.first(), times.last(), most).times())
                .mapToInt(times::nearest),
            IntStream.of(course.indexOf(critical(course))))
        .sorted()
        .distinct()
        .mapToObj(course::get)
        .toList();
  }

  /** The statistics at one place. */
  public record AtPlace(Place place, PointStatistics statistics) {}
}
