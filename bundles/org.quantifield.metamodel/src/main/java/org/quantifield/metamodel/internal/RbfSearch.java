package org.quantifield.metamodel.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.surrogate.internal.Coefficients;
import org.quantifield.surrogate.internal.DesignException;
import org.quantifield.surrogate.internal.Responses;
import org.quantifield.surrogate.internal.Star;

/**
 * Chooses the metamodel with the least leave-one-out error. It remembers its fitted metrics, and
 * starts from them when the design has grown.
 */
final class RbfSearch {
  // The sensitivity metric stretches each parameter by one of these powers of its effect.
  private static final double[] POWERS = {0.5, 0.75, 1};
  // The shapes tried, in units of the scaled parameters.
  private static final double[] SHAPES = {0.5, 1, 1.5, 2, 3, 4, 6, 8, 12, 16, 24, 32};

  // Fitting costs the cube of the runs, and a metric gains little from more.
  private static final int MAX_FITTED_RUNS = 320;

  // A fit so much worse than the best is likely in a poor local optimum, and starts afresh.
  private static final double STUCK = 2;

  // A shape so flat that rounding makes it miss its own runs by more is not chosen.
  private static final double INTERPOLATES = 1e-7;

  // A later candidate must be better by more than rounding.
  private static final double BETTER = 1 - 1e-6;

  // An additive part takes up what is rough, so only the smoothest kernels are given one.
  private static final int ADDITIVE_KERNELS = 2;

  private record Variant(NamedKernel kernel, Detrending detrending, boolean additive) {
    String key() {
      return kernel.id() + " " + detrending.trend() + " " + additive;
    }
  }

  private record Scored(RbfSystem system, double error) {}

  private final RbfOptions options;
  private final Parallel parallel;
  private final Map<String, double[]> fitted = new ConcurrentHashMap<>();
  private Optional<Importance> learned = Optional.empty();

  RbfSearch(RbfOptions options, Parallel parallel) {
    this.options = options;
    this.parallel = parallel;
  }

  /** The best system; empty if the points fix none of the trends. */
  Optional<RbfSystem> best(List<double[]> points, Responses responses) {
    double[][] values = responses.joined();
    List<Variant> variants = variants(points);
    if (variants.isEmpty()) {
      return Optional.empty();
    }
    Importance importance = learned.orElseGet(() -> Importance.byRegression(points, values));
    List<Optional<Scored>> scores =
        parallel.map(variants.size(), k -> best(variants.get(k), values, importance));
    Optional<Scored> winner =
        scores.stream().flatMap(score -> score.stream()).reduce(RbfSearch::better);

    Optional<RbfSystem> best = winner.map(score -> score.system);
    for (int k = 0; k < variants.size(); k++) {
      if (scores
          .get(k)
          .filter(score -> score.error < STUCK * winner.orElseThrow().error)
          .isEmpty()) {
        fitted.remove(variants.get(k).key());
      }
    }
    if (best.isEmpty()) {
      throw new DesignException(
          "the interpolation matrix of these runs is singular",
          "Look for runs at nearly the same point, or choose another kernel, shape or trend.");
    }
    if (options.metric() == RbfOptions.Measure.FITTED && !Star.isNoMoreThan(points)) {
      learned = Optional.of(Importance.byGradients(Coefficients.fit(best.get(), values), points));
    }
    return best;
  }

  private List<Variant> variants(List<double[]> points) {
    List<Variant> variants = new ArrayList<>();
    for (Trend trend : options.trends()) {
      Optional<Detrending> detrending = Detrending.of(trend, points);
      // A trend that uses up nearly all runs leaves nothing to validate it on.
      if (detrending.isPresent() && (variants.isEmpty() || detrending.get().freedom() > 2)) {
        options
            .kernels()
            .forEach(kernel -> variants.add(new Variant(kernel, detrending.get(), false)));
      }
    }
    if (options.additive() && !variants.isEmpty() && !Star.isNoMoreThan(points)) {
      Detrending highest = variants.get(variants.size() - 1).detrending;
      options.kernels().stream()
          .limit(ADDITIVE_KERNELS)
          .forEach(kernel -> variants.add(new Variant(kernel, highest, true)));
    }
    return variants;
  }

  private Optional<Scored> best(Variant variant, double[][] values, Importance importance) {
    List<RbfBasis.Form> forms = forms(variant, values, importance);
    List<Scored> usable = new ArrayList<>();
    for (RbfBasis.Form form : forms) {
      RbfSystem.of(form, variant.detrending)
          .filter(system -> usable.isEmpty() || system.miss(values) < INTERPOLATES)
          .ifPresent(system -> usable.add(new Scored(system, error(system, values))));
    }
    return usable.stream().reduce(RbfSearch::better);
  }

  private static Scored better(Scored first, Scored second) {
    return second.error < BETTER * first.error - 1e-12 ? second : first;
  }

  private static double error(RbfSystem system, double[][] values) {
    double error =
        system.leaveOneOut().map(residuals -> residuals.norm(values)).orElse(Double.MAX_VALUE);
    return Double.isNaN(error) ? Double.POSITIVE_INFINITY : error;
  }

  private List<RbfBasis.Form> forms(Variant variant, double[][] values, Importance importance) {
    if (options.metric() == RbfOptions.Measure.FITTED) {
      return List.of(fit(variant, values, importance));
    }
    List<double[]> stretches =
        options.metric() == RbfOptions.Measure.SENSITIVITY
            ? Arrays.stream(POWERS).mapToObj(importance::scales).toList()
            : List.of(
                IntStream.range(0, importance.effects().length)
                    .mapToDouble(options.units())
                    .toArray());
    List<RbfBasis.Form> forms = new ArrayList<>();
    for (double[] scales : stretches) {
      double[] shapes =
          options.shape().isPresent() || !variant.kernel.function().hasShape()
              ? new double[] {options.shape().orElse(1)}
              : Dense.scaled(Arrays.stream(scales).max().orElse(1), SHAPES);
      for (double shape : shapes) {
        forms.add(
            new RbfBasis.Form(
                variant.kernel,
                shape,
                variant.detrending.trend(),
                Metric.of(scales),
                MainEffects.NONE));
      }
    }
    return forms;
  }

  private RbfBasis.Form fit(Variant variant, double[][] values, Importance importance) {
    List<double[]> points = variant.detrending.points();
    int first = Math.max(0, points.size() - MAX_FITTED_RUNS);
    Optional<Detrending> part =
        first == 0
            ? Optional.of(variant.detrending)
            : Detrending.of(variant.detrending.trend(), points.subList(first, points.size()));
    MetricFit fit =
        new MetricFit(
            variant.kernel,
            part.orElse(variant.detrending),
            Arrays.copyOfRange(values, part.isPresent() ? first : 0, values.length),
            importance,
            variant.additive);
    // The star shows no interactions, so a metric fitted to it would rule them out.
    if (Star.isNoMoreThan(points)) {
      return fit.form(fit.prior());
    }
    double[] unknowns = fit.optimise(Optional.ofNullable(fitted.get(variant.key())));
    fitted.put(variant.key(), unknowns);
    return fit.form(unknowns);
  }
}
