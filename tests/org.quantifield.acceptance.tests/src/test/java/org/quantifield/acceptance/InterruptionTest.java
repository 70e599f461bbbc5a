package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The real product, interrupted, killed, and started twice. */
@Timeout(600)
@Tag("slow")
class InterruptionTest {
  private static final int JOBS = 2;
  private static final String KEYS =
      "executor: {jobs: " + JOBS + "}\nmethod: {type: collocation, rule: gauss, level: 3}\n";
  private static final String HOLD =
      "[ $(wc -l < $study/starts) -le 5 ] || [ -f $study/open ] || sleep 300";

  @TempDir static Path cache;
  @TempDir Path folder;
  private final List<Process> started = new ArrayList<>();

  /** Preparing once saves time over the thirty or so starts of these tests. */
  @BeforeAll
  static void prepare() {
    assertEquals(0, Product.run(command("prepare")).exit());
  }

  private static ProcessBuilder command(Object... arguments) {
    ProcessBuilder command = Product.command(arguments);
    command.environment().put("XDG_CACHE_HOME", cache.toString());
    return command;
  }

  @AfterEach
  void endProcesses() {
    for (Process process : started) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }

  private Process start(ShellStudy study, String log) throws IOException {
    ProcessBuilder command = command("run", study.file());
    // A build in the background passes on that SIGINT is ignored, and Java would never get it.
    command.command().addAll(0, List.of("env", "--default-signal=INT"));
    Process process =
        command.redirectErrorStream(true).redirectOutput(folder.resolve(log).toFile()).start();
    started.add(process);
    return process;
  }

  private String read(String log) {
    try {
      return Files.readString(folder.resolve(log));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void await(Process process, BooleanSupplier condition)
      throws InterruptedException {
    while (process.isAlive() && !condition.getAsBoolean()) {
      Thread.sleep(2);
    }
  }

  /** Returns when five runs have ended and two more hang. */
  private Process startAndHang(ShellStudy study) throws IOException, InterruptedException {
    Process process = start(study, "log");
    await(
        process,
        () ->
            study.starts().size() >= 6
                && study.inState("started").size() == JOBS
                && study.inState("done").size() + JOBS == study.starts().size()
                && process
                        .descendants()
                        .filter(p -> p.info().commandLine().orElse("").endsWith("sleep 300"))
                        .count()
                    == JOBS);
    assertTrue(process.isAlive(), read("log"));
    return process;
  }

  /** Two kills come before the first run, sixteen among the runs, and four after the last. */
  @Test
  void killsAtSeededMomentsRepeatOnlyWhatWasInFlightAndChangeNoResult() throws Exception {
    ShellStudy calm = ShellStudy.write(Files.createDirectory(folder.resolve("calm")), "", KEYS);
    JsonNode expected = Cli.run("run", calm.file(), "--json").json();
    ShellStudy study = ShellStudy.write(folder, "sleep 0.02", KEYS);
    Random random = new Random(5);
    Set<String> finished = new HashSet<>();
    int amongRuns = 0;
    for (int kill = 0; kill < 22; kill++) {
      int before = study.starts().size();
      int more = 1 + random.nextInt(3);
      Process process = start(study, "log");
      if (kill < 2) {
        await(process, () -> Files.exists(study.results()));
      } else if (kill < 18) {
        await(process, () -> study.starts().size() >= before + more);
      } else {
        await(process, () -> read("log").contains("Fitting"));
      }
      Thread.sleep(random.nextInt(kill < 18 ? 40 : 150));
      amongRuns += process.isAlive() && study.starts().size() > before ? 1 : 0;
      process.destroyForcibly().waitFor();
      List<String> starts = study.starts();
      assertTrue(
          Collections.disjoint(finished, starts.subList(before, starts.size())), "Kill " + kill);
      finished.addAll(study.inState("done", "ended"));
      assertEquals(List.of(), study.inState("failed", "damaged"));
      assertTrue(study.inState("pending", "started").size() <= JOBS);
    }
    assertTrue(amongRuns >= 16, amongRuns + " kills met a study at work");
    JsonNode actual = Product.run(command("run", study.file(), "--json")).json();
    assertEquals(0, actual.at("/solves/new").asInt());
    assertEquals(expected.get("scenarios"), actual.get("scenarios"));
    assertEquals(read("calm/s.results/statistics.csv"), read("s.results/statistics.csv"));
  }

  @Test
  void theNextRunEndsTheSolversThatOutlivedAKill() throws Exception {
    ShellStudy study = ShellStudy.write(folder, HOLD, KEYS);
    startAndHang(study).destroyForcibly().waitFor();
    assertEquals(JOBS, study.running().size());
    Cli.write(folder, "open", "");
    assertEquals(0, Cli.run("run", study.file(), "--json").json().at("/solves/failed").asInt());
    assertEquals(List.of(), study.running());
  }

  /** A terminal sends its SIGINT to the children too; here they even get it first. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void ctrlCStopsTheSolversKeepsTheRunsAndExitsWith130(boolean childrenToo) throws Exception {
    ShellStudy study = ShellStudy.write(folder, HOLD, KEYS);
    Process process = startAndHang(study);
    List<String> done = study.inState("done");
    List<String> kill = new ArrayList<>(List.of("sh", "-c", "kill -INT \"$@\"", "sh"));
    process.descendants().filter(child -> childrenToo).forEach(child -> kill.add("" + child.pid()));
    kill.add("" + process.pid());
    new ProcessBuilder(kill).start().waitFor();
    assertEquals(130, process.waitFor(), read("log"));
    assertEquals(List.of(), study.running());
    assertEquals(List.of(), study.inState("failed", "ended"));
    Cli.write(folder, "open", "");
    assertEquals(
        done.size(), Cli.run("run", study.file(), "--json").json().at("/solves/reused").asInt());
  }

  @Test
  void twoProcessesOnOneFolderTakeTurns() throws Exception {
    ShellStudy study =
        ShellStudy.write(folder, "until [ -f $study/open ]; do sleep 0.1; done", KEYS);
    Process first = start(study, "first");
    Process second = start(study, "second");
    await(first, () -> (read("first") + read("second")).contains("waiting for it"));
    Cli.write(folder, "open", "");
    assertEquals(0, first.waitFor(), read("first"));
    assertEquals(0, second.waitFor(), read("second"));
    assertEquals(Set.copyOf(study.starts()).size(), study.starts().size());
  }
}
