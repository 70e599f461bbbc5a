package org.quantifield.study.internal.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quantifield.core.Fingerprint;
import org.quantifield.core.Progress;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Finding;
import org.quantifield.core.internal.Folders;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.results.internal.FieldName;
import org.quantifield.results.internal.PointStatistics;
import org.quantifield.results.internal.Solves;
import org.quantifield.results.internal.Statistic;
import org.quantifield.results.internal.Summary;
import org.quantifield.results.internal.folder.FieldFiles;
import org.quantifield.results.internal.folder.StoredResults;
import org.quantifield.results.internal.json.SummaryJson;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.Run;
import org.quantifield.simulation.Simulator;
import org.quantifield.study.internal.evaluate.FittedStudy;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.runs.RunSet;

/** The stages on a model with a closed form: f = a + 2 b, with a and b uniform on 0 to 1. */
class StudyCommandsTest {
  private record Plane(List<Parameter> parameters) implements Simulator {
    @Override
    public String definition() {
      return new Fingerprint().add("plane").finish();
    }

    @Override
    public Dataset simulate(Run run) {
      return Dataset.of(Field.scalar("f", run.point()[0] + 2 * run.point()[1]));
    }
  }

  @TempDir Path folder;

  private RunSet runs(String yaml) {
    Path file = folder.resolve("plane.study.yaml");
    Setting settings =
        Setting.parse("parameters: {a: {range: [0, 1]}, b: {range: [0, 1]}}\n" + yaml, file);
    return new RunSet(
        Study.of(file, settings, (keys, declared) -> new Plane(declared)),
        folder,
        1,
        Progress.NONE);
  }

  private Summary run(String yaml) {
    try (RunSet runs = runs(yaml)) {
      return StudyCommands.run(runs).summary();
    }
  }

  /** Scrambled Sobol points integrate a plane to about 1 / n of its range, here 3 / 256. */
  @ParameterizedTest
  @ValueSource(strings = {"auto", "rbf", "collocation", "adaptive", "sampling"})
  void everyMethodGivesTheMomentsAndAFolderThatReadsBackTheSame(String method) {
    Summary summary = run("statistics: {samples: 256}\nmethod: {type: " + method + "}");
    PointStatistics point =
        summary.scenarios().get(0).outputs().get(0).places().get(0).statistics();
    assertEquals(1.5, point.mean(), 3.0 / 256);
    assertEquals(Math.sqrt(5.0 / 12), point.std(), 3.0 / 256);
    StoredResults stored = StoredResults.read(folder);
    assertEquals(
        SummaryJson.write(summary).toString(), SummaryJson.write(stored.summary()).toString());
    try (FieldFiles files = stored.openStatistics(stored.summary().scenarios().get(0))) {
      assertEquals(summary.scenarios().get(0).maps(), files.names());
      assertEquals(point.mean(), files.read(new FieldName("f", Statistic.MEAN)).values()[0], 1e-12);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "method: {type: rbf, validation: 5}; ''",
        "method: {type: rbf}; no-error-estimate",
        "method: {type: collocation, level: 0}; single-run no-error-estimate",
        "screening: {keep: 1, dropped: mean}; dropped-variance poor-surrogate",
        "'scenarios: {wide: {distributions: {a: {type: uniform, min: 0, max: 2}}}}'; outside-runs"
      })
  void findingsHaveIds(String yaml, String ids) {
    assertEquals(
        ids,
        run("statistics: {samples: 256}\n" + yaml).findings().stream()
            .map(Finding::id)
            .collect(Collectors.joining(" ")));
  }

  @Test
  void checkCountsWhatRunStartsAndAFittedStudyOutlivesItsRuns() {
    FittedStudy fitted;
    try (RunSet runs = runs("method: {type: rbf}")) {
      assertEquals(5, StudyCommands.check(runs).solves());
      fitted = StudyCommands.fit(runs).loaded(Parallel.SERIAL);
      assertEquals(new Solves(5, 0, 0), runs.solves());
    }
    Folders.remove(folder.resolve("store"));
    // The linear trend reproduces a plane.
    assertEquals(
        1.1,
        fitted.predict(fitted.outputs().get(0).output(), new double[] {0.3, 0.4}, Parallel.SERIAL)
            .values()[0],
        1e-12);
  }
}
