package org.quantifield.study.internal;

import java.nio.DoubleBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quantifield.core.InputException;
import org.quantifield.core.Progress;
import org.quantifield.core.internal.TextFiles;
import org.quantifield.mesh.Field;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.screening.internal.Reduction;
import org.quantifield.simulation.RecordedSimulator;
import org.quantifield.simulation.internal.Outcome;
import org.quantifield.simulation.internal.Output;
import org.quantifield.simulation.internal.ResultNames;
import org.quantifield.simulation.internal.RunStatus;
import org.quantifield.simulation.internal.SimulationsFailedException;
import org.quantifield.simulation.internal.Snapshot;
import org.quantifield.study.internal.input.Scenario;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.method.SamplingMethod;
import org.quantifield.study.internal.result.Extremes;
import org.quantifield.study.internal.result.Fit;
import org.quantifield.study.internal.result.Plan;
import org.quantifield.study.internal.result.PointResult;
import org.quantifield.study.internal.result.ResultJson;
import org.quantifield.study.internal.result.ScenarioResult;
import org.quantifield.study.internal.result.Screening;
import org.quantifield.study.internal.result.StudyResult;
import org.quantifield.study.internal.result.Surrogates;
import org.quantifield.surrogate.internal.DesignException;
import org.quantifield.surrogate.internal.Surrogate;

/** Carries out one command on a study and its results folder. For one calling thread. */
public final class Pipeline implements AutoCloseable {
  private final Study study;
  private final Warnings warnings;
  private final Parallel parallel;
  private final Runs runs;
  private final FitStore store;
  private final Fitter fitter;
  private final Planner planner;
  private final FitDoubts doubts;
  private final ScenarioDoubts scenarioDoubts;
  private final ResultFolder folder;
  private final Map<String, Double> seconds = new LinkedHashMap<>();

  /** Checks the probes and the executor, and touches nothing on disk. */
  public Pipeline(Study study, Path results, int threads, Progress progress) {
    this.study = study;
    warnings = new Warnings(progress);
    parallel = new Parallel(threads, warnings);
    TextFiles.doubt(study.file()).ifPresent(warnings::warn);
    study.simulator().notices().forEach(warnings::warn);

    runs = new Runs(study, results, parallel);
    store = new FitStore(study, results, warnings);
    fitter = new Fitter(study, runs, store, parallel);
    planner = new Planner(study);
    doubts = new FitDoubts(study, runs, parallel);
    scenarioDoubts = new ScenarioDoubts(study, warnings);
    folder = new ResultFolder(results);
    Stream.of("simulation", "screening", "surrogate", "statistics", "output")
        .forEach(own -> seconds.put(own, 0.0));
  }

  /** How many simulations {@link #run} would start. Starts none. */
  public Plan check() {
    planner.validate();
    Optional<Reduction> reduction = Optional.of(planner.guess());
    if (study.screening().reduces()) {
      boolean stored = runs.missing(Screener.design(study)) == 0;
      reduction =
          stored
              ? Optional.of(new Screener(study, runs, parallel).screen(false).reduction())
              : Optional.empty();
    }
    return planner.plan(runs, store, reduction);
  }

  /**
   * Forbids simulations from now on. Reading recorded runs is none.
   *
   * @throws InputException the refusal: now if a surrogate cannot be had, or when a run is missed
   */
  public void storedOnly(InputException refusal) {
    if (!(study.simulator() instanceof RecordedSimulator)) {
      // A stored surrogate will do, be it one that lacks failed runs.
      if (store.load().isEmpty() && check().solves() > 0) {
        throw refusal;
      }
      runs.campaign().storedOnly(refusal);
    }
  }

  /** Every stored run. */
  public List<RunStatus> status() {
    return runs.campaign().status();
  }

  /** The warnings so far. */
  public List<String> warnings() {
    return warnings.all();
  }

  /** One simulation, at a point in the parameters' own units. */
  public PointResult solve(double[] point) {
    Outcome outcome = runs.simulate(List.of(point)).get(0);
    Snapshot snapshot =
        outcome.snapshot().orElseThrow(() -> new SimulationsFailedException(outcome.failure()));
    return pointResult(
        "solution",
        output -> {
          double[] values = new double[output.size()];
          snapshot.read(runs.outputs().indexOf(output), 0, values.length, values, 0);
          return values;
        },
        Double.NaN);
  }

  /** The surrogate of each output, which is read from the results folder or else built. */
  public Surrogates surrogates() {
    return surrogates(Optional.empty());
  }

  /** The same from a given fit, as long as its runs are still the stored ones. */
  public Surrogates surrogates(Optional<Fit> known) {
    planner.validate();
    Reduction reduction =
        study.screening().reduces()
            ? new Screener(study, runs, parallel).screen(false).reduction()
            : planner.guess();
    Fit fit =
        known
            .filter(fitter::holds)
            .or(() -> fitter.reuse(false))
            .orElseGet(() -> fitter.fit(reduction));
    doubts.aboutFit(fit, fitter);
    runs.reportFailures(warnings);
    if (!fit.failed().isEmpty() && runs.tally().failed() == 0) {
      warnings.warn(
          "The surrogate lacks "
              + fit.failed().size()
              + " failed runs, which can bias it. The command run tries them again.");
    }
    Map<Output, Surrogate> byOutput = new LinkedHashMap<>();
    runs.outputs().forEach(output -> byOutput.put(output, fitter.surrogate(fit, output)));
    return new Surrogates(fit, reduction, byOutput);
  }

  /** What {@link #solve} gives, from the surrogate. */
  public PointResult predict(double[] point) {
    Surrogates all = surrogates();
    double[] scaled = study.scale(point);
    scenarioDoubts.aboutPoint(scaled, all.fit(), all.reduction());
    return pointResult(
        "prediction",
        output -> all.byOutput().get(output).predict(scaled, parallel),
        all.fit().error());
  }

  private PointResult pointResult(String name, Function<Output, double[]> evaluate, double error) {
    Geometry geometry = runs.geometry();
    List<Field> fields = new ArrayList<>();
    List<PointResult.OfOutput> outputs = new ArrayList<>();
    for (Output output : runs.outputs()) {
      double[] values = evaluate.apply(output);
      fields.add(new Field(output.name(), output.location(), values));
      outputs.add(
          new PointResult.OfOutput(
              output,
              geometry.places(output),
              geometry.atPlaces(output, values),
              Extremes.of(values)));
    }
    folder.write(name, geometry.layout(), fields);
    return new PointResult(
        geometry.layout(), runs.tally(), outputs, error, folder.files(), warnings.all());
  }

  /** Screening alone. */
  public StudyResult screen() {
    planner.requireParameters();
    runs.campaign().lock();
    folder.keepScreeningOfRun();
    Screening screening = screening();
    runs.reportFailures(warnings);
    return result(Optional.of(screening), Optional.empty(), List.of());
  }

  /** Everything, with summary.json written last. */
  public StudyResult run() {
    planner.validate();
    runs.campaign().lock();
    folder.begin(parallel.threads());
    try {
      return runAll();
    } finally {
      folder.end();
    }
  }

  private StudyResult runAll() {
    if (!study.screening().reduces()) {
      // All at once, so that a queue is waited for once.
      runs.run(planner.certain(planner.guess()));
    }
    Optional<Screening> screening = screens() ? Optional.of(screening()) : Optional.empty();
    Optional<StudyResult.Fitted> fitted = Optional.empty();
    Reduction reduction = screening.map(own -> own.reduction()).orElse(planner.guess());
    if (!(study.method() instanceof SamplingMethod)) {
      fitted = Optional.of(timed("surrogate", () -> fit(reduction)));
    }
    Optional<Fit> fit = fitted.map(own -> own.fit());
    List<ScenarioResult> scenarios = new ArrayList<>();
    for (Scenario scenario : study.scenarios()) {
      fit.ifPresent(own -> scenarioDoubts.aboutScenario(scenario, own, reduction));
      scenarios.add(scenario(scenario, fit));
    }
    runs.reportFailures(warnings);
    timed("output", folder::flush);
    StudyResult result = result(screening, fitted, scenarios);
    folder.finish(ResultJson.of(result));
    return result;
  }

  /** Screening is done where it is asked for, and where the design holds its runs anyway. */
  private boolean screens() {
    if (study.screening().needsStar()) {
      return true;
    }
    Set<DoubleBuffer> design =
        planner.design(planner.guess()).stream().map(runs::key).collect(Collectors.toSet());
    return Screener.design(study).stream().map(runs::key).allMatch(design::contains);
  }

  private Screening screening() {
    Screener screener = timed("screening", () -> new Screener(study, runs, parallel));
    Screening screening = timed("screening", () -> screener.screen(true));
    doubts.aboutScreening(screening);
    timed(
        "output",
        () ->
            folder.write(
                ResultNames.SCREENING, runs.geometry().layout(), screener.maps(screening)));
    return screening;
  }

  private StudyResult.Fitted fit(Reduction reduction) {
    Optional<Fit> stored = fitter.reuse(true);
    Fit fit = stored.orElseGet(() -> fitter.fit(reduction));
    doubts.aboutFit(fit, fitter);
    List<double[]> suggestions = fit.suggestions().stream().map(runs::unscale).toList();
    folder.writeSuggestions(study.names(), suggestions);
    return new StudyResult.Fitted(fit, stored.isPresent(), suggestions);
  }

  private ScenarioResult scenario(Scenario scenario, Optional<Fit> fit) {
    Analyst analyst = new Analyst(study, runs, parallel);
    List<double[]> samples = fit.isPresent() ? List.of() : simulateSamples(scenario);
    List<Field> fields = new ArrayList<>();
    List<ScenarioResult.OfOutput> outputs = new ArrayList<>();
    for (Output output : runs.outputs()) {
      Fit.Accuracy accuracy =
          fit.map(all -> all.outputs().get(runs.outputs().indexOf(output)).accuracy())
              .orElse(Fit.Accuracy.UNKNOWN);
      OutputStatistics statistics;
      try {
        statistics =
            timed(
                "statistics",
                () ->
                    fit.isPresent()
                        ? analyst.sampled(
                            scenario, fitter.surrogate(fit.get(), output), accuracy, output)
                        : analyst.direct(scenario, samples, output));
      } catch (DesignException e) {
        throw e.at(study.settings().get("scenarios"));
      }
      statistics.field().widen(accuracy.widening());
      statistics.points().widen(runs.geometry().atPlaces(output, accuracy.widening()));
      List<Field> own = statistics.fields(study, accuracy.field());
      fields.addAll(own);
      double[] errors = runs.geometry().atPlaces(output, accuracy.field());
      ScenarioResult.OfOutput summary =
          statistics.summary(own, runs.geometry().places(output), errors);
      new StatisticsDoubts(study, warnings).about(scenario, statistics, summary, accuracy);
      outputs.add(summary);
    }
    String name = ResultFolder.statistics(scenario.name(), scenario == study.scenarios().get(0));
    return new ScenarioResult(
        scenario.name(),
        outputs,
        timed("output", () -> folder.write(name, runs.geometry().layout(), fields)));
  }

  private List<double[]> simulateSamples(Scenario scenario) {
    List<double[]> samples = planner.samples(scenario);
    List<double[]> done = runs.run(samples);
    if (done.isEmpty()) {
      runs.require(samples, "No sample has a result.");
    }
    return done;
  }

  /** Adds the time of some work, but for its simulations, to a phase. */
  private <T> T timed(String phase, Supplier<T> work) {
    double start = System.nanoTime() / 1e9 - runs.seconds();
    T result = work.get();
    seconds.put(phase, seconds.get(phase) + System.nanoTime() / 1e9 - runs.seconds() - start);
    return result;
  }

  private StudyResult result(
      Optional<Screening> screening,
      Optional<StudyResult.Fitted> fit,
      List<ScenarioResult> scenarios) {
    seconds.put("simulation", runs.seconds());
    return new StudyResult(
        study,
        runs.geometry().layout(),
        runs.tally(),
        screening,
        fit,
        scenarios,
        seconds,
        folder.files(),
        warnings.all());
  }

  @Override
  public void close() {
    runs.close();
  }
}
