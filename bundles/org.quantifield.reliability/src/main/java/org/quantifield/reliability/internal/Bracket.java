package org.quantifield.reliability.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.quantifield.distributions.Normal;
import org.quantifield.numerics.internal.Dense;

/**
 * What the runs themselves show of the border of one mode of failure. The surrogate puts it at the
 * design point, but across a jump or a steep rise it may lie anywhere between the last run that is
 * safe and the first that is not. Distances are from the origin of standard normal space.
 *
 * @param safe how far safe runs go towards the design point, at most its distance
 * @param failing from where on runs exceed the limit, at least that distance; infinite if none does
 */
public record Bracket(double[] designPoint, double safe, double failing) {
  /** A run this near to the border confirms it. */
  static final double SLACK = 0.1;

  // A mode with less than this share of the likeliest one's probability needs no runs of its own.
  private static final double NEGLIGIBLE = 0.02;

  /**
   * The brackets of the modes that matter. There are none if the median itself fails.
   *
   * @param strict whether the response may jump, so that a safe run counts only in a mode's
   *     direction and by its probability
   */
  public static List<Bracket> of(
      FailureRegion region,
      Exploration exploration,
      List<double[]> safeRuns,
      List<double[]> exceedingRuns,
      boolean strict) {
    List<Bracket> brackets = new ArrayList<>();
    for (double[] point : region.designPoints()) {
      double distance = Dense.norm(point);
      if (distance > SLACK
          && tail(distance) >= NEGLIGIBLE * tail(Dense.norm(region.designPoints().get(0)))) {
        List<double[]> witnesses = strict ? exploration.inDirection(safeRuns, point) : safeRuns;
        // Beside a bound, runs that are close in value are far apart in probability, and a jump may
        // lie between.
        double safe =
            strict ? Math.min(distance, exploration.furthest(witnesses, point) + SLACK) : distance;
        while (safe > SLACK
            && !exploration.reaches(witnesses, Dense.scaled((safe - SLACK) / distance, point))) {
          safe -= SLACK;
        }
        List<double[]> onTheWay = exploration.inDirection(exceedingRuns, point);
        double failing = distance;
        while (failing < NormalSpace.MAX_SCORE
            && !exploration.stopsBefore(
                onTheWay, Dense.scaled((failing + SLACK) / distance, point))) {
          failing += SLACK;
        }
        brackets.add(
            new Bracket(
                point, safe, failing < NormalSpace.MAX_SCORE ? failing : Double.POSITIVE_INFINITY));
      }
    }
    return brackets;
  }

  /**
   * The probability that some runs beyond the limit suggest without any surrogate: that of a plane
   * through the nearest of them in each direction.
   */
  public static double suggestedBy(List<double[]> exceedingRuns, NormalSpace space) {
    return Math.min(
        1,
        DesignPoints.distinct(
                exceedingRuns.stream().map(space::normal).toList(), exceedingRuns.size())
            .stream()
            .mapToDouble(point -> tail(Dense.norm(point)))
            .sum());
  }

  /** The probability beyond a plane at some distance. */
  static double tail(double distance) {
    return Normal.STANDARD.cumulative(-distance);
  }

  /** A probability, with its interval widened to what the brackets leave open. */
  public static FailureProbability widen(FailureProbability probability, List<Bracket> brackets) {
    if (brackets.isEmpty()) {
      return probability;
    }
    double plain =
        brackets.stream().mapToDouble(bracket -> tail(Dense.norm(bracket.designPoint))).sum();
    double most = brackets.stream().mapToDouble(bracket -> tail(bracket.safe)).sum();
    double least = brackets.stream().mapToDouble(bracket -> tail(bracket.failing)).sum();
    if (probability.isBound()) {
      return FailureProbability.below(Math.max(probability.high(), most - plain));
    }
    return new FailureProbability(
        probability.value(),
        Math.min(probability.low(), probability.value() * least / plain),
        Math.min(1, Math.max(probability.high(), probability.value() * most / plain)));
  }

  /** The scaled points that would close this bracket, just on either side of the border. */
  public List<double[]> probes(NormalSpace space) {
    double distance = Dense.norm(designPoint);
    return DoubleStream.of(
            safe < distance ? distance - SLACK / 2 : Double.NaN,
            failing > distance ? distance + SLACK / 2 : Double.NaN)
        .filter(Double::isFinite)
        .mapToObj(radius -> space.scaled(Dense.scaled(radius / distance, designPoint)))
        .toList();
  }
}
