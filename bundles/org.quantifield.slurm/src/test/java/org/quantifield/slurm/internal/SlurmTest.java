package org.quantifield.slurm.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quantifield.core.InputException;
import org.quantifield.core.Progress;
import org.quantifield.core.Setting;
import org.quantifield.simulation.internal.Campaign;
import org.quantifield.simulation.internal.Outcome;
import org.quantifield.simulation.internal.SimulationsFailedException;
import org.quantifield.simulation.internal.Tally;

/** Against a real Slurm that the test starts and stops. */
@Timeout(180)
@Tag("slow")
class SlurmTest implements Progress {
  private static final String ANSWER = "echo $(($1 * $1)) > out";
  private static final String GATE = "until [ -f \"$2/open\" ]; do sleep 0.1; done; ";

  private static Cluster cluster;

  private final List<String> notes = new CopyOnWriteArrayList<>();
  private volatile boolean cancelled;
  private Path study;
  private String environment;
  private Tally tally;

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException, InterruptedException {
    Optional<String> obstacle = Cluster.obstacle();
    if (obstacle.isEmpty()) {
      cluster = new Cluster(folder);
      cluster.start();
    } else {
      assertNull(System.getenv("QUANTIFIELD_CI"), obstacle.get());
      System.err.println("Skipping the Slurm tests: " + obstacle.get() + ".");
    }
  }

  @AfterAll
  static void stop() throws IOException, InterruptedException {
    if (cluster != null) {
      cluster.close();
    }
  }

  @BeforeEach
  void setUp(@TempDir Path folder) throws IOException {
    assumeTrue(cluster != null, "Slurm is absent");
    study = Files.createDirectory(folder.resolve("it's 100%a $(x) | y"));
    Files.createFile(study.resolve("starts"));
    environment = "SLURM_CONF: " + cluster.configuration();
  }

  @Override
  public void note(String message) {
    notes.add(message);
  }

  @Override
  public boolean isCancelled() {
    return cancelled;
  }

  private List<Outcome> run(String code, String keys, int count) {
    Setting executor =
        Setting.parse(
            "{type: slurm, poll: 0.2, environment: {" + environment + "}, " + keys + "}",
            study.resolve("s.yaml"));
    try (Campaign campaign =
        new Campaign(new ShellSolver(code, study), executor, study.resolve("out"), 2, this)) {
      List<Outcome> outcomes =
          campaign.run(IntStream.rangeClosed(1, count).mapToObj(x -> new double[] {x}).toList());
      tally = campaign.tally();
      return outcomes;
    }
  }

  private CompletableFuture<List<Outcome>> runAside(String code, String keys, int count) {
    return CompletableFuture.supplyAsync(
        () -> run(code, keys, count), work -> new Thread(work).start());
  }

  /** A column of the starts: x, the array's id or the job's name. */
  private List<String> starts(int column) {
    try {
      return Files.readAllLines(study.resolve("starts")).stream()
          .map(line -> line.split(" ")[column])
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void assertSquares(List<Outcome> outcomes) {
    for (Outcome outcome : outcomes) {
      assertEquals("", outcome.failure());
      double[] value = new double[1];
      outcome.snapshot().orElseThrow().read(0, 0, 1, value, 0);
      assertEquals(outcome.point()[0] * outcome.point()[0], value[0]);
    }
  }

  private boolean noted(String part) {
    return notes.stream().anyMatch(note -> note.contains(part));
  }

  private void interrupt(CompletableFuture<?> running) {
    cancelled = true;
    assertInstanceOf(
        CancellationException.class,
        assertThrows(ExecutionException.class, running::get).getCause());
    cancelled = false;
  }

  /** Puts a script in front of one of Slurm's commands. */
  private void wrap(String program, String code) throws IOException {
    Path bin = Files.createDirectories(study.resolveSibling("bin"));
    Files.writeString(bin.resolve(program), "#!/bin/sh\n" + code + "\n")
        .toFile()
        .setExecutable(true);
    environment = "SLURM_CONF: " + cluster.configuration() + ", PATH: '" + bin + ":/usr/bin:/bin'";
  }

  @Test
  void splitsArraysAtTheClustersLimitPassesOptionsAndRetries() {
    String failsOnce = "[ $1 = 2 ] && mkdir \"$2/once\" && exit 9; ";
    assertSquares(run(failsOnce + ANSWER, "retries: 1, options: [--partition=p, -J beam]", 7));
    assertEquals(8, starts(0).size());
    assertEquals(4, Set.copyOf(starts(1)).size());
    assertEquals(Set.of("beam"), Set.copyOf(starts(2)));
  }

  @Test
  void jobsLimitsTheRunsOfAllArraysTogether() {
    assertSquares(
        run(
            "mkdir \"$2/busy\" && sleep 0.3 && rmdir \"$2/busy\" && " + ANSWER,
            "jobs: 1, arraySize: 2",
            3));
  }

  @Test
  void jobsGoOnAndTheNextRunAttachesToThem() throws Exception {
    CompletableFuture<List<Outcome>> first = runAside(GATE + ANSWER, "", 6);
    cluster.await(() -> starts(0).size() == 4);
    interrupt(first);
    assertTrue(noted("To stop them: scancel "));
    notes.clear();
    CompletableFuture<List<Outcome>> second = runAside(GATE + ANSWER, "", 6);
    cluster.await(() -> noted("an earlier command submitted"));
    Files.createFile(study.resolve("open"));
    assertSquares(second.get());
    assertFalse(noted("Submitted"));
    assertEquals(6, starts(0).size());
  }

  @Test
  void cancelOnInterruptEmptiesTheQueue() throws Exception {
    CompletableFuture<List<Outcome>> first = runAside(GATE + ANSWER, "cancelOnInterrupt: true", 2);
    cluster.await(() -> starts(0).size() == 2);
    interrupt(first);
    cluster.await(() -> cluster.run("squeue", "-h").isBlank());
    Files.createFile(study.resolve("open"));
    assertSquares(run(GATE + ANSWER, "", 2));
    assertEquals(new Tally(2, 0, 0), tally);
  }

  @Test
  void aCancelledJobIsAFailureWithSlurmsWords() throws Exception {
    CompletableFuture<List<Outcome>> running =
        runAside("[ $1 = 2 ] && sleep 100; " + ANSWER, "latency: 1", 2);
    cluster.await(() -> starts(0).size() == 2);
    cluster.run("scancel", starts(1).get(0) + "_1");
    assertSquares(running.get().subList(0, 1));
    assertTrue(
        running.get().get(1).failure().contains("CANCELLED AT"), running.get().get(1).failure());
  }

  @Test
  void aResultMayAppearLate() throws Exception {
    CompletableFuture<List<Outcome>> running = runAside("pwd > \"$2/where\"", "", 1);
    cluster.await(() -> noted("appear late"));
    Files.writeString(Path.of(Files.readString(study.resolve("where")).strip(), "out"), "1");
    assertSquares(running.get());
  }

  @Test
  void filesThatHaveArrivedWholeAreNotWaitedFor() {
    assertTrue(run("echo text > out", "latency: 600", 1).get(0).failure().contains("no result"));
    assertFalse(noted("appear late"));
  }

  @Test
  void failuresAlikeTakeTheRestOutOfTheQueue() throws IOException, InterruptedException {
    assertThrows(SimulationsFailedException.class, () -> run("sleep 0.5; exit 1", "", 60));
    cluster.await(() -> cluster.run("squeue", "-h").isBlank());
    assertTrue(starts(0).size() < 60);
  }

  @Test
  void aControllerThatIsSlowToAnswerCausesNoSecondSubmission() throws IOException {
    wrap("sbatch", "/usr/bin/sbatch \"$@\" > /dev/null; echo Socket timed out; exit 1");
    wrap(
        "squeue",
        "cd \"${0%/*}\"; mkdir first 2> /dev/null || { echo Socket timed out; exit 1; }; exec /usr/bin/squeue \"$@\"");
    assertSquares(run("sleep 1; " + ANSWER, "latency: 0", 2));
    assertEquals(2, starts(0).size());
    assertTrue(noted("squeue failed (Socket timed out)"));
  }

  @Test
  void aRefusedOptionIsBadInputAndLeavesNothingToWaitFor() {
    String message =
        assertThrows(InputException.class, () -> run(ANSWER, "options: [--partition=none]", 1))
            .getMessage();
    assertTrue(
        message.contains("s.yaml:1: sbatch failed") && message.contains("invalid partition"),
        message);
    assertSquares(run(ANSWER, "", 1));
    assertFalse(noted("appear late"));
  }

  /** Waits for the file that is named after x, or for the one that lets all go. */
  private static final String GATE_PER_RUN =
      "until [ -f \"$2/open\" ] || [ -f \"$2/open$1\" ]; do sleep 0.1; done; ";

  private void open(String run) throws IOException {
    Files.createFile(study.resolve("open" + run));
  }

  /** Slurm's own count, which shows whether a further task could start. */
  private long tasks(String state) {
    return cluster.run("squeue", "-h", "-r", "-t", state).lines().count();
  }

  /** Run 1 lasts to the end, so the others can pass only if each freed slot is handed on. */
  @ParameterizedTest
  @ValueSource(strings = {"maxQueued: 3", "arraySize: 3"})
  void aFreedSlotGoesToTheNextArrayAndNoMoreRunThanJobs(String keys) throws Exception {
    CompletableFuture<List<Outcome>> running =
        runAside(GATE_PER_RUN + ANSWER, "jobs: 2, " + keys, 5);
    for (int x = 2; x <= 5; x++) {
      int started = x;
      cluster.await(() -> starts(0).size() >= started);
      assertEquals(2, tasks("RUNNING"));
      assertEquals(started, starts(0).size());
      open("" + x);
    }
    open("");
    assertSquares(running.get());
  }

  @Test
  void jobsHoldsAcrossARestartAndWithoutQuantifield() throws Exception {
    CompletableFuture<List<Outcome>> first = runAside(GATE + ANSWER, "jobs: 2", 2);
    cluster.await(() -> starts(0).size() == 2);
    interrupt(first);
    notes.clear();
    CompletableFuture<List<Outcome>> second = runAside(GATE + ANSWER, "jobs: 2", 4);
    cluster.await(
        () -> noted("Submitted") && cluster.run("squeue", "-h", "-o", "%r").contains("Dependency"));
    interrupt(second);
    assertEquals(2, tasks("RUNNING"));
    open("");
    cluster.await(() -> starts(0).size() == 4 && cluster.run("squeue", "-h").isBlank());
  }

  @Test
  void aStudyNeverWaitsForAnotherStudysJobs() throws Exception {
    CompletableFuture<List<Outcome>> other = runAside(GATE + ANSWER, "", 1);
    cluster.await(() -> starts(0).size() == 1);
    Path otherStudy = study;
    study = Files.createDirectory(study.resolveSibling("second"));
    assertSquares(run(ANSWER, "jobs: 1, arraySize: 1", 2));
    Files.createFile(otherStudy.resolve("open"));
    assertSquares(other.get());
  }

  @Test
  void aJobThatCanNeverStartIsReportedOnce() throws Exception {
    CompletableFuture<List<Outcome>> running =
        runAside(ANSWER, "options: [--time=120], cancelOnInterrupt: true", 2);
    cluster.await(() -> noted("(Partition"));
    interrupt(running);
    assertEquals(1, notes.stream().filter(note -> note.contains("(Partition")).count());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Unable to contact slurm controller (connect failure)",
        "Socket timed out on send/recv operation"
      })
  void aRefusedSubmissionIsTriedAgainAndThenEndsTheStudyWithNoFailedRun(String refusal)
      throws Exception {
    wrap(
        "sbatch",
        "[ -f \"${0%/*}/up\" ] && exec /usr/bin/sbatch \"$@\"; echo '" + refusal + "'; exit 1");
    String message =
        assertThrows(SimulationsFailedException.class, () -> run(ANSWER, "patience: 1", 2))
            .getMessage();
    assertTrue(message.contains(refusal) && message.contains("'patience'"), message);
    notes.clear();
    CompletableFuture<List<Outcome>> running = runAside(ANSWER, "latency: 0", 2);
    cluster.await(() -> noted("Trying again"));
    Files.createFile(study.resolveSibling("bin/up"));
    assertSquares(running.get());
    assertEquals(new Tally(2, 0, 0), tally);
    assertEquals(2, starts(0).size());
  }

  @Test
  void atASubmitLimitTheRestWaitsForRoom() throws IOException {
    wrap(
        "sbatch",
        "last=${3#--array=0-}; [ $((last + $(squeue -h -r | wc -l))) -lt 2 ] && exec /usr/bin/sbatch \"$@\"; echo sbatch: error: QOSMaxSubmitJobPerUserLimit; exit 1");
    assertSquares(run("sleep 1; " + ANSWER, "", 4));
    assertEquals(4, starts(0).size());
    assertTrue(noted("'maxQueued'"));
  }

  /** The stand-ins present the one cluster as "big", which only sbatch's answer names. */
  @Test
  void theClusterInTheAnswerIsKeptAcrossARestart() throws Exception {
    wrap("sbatch", "echo \"$(/usr/bin/sbatch \"$@\");big\"");
    wrap("squeue", "[ $1 = --clusters=big ] || exit 0; shift; exec /usr/bin/squeue \"$@\"");
    CompletableFuture<List<Outcome>> first = runAside(GATE + ANSWER, "latency: 0", 1);
    cluster.await(() -> starts(0).size() == 1 && noted("on big"));
    interrupt(first);
    assertTrue(noted("scancel --clusters=big " + starts(1).get(0)));
    CompletableFuture<List<Outcome>> second = runAside(GATE + ANSWER, "latency: 0", 1);
    cluster.await(() -> noted("an earlier command submitted"));
    open("");
    assertSquares(second.get());
    assertEquals(1, starts(0).size());
  }
}
