package org.quantifield.reliability.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.quantifield.numerics.internal.Dense;

/**
 * Finds the likeliest points of a failure region: those nearest to the origin of standard normal
 * space. From a point that fails, it repeats the step of Hasofer, Lind, Rackwitz and Fiessler, and
 * goes back to the boundary along the ray from the origin. Only steps that come nearer are taken,
 * so a kink or a jump stops it early, but never leads it astray.
 */
final class DesignPoints {
  private static final int MAX_STEPS = 20;
  // A step that gains less than this share of the distance is the last.
  private static final double LEAST_GAIN = 1e-5;
  // The step of difference quotients, in standard deviations.
  static final double DIFFERENCE = 1e-2;
  // A ray is searched so many times, each time at so many points between the last two.
  private static final int ROUNDS = 5;
  private static final int DIVISIONS = 12;
  // Points whose directions have a larger cosine count as one mode of failure.
  private static final double SAME_MODE = 0.8;

  private final Function<double[][], double[]> excess;

  DesignPoints(Function<double[][], double[]> excess) {
    this.excess = excess;
  }

  /**
   * The design points that some failing points lead to, nearest first, from at most so many starts.
   */
  List<double[]> from(List<double[]> failing, int starts) {
    return distinct(distinct(failing, starts).stream().map(this::from).toList(), starts);
  }

  /** The nearest of some points in each direction that counts as a mode of its own. */
  static List<double[]> distinct(List<double[]> points, int most) {
    List<double[]> kept = new ArrayList<>();
    for (double[] point :
        points.stream().sorted(Comparator.comparingDouble(Dense::norm)).toList()) {
      if (kept.size() < most
          && kept.stream()
              .allMatch(
                  other ->
                      Dense.dot(point, other)
                          < SAME_MODE * Dense.norm(point) * Dense.norm(other))) {
        kept.add(point);
      }
    }
    return kept;
  }

  private double[] from(double[] failing) {
    double[] best = boundary(failing).orElse(failing);
    for (int step = 0; step < MAX_STEPS && Dense.norm(best) > 0; step++) {
      double[] gradient = gradient(excess, best);
      double distance = Dense.norm(best);
      double[] next = best;
      for (double share = 1; share > 0.05 && next == best && Dense.norm(gradient) > 0; share /= 2) {
        double[] direction = Dense.scaled(1 - share, best);
        Dense.add(share * distance / Dense.norm(gradient), gradient, direction);
        next =
            boundary(Dense.scaled(distance / Dense.norm(direction), direction))
                .filter(point -> Dense.norm(point) < distance)
                .orElse(best);
      }
      best = next;
      if (!(Dense.norm(best) < (1 - LEAST_GAIN) * distance)) {
        break;
      }
    }
    return best;
  }

  /** The first point that fails on the way from the origin to an end; empty if none does. */
  private Optional<double[]> boundary(double[] end) {
    double low = 0;
    double width = 1;
    Optional<double[]> found = Optional.empty();
    for (int round = 0; round < ROUNDS; round++) {
      width /= DIVISIONS;
      double[][] points = new double[DIVISIONS + 1][];
      for (int k = 0; k <= DIVISIONS; k++) {
        points[k] = Dense.scaled(low + k * width, end);
      }
      double[] values = excess.apply(points);
      int first =
          IntStream.rangeClosed(0, DIVISIONS).filter(k -> values[k] > 0).findFirst().orElse(-1);
      found = first < 0 ? found : Optional.of(points[first]);
      if (first <= 0) {
        break;
      }
      low += (first - 1) * width;
    }
    return found;
  }

  /** The gradient of a function at a point, times the step, by central differences. */
  static double[] gradient(Function<double[][], double[]> function, double[] point) {
    double[][] moved = new double[2 * point.length][];
    for (int k = 0; k < moved.length; k++) {
      moved[k] = point.clone();
      moved[k][k / 2] += k % 2 == 0 ? DIFFERENCE : -DIFFERENCE;
    }
    double[] values = function.apply(moved);
    return IntStream.range(0, point.length)
        .mapToDouble(j -> (values[2 * j] - values[2 * j + 1]) / 2)
        .toArray();
  }
}
