package org.quantifield.study.internal.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.quantifield.core.InputException;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Mesh;
import org.quantifield.results.internal.Extremes;
import org.quantifield.results.internal.PointSummary;
import org.quantifield.results.internal.Summary;
import org.quantifield.results.internal.folder.ResultFolder;
import org.quantifield.screening.internal.Reduction;
import org.quantifield.simulation.internal.Outcome;
import org.quantifield.simulation.internal.Output;
import org.quantifield.simulation.internal.SimulationsFailedException;
import org.quantifield.simulation.internal.Snapshot;
import org.quantifield.study.internal.checks.ExtrapolationChecks;
import org.quantifield.study.internal.checks.FitChecks;
import org.quantifield.study.internal.checks.RunChecks;
import org.quantifield.study.internal.checks.TimeChecks;
import org.quantifield.study.internal.evaluate.FittedStudy;
import org.quantifield.study.internal.fit.Fit;
import org.quantifield.study.internal.fit.Fitter;
import org.quantifield.study.internal.fit.Plan;
import org.quantifield.study.internal.fit.Planner;
import org.quantifield.study.internal.fit.Screener;
import org.quantifield.study.internal.limits.LimitGoal;
import org.quantifield.study.internal.runs.Geometry;
import org.quantifield.study.internal.runs.Quantity;
import org.quantifield.study.internal.runs.RunSet;
import org.quantifield.study.internal.stored.StudyDigests;

/** What can be done with the runs of a study. */
public final class StudyCommands {
  /** The outputs at one point, and the files that hold them. */
  public record PointResult(PointSummary summary, List<Path> files) {}

  /**
   * What screening or a run has found.
   *
   * @param fit empty if no surrogate was built
   */
  public record StudyResult(
      Summary summary, Optional<Mesh> mesh, Optional<Fit> fit, List<Path> files) {}

  private StudyCommands() {}

  /** How many simulations {@link #run} would start. Starts none. */
  public static Plan check(RunSet runs) {
    Planner planner = new Planner(runs.study());
    planner.validate();
    return planner.plan(runs, Screener.storedReduction(runs));
  }

  /**
   * Forbids simulations from now on. Reading recorded runs is still allowed.
   *
   * @throws InputException the refusal: now if a surrogate cannot be had, or later when a run is
   *     missed
   */
  public static void forbidSimulations(RunSet runs, InputException refusal) {
    runs.coarse()
        .filter(coarse -> coarse.recordedPoints().isEmpty())
        .ifPresent(coarse -> coarse.campaign().storedOnly(refusal));
    if (runs.study().method().canAddRuns()) {
      if (!new Fitter(runs).hasStoredFit() && !check(runs).isEmpty()) {
        throw refusal;
      }
      runs.campaign().storedOnly(refusal);
    }
  }

  /** Screening alone. */
  public static StudyResult screen(RunSet runs) {
    new Planner(runs.study()).requireParameters();
    runs.campaign().lock();
    ResultFolder folder = new ResultFolder(runs.folder());
    folder.keepScreeningOfRun();
    return new StudyRun(runs, folder).screen();
  }

  /** Everything. The files appear together, with summary.json last, or not at all. */
  public static StudyResult run(RunSet runs) {
    new Planner(runs.study()).validate();
    runs.campaign().lock();
    ResultFolder folder = new ResultFolder(runs.folder());
    folder.begin(runs.parallel().threads());
    try {
      StudyResult result = new StudyRun(runs, folder).run();
      folder.finish(result.summary());
      StudyDigests.write(runs.study(), runs.folder());
      return result;
    } finally {
      folder.end();
    }
  }

  /** The surrogates, which are read from the results folder or else built. */
  public static FittedStudy fit(RunSet runs) {
    return fit(runs, Optional.empty());
  }

  /** The same from a given fit, as long as its runs are still the stored ones. */
  public static FittedStudy fit(RunSet runs, Optional<Fit> known) {
    new Planner(runs.study()).validate();
    Reduction reduction = Screener.reduction(runs);
    Fitter fitter = new Fitter(runs);
    Fit fit =
        known
            .filter(fitter::holds)
            .or(() -> fitter.reuse(false))
            .orElseGet(() -> fitter.fit(reduction, () -> new LimitGoal(runs)));
    FittedStudy fitted = FittedStudy.of(runs, reduction, fit);
    runs.report(FitChecks.of(runs, fitted));
    runs.report(RunChecks.of(runs, fit));
    runs.report(TimeChecks.of(runs));
    return fitted;
  }

  /** One simulation, at a point in the parameters' units. */
  public static PointResult solve(RunSet runs, double[] point) {
    Outcome outcome = runs.simulate(List.of(point)).get(0);
    Snapshot snapshot =
        outcome.snapshot().orElseThrow(() -> new SimulationsFailedException(outcome.failure()));
    List<Field> fields = new ArrayList<>();
    for (Output output : runs.outputs()) {
      double[] values = new double[output.size()];
      snapshot.read(fields.size(), 0, values.length, values, 0);
      fields.add(
          new Field(output.name(), output.location(), runs.geometry().mask(output).hide(values)));
    }
    return write(runs, "solution", fields, Double.NaN);
  }

  /** What {@link #solve} gives, from the surrogate. */
  public static PointResult predict(RunSet runs, double[] point) {
    FittedStudy fitted = fit(runs);
    runs.report(new ExtrapolationChecks(fitted).of(point));
    List<Field> fields =
        runs.outputs().stream()
            .map(output -> fitted.predict(output, point, runs.parallel()))
            .toList();
    return write(runs, "prediction", fields, fitted.fit().error());
  }

  private static PointResult write(RunSet runs, String name, List<Field> simulated, double error) {
    Geometry geometry = runs.geometry();
    List<Field> fields = new ArrayList<>(simulated);
    for (Quantity quantity : geometry.targets().quantities()) {
      fields.add(
          new Field(
              quantity.name(),
              quantity.output().location(),
              geometry
                  .mask(quantity.output())
                  .hide(
                      quantity.apply(
                          simulated.get(runs.outputs().indexOf(quantity.of())).values()))));
    }
    ResultFolder folder = new ResultFolder(runs.folder());
    FieldWriter writer = new FieldWriter(folder, geometry, name);
    List<Field> others = new ArrayList<>();
    for (int k = 0; k < fields.size(); k++) {
      Output output = geometry.targets().outputs().get(k);
      if (output.isSeries()) {
        writer.writeSeries(output, output, List.of(fields.get(k)));
      } else {
        others.add(fields.get(k));
      }
    }
    writer.write(geometry.targets().outputs(), others);
    List<PointSummary.OfOutput> outputs = new ArrayList<>();
    for (Output output : geometry.targets().outputs()) {
      double[] values = fields.get(outputs.size()).values();
      outputs.add(
          new PointSummary.OfOutput(
              output.name(),
              output.size(),
              geometry.places(output),
              geometry.atPlaces(output, values),
              Extremes.of(values)));
    }
    return new PointResult(
        new PointSummary(geometry.nodes(), runs.solves(), outputs, error, runs.findings()),
        folder.files());
  }
}
