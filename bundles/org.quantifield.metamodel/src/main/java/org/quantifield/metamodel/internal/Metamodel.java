package org.quantifield.metamodel.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.distributions.internal.JointDistribution;
import org.quantifield.distributions.internal.Sampler;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.surrogate.internal.Experiment;
import org.quantifield.surrogate.internal.Model;
import org.quantifield.surrogate.internal.Residuals;
import org.quantifield.surrogate.internal.Responses;
import org.quantifield.surrogate.internal.Star;

/** The RBF metamodel of a design that is given: the star, or runs made earlier. */
public final class Metamodel {
  /** The most runs in a metamodel, whose cost grows with their cube. */
  public static final int MAX_RUNS = 3000;

  static final int CANDIDATES = 1024;

  private static final int FOLDS = 5;
  private static final double NOTICEABLE = 1e-3;

  private Metamodel() {}

  /** The metamodel of points that have a result. On a star it has no error estimate. */
  public static Model fit(Experiment experiment, List<double[]> points, RbfOptions options) {
    Responses responses = experiment.responses(points);
    RbfSystem system =
        search(points, responses, options, experiment.parallel())
            .orElseThrow(() -> options.trends().get(0).undetermined(points));
    double miss = system.miss(responses.joined());
    if (options.shape().isPresent() && miss > NOTICEABLE) {
      experiment
          .parallel()
          .progress()
          .warn(
              "The shape is so large that rounding makes the metamodel miss its own runs by "
                  + Numbers.rounded(100 * miss, 2)
                  + " % of their spread. Lower it, or leave it out.");
    }
    Optional<Residuals> residuals = Optional.empty();
    if (!isBlind(points)) {
      double optimism =
          options.metric() == RbfOptions.Measure.FITTED
              ? optimism(system, responses, experiment)
              : 1;
      residuals =
          Validation.of(system, Validation.samples(experiment))
              .map(own -> own.residuals().times(optimism));
    }
    return Model.fixed(system, residuals, choices(system, options));
  }

  /**
   * Whether the points cannot show how parameters act together, as each differs from one baseline
   * in at most one parameter.
   */
  public static boolean isBlind(List<double[]> points) {
    if (points.get(0).length == 1) {
      return points.size() <= 3;
    }
    double[] baseline =
        Arrays.stream(Dense.transpose(Dense.of(points)))
            .mapToDouble(Metamodel::commonest)
            .toArray();
    return points.stream().allMatch(Star::isOnAxis)
        || Arrays.stream(Dense.copy(Dense.of(points)))
            .allMatch(
                point -> {
                  Dense.add(-1, baseline, point);
                  return Star.isOnAxis(point);
                });
  }

  private static double commonest(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    int best = 0;
    int longest = 0;
    for (int from = 0, to = 0; to < sorted.length; to++) {
      from = sorted[to] - sorted[from] > Star.ALIKE ? to : from;
      if (to - from > longest) {
        longest = to - from;
        best = from;
      }
    }
    return sorted[best];
  }

  private static Optional<RbfSystem> search(
      List<double[]> points, Responses responses, RbfOptions options, Parallel parallel) {
    RbfSearch search = new RbfSearch(options, parallel);
    Optional<RbfSystem> first = search.best(points, responses);
    // The second search knows the first one's directions.
    return options.metric() == RbfOptions.Measure.FITTED ? search.best(points, responses) : first;
  }

  /** How far fitting the metric flatters leave-one-out, by fitting it anew without each fifth. */
  private static double optimism(RbfSystem system, Responses responses, Experiment experiment) {
    List<double[]> points = system.points();
    RbfBasis.Form form = system.form();
    RbfOptions same =
        new RbfOptions(
            List.of(form.kernel()),
            List.of(form.trend()),
            OptionalDouble.empty(),
            RbfOptions.Measure.FITTED,
            form.effects().isPresent(),
            j -> 1);
    double[][] samples = Validation.samples(experiment);
    IntFunction<Optional<Double>> surprise =
        fold -> {
          int[] kept = IntStream.range(0, points.size()).filter(i -> i % FOLDS != fold).toArray();
          int[] left = IntStream.range(0, points.size()).filter(i -> i % FOLDS == fold).toArray();
          int[] all = IntStream.concat(Arrays.stream(kept), Arrays.stream(left)).toArray();
          return search(pick(points, kept), responses.select(kept), same, Parallel.SERIAL)
              .flatMap(part -> Validation.of(part, samples))
              .map(own -> own.check(pick(points, left), responses.select(all).joined()).surprise());
        };
    return Math.sqrt(
        Math.max(
            1,
            experiment.parallel().map(Math.min(FOLDS, points.size()), surprise).stream()
                .flatMap(own -> own.stream())
                .mapToDouble(ratio -> ratio * ratio)
                .average()
                .orElse(1)));
  }

  private static List<double[]> pick(List<double[]> points, int[] chosen) {
    return Arrays.stream(chosen).mapToObj(points::get).toList();
  }

  /** The points that would tell most about the response, best first. */
  public static List<double[]> suggest(Experiment experiment, List<double[]> points, int count) {
    RbfSystem system =
        search(points, experiment.responses(points), RbfOptions.automatic(), experiment.parallel())
            .orElseThrow();
    return greedy(system, List.of(), count, experiment, 0);
  }

  /**
   * The candidates that lower the mean variance most. Failed points count as known, or their
   * neighbours would be proposed again and again. An indefinite system has no variance, and gets
   * space-filling points.
   */
  static List<double[]> greedy(
      RbfSystem system, List<double[]> failed, int count, Experiment experiment, long seed) {
    List<double[]> candidates = new ArrayList<>(failed);
    candidates.addAll(spaceFilling(Math.max(CANDIDATES, 2 * count), experiment, seed));
    return system.definite().isEmpty()
        ? candidates.subList(failed.size(), failed.size() + count)
        : pick(candidates, new Kriging(system, Dense.of(candidates)).pick(failed.size(), count));
  }

  static List<double[]> spaceFilling(int count, Experiment experiment, long seed) {
    JointDistribution joint = new JointDistribution(experiment.distributions());
    return List.of(joint.sample(Sampler.SOBOL, count, Sampler.stream(seed, -1)));
  }

  static Map<String, String> choices(RbfSystem system, RbfOptions options) {
    RbfBasis.Form form = system.form();
    Map<String, String> choices = new LinkedHashMap<>();
    choices.put("kernel", form.kernel().id());
    choices.put("trend", Names.word(form.trend()));
    choices.put("metric", Names.word(options.metric()));
    if (options.additive()) {
      choices.put("mainEffects", form.effects().isPresent() ? "additive" : "radial");
    }
    if (form.kernel().function().hasShape() && options.metric() != RbfOptions.Measure.FITTED) {
      choices.put("shape", Numbers.exact(form.shape()));
    }
    return choices;
  }
}
