package org.quantifield.study.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.quantifield.metamodel.internal.Metamodel;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.screening.internal.Reduction;
import org.quantifield.simulation.internal.Output;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.method.RecordedMethod;
import org.quantifield.study.internal.result.Fit;
import org.quantifield.surrogate.internal.Coefficients;
import org.quantifield.surrogate.internal.DesignException;
import org.quantifield.surrogate.internal.Experiment;
import org.quantifield.surrogate.internal.FittedDesign;
import org.quantifield.surrogate.internal.Interpolation;
import org.quantifield.surrogate.internal.Modes;
import org.quantifield.surrogate.internal.Residuals;
import org.quantifield.surrogate.internal.Surrogate;

/** Has the method make its runs and stores the fit of all outputs, or finds a stored one. */
final class Fitter {
  private static final double SVD_THRESHOLD = 1e-6;

  // A design that grows knows its error, and drops the modes that are far below it.
  private static final double NEGLIGIBLE = 0.01;

  private final Study study;
  private final Runs runs;
  private final FitStore store;
  private final Parallel parallel;

  Fitter(Study study, Runs runs, FitStore store, Parallel parallel) {
    this.study = study;
    this.runs = runs;
    this.store = store;
    this.parallel = parallel;
  }

  /**
   * The stored fit, if its runs are still the ones that it was made from.
   *
   * @param retry whether to pass over a fit that lacks failed runs, so that they are tried again
   */
  Optional<Fit> reuse(boolean retry) {
    return store.load().filter(fit -> !retry || fit.failed().isEmpty()).filter(this::holds);
  }

  /** Whether the stored runs are still the ones that a fit was made from. */
  boolean holds(Fit fit) {
    return runs.run(fit.allPoints()).size() == fit.allPoints().size()
        && fit.digest().equals(RunDigest.of(runs, fit.points(), parallel));
  }

  /** Simulates, fits, and stores the fit. */
  Fit fit(Reduction reduction) {
    Planner planner = new Planner(study);
    FittedDesign model;
    try {
      model = study.method().build(experiment(reduction), planner.budget(reduction));
    } catch (DesignException e) {
      throw e.at(study.method().common().setting());
    }
    Interpolation interpolation = reduction.lift(model.interpolation());
    List<double[]> checks = new ArrayList<>(runs.run(planner.validation(reduction)));
    if (!reduction.dropsAny()) {
      checks.addAll(0, model.checks());
    }
    parallel.progress().begin("Fitting the surrogate", 0);
    List<double[]> points = interpolation.points();
    Optional<Residuals> leaveOneOut = model.leaveOneOut().filter(own -> !reduction.dropsAny());
    OutputFitter single = new OutputFitter(study, runs, parallel);
    List<Fit.OfOutput> outputs = new ArrayList<>();
    for (Output output : runs.outputs()) {
      outputs.add(single.fit(output, interpolation, threshold(model), leaveOneOut, checks));
    }
    List<double[]> suggestions =
        study.method() instanceof RecordedMethod recorded && recorded.suggestions() > 0
            ? Metamodel.suggest(experiment(reduction), points, recorded.suggestions())
            : List.of();
    boolean limited =
        model.stop() == FittedDesign.Stop.TOLERANCE
            && reduction.dropsAny()
            && outputs.stream()
                .anyMatch(own -> own.accuracy().error() > study.method().tolerance().orElse(1));
    Fit fit =
        new Fit(
            RunDigest.of(runs, points, parallel),
            points,
            checks,
            runs.failed(),
            suggestions,
            interpolation.basis(),
            outputs,
            model.choices(),
            model.history(),
            limited ? FittedDesign.Stop.DROPPED : model.stop());
    store.save(fit);
    return fit;
  }

  private Experiment experiment(Reduction reduction) {
    return new ReducedExperiment(
        runs, reduction, reduction.restrict(study.designDistributions()), store, parallel);
  }

  private double threshold(FittedDesign model) {
    double error =
        model.history().isEmpty() ? 0 : model.history().get(model.history().size() - 1).error();
    double chosen =
        error > 0 ? Math.max(SVD_THRESHOLD, Math.min(1e-3, NEGLIGIBLE * error)) : SVD_THRESHOLD;
    return study.method().common().svdThreshold().orElse(chosen);
  }

  /** The surrogate of one output of a fit whose runs have been made or read. */
  Surrogate surrogate(Fit fit, Output output) {
    Fit.OfOutput own = fit.outputs().get(runs.outputs().indexOf(output));
    return new Surrogate(
        new Modes(runs.snapshots(fit.points(), output), own.mixing()),
        new Coefficients(fit.basis(), own.weights()));
  }
}
