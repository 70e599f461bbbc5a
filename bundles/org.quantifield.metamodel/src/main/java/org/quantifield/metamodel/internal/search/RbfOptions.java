package org.quantifield.metamodel.internal.search;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.metamodel.internal.NamedKernel;
import org.quantifield.metamodel.internal.RbfBasis;
import org.quantifield.metamodel.internal.Trend;

/**
 * The forms of a metamodel to choose from.
 *
 * @param variants the first has the lowest trend
 * @param shape the one to use; if empty it is chosen
 * @param logarithms whether the logarithms of parameters compete; that needs a fitted metric
 * @param units the stretch of each scaled parameter under the uniform metric
 */
public record RbfOptions(
    List<Variant> variants,
    OptionalDouble shape,
    Measure metric,
    boolean logarithms,
    IntToDoubleFunction units) {
  /** How distance is measured. */
  public enum Measure {
    /** All parameters count alike. */
    UNIFORM,
    /** Each parameter is stretched by a power of its sensitivity. */
    SENSITIVITY,
    /** Stretches, bends and directions by maximum likelihood. */
    FITTED
  }

  /** The trends tried where none is named. */
  public static final List<Trend> TRENDS = List.of(Trend.CONSTANT, Trend.LINEAR, Trend.DIAGONAL);

  /** The kernels tried where none is named, from smooth to rough. */
  public static List<NamedKernel> standardKernels() {
    return Stream.of("gaussian", "multiquadric", "matern").map(NamedKernel::of).toList();
  }

  /** Every kernel with every trend, and if asked the same again with smoothing. */
  public static List<Variant> combine(
      List<NamedKernel> kernels, List<Trend> trends, boolean smoothing) {
    List<Variant> variants = new ArrayList<>();
    for (boolean smoothed : smoothing ? List.of(false, true) : List.of(false)) {
      for (Trend trend : trends) {
        kernels.forEach(kernel -> variants.add(new Variant(kernel, trend, false, smoothed)));
      }
    }
    return variants;
  }

  /**
   * Leaves everything to the runs. Each variant here won on tuning problems that the others fit
   * poorly.
   */
  public static RbfOptions automatic(boolean smoothing) {
    NamedKernel gaussian = NamedKernel.of("gaussian");
    NamedKernel multiquadric = NamedKernel.of("multiquadric");
    NamedKernel rough = NamedKernel.of("matern-rough");
    List<Variant> variants =
        Stream.of(
                new Variant(gaussian, Trend.CONSTANT, false, false),
                new Variant(multiquadric, Trend.LINEAR, true, false),
                new Variant(gaussian, Trend.LINEAR, true, false),
                new Variant(multiquadric, Trend.DIAGONAL, true, false),
                new Variant(gaussian, Trend.DIAGONAL, false, false),
                new Variant(rough, Trend.LINEAR, false, false),
                new Variant(NamedKernel.of("linear"), Trend.CONSTANT, false, false),
                new Variant(gaussian, Trend.SPARSE, false, false),
                new Variant(multiquadric, Trend.LINEAR, true, true))
            .filter(variant -> smoothing || !variant.smoothing())
            .toList();
    return new RbfOptions(variants, OptionalDouble.empty(), Measure.FITTED, true, j -> 1);
  }

  /** The trend without which there is no form. */
  public Trend leastTrend() {
    return variants.get(0).trend();
  }

  /** Whether a sparse trend competes, which needs fewer runs than parameters. */
  public boolean selectsTerms() {
    return variants.stream().anyMatch(variant -> variant.trend() == Trend.SPARSE);
  }

  /** The same with one variant. */
  RbfOptions only(Variant variant) {
    return new RbfOptions(List.of(variant), shape, metric, logarithms, units);
  }

  /** The settings that a form has, by their key in the study file. */
  Map<String, String> choices(RbfBasis.Form form, List<String> logarithmic) {
    Map<String, String> choices = new LinkedHashMap<>();
    choices.put("kernel", form.kernel().id());
    choices.put("trend", Names.word(form.trend().kind()));
    choices.put("metric", Names.word(metric));
    if (variants.stream().anyMatch(Variant::additive)) {
      choices.put("mainEffects", form.effects().isPresent() ? "additive" : "radial");
    }
    if (form.kernel().function().hasShape() && metric != Measure.FITTED) {
      choices.put("shape", Numbers.exact(form.shape()));
    }
    if (form.nugget() > 0) {
      choices.put("smoothing", "true");
    }
    if (!logarithmic.isEmpty()) {
      choices.put("logarithmicParameters", String.join(", ", logarithmic));
    }
    return choices;
  }
}
