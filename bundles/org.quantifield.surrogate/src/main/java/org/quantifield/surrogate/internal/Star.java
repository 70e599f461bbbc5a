package org.quantifield.surrogate.internal;

import java.util.Arrays;
import java.util.List;
import org.quantifield.numerics.internal.Dense;

/** The star design: the centre, then each parameter at its upper end, then each at its lower. */
public final class Star {
  /** The scaled value at the upper end of every range. */
  public static final double REACH = Math.sqrt(3);

  /** Scaled values that differ by no more count as the same. */
  public static final double ALIKE = 1e-6;

  private Star() {}

  /** The 2 d + 1 scaled points for continuous parameters. */
  public static List<double[]> points(int dimension) {
    return DesignSpace.continuous(dimension).star();
  }

  /** Whether a point is unlike all of some others. */
  public static boolean isNew(double[] point, List<double[]> others) {
    return others.stream().allMatch(other -> Dense.squaredDistance(point, other) > ALIKE * ALIKE);
  }

  /** Whether some points all lie on the axes, and do not outnumber the star's. */
  public static boolean isNoMoreThan(List<double[]> points) {
    return points.size() <= 2 * points.get(0).length + 1
        && points.stream().allMatch(Star::isOnAxis);
  }

  /** Whether a point differs from the centre in at most one parameter. */
  public static boolean isOnAxis(double[] point) {
    return Arrays.stream(point).filter(value -> Math.abs(value) > ALIKE).count() <= 1;
  }

  /**
   * Whether the points cannot show how parameters act together, as each differs from one baseline
   * in at most one parameter.
   */
  public static boolean isOneAtATime(List<double[]> points) {
    if (points.get(0).length == 1) {
      return points.size() <= 3;
    }
    double[] baseline =
        Arrays.stream(Dense.transpose(Dense.of(points))).mapToDouble(Star::commonest).toArray();
    return points.stream().allMatch(Star::isOnAxis)
        || Arrays.stream(Dense.copy(Dense.of(points)))
            .allMatch(
                point -> {
                  Dense.add(-1, baseline, point);
                  return isOnAxis(point);
                });
  }

  private static double commonest(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    int best = 0;
    int longest = 0;
    for (int from = 0, to = 0; to < sorted.length; to++) {
      from = sorted[to] - sorted[from] > ALIKE ? to : from;
      if (to - from > longest) {
        longest = to - from;
        best = from;
      }
    }
    return sorted[best];
  }
}
