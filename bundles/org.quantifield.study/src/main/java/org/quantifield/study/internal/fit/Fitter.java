package org.quantifield.study.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantifield.screening.internal.Reduction;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.method.FittingMethod;
import org.quantifield.study.internal.runs.RunDigest;
import org.quantifield.study.internal.runs.RunSet;
import org.quantifield.surrogate.internal.DesignException;
import org.quantifield.surrogate.internal.Experiment;
import org.quantifield.surrogate.internal.FittedDesign;
import org.quantifield.surrogate.internal.Interpolation;
import org.quantifield.surrogate.internal.OutputForm;
import org.quantifield.surrogate.internal.coarse.CoarseUse;
import org.quantifield.surrogate.internal.coarse.TwoModelDesign;
import org.quantifield.surrogate.internal.growth.Goal;

/** Has the method make its runs and stores the fit of all outputs, or finds a stored one. */
public final class Fitter {
  // Modes are dropped while their relative error stays below a threshold. It is a hundredth of the
  // surrogate's error where that is known, and lies between these bounds.
  private static final double LEAST_THRESHOLD = 1e-6;
  private static final double LARGEST_THRESHOLD = 1e-3;
  private static final double SHARE_OF_ERROR = 0.01;

  private final Study study;
  private final RunSet runs;
  private final FitStore store;

  /** Touches nothing. */
  public Fitter(RunSet runs) {
    this.runs = runs;
    study = runs.study();
    store = new FitStore(runs);
  }

  /** The study's method, or the error that it builds no surrogate. */
  public static FittingMethod method(Study study) {
    return study
        .method()
        .fitting()
        .orElseThrow(
            () ->
                study
                    .settings()
                    .get("method")
                    .error(
                        "the method " + study.method().common().name() + " builds no surrogate",
                        "Choose the method auto, or use solve."));
  }

  /** Whether a fit is stored, even one that lacks failed runs. */
  public boolean hasStoredFit() {
    return store.load().isPresent();
  }

  /**
   * The stored fit, if its runs are still the ones that it was made from.
   *
   * @param retry whether to pass over a fit that lacks failed runs, so that they are tried again
   */
  public Optional<Fit> reuse(boolean retry) {
    return store
        .load()
        .filter(fit -> !retry || fit.isComplete())
        .filter(this::holds)
        .filter(new Transforms(runs)::allow);
  }

  /** Whether the stored runs are still the ones that a fit was made from. */
  public boolean holds(Fit fit) {
    if (runs.run(fit.allPoints()).size() < fit.allPoints().size()) {
      return false;
    }
    List<double[]> coarse = fit.coarse().map(use -> use.pairing().coarse()).orElse(List.of());
    if (runs.coarse().filter(model -> model.run(coarse).size() < coarse.size()).isPresent()) {
      return false;
    }
    runs.settleTimes(fit.allPoints());
    boolean same = fit.digest().equals(digest(fit.points(), fit.coarse()));
    fit.coarse().filter(use -> same).ifPresent(runs::adopt);
    return same;
  }

  private String digest(List<double[]> points, Optional<CoarseUse> coarse) {
    return coarse
        .map(
            use ->
                RunDigest.of(
                    runs,
                    use.role() == CoarseUse.Role.IN_USE ? use.pairing().fine() : points,
                    use.pairing().coarse()))
        .orElseGet(() -> RunDigest.of(runs, points));
  }

  /**
   * Simulates, fits, and stores the fit.
   *
   * @param limits what the method aims at, if it pursues the limits
   */
  public Fit fit(Reduction reduction, Supplier<Goal> limits) {
    FittingMethod method = method(study);
    Planner planner = new Planner(study);
    Experiment experiment = new ReducedExperiment(runs, reduction, store.design(reduction));
    int budget = planner.budget(reduction);
    Supplier<Optional<Goal>> goal =
        () -> method.pursuesLimits() ? Optional.of(limits.get()) : Optional.empty();
    Optional<TwoModelDesign.Outcome> ofBoth;
    FittedDesign design;
    try {
      ofBoth =
          study
              .coarse()
              .map(
                  model ->
                      new CoarseExperiment(runs, experiment, store.rounds(), goal).build(budget));
      design =
          ofBoth
              .map(TwoModelDesign.Outcome::design)
              .orElseGet(
                  () ->
                      goal.get()
                          .map(aim -> method.build(experiment, budget, aim))
                          .orElseGet(() -> method.build(experiment, budget)));
    } catch (DesignException e) {
      throw e.at(method.common().setting());
    }
    Interpolation interpolation = reduction.lift(design.interpolation(), study.space());
    List<double[]> checks = new ArrayList<>(runs.run(planner.validation(reduction)));
    if (!reduction.dropsAny()) {
      checks.addAll(0, design.checks());
    }
    runs.parallel().progress().begin("Fitting the surrogate", 0);
    List<double[]> points = interpolation.points();
    runs.settleTimes(Stream.concat(points.stream(), checks.stream()).toList());
    OutputFitter single = new OutputFitter(runs);
    List<Fit.OfOutput> outputs =
        IntStream.range(0, runs.outputs().size())
            .mapToObj(
                k ->
                    single.fit(
                        runs.outputs().get(k),
                        lift(design.form(k), reduction),
                        threshold(design),
                        checks))
            .toList();
    boolean limitedByDropped =
        design.stop() == FittedDesign.Stop.TOLERANCE
            && reduction.dropsAny()
            && outputs.stream()
                .anyMatch(output -> output.accuracy().error() > method.tolerance().orElse(1));
    Optional<CoarseUse> coarse = ofBoth.map(TwoModelDesign.Outcome::use);
    Fit fit =
        new Fit(
            digest(points, coarse),
            points,
            checks,
            runs.failed(),
            ofBoth
                .flatMap(TwoModelDesign.Outcome::suggestions)
                .map(best -> best.apply(method.suggestions()))
                .orElseGet(() -> method.suggest(experiment, design)),
            interpolation.basis(),
            outputs,
            design.choices(),
            design.history(),
            limitedByDropped ? FittedDesign.Stop.DROPPED : design.stop(),
            coarse);
    store.save(fit);
    return fit;
  }

  /** Leave-one-out in the kept parameters does not see the error that the others cause. */
  private OutputForm lift(OutputForm form, Reduction reduction) {
    return reduction.dropsAny()
        ? new OutputForm(
            reduction.lift(form.interpolation(), study.space()),
            form.logarithmic(),
            Optional.empty(),
            form.choices())
        : form;
  }

  private double threshold(FittedDesign design) {
    double error =
        design.history().isEmpty() ? 0 : design.history().get(design.history().size() - 1).error();
    // A limit may lie in a part of the field that varies little, and its runs were chosen with
    // these modes.
    if (study.method().pursuesLimits()) {
      return study.method().common().svdThreshold().orElse(OutputFitter.PROVISIONAL_THRESHOLD);
    }
    double chosen =
        error > 0
            ? Math.max(LEAST_THRESHOLD, Math.min(LARGEST_THRESHOLD, SHARE_OF_ERROR * error))
            : LEAST_THRESHOLD;
    return study.method().common().svdThreshold().orElse(chosen);
  }
}
