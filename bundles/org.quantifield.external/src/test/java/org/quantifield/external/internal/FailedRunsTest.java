package org.quantifield.external.internal;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.quantifield.external.internal.SolverBench.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quantifield.simulation.internal.Campaign;
import org.quantifield.simulation.internal.Outcome;
import org.quantifield.simulation.internal.Pause;
import org.quantifield.simulation.internal.RunStatus;
import org.quantifield.simulation.internal.RunStatus.State;
import org.quantifield.simulation.internal.RunsPendingException;
import org.quantifield.simulation.internal.SimulationsFailedException;
import org.quantifield.simulation.internal.Tally;

/** No run of an external solver is lost, and none is repeated without need. */
class FailedRunsTest {
  private static final String STUDY =
      "{command: [sh, solver.sh, '{x:d}'], outputs: {f: {file: out, pattern: 'f ='}}}";
  private static final String ANSWER = "echo f = $1 > out";

  private SolverBench bench;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    bench = new SolverBench(folder);
  }

  private List<State> states() {
    try (Campaign campaign = bench.campaign(STUDY)) {
      return campaign.status().stream().map(RunStatus::state).toList();
    }
  }

  /** A process that has ended but was not reaped has no command any more. */
  private void assertAllEnded(int count) throws IOException {
    List<String> pids = Files.readAllLines(bench.folder.resolve("pids"));
    assertEquals(count, pids.size());
    for (String pid : pids) {
      assertEquals(
          Optional.empty(), ProcessHandle.of(Long.parseLong(pid)).flatMap(p -> p.info().command()));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      echo f = 1 > out; exit 7 | exit code 7
      kill -SEGV $$            | segmentation fault
      kill -INT $$; exit 130   | exit code 130
      true                     | it wrote no out (its folder has solver.sh)
      touch out                | out is empty
      printf 'f = 1.5e' > out  | '1.5e' is not a number
      echo f = inf > out       | the output 'f' is Infinity
      """)
  void aFailureIsRecordedWithReasonFolderAndLog(String fault, String reason) throws IOException {
    bench.solver(
        "if [ $1 = 2 ] && [ ! -f $study/mended ]; then seq 100; "
            + fault
            + "; else "
            + ANSWER
            + "; fi");
    String failure = bench.run(STUDY, 3).get(1).failure();
    assertContains(reason, failure);
    assertContains("Folder: " + bench.folder.resolve("out/runs"), failure);
    assertContains("    99\n    100", failure);
    assertEquals(List.of(State.DONE, State.FAILED, State.DONE), states());
    bench.write("mended", "");
    assertEquals(2, bench.value(bench.run(STUDY, 3).get(1)));
    assertEquals(4, bench.starts().size());
    assertEquals(List.of(State.DONE, State.DONE, State.DONE), states());
  }

  @Test
  void theRunOfTheWrongSizeFailsEvenIfItComesFirst() throws IOException {
    bench.solver("if [ $1 = 1 ] && [ ! -f $study/mended ]; then seq 2; else seq 3; fi > out");
    String study = STUDY.replace(", pattern: 'f ='", "");
    assertContains(
        "'f' (2 values), but other runs gave 'f' (3 values)", bench.run(study, 3).get(0).failure());
    bench.write("mended", "");
    bench.run(study, 3);
    assertEquals(new Tally(1, 2, 0), bench.tally);
  }

  @Test
  void retriesComeBeforeGivingUp() throws IOException {
    bench.solver("[ $(grep -cx $1 $study/starts) -gt 1 ] && [ $1 != 6 ] && " + ANSWER);
    bench.executor = "{jobs: 2, retries: 2}";
    bench.run(STUDY, 6);
    assertEquals(new Tally(6, 0, 1), bench.tally);
    assertEquals(5 * 2 + 3, bench.starts().size());
  }

  @Test
  void aWrongPatternStopsEarlyAndCorrectingItRepeatsNothing() throws IOException {
    bench.solver(ANSWER);
    bench.executor = "{}";
    String message =
        assertThrows(
                SimulationsFailedException.class, () -> bench.run(STUDY.replace("f =", "g ="), 20))
            .getMessage();
    assertContains("nothing in out matches the pattern 'g ='", message);
    assertEquals(1, bench.starts().size());
    assertThrows(
        SimulationsFailedException.class, () -> bench.run(STUDY.replace("f =", "h ="), 20));
    assertEquals(1, bench.starts().size());
    try (Campaign campaign = bench.campaign(STUDY)) {
      assertEquals(19, campaign.missing(SolverBench.points(20)));
    }
    bench.run(STUDY, 20);
    assertEquals(new Tally(19, 1, 0), bench.tally);
    assertEquals(20, bench.value(bench.run(STUDY.replace("{f:", "{renamed:"), 20).get(19)));
    assertEquals(20, bench.starts().size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"true", "no-such-solver", "echo g = 1 > out", "echo f = 1 f = 2 > out"})
  void aFirstRunThatShowsASetupFaultIsTheOnlyOneUntilTheUserInsists(String fault)
      throws IOException {
    bench.solver("if [ $1 = 1 ]; then " + fault + "; else " + ANSWER + "; fi");
    bench.executor = "{}";
    assertThrows(SimulationsFailedException.class, () -> bench.run(STUDY, 3));
    assertEquals(List.of("1"), bench.starts());
    bench.run(STUDY, 3);
    assertEquals(new Tally(3, 0, 1), bench.tally);
  }

  @ParameterizedTest
  @ValueSource(strings = {"exit 1", "echo f = nan > out", "touch out"})
  void aFirstRunThatMerelyDivergesStopsNothing(String fault) throws IOException {
    bench.solver("if [ $1 = 1 ]; then " + fault + "; else " + ANSWER + "; fi");
    bench.executor = "{}";
    bench.run(STUDY, 3);
    assertEquals(new Tally(3, 0, 1), bench.tally);
  }

  @Test
  void aSlowSuccessOutweighsQuickFailures() throws IOException {
    bench.solver("case $1 in 1) sleep 1.5 ;; [2-6]) exit 1 ;; esac; " + ANSWER);
    bench.run(STUDY, 8);
    assertEquals(new Tally(8, 0, 5), bench.tally);
  }

  @Test
  @Tag("slow")
  void aTimeOutEndsTheWholeTreeEvenIfItResists() throws IOException {
    bench.solver(
        "trap '' TERM; (sleep 600 & echo $! >> $study/pids); sleep 600 & echo $! >> $study/pids; echo $$ >> $study/pids; wait");
    bench.executor = "{timeout: 1}";
    assertContains("time-out of 1 s", bench.at(STUDY, 1).failure());
    assertAllEnded(3);
  }

  @Test
  void cancellingStopsTheSolversAndKeepsWhatIsFinished() throws IOException {
    bench.solver(
        "[ $1 -lt 3 ] || [ -f $study/mended ] || { sleep 600 & echo $! >> $study/pids; wait; }; "
            + ANSWER);
    Path pids = bench.write("pids", "");
    new Thread(
            () -> {
              while (assertDoesNotThrow(() -> Files.readAllLines(pids)).size() < 2) {
                Pause.millis(10);
              }
              bench.cancelled = true;
            })
        .start();
    assertThrows(CancellationException.class, () -> bench.run(STUDY, 6));
    assertAllEnded(2);
    assertEquals(List.of(State.DONE, State.DONE, State.STARTED, State.STARTED), states());
    bench.cancelled = false;
    bench.write("mended", "");
    bench.run(STUDY, 6);
    assertEquals(new Tally(4, 2, 0), bench.tally);
  }

  @Test
  void aDamagedRecordIsMendedFromItsFolderAndARemovedFolderIsNoLoss() throws IOException {
    bench.solver(ANSWER);
    bench.run(STUDY, 2);
    try (Stream<Path> files = Files.walk(bench.folder.resolve("out/store"))) {
      Files.writeString(
          files.filter(file -> file.toString().endsWith(".run")).findFirst().orElseThrow(), "");
    }
    bench.run(STUDY, 2);
    assertEquals("damaged-file", bench.findingIds.get(0));
    Files.move(bench.folder.resolve("out/runs"), bench.folder.resolve("archive"));
    assertEquals(2, bench.value(bench.run(STUDY, 2).get(1)));
    assertEquals(2, bench.starts().size());
  }

  @Test
  void theManualQueueCollectsWhatTheUserHasRun() throws IOException, InterruptedException {
    bench.solver("[ $1 = 3 ] && sleep 600; " + ANSWER);
    bench.executor = "{type: manual, timeout: 1}";
    assertContains(
        "3 runs are waiting",
        assertThrows(RunsPendingException.class, () -> bench.run(STUDY, 3)).getMessage());
    assertEquals(List.of(State.PENDING, State.PENDING, State.PENDING), states());
    List<Path> folders;
    try (Campaign campaign = bench.campaign(STUDY)) {
      folders = campaign.status().stream().map(run -> run.folder().orElseThrow()).toList();
    }
    Path spooled =
        Files.copy(folders.get(0).resolve("quantifield.sh"), bench.folder.resolve("job"));
    assertEquals(0, new ProcessBuilder(spooled.toString()).start().waitFor());
    assertEquals(List.of(State.ENDED, State.PENDING, State.PENDING), states());
    assertContains(
        "2 runs are waiting",
        assertThrows(RunsPendingException.class, () -> bench.run(STUDY, 3)).getMessage());
    Files.writeString(folders.get(1).resolve("out"), "f = 22");
    Files.writeString(folders.get(1).resolve("quantifield.exit"), "0\r\n");
    new ProcessBuilder("sh", folders.get(2).resolve("quantifield.sh").toString()).start().waitFor();
    List<Outcome> outcomes = bench.run(STUDY, 3);
    assertEquals(1, bench.value(outcomes.get(0)));
    assertEquals(22, bench.value(outcomes.get(1)));
    assertContains("time-out of 1 s", outcomes.get(2).failure());
    assertEquals(List.of("1", "3"), bench.starts());
  }

  /** Looking for earlier points reads the headers alone, without their checksums. */
  @Test
  void noDamagedByteOfARecordStopsTheListing() throws IOException {
    bench.solver("echo f = $1");
    String study = "{command: [sh, ../../../../solver.sh, '{x}'], outputs: {f: {pattern: f =}}}";
    assertEquals(2, bench.value(bench.run(study, 2).get(1)));
    Path record;
    try (Stream<Path> files = Files.walk(bench.folder)) {
      record = files.filter(file -> file.toString().endsWith(".run")).findFirst().orElseThrow();
    }
    byte[] whole = Files.readAllBytes(record);
    for (int i = 0; i < 2 * whole.length; i++) {
      byte[] bytes = whole.clone();
      bytes[i / 2] = i % 2 == 0 ? 0 : (byte) (bytes[i / 2] ^ 0x40);
      Files.delete(record);
      Files.write(record, bytes);
      try (Campaign campaign = bench.campaign(study)) {
        assertEquals(3, campaign.asEarlier(List.of(new double[] {3})).get(0)[0]);
      }
    }
  }
}
