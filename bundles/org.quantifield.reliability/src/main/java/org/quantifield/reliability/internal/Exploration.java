package org.quantifield.reliability.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quantifield.distributions.internal.Discrete;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.surrogate.internal.Star;

/**
 * Looks for modes of failure that no run has shown. A surrogate knows nothing of a contact that
 * closes beyond all runs, however well it fits them. So runs must reach out in every direction, as
 * far as a mode of some probability would begin.
 *
 * <p>The directions are both ends of each parameter's axis, and some between the axes. A run
 * reaches a point if it lies beyond the plane through that point which faces the median. With many
 * parameters, a mode that needs several of them at once can still lie between the directions. The
 * axes are explored again with each label of a choice, since one may fail where the others do not.
 */
public final class Exploration {
  // So many directions between the axes, for each parameter and at most.
  private static final int OBLIQUE_PER_PARAMETER = 2;
  private static final int MAX_OBLIQUE = 12;
  // They are chosen from so many random ones.
  private static final int CANDIDATES = 256;
  // With more parameters than this, one run goes out along several axes at once.
  private static final int MAX_SINGLE_AXES = 12;
  // With each label of a choice, so many runs go out along all axes on either side.
  private static final int RUNS_PER_LABEL = 3;
  // A run goes so much further out than it must, so that it still counts if the probability moves.
  private static final double OVERSHOOT = 0.25;
  // A run reaches a point if it comes this far towards it. A bounded parameter never gets all the
  // way.
  private static final double NEARLY = 0.98;

  // It lies along a direction if their cosine is at least this.
  private static final double ALIGNED = 0.9;
  // Between the axes each parameter goes at least this share as far as on its axis, so that a mode
  // which needs two or three of many parameters is still met.
  private static final double LEAST_COORDINATE = 0.5;

  // Points lie in one direction if their mean holds this share of their squared distance.
  private static final double CONCENTRATED = 0.6;
  // Of n runs that are spread at least as widely as samples, one meets a mode of probability 3 / n.
  private static final double RULE_OF_THREE = 3;
  // A parameter is far out from this normal score on.
  private static final double FAR_OUT = 2;

  private final NormalSpace space;
  private final double[] median;
  private final int[] choices;
  private final List<double[]> oblique = new ArrayList<>();

  /** The directions depend on the seed alone. */
  public Exploration(NormalSpace space, long seed) {
    this.space = space;
    int dimension = space.dimension();
    median = space.scaled(new double[dimension]);
    choices = IntStream.range(0, dimension).filter(j -> space.choice(j).isPresent()).toArray();
    // The corners of a cube are furthest from the axes. Each next one is the furthest from those
    // before.
    List<double[]> corners =
        Arrays.stream(space.sample(CANDIDATES, 1, seed))
            .map(
                point ->
                    Arrays.stream(point)
                        .map(
                            x ->
                                Math.signum(x)
                                    * Math.max(LEAST_COORDINATE, 1 / Math.sqrt(dimension)))
                        .toArray())
            .toList();
    while (dimension > 1
        && oblique.size()
            < Math.min(MAX_OBLIQUE, dimension == 3 ? 8 : OBLIQUE_PER_PARAMETER * dimension)) {
      oblique.add(
          Collections.min(
              corners,
              Comparator.comparingDouble(
                  corner ->
                      oblique.stream()
                          .mapToDouble(other -> Dense.dot(corner, other))
                          .max()
                          .orElse(0))));
    }
  }

  /** Whether one of some runs reaches a point of standard normal space. */
  boolean reaches(List<double[]> runs, double[] point) {
    return progress(runs, point).anyMatch(share -> share >= NEARLY);
  }

  /**
   * Whether one of some runs lies well on the way to a point, neither beyond it nor off to one
   * side.
   */
  boolean stopsBefore(List<double[]> runs, double[] point) {
    return progress(runs, point)
        .anyMatch(share -> share > 0.5 && share <= 1 + Star.ALIKE * Star.ALIKE);
  }

  /** Those of some runs that lie in the direction of a point of standard normal space. */
  List<double[]> inDirection(List<double[]> runs, double[] point) {
    return runs.stream().filter(run -> isAligned(space.normal(run, point), point)).toList();
  }

  /** How far some runs come in the direction of a point, in standard normal space. */
  double furthest(List<double[]> runs, double[] point) {
    return runs.stream()
        .mapToDouble(run -> Dense.dot(space.normal(run, point), point) / Dense.norm(point))
        .reduce(0, Math::max);
  }

  /**
   * The scaled points that would show whether one parameter alone exceeds a limit with this
   * probability. They are needed for each parameter that is far out in a run beyond the limit.
   */
  public List<double[]> suspects(
      List<double[]> exceedingRuns, List<double[]> runs, double probability) {
    List<double[]> scores =
        exceedingRuns.stream().map(run -> space.scores(space.normal(run))).toList();
    List<double[]> points = new ArrayList<>();
    for (int k = 0; k < 2 * space.dimension(); k++) {
      int j = k / 2;
      int sign = k % 2 == 0 ? 1 : -1;
      double[] end = space.along(j, sign * Math.max(FAR_OUT, NormalSpace.index(probability)));
      double[] point = space.scaled(end);
      if (space.choice(j).isEmpty()
          && scores.stream().anyMatch(run -> sign * run[j] >= FAR_OUT)
          && inDirection(runs, end).stream().allMatch(run -> sign * run[j] < sign * point[j])) {
        points.add(point);
      }
    }
    return points;
  }

  /**
   * The scaled point that would show whether failure has this probability in the direction in which
   * the surrogate comes nearest to it. Empty if a run has been there, or if there is no one
   * direction.
   */
  public Optional<double[]> towards(FailureRegion region, List<double[]> runs, double probability) {
    if (region.typical().length == 0) {
      return Optional.empty();
    }
    double[] mean = Dense.meanRow(region.typical());
    double length = Dense.norm(mean);
    double index = NormalSpace.index(probability);
    boolean oneDirection =
        length * length > CONCENTRATED * Dense.squares(region.typical()) / region.typical().length;
    return oneDirection && furthest(inDirection(runs, mean), mean) < index
        ? Optional.of(space.scaled(Dense.scaled((index + OVERSHOOT) / length, mean)))
        : Optional.empty();
  }

  /** Whether one point of standard normal space lies in the direction of another. */
  static boolean isAligned(double[] point, double[] direction) {
    return Dense.dot(point, direction) >= ALIGNED * Dense.norm(point) * Dense.norm(direction);
  }

  /** How far each run has come on the way from the median to a point, in scaled parameters. */
  private DoubleStream progress(List<double[]> runs, double[] point) {
    double[] target = space.scaled(point);
    double[] direction = offset(target, target);
    double length = Dense.dot(direction, direction);
    return runs.stream()
        .mapToDouble(run -> length > 0 ? Dense.dot(direction, offset(run, target)) / length : 1);
  }

  /**
   * A run less the median. No label lies on the way to another, so a choice only tells whether the
   * run has the label of a target, where that is not the median's.
   */
  private double[] offset(double[] run, double[] target) {
    double[] offset = run.clone();
    Dense.add(-1, median, offset);
    for (int j : choices) {
      offset[j] = run[j] == target[j] && target[j] != median[j] ? Star.REACH : 0;
    }
    return offset;
  }

  /**
   * A run that is far out, but off to one side, does not stand for a direction between the axes.
   */
  private boolean reachesAlong(List<double[]> runs, double[] point) {
    double[] target = space.scaled(point);
    double squaredLength = Dense.dot(offset(target, target), offset(target, target));
    return runs.stream()
        .anyMatch(
            run -> {
              double share = progress(List.of(run), point).sum();
              return share >= NEARLY
                  && share * share * squaredLength
                      >= ALIGNED * ALIGNED * Dense.dot(offset(run, target), offset(run, target));
            });
  }

  /**
   * Whether the runs would have met a mode with this probability, along the axes and between them.
   */
  public boolean covers(List<double[]> runs, double probability) {
    return missing(runs, probability, this::reaches).isEmpty();
  }

  /**
   * The parameters along which the runs stop short of a mode with this probability, on either side.
   */
  public int[] unreachedParameters(List<double[]> runs, double probability) {
    double index = Math.max(0, NormalSpace.index(probability));
    return IntStream.range(0, space.dimension())
        .filter(
            j -> !reaches(runs, space.along(j, index)) || !reaches(runs, space.along(j, -index)))
        .toArray();
  }

  /**
   * The scaled points that are still needed to meet every mode with this probability; axes first.
   */
  public List<double[]> missing(List<double[]> runs, double probability) {
    return missing(runs, probability, this::reachesAlong);
  }

  private List<double[]> missing(
      List<double[]> runs, double probability, BiPredicate<List<double[]>, double[]> reached) {
    double index = Math.max(0, NormalSpace.index(probability));
    List<double[]> points = alongAxes(runs, index, MAX_SINGLE_AXES);
    // Otherwise runs with the labels of the median are on their way already.
    boolean axesReached = points.isEmpty();
    for (int j : choices) {
      Discrete labels = space.choice(j).orElseThrow();
      for (int k = 0; k < labels.count(); k++) {
        double label = labels.level(k);
        if ((label != median[j] || axesReached) && labels.probability(k) > probability) {
          List<double[]> withLabel = runs.stream().filter(run -> run[j] == label).toList();
          double reach = Math.max(0, NormalSpace.index(probability / labels.probability(k)));
          for (double[] point : alongAxes(withLabel, reach, RUNS_PER_LABEL)) {
            point[j] = label;
            points.add(point);
          }
        }
      }
    }
    oblique.stream()
        .filter(direction -> !reached.test(runs, Dense.scaled(index, direction)))
        .forEach(direction -> points.add(space.scaled(Dense.scaled(index + OVERSHOOT, direction))));
    // Between levels there is nothing to explore, so a run at such a point has done all it can.
    return points.stream().filter(point -> Star.isNew(point, runs)).toList();
  }

  /** At most so many points for each side, which go out along the axes that no run has reached. */
  private List<double[]> alongAxes(List<double[]> runs, double index, int most) {
    int dimension = space.dimension();
    int together = Parallel.blocks(dimension, most);
    List<double[]> points = new ArrayList<>();
    for (int sign : new int[] {1, -1}) {
      int[] open =
          IntStream.range(0, dimension)
              .filter(
                  j -> space.choice(j).isEmpty() && !reaches(runs, space.along(j, sign * index)))
              .toArray();
      int count = Parallel.blocks(open.length, together);
      for (int first = 0; first < count; first++) {
        double[] point = new double[dimension];
        for (int k = first; k < open.length; k += count) {
          Dense.add(1, space.along(open[k], sign * (index + OVERSHOOT)), point);
        }
        points.add(space.scaled(point));
      }
    }
    return points;
  }

  /**
   * Whether the limit is exceeded only beyond all runs, or nowhere that the runs could have shown.
   */
  public boolean isExtrapolated(FailureRegion region, List<double[]> runs) {
    return region.designPoints().isEmpty()
        ? !covers(runs, region.probability().high())
        : !reaches(runs, region.designPoints().get(0));
  }

  /**
   * The probability, to a factor of 2, of a mode that the runs could have missed; 0 if it is below
   * a level.
   */
  public double unexploredProbability(List<double[]> runs, double level) {
    double probability = level;
    while (probability < 0.5 && !covers(runs, probability)) {
      probability *= 2;
    }
    long offAxes = runs.stream().filter(run -> !Star.isOnAxis(run)).count();
    return probability == level ? 0 : Math.min(probability, RULE_OF_THREE / offAxes);
  }
}
