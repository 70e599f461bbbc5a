package org.quantifield.reliability.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quantifield.numerics.internal.Dense;

/**
 * A mode of failure that runs show and the surrogate does not, as when it smooths over a jump. Its
 * border is found by bisection on the way from the origin of standard normal space to the nearest
 * such run, and is taken for a plane.
 *
 * @param point that run, in standard normal space
 * @param safe the distance up to which runs on the way are safe
 * @param runs the number of runs that show this mode
 */
public record UnmodelledMode(double[] point, double safe, long runs) {
  // If the surrogate fails within this distance behind a run, it has the mode, and only misplaces
  // its border.
  private static final double MISPLACED = 0.3;

  // Fewer runs may be a solver's glitch, so they do not raise the lower end of an interval.
  private static final int CONVINCING_RUNS = 3;

  // A border that curves away holds at least about this share of a plane's probability.
  private static final double CURVED = 0.25;

  /** The modes among some scaled runs, the likeliest first. */
  public static List<UnmodelledMode> of(
      LimitState state, NormalSpace space, List<double[]> safeRuns, List<double[]> exceedingRuns) {
    List<double[]> exceeding = exceedingRuns.stream().map(space::normal).toList();
    double[] at = state.excess(Dense.of(exceedingRuns));
    double[] behind =
        state.excess(
            space.scaled(
                exceeding.stream()
                    .map(point -> onRay(point, Dense.norm(point) + MISPLACED))
                    .toArray(double[][]::new)));
    List<double[]> missed =
        IntStream.range(0, at.length)
            .filter(run -> Math.max(at[run], behind[run]) <= 0)
            .mapToObj(exceeding::get)
            .toList();
    List<double[]> safe = safeRuns.stream().map(space::normal).toList();
    return DesignPoints.distinct(missed, missed.size()).stream()
        .map(
            point ->
                new UnmodelledMode(
                    point,
                    along(safe, point)
                        .filter(distance -> distance < Dense.norm(point))
                        .max()
                        .orElse(0),
                    along(exceeding, point).count()))
        .toList();
  }

  /** How far those of some points come that lie in the direction of another. */
  private static DoubleStream along(List<double[]> points, double[] direction) {
    double[] unit = onRay(direction, 1);
    return points.stream()
        .filter(point -> Exploration.isAligned(point, unit))
        .mapToDouble(point -> Dense.dot(point, unit));
  }

  private static double[] onRay(double[] point, double distance) {
    return Dense.norm(point) > 0 ? Dense.scaled(distance / Dense.norm(point), point) : point;
  }

  /** The probability beyond the run. */
  public double probability() {
    return Bracket.tail(Dense.norm(point));
  }

  /** A probability with this mode added. */
  public FailureProbability addedTo(FailureProbability modelled) {
    return new FailureProbability(
        Math.min(1, (modelled.isBound() ? 0 : modelled.value()) + probability()),
        Math.min(1, modelled.low() + (runs >= CONVINCING_RUNS ? CURVED * probability() : 0)),
        Math.min(1, modelled.high() + Bracket.tail(safe)));
  }

  /** The scaled point that halves what is unknown of the border; empty once that is little. */
  public Optional<double[]> probe(NormalSpace space) {
    double distance = Dense.norm(point);
    return distance - safe > Bracket.SLACK
        ? Optional.of(space.scaled(onRay(point, (safe + distance) / 2)))
        : Optional.empty();
  }

  /** Each parameter's share: that of its normal score in the direction of the run. */
  public double[] shares(NormalSpace space) {
    return Arrays.stream(onRay(space.scores(point), 1)).map(part -> part * part).toArray();
  }
}
