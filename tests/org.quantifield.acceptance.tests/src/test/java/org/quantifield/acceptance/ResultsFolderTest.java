package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quantifield.core.InputException;
import org.quantifield.core.Progress;
import org.quantifield.core.internal.FileStamp;
import org.quantifield.core.internal.Folders;
import org.quantifield.formats.internal.ResultFiles;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.results.internal.folder.FieldFiles;
import org.quantifield.results.internal.folder.StoredResults;
import org.quantifield.study.Analysis;
import org.quantifield.study.internal.commands.StudyCommands;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.runs.RunSet;

/** Whatever commands follow one another, the results in a folder belong to one run. */
class ResultsFolderTest {
  private static final String STUDY =
      """
      parameters: {k: {range: [1, 2]}}
      simulator:
        type: fem
        mesh: {shape: l-shape, cells: 2}
        regions: {D1: {conductivity: k, source: 1}, D2: {conductivity: 1}, D3: {conductivity: 1}}
        boundaries: {top: {value: 0}}
      method: {type: rbf}
      statistics: {samples: 64}
      """;
  private static final String TWO = "scenarios={one: {}, two: {}}";

  @TempDir Path folder;
  private Path study;
  private Path out;

  @BeforeEach
  void writeStudy() {
    study = Cli.write(folder, "s.study.yaml", STUDY);
    out = Study.resultsOf(study);
  }

  private void perform(String command, String setting) {
    Cli.run(command, study, "--json", "--set", setting).json();
  }

  private void cancelInSecondScenario() {
    Progress late =
        new Progress() {
          @Override
          public void begin(String task, long steps) {
            if (task.endsWith("in two")) {
              throw new CancellationException();
            }
          }
        };
    try (RunSet runs = new RunSet(Study.read(study, List.of(TWO)), out, 1, late)) {
      assertThrows(CancellationException.class, () -> StudyCommands.run(runs));
    }
  }

  private List<String> names() {
    return Folders.list(out, "*").stream().map(file -> file.getFileName().toString()).toList();
  }

  private double[] slopes() {
    try (FieldFiles files = StoredResults.read(out).openScreening()) {
      return files.read(files.find("u_J_k").orElseThrow()).values();
    }
  }

  @Test
  void aCancelledOrFailedRunLeavesTheEarlierResultsWhole() throws IOException {
    perform("run", "title=first");
    List<String> names = names();
    List<Path> files =
        Stream.of("summary.json", "statistics.vtu", "screening.vtu", "report.html")
            .map(out::resolve)
            .toList();
    List<FileStamp> before = files.stream().map(FileStamp::of).toList();
    cancelInSecondScenario();
    assertEquals(before, files.stream().map(FileStamp::of).toList());
    assertEquals(names, names());

    Files.createDirectories(out.resolve("scenarios/two/statistics.vtu/mine"));
    Cli.run("run", study, "--set", TWO).assertFails(2, "statistics.vtu");
    assertEquals(before, files.stream().map(FileStamp::of).toList());

    StoredResults earlier = StoredResults.read(out);
    perform("run", "title=second");
    assertThrows(InputException.class, earlier::openScreening);
  }

  @ParameterizedTest
  @ValueSource(strings = {"statistics.csv", "scenarios/a/statistics.csv"})
  void aTitleThatNamesAFileDoesNotMakeItARunsFile(String name) throws IOException {
    Files.createDirectories(out.resolve("scenarios/a"));
    Path mine = Cli.write(out, name, "mine");
    perform("run", "title=" + name);
    perform("run", "title=" + name);
    assertEquals("mine", Files.readString(mine));
  }

  @Test
  void aCancelledFirstRunLeavesNoResults() {
    cancelInSecondScenario();
    assertEquals(List.of("store", "surrogates"), names());
  }

  @Test
  void screeningAChangedStudyKeepsTheMapsOfTheRun() {
    perform("run", "title=first");
    List<String> names = names();
    double[] ofRun = slopes();
    for (int source = 2; source <= 3; source++) {
      perform("screen", "simulator.regions.D1.source=" + source);
      assertArrayEquals(ofRun, slopes());
    }
    // The solution is linear in the source, and the solver stops at updates of 1e-8.
    double[] screened =
        ResultFiles.read(out.resolve("screening.vtu")).fields().stream()
            .filter(field -> field.name().equals("u_J_k"))
            .findFirst()
            .orElseThrow()
            .values();
    assertArrayEquals(Dense.scaled(3, ofRun), screened, 1e-7);
    perform("run", "simulator.regions.D1.source=3");
    assertArrayEquals(screened, slopes());
    assertEquals(names, names());
  }

  @Test
  void compareSaysWhatItTakesAndWhatItLeavesOut() throws IOException {
    Path other = folder.resolve("other");
    Cli.run("run", study, "--json", "--out", other, "--set", "statistics.quantiles=[0.5]").json();
    perform("run", TWO);
    Files.setLastModifiedTime(study, FileTime.from(Instant.now().plusSeconds(60)));
    JsonNode compared = Cli.run("compare", study, other, "--json", "--out", folder).json();
    assertEquals(
        List.of("first-scenario-only", "outdated-results", "fields-left-out"),
        compared.get("findings").findValuesAsText("id"));
    assertTrue(compared.get("warnings").toString().contains("u_q0.68, u_q0.9,"));
    Cli.write(other, "summary.json", "{}");
    assertEquals(
        0,
        Cli.run("compare", other, other, "--json", "--out", folder).json().get("warnings").size());
  }

  @Test
  void aRunRemovesWhatWouldMisleadAndNothingElse() throws IOException {
    Files.createDirectories(out.resolve("scenarios"));
    Path elsewhere = Files.createDirectory(folder.resolve("elsewhere"));
    Files.createSymbolicLink(out.resolve("scenarios/two"), elsewhere);
    Files.createDirectory(out.resolve("scenarios/own"));
    List<Path> mine =
        Stream.of("statistics.csv", "scenarios/own/statistics.csv", ".staged-notes")
            .map(name -> Cli.write(out, name, "mine"))
            .toList();
    Path suggested = Cli.write(out, "suggested-runs.csv", "k\n1\n");
    perform("run", TWO);
    assertTrue(Files.exists(out.resolve("scenarios/two/statistics.vtu")));
    assertTrue(Files.exists(suggested));
    perform("run", "title=one");
    assertFalse(Files.exists(elsewhere.resolve("statistics.vtu")));
    for (Path file : mine) {
      assertEquals("mine", Files.readString(file));
    }
    Files.delete(out.resolve(".staged-notes"));
    Cli.run("compare", out, out, "--json", "--out", folder).json();
    Files.delete(suggested);

    Analysis.parse("{parameters: {k: {range: [1, 2]}}, method: {type: rbf}}", study)
        .withModel(
            "1", point -> new Dataset(Optional.empty(), List.of(Field.scalar("f", point.get("k")))))
        .run();
    assertEquals(
        List.of(
            "all-runs.csv",
            "scenarios",
            "screening.csv",
            "statistics.csv",
            "store",
            "summary.json",
            "surrogates"),
        names());
  }
}
