package org.quantifield.metamodel.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.quantifield.metamodel.RbfKernel;
import org.quantifield.metamodel.internal.Detrending;
import org.quantifield.metamodel.internal.MainEffects;
import org.quantifield.metamodel.internal.Metric;
import org.quantifield.metamodel.internal.Polynomial;
import org.quantifield.metamodel.internal.RbfBasis;
import org.quantifield.metamodel.internal.RbfForm;
import org.quantifield.metamodel.internal.RbfSystem;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.surrogate.internal.Responses;
import org.quantifield.surrogate.internal.Star;
import org.quantifield.surrogate.internal.family.Family;
import org.quantifield.surrogate.internal.family.FittedForm;

/** Chooses the stretches, the shape and the nugget from lists, by leave-one-out. */
final class ShapeSearch implements Family.Search {
  // The sensitivity metric stretches each parameter by one of these powers of its effect.
  private static final double[] POWERS = {0.5, 0.75, 1};
  // The shapes tried, in units of the scaled parameters.
  private static final double[] SHAPES = {0.5, 1, 1.5, 2, 3, 4, 6, 8, 12, 16, 24, 32};
  // A shape so flat that rounding makes it miss its own runs by more is not chosen.
  private static final double INTERPOLATES = 1e-7;
  // Smoothing tries every third shape with these nuggets, relative to the kernel's change over a
  // unit distance.
  private static final int SMOOTHED_SHAPES = 3;
  private static final double[] NUGGETS = {1e-7, 1e-5, 1e-3, 3e-2, 0.5};
  // The user asked for an interpolant, so smoothing must lower the error by this further factor.
  private static final double SMOOTHING_GAIN = 1.2;

  private final RbfOptions options;
  private final ParameterAxes axes;
  private final Parallel parallel;

  ShapeSearch(RbfOptions options, ParameterAxes axes, Parallel parallel) {
    this.options = options;
    this.axes = axes;
    this.parallel = parallel;
  }

  @Override
  public Optional<FittedForm> fit(List<double[]> points, Responses responses) {
    double[][] values = responses.joined();
    MappedDesign design = axes.plain(points);
    Trends trends = new Trends(design, values, options.leastTrend());
    List<Variant> variants =
        options.variants().stream()
            .filter(variant -> trends.get(variant.trend()).isPresent())
            .filter(variant -> !variant.smoothing() || !Star.isOneAtATime(points))
            .toList();
    if (variants.isEmpty()) {
      return Optional.empty();
    }
    List<double[]> stretches = stretches(design, values);
    List<Variant> exact = variants.stream().filter(variant -> !variant.smoothing()).toList();
    Scored best =
        parallel.map(exact.size(), k -> best(exact.get(k), stretches, trends, values)).stream()
            .flatMap(score -> score.stream())
            .reduce(Scored::better)
            .orElseThrow(Scored::singular);
    RbfBasis.Form form = best.system().form();
    Variant smoothing = new Variant(form.kernel(), form.trend().kind(), false, true);
    RbfSystem system =
        (variants.contains(smoothing)
                ? best(smoothing, List.of(form.metric().scales()), trends, values)
                : Optional.<Scored>empty())
            .filter(
                smoothed ->
                    SMOOTHING_GAIN * smoothed.error() < best.error() && best.error() > INTERPOLATES)
            .orElse(best)
            .system();
    return Optional.of(
        new RbfForm(
            design.axes(), design.points(), system, options.choices(system.form(), List.of())));
  }

  private List<double[]> stretches(MappedDesign design, double[][] values) {
    if (options.metric() == RbfOptions.Measure.SENSITIVITY) {
      Importance importance = Importance.byRegression(design, values);
      return Arrays.stream(POWERS).mapToObj(importance::scales).toList();
    }
    return List.of(Arrays.stream(design.parameters()).mapToDouble(options.units()).toArray());
  }

  private Optional<Scored> best(
      Variant variant, List<double[]> stretches, Trends trends, double[][] values) {
    Detrending detrending = trends.get(variant.trend()).orElseThrow();
    Optional<Scored> best = Optional.empty();
    for (double[] scales : stretches) {
      for (RbfBasis.Form form : forms(variant, scales, detrending.trend())) {
        Optional<Scored> before = best;
        best =
            RbfSystem.of(form, detrending)
                .filter(
                    system ->
                        before.isEmpty()
                            || variant.smoothing()
                            || system.miss(values) < INTERPOLATES)
                .map(system -> Scored.of(system, values))
                .map(scored -> before.map(earlier -> earlier.better(scored)).orElse(scored))
                .or(() -> before);
      }
    }
    return best;
  }

  private List<RbfBasis.Form> forms(Variant variant, double[] scales, Polynomial trend) {
    RbfKernel kernel = variant.kernel().function();
    double unit = Arrays.stream(scales).max().orElse(1);
    double[] shapes =
        options.shape().isPresent() || !kernel.hasShape()
            ? new double[] {options.shape().orElse(1)}
            : Dense.scaled(unit, SHAPES);
    List<RbfBasis.Form> forms = new ArrayList<>();
    int step = variant.smoothing() ? Math.min(SMOOTHED_SHAPES, shapes.length) : 1;
    for (int k = step - 1; k < shapes.length; k += step) {
      double change = Math.abs(kernel.value(2 * unit, shapes[k]) - kernel.value(0, shapes[k])) / 4;
      for (double nugget : variant.smoothing() ? NUGGETS : new double[1]) {
        forms.add(
            new RbfBasis.Form(
                variant.kernel(),
                shapes[k],
                trend,
                Metric.of(scales),
                MainEffects.NONE,
                nugget * change));
      }
    }
    return forms;
  }
}
