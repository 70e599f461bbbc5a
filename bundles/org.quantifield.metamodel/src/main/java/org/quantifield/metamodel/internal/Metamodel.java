package org.quantifield.metamodel.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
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
import org.quantifield.surrogate.internal.growth.VarianceReduction;

/** The RBF metamodel of a design that is given: the star, or runs made earlier. */
public final class Metamodel {
  /** The most runs in a metamodel, whose cost grows with their cube. */
  public static final int MAX_RUNS = 3000;

  // The optimism of a fitted metric is measured by cross-validation with so many folds.
  private static final int FOLDS = 5;

  private Metamodel() {}

  /** The metamodel of points that have a result. On a star it has no error estimate. */
  public static FittedDesign fit(Experiment experiment, List<double[]> points, RbfOptions options) {
    List<Response> outputs = Response.of(experiment, points);
    Family.Search search =
        (known, responses) ->
            search(known, responses, options, experiment.parallel())
                .map(system -> new RbfForm(system, options));
    List<FormGroup> groups = new FormChoice(() -> search).choose(points, outputs);
    if (groups.isEmpty()) {
      throw options.trends().get(0).undetermined(points);
    }
    double[][] spreadPoints = Responses.spreadPoints(experiment.distributions());
    return new ChosenForms(
            groups.stream()
                .map(
                    group ->
                        ChosenForms.Judged.of(
                            group,
                            residuals(
                                (RbfForm) group.form(),
                                group.responses(outputs, points.size()),
                                experiment),
                            outputs,
                            spreadPoints))
                .toList())
        .design(List.of(), FittedDesign.Stop.DESIGN);
  }

  private static Optional<Residuals> residuals(
      RbfForm form, Responses responses, Experiment experiment) {
    if (Star.isOneAtATime(form.points())) {
      return Optional.empty();
    }
    double optimism =
        form.options().metric() == RbfOptions.Measure.FITTED
            ? optimism(form.system(), responses, experiment)
            : 1;
    return Validation.of(form, Validation.samples(experiment.distributions()))
        .map(validation -> validation.residuals().times(optimism));
  }

  private static Optional<RbfSystem> search(
      List<double[]> points, Responses responses, RbfOptions options, Parallel parallel) {
    RbfSearch search = new RbfSearch(options, parallel);
    Optional<RbfSystem> first = search.best(points, responses);
    // The second search knows the first one's directions.
    return options.metric() == RbfOptions.Measure.FITTED ? search.best(points, responses) : first;
  }

  /** The factor by which a fitted metric makes leave-one-out too small, by cross-validation. */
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
    double[][] samples = Validation.samples(experiment.distributions());
    IntFunction<Optional<Double>> foldRatio =
        fold -> {
          int[] kept = IntStream.range(0, points.size()).filter(i -> i % FOLDS != fold).toArray();
          int[] left = IntStream.range(0, points.size()).filter(i -> i % FOLDS == fold).toArray();
          int[] all = IntStream.concat(Arrays.stream(kept), Arrays.stream(left)).toArray();
          return search(pick(points, kept), responses.select(kept), same, Parallel.SERIAL)
              .flatMap(part -> Validation.of(new RbfForm(part, same), samples))
              .map(
                  validation ->
                      validation.check(pick(points, left), responses.select(all).joined()).ratio());
        };
    return Math.sqrt(
        Math.max(
            1,
            experiment.parallel().map(Math.min(FOLDS, points.size()), foldRatio).stream()
                .flatMap(ratio -> ratio.stream())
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
    return VarianceReduction.pick(
        new RbfForm(system, RbfOptions.automatic()), List.of(), count, experiment, 0);
  }
}
