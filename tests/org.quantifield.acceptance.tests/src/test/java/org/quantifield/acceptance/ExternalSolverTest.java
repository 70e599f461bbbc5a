package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole studies with a solver that is a program. */
class ExternalSolverTest {
  @TempDir Path folder;

  @Test
  void aFileNamedByItsFullPathIsNotWatchedAndSaysSo() {
    Path study = ShellStudy.write(folder, "", "").file();
    Path deck = Cli.write(folder, "model.inp", "1");
    for (String argument : List.of(deck.toString(), "--deck=" + deck)) {
      String command = "simulator.command=[sh, solver.sh, '{a}', '{b}', '{c}', '" + argument + "']";
      JsonNode checked = Cli.run("check", study, "--json", "--set", command).json();
      assertTrue(Reply.findings(checked).contains("unwatched-input"), checked.toString());
      for (String remedy : List.of("simulator.revision=2", "simulator.links=[model.inp]")) {
        Reply quiet = Cli.run("check", study, "--json", "--set", command, "--set", remedy);
        assertEquals(List.of(), Reply.findings(quiet.json()));
      }
    }
  }

  @Test
  @Tag("slow")
  void theIshigamiDriverGivesTheClosedForm() {
    JsonNode reply =
        Product.run(
                "solve",
                Cli.example("ishigami.study.yaml"),
                "--at",
                "x1=1,x2=2,x3=3",
                "--out",
                folder,
                "--json")
            .json();
    // Both sides round a few operations on numbers near 10.
    assertEquals(
        Math.sin(1) * (1 + 0.1 * 81) + 7 * Math.pow(Math.sin(2), 2),
        reply.at("/outputs/f/0").asDouble(),
        1e-13);
  }

  @Test
  void checkingAndListingRunNothing() {
    ShellStudy study = ShellStudy.write(folder, "", "method: {type: rbf}\nexecutor: {type: slurm}");
    assertEquals(7, Cli.run("check", study.file(), "--json").json().at("/solves/planned").asInt());
    assertEquals(List.of(), study.inState("pending"));
    assertEquals(List.of(), study.starts());
    assertFalse(Files.exists(study.results()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"{maxSolves: 25}", "{type: rbf}", "{type: rbf, extraPoints: 8}"})
  @Tag("slow")
  void afterAFailureCollocationRefusesAndTheOthersWarn(String method) {
    ShellStudy study =
        ShellStudy.write(folder, "[ $1,$2,$3 = 1.0,2.0,1.0 ] && echo f = nan > out && exit", "");
    Cli.run(
            "run",
            study.file(),
            "--set",
            "method={type: collocation, rule: clenshaw-curtis, level: 1}")
        .assertFails(3, "a=1, b=2, c=1", "is NaN", "Folder: ");
    JsonNode summary = Cli.run("run", study.file(), "--set", "method=" + method, "--json").json();
    assertEquals(6, summary.at("/solves/reused").asInt());
    assertEquals(1, summary.at("/solves/failed").asInt());
    assertTrue(Reply.findings(summary).contains("failed-runs"), summary.toString());
  }

  @Test
  void aSolverThatNeverWorksStopsTheStudyEarly() {
    ShellStudy study =
        ShellStudy.write(
            folder, "echo No licence; exit 2", "method: {type: collocation, level: 3}");
    Cli.run("run", study.file()).assertFails(3, "failed alike", "exit code 2", "No licence");
    assertEquals(4, study.starts().size());
  }

  @Test
  void theManualQueueFinishesTheStudyWithTheUsersRuns() {
    ShellStudy study =
        ShellStudy.write(
            folder,
            "",
            "executor: {type: manual}\nmethod: {type: collocation, rule: clenshaw-curtis, level: 2}");
    Reply reply = Cli.run("run", study.file(), "--json").assertFails(4, "runs are waiting");
    // Screening and the grid may each ask for a round of manual runs.
    for (int round = 0; round < 2 && reply.exit() == 4; round++) {
      String advice =
          reply.err().lines().filter(line -> line.contains("while read")).findFirst().orElseThrow();
      assertEquals(0, Product.run(new ProcessBuilder("sh", "-c", advice)).exit());
      reply = Cli.run("run", study.file(), "--json");
    }
    // The grid integrates the quadratic exactly: 1 + 4/3 + 1.
    assertEquals(10 / 3.0, reply.json().at("/scenarios/base/f/0/mean").asDouble(), 1e-12);
    assertEquals(25, study.starts().size());
  }
}
