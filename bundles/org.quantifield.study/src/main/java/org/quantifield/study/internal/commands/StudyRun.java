package org.quantifield.study.internal.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.quantifield.mesh.Field;
import org.quantifield.results.internal.FieldName;
import org.quantifield.results.internal.OutputSummary;
import org.quantifield.results.internal.ResultMap;
import org.quantifield.results.internal.ScenarioSummary;
import org.quantifield.results.internal.ScreeningSummary;
import org.quantifield.results.internal.Summary;
import org.quantifield.results.internal.SurrogateSummary;
import org.quantifield.results.internal.folder.ResultFolder;
import org.quantifield.results.internal.folder.ResultNames;
import org.quantifield.screening.internal.Reduction;
import org.quantifield.simulation.internal.Output;
import org.quantifield.study.internal.checks.ExtrapolationChecks;
import org.quantifield.study.internal.checks.FitChecks;
import org.quantifield.study.internal.checks.LimitChecks;
import org.quantifield.study.internal.checks.RunChecks;
import org.quantifield.study.internal.checks.ScreeningChecks;
import org.quantifield.study.internal.checks.SignChecks;
import org.quantifield.study.internal.checks.StatisticsChecks;
import org.quantifield.study.internal.checks.TimeChecks;
import org.quantifield.study.internal.evaluate.Evaluator;
import org.quantifield.study.internal.evaluate.FittedStudy;
import org.quantifield.study.internal.evaluate.OutputStatistics;
import org.quantifield.study.internal.evaluate.SeriesStatistics;
import org.quantifield.study.internal.evaluate.SimulatedSamples;
import org.quantifield.study.internal.fit.Fit;
import org.quantifield.study.internal.fit.Fitter;
import org.quantifield.study.internal.fit.Planner;
import org.quantifield.study.internal.fit.Screener;
import org.quantifield.study.internal.fit.Screening;
import org.quantifield.study.internal.input.Scenario;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.limits.CountedLimits;
import org.quantifield.study.internal.limits.FittedLimits;
import org.quantifield.study.internal.limits.LimitAnswer;
import org.quantifield.study.internal.limits.LimitGoal;
import org.quantifield.study.internal.runs.RunSet;
import org.quantifield.surrogate.internal.FittedDesign;

/** One pass through the stages, from the runs to the summary and the files of its fields. */
final class StudyRun {
  private final RunSet runs;
  private final Study study;
  private final ResultFolder folder;
  private final PhaseTimes times;

  private record Screened(Reduction reduction, ScreeningSummary summary) {}

  StudyRun(RunSet runs, ResultFolder folder) {
    this.runs = runs;
    this.folder = folder;
    study = runs.study();
    times = new PhaseTimes(runs);
  }

  StudyCommands.StudyResult screen() {
    Optional<Screened> screened = Optional.of(screening(() -> new Screener(runs)));
    return result(
        screened,
        SurrogateSummary.none(study.method().common().name(), 0),
        Optional.empty(),
        List.of());
  }

  StudyCommands.StudyResult run() {
    Planner planner = new Planner(study);
    if (!study.screening().reduces()) {
      // All at once, so that a queue is waited for only once.
      runs.run(planner.certain(planner.guess()));
    }
    Optional<Screened> screened =
        Screener.isPartOfRun(runs)
            ? Optional.of(screening(() -> new Screener(runs)))
            : Optional.empty();
    return study.method().fitting().isPresent()
        ? withSurrogate(screened, screened.map(Screened::reduction).orElseGet(planner::guess))
        : withoutSurrogate(screened);
  }

  private Screened screening(Supplier<Screener> source) {
    Screener screener = times.get("screening", source);
    Screening screening = times.get("screening", () -> screener.screen(true));
    if (screening.onStar() && screening.measures().largest() == 0) {
      runs.parallel()
          .progress()
          .note("No parameter has any effect on its own, so there is no ranking.");
    }
    runs.report(ScreeningChecks.of(screening));
    List<ResultMap> maps = times.get("output", () -> screener.maps(screening));
    write(new FieldWriter(folder, runs.geometry(), ResultNames.SCREENING), runs.outputs(), maps);
    return new Screened(screening.reduction(), FitSummaries.screening(screening, names(maps)));
  }

  private StudyCommands.StudyResult withSurrogate(Optional<Screened> ofStar, Reduction reduction) {
    Fitter fitter = new Fitter(runs);
    Optional<Fit> stored = times.get("surrogate", () -> fitter.reuse(true));
    Fit fit =
        stored.orElseGet(
            () -> times.get("surrogate", () -> fitter.fit(reduction, () -> new LimitGoal(runs))));
    // Two models make no star, so their parameters are ranked by regression, given enough runs.
    Optional<Screened> screened =
        fit.coarse().isPresent() && fit.points().size() >= study.space().starSize()
            ? Optional.of(screening(() -> new Screener(runs, fit.points())))
            : ofStar;
    FittedStudy plain = FittedStudy.of(runs, reduction, fit);
    runs.report(times.get("surrogate", () -> FitChecks.of(runs, plain)));
    FittedStudy fitted = times.get("statistics", () -> plain.forStatistics(runs.parallel()));
    FittedLimits limits = times.get("limits", () -> new FittedLimits(fitted, runs));
    ExtrapolationChecks extrapolation = new ExtrapolationChecks(fitted);
    List<ScenarioSummary> scenarios = new ArrayList<>();
    for (Scenario scenario : study.scenarios()) {
      runs.report(extrapolation.of(scenario));
      scenarios.add(
          scenario(
              scenario, fitted, () -> limits.in(scenario), fit.stop() == FittedDesign.Stop.LIMITS));
    }
    int count = study.method().suggestions();
    List<double[]> suggestions =
        study
            .space()
            .unseen(
                Stream.concat(limits.suggestions(count).stream(), fit.suggestions().stream())
                    .toList(),
                fit.simulatedPoints())
            .stream()
            .limit(count)
            .map(runs::unscale)
            .toList();
    folder.writeSuggestions(suggestions.stream().map(study::byName).toList());
    writeRuns();
    return result(
        screened,
        FitSummaries.surrogate(runs, fit, stored.isPresent(), suggestions),
        Optional.of(fit),
        scenarios);
  }

  private StudyCommands.StudyResult withoutSurrogate(Optional<Screened> screened) {
    SimulatedSamples samples = new SimulatedSamples(runs);
    runs.settleTimes(
        study.scenarios().stream()
            .flatMap(scenario -> samples.simulate(scenario).stream())
            .toList());
    List<ScenarioSummary> scenarios = new ArrayList<>();
    for (Scenario scenario : study.scenarios()) {
      List<double[]> done = samples.simulate(scenario);
      scenarios.add(
          scenario(scenario, samples, () -> CountedLimits.of(runs, scenario, done), false));
    }
    writeRuns();
    int points = scenarios.get(0).outputs().get(0).samples();
    return result(
        screened,
        SurrogateSummary.none(study.method().common().name(), points),
        Optional.empty(),
        scenarios);
  }

  private ScenarioSummary scenario(
      Scenario scenario, Evaluator evaluator, Supplier<List<LimitAnswer>> limits, boolean settled) {
    List<ResultMap> maps = new ArrayList<>();
    List<OutputSummary> outputs = new ArrayList<>();
    List<FieldName> names = new ArrayList<>();
    String stem = ResultNames.statistics(scenario.name(), scenario == study.scenarios().get(0));
    FieldWriter writer = new FieldWriter(folder, runs.geometry(), stem);
    for (Output output : runs.geometry().targets().outputs()) {
      OutputStatistics statistics;
      if (output.isSeries()) {
        SeriesStatistics series =
            times.get(
                "statistics",
                () ->
                    evaluator.series(
                        scenario,
                        output,
                        runs.parallel(),
                        window -> {
                          List<ResultMap> ofWindow = window.maps();
                          writer.writeSeries(output, window.output(), fields(ofWindow));
                          names.addAll(names(ofWindow));
                        }));
        statistics = series.statistics();
        outputs.add(series.summary());
      } else {
        statistics =
            times.get("statistics", () -> evaluator.statistics(scenario, output, runs.parallel()));
        List<ResultMap> ofOutput = statistics.maps();
        maps.addAll(ofOutput);
        names.addAll(names(ofOutput));
        outputs.add(statistics.summary(runs.geometry()));
      }

      runs.report(
          StatisticsChecks.of(
              study, scenario, statistics, runs.geometry(), evaluator.error(output)));
      if (evaluator instanceof FittedStudy fitted) {
        runs.report(SignChecks.of(runs, fitted, scenario, statistics));
      }
    }
    List<String> files = new ArrayList<>(write(writer, runs.geometry().targets().outputs(), maps));
    folder.writeHistories(stem, outputs).ifPresent(files::add);
    if (!study.questions().limits().isEmpty()) {
      runs.parallel().progress().begin("Limits in " + scenario.name(), 0);
    }
    List<LimitAnswer> answers = times.get("limits", limits);
    answers.forEach(answer -> runs.report(LimitChecks.of(study, scenario, answer, settled)));
    return new ScenarioSummary(
        scenario.name(),
        outputs,
        files,
        names.stream().distinct().toList(),
        answers.stream().map(LimitAnswer::summary).toList());
  }

  private List<String> write(FieldWriter writer, List<Output> outputs, List<ResultMap> maps) {
    return times.get("output", () -> writer.write(outputs, fields(maps)));
  }

  private List<Field> fields(List<ResultMap> maps) {
    return maps.stream().map(runs.geometry()::masked).map(ResultMap::field).toList();
  }

  private void writeRuns() {
    times.run("output", () -> folder.writeTable(ResultNames.RUNS, RunTable.of(runs)));
  }

  private static List<FieldName> names(List<ResultMap> maps) {
    return maps.stream().map(ResultMap::name).toList();
  }

  private StudyCommands.StudyResult result(
      Optional<Screened> screened,
      SurrogateSummary surrogate,
      Optional<Fit> fit,
      List<ScenarioSummary> scenarios) {
    runs.report(RunChecks.of(runs));
    if (!scenarios.isEmpty() && !surrogate.reused()) {
      runs.report(RunChecks.ofLeaveOut(runs));
    }
    runs.report(TimeChecks.of(runs));
    times.run("output", folder::flush);
    Summary summary =
        new Summary(
            study.title(),
            runs.geometry().nodes(),
            study.settings().get("simulator").get("type").asText(""),
            runs.solves(),
            InputSummaries.inputs(study),
            study.inputs().groups().isEmpty()
                ? List.of()
                : List.copyOf(study.inputs().positions().keySet()),
            runs.geometry().targets().labels(),
            InputSummaries.assumptions(study),
            screened.map(Screened::summary),
            surrogate,
            scenarios,
            times.seconds(),
            runs.findings());
    return new StudyCommands.StudyResult(
        summary, runs.geometry().layout().mesh(), fit, folder.files());
  }
}
