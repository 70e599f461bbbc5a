package org.quantifield.results.internal.conclusion;

import java.util.List;
import java.util.Map;
import org.quantifield.core.internal.Numbers;
import org.quantifield.mesh.internal.Timeline;
import org.quantifield.results.internal.OutputSummary;
import org.quantifield.results.internal.Place;
import org.quantifield.results.internal.Spot;

/** Parts of sentences that statements and tables share. */
public final class Phrases {
  // A sentence names so many inputs, and none with a smaller share.
  private static final int MAX_NAMED = 3;
  private static final double LEAST_NAMED = 0.05;

  private Phrases() {}

  /** Such as "a, b and c". */
  static String series(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  /** The inputs that matter, the largest share first, such as "air (44 %)". NaN does not count. */
  public static List<String> leading(Map<String, Double> shares) {
    List<Map.Entry<String, Double>> sorted =
        shares.entrySet().stream()
            .filter(share -> share.getValue() > 0)
            .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
            .toList();
    return sorted.stream()
        .limit(MAX_NAMED)
        .filter(share -> share == sorted.get(0) || share.getValue() >= LEAST_NAMED)
        .map(
            share ->
                share.getKey() + " (" + Math.round(100 * Math.min(1, share.getValue())) + " %)")
        .toList();
  }

  /** Such as "at (0, 0.5) in chip, at time 4"; empty for a single number. */
  static String where(Spot spot) {
    String place =
        spot.at().length > 0
            ? "at " + new Place(spot.rounded(), -1).label()
            : spot.index() >= 0 ? "at entry " + spot.index() : "";
    String region = spot.region().isEmpty() ? "" : " in " + spot.region();
    String time = Double.isNaN(spot.time()) ? "" : "at time " + Timeline.text(spot.time());
    return (place + region + (place.isEmpty() || time.isEmpty() ? "" : ", ") + time).strip();
  }

  /** A title as it stands within a sentence. */
  public static String lowered(String title) {
    return title.isEmpty() ? title : Character.toLowerCase(title.charAt(0)) + title.substring(1);
  }

  /** A name that could be taken for a word of the sentence. */
  public static String quoted(String name) {
    return "\u201c" + name + "\u201d";
  }

  /** Where an output's scatter is told, such as " at its hot spot"; empty for a single number. */
  public static String critically(OutputSummary output) {
    if (output.hotSpots().isEmpty()) {
      return output.size() == 1 ? "" : " where it reaches farthest";
    }
    return output.tellingHotSpot() == 0 ? " at its hot spot" : " where it scatters most";
  }

  /** Such as "1 run" or "1,200 runs". */
  public static String counted(int count, String noun) {
    return Numbers.count(count) + " " + noun + (count == 1 ? "" : "s");
  }
}
