package org.quantifield.surrogate.internal.coarse;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The scaled points of both models that are simulated together, the most useful first. */
public record Round(List<double[]> fine, List<double[]> coarse) {
  /** The numbers of its runs. */
  public Division.Counts counts() {
    return new Division.Counts(fine.size(), coarse.size());
  }

  /** Its leading runs. */
  public Round first(Division.Counts counts) {
    return new Round(fine.subList(0, counts.fine()), coarse.subList(0, counts.coarse()));
  }

  /** Its runs, and then another's. */
  Round plus(Round other) {
    return new Round(RoundRule.joined(fine, other.fine), RoundRule.joined(coarse, other.coarse));
  }

  /** Its runs but for those that another has. */
  Round without(Round other) {
    return new Round(
        fine.stream().filter(point -> Pairing.indexOf(point, other.fine) < 0).toList(),
        coarse.stream().filter(point -> Pairing.indexOf(point, other.coarse) < 0).toList());
  }

  /** One list, in which a further coordinate is 1 for the fine model and 0 for the coarse. */
  public List<double[]> tagged() {
    return Stream.concat(
            fine.stream().map(point -> tagged(point, 1)),
            coarse.stream().map(point -> tagged(point, 0)))
        .toList();
  }

  private static double[] tagged(double[] point, int tag) {
    return DoubleStream.concat(Arrays.stream(point), DoubleStream.of(tag)).toArray();
  }

  /** The round that was {@link #tagged}. */
  public static Round ofTagged(List<double[]> points) {
    return new Round(untagged(points, 1), untagged(points, 0));
  }

  private static List<double[]> untagged(List<double[]> points, int tag) {
    return points.stream()
        .filter(point -> point[point.length - 1] == tag)
        .map(point -> Arrays.copyOf(point, point.length - 1))
        .toList();
  }
}
