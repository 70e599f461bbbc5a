package org.quantifield.metamodel.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.quantifield.metamodel.internal.RbfForm;
import org.quantifield.metamodel.internal.Trend;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.surrogate.internal.Experiment;
import org.quantifield.surrogate.internal.FittedDesign;
import org.quantifield.surrogate.internal.Residuals;
import org.quantifield.surrogate.internal.Responses;
import org.quantifield.surrogate.internal.Star;
import org.quantifield.surrogate.internal.choice.ChosenForms;
import org.quantifield.surrogate.internal.choice.FormChoice;
import org.quantifield.surrogate.internal.choice.FormGroup;
import org.quantifield.surrogate.internal.choice.Response;
import org.quantifield.surrogate.internal.family.Family;
import org.quantifield.surrogate.internal.family.Validation;

/** The RBF metamodel of a design that is given: the star, or runs made earlier. */
public final class Metamodel {
  /** The most runs in a metamodel, whose cost grows with their cube. */
  public static final int MAX_RUNS = 3000;

  // The optimism of a fitted metric is measured by cross-validation with so many folds.
  private static final int FOLDS = 5;
  // With more runs, the kernel has seen less than half of them, and leave-one-out is fair as it is.
  private static final int MOST_CROSS_VALIDATED = 700;

  private Metamodel() {}

  /** The metamodel of points that have a result. On a star it has no error estimate. */
  public static FittedDesign fit(Experiment experiment, List<double[]> points, RbfOptions options) {
    List<Response> outputs = Response.of(experiment, points);
    RbfFamily family = new RbfFamily(options, ParameterAxes.of(experiment));
    List<FormGroup> groups =
        new FormChoice(() -> family.search(experiment.parallel())).choose(points, outputs);
    if (groups.isEmpty()) {
      throw family.undetermined(points);
    }
    double[][] spreadPoints = Responses.spreadPoints(experiment.distributions());
    return new ChosenForms(
            groups.stream()
                .map(
                    group ->
                        ChosenForms.Judged.of(
                            group,
                            residuals(
                                family,
                                (RbfForm) group.form(),
                                group.responses(outputs, points.size()),
                                experiment),
                            outputs,
                            spreadPoints))
                .toList())
        .design(List.of(), FittedDesign.Stop.DESIGN);
  }

  private static Optional<Residuals> residuals(
      RbfFamily family, RbfForm form, Responses responses, Experiment experiment) {
    if (Star.isOneAtATime(form.points())) {
      return Optional.empty();
    }
    double[][] samples = Validation.samples(experiment.distributions());
    Variant variant = Variant.of(form.system().form());
    boolean tuned =
        family.options().metric() == RbfOptions.Measure.FITTED || variant.trend() == Trend.SPARSE;
    double optimism =
        tuned && form.points().size() <= MOST_CROSS_VALIDATED
            ? optimism(
                new RbfFamily(family.options().only(variant), family.axes()),
                form.points(),
                responses,
                samples,
                experiment.parallel())
            : 1;
    return Validation.of(form, samples).map(validation -> validation.residuals().times(optimism));
  }

  /**
   * The factor by which fitting a kernel or choosing terms makes leave-one-out too small, by
   * cross-validation.
   */
  private static double optimism(
      Family family,
      List<double[]> points,
      Responses responses,
      double[][] samples,
      Parallel parallel) {
    IntFunction<Optional<Double>> foldRatio =
        fold -> {
          int[] kept = IntStream.range(0, points.size()).filter(i -> i % FOLDS != fold).toArray();
          int[] left = IntStream.range(0, points.size()).filter(i -> i % FOLDS == fold).toArray();
          int[] all = IntStream.concat(Arrays.stream(kept), Arrays.stream(left)).toArray();
          return family
              .search(Parallel.SERIAL)
              .fit(pick(points, kept), responses.select(kept))
              .flatMap(part -> Validation.of(part, samples))
              .map(
                  validation ->
                      validation.check(pick(points, left), responses.select(all).joined()).ratio());
        };
    return Math.sqrt(
        Math.max(
            1,
            parallel.map(Math.min(FOLDS, points.size()), foldRatio).stream()
                .flatMap(ratio -> ratio.stream())
                .mapToDouble(ratio -> ratio * ratio)
                .average()
                .orElse(1)));
  }

  private static List<double[]> pick(List<double[]> points, int[] chosen) {
    return Arrays.stream(chosen).mapToObj(points::get).toList();
  }
}
