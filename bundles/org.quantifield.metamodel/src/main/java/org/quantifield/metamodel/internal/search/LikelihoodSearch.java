package org.quantifield.metamodel.internal.search;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.quantifield.metamodel.internal.Detrending;
import org.quantifield.metamodel.internal.RbfForm;
import org.quantifield.metamodel.internal.RbfSystem;
import org.quantifield.metamodel.internal.Trend;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.surrogate.internal.Responses;
import org.quantifield.surrogate.internal.family.Family;
import org.quantifield.surrogate.internal.family.FittedForm;

/**
 * Chooses the axes by likelihood, fits each variant's kernel on them, and takes the variant with
 * the least leave-one-out error. As a design grows, it starts from its earlier fits, and lets what
 * has lost clearly rest for a while.
 */
final class LikelihoodSearch implements Family.Search {
  // Fitting costs the cube of the runs, and a kernel gains little from more than these.
  private static final int MAX_FITTED_RUNS = 320;
  // The variants are compared on at most so many runs.
  private static final int MAX_COMPARED_RUNS = 800;
  // A fit with so many times the least error is likely in a poor local optimum, and starts afresh.
  private static final double STUCK = 2;
  // What has r times the least error rests until the runs have grown r times, or by this at most.
  private static final double LONGEST_REST = 2;
  // Up to so many runs, a fit is so quick that nothing rests.
  private static final int LEAST_TO_REST = 24;

  /** A variant on the axes with some logarithms. */
  private record Key(Variant variant, List<String> logarithms) {}

  /** A design, and the part of it that kernels are fitted on. */
  private record Runs(
      MappedDesign design, Trends trends, MappedDesign part, double[][] partValues) {}

  private record Attempt(Runs runs, Variant variant, MetricFit.Optimum optimum) {}

  private final RbfOptions options;
  private final ParameterAxes axes;
  private final Parallel parallel;
  private final Map<Key, double[]> earlier = new HashMap<>();
  // For variants and for sets of logarithms, the number of runs at which they are tried again.
  private final Map<Variant, Double> variantRests = new HashMap<>();
  private final Map<List<String>, Double> axesRests = new HashMap<>();
  private Optional<Importance> learned = Optional.empty();

  LikelihoodSearch(RbfOptions options, ParameterAxes axes, Parallel parallel) {
    this.options = options;
    this.axes = axes;
    this.parallel = parallel;
  }

  @Override
  public Optional<FittedForm> fit(List<double[]> points, Responses responses) {
    double[][] all = responses.joined();
    int[] compared = evenly(points.size(), MAX_COMPARED_RUNS);
    double[][] values = Dense.pick(all, compared);
    List<double[]> some = List.of(Dense.pick(Dense.of(points), compared));
    Runs plain = runs(axes.plain(some), values);
    if (plain.trends.get(options.leastTrend()).isEmpty()) {
      return Optional.empty();
    }
    if (axes.isStar(points)) {
      return Optional.of(form(plain.design, onStar(plain, values)));
    }
    Importance importance = learned.orElseGet(() -> Importance.byRegression(plain.design, values));
    List<Runs> candidates =
        options.logarithms()
            ? axes.candidates(points, all).stream()
                .map(design -> runs(design.select(compared), values))
                .toList()
            : List.of(plain);
    Runs chosen = candidates.get(0);
    if (candidates.size() > 1 || learned.isEmpty()) {
      Attempt first = likeliest(candidates, importance);
      chosen = first.runs;
      importance =
          score(first, values)
              .map(found -> Importance.byGradients(found.system(), plain.design, values))
              .orElse(importance);
    }
    RbfSystem best = bestVariant(chosen, importance, values);
    learned = Optional.of(Importance.byGradients(best, plain.design, values));
    MappedDesign whole = MappedDesign.of(axes.space(), chosen.design.axes(), points);
    if (compared.length == points.size()) {
      return Optional.of(form(whole, best));
    }
    return Optional.of(
        form(
            whole,
            Detrending.of(best.form().trend(), whole.coordinates())
                .flatMap(detrending -> RbfSystem.of(best.form(), detrending))
                .orElseThrow(Scored::singular)));
  }

  /** At most so many places, spread evenly, since a table may be sorted. */
  private static int[] evenly(int size, int most) {
    int count = Math.min(size, most);
    return IntStream.range(0, count).map(k -> (int) ((long) k * size / count)).toArray();
  }

  private Runs runs(MappedDesign design, double[][] values) {
    int[] fitted = evenly(values.length, MAX_FITTED_RUNS);
    return new Runs(
        design,
        new Trends(design, values, options.leastTrend()),
        design.select(fitted),
        Dense.pick(values, fitted));
  }

  private FittedForm form(MappedDesign design, RbfSystem system) {
    return new RbfForm(
        design.axes(),
        design.points(),
        system,
        options.choices(system.form(), axes.logarithmic(design.axes())));
  }

  /**
   * The star shows no interactions, so a kernel fitted to it would rule them out. Nor does it show
   * a shock.
   */
  private RbfSystem onStar(Runs runs, double[][] values) {
    Importance importance = Importance.byRegression(runs.design, values);
    return options.variants().stream()
        .filter(
            variant ->
                !variant.smoothing()
                    && (!variant.isForShocks() || variant.equals(options.variants().get(0)))
                    && (variant.trend() != Trend.SPARSE || options.leastTrend() == Trend.SPARSE))
        .map(variant -> usable(new Variant(variant.kernel(), variant.trend(), false, false), runs))
        .distinct()
        .flatMap(
            variant ->
                score(
                    new Attempt(runs, variant, metricFit(variant, runs, importance).prior()),
                    values)
                    .stream())
        .reduce(Scored::better)
        .orElseThrow(Scored::singular)
        .system();
  }

  /** The variant, with the least trend if the runs are too few for its own. */
  private Variant usable(Variant variant, Runs runs) {
    return runs.trends.get(variant.trend()).isPresent()
        ? variant
        : variant.with(options.leastTrend());
  }

  /** Fits one variant on each of the axes that do not rest. */
  private Attempt likeliest(List<Runs> candidates, Importance importance) {
    int size = candidates.get(0).design.points().size();
    List<Runs> awake =
        candidates.stream()
            .filter(runs -> isAwake(axesRests.getOrDefault(logarithms(runs), 0.0), size))
            .toList();
    List<Runs> tried = awake.isEmpty() ? candidates : awake;
    Variant general =
        options.variants().stream()
            .filter(Variant::additive)
            .findFirst()
            .orElse(options.variants().get(0));
    // Likelihoods compare only where the trends have equally many terms.
    boolean fixed = tried.stream().allMatch(runs -> usable(general, runs).equals(general));
    Variant variant = fixed ? general : general.with(options.leastTrend());
    List<Attempt> attempts =
        attempts(tried.size(), k -> attempt(variant, tried.get(k), importance));
    Attempt best =
        Collections.min(attempts, Comparator.comparingDouble(attempt -> attempt.optimum.value()));
    for (Attempt attempt : attempts) {
      // The errors are about in the ratio of the likelihoods for one run.
      double ratio =
          Math.exp(
              (attempt.optimum.value() - best.optimum.value()) / attempt.runs.partValues.length);
      axesRests.put(logarithms(attempt.runs), size * Math.min(LONGEST_REST, ratio * ratio));
    }
    return best;
  }

  private RbfSystem bestVariant(Runs runs, Importance importance, double[][] values) {
    int size = values.length;
    List<Variant> all =
        options.variants().stream().map(variant -> usable(variant, runs)).distinct().toList();
    List<Variant> awake =
        all.stream()
            .filter(variant -> isAwake(variantRests.getOrDefault(variant, 0.0), size))
            .toList();
    List<Variant> variants = awake.isEmpty() ? all : awake;
    List<Attempt> attempts =
        attempts(variants.size(), k -> attempt(variants.get(k), runs, importance));
    List<Optional<Scored>> scores =
        parallel.map(attempts.size(), k -> score(attempts.get(k), values));
    Scored best =
        scores.stream()
            .flatMap(score -> score.stream())
            .reduce(Scored::better)
            .orElseThrow(Scored::singular);
    for (int k = 0; k < variants.size(); k++) {
      double ratio =
          scores
              .get(k)
              .map(score -> score.error() / (best.error() + Double.MIN_NORMAL))
              .orElse(STUCK);
      variantRests.put(variants.get(k), size * Math.min(LONGEST_REST, ratio));
      if (ratio >= STUCK) {
        earlier.remove(new Key(variants.get(k), logarithms(runs)));
      }
    }
    return best.system();
  }

  private static boolean isAwake(double restsUntil, int size) {
    return size <= LEAST_TO_REST || !(size < restsUntil);
  }

  private List<String> logarithms(Runs runs) {
    return axes.logarithmic(runs.design.axes());
  }

  /** Makes some attempts at once, and remembers where they ended. */
  private List<Attempt> attempts(int count, IntFunction<Attempt> attempt) {
    List<Attempt> attempts = parallel.map(count, attempt);
    attempts.forEach(
        made -> earlier.put(new Key(made.variant, logarithms(made.runs)), made.optimum.unknowns()));
    return attempts;
  }

  private Attempt attempt(Variant variant, Runs runs, Importance importance) {
    Optional<double[]> start = Optional.ofNullable(earlier.get(new Key(variant, logarithms(runs))));
    return new Attempt(runs, variant, metricFit(variant, runs, importance).optimise(start));
  }

  private static MetricFit metricFit(Variant variant, Runs runs, Importance importance) {
    Detrending whole = runs.trends.get(variant.trend()).orElseThrow();
    Optional<Detrending> part =
        runs.partValues.length == whole.points().size()
            ? Optional.of(whole)
            : Detrending.of(whole.trend(), runs.part.coordinates());
    return new MetricFit(
        variant,
        part.orElse(whole),
        part.isPresent() ? runs.partValues : runs.trends.values(),
        importance,
        runs.part.beyondStar());
  }

  private static Optional<Scored> score(Attempt attempt, double[][] values) {
    return attempt
        .runs
        .trends
        .get(attempt.variant.trend())
        .flatMap(detrending -> RbfSystem.of(attempt.optimum.form(), detrending))
        .map(system -> Scored.of(system, values));
  }
}
