package org.quantifield.simulation.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.quantifield.simulation.internal.FunctionSimulator.points;
import static org.quantifield.simulation.internal.FunctionSimulator.scalar;
import static org.quantifield.simulation.internal.FunctionSimulator.values;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quantifield.core.InputException;
import org.quantifield.core.Progress;
import org.quantifield.core.internal.Folders;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.simulation.SimulationException;
import org.quantifield.simulation.internal.store.RunStore;
import org.quantifield.simulation.internal.store.SealedFile;

/** Failures, interruptions and many runs, with a simulator that works in this process. */
class CampaignTest {
  @TempDir Path results;

  private static Stream<Arguments> faults() {
    Field two = new Field("f", Location.GLOBAL, new double[2]);
    Map<String, FunctionSimulator.Body> faults =
        Map.of(
            "failed: no convergence.",
                run -> {
                  throw new SimulationException("no convergence");
                },
            "broke down with java.lang.IllegalStateException",
                run -> {
                  throw new IllegalStateException();
                },
            "'f' is NaN", run -> scalar(Double.NaN),
            "it gave no output", run -> Dataset.of(),
            "'f' (2 values), but other runs gave 'f' (1 value)", run -> Dataset.of(two),
            "it gave 'g'", run -> Dataset.of(Field.scalar("g", 1)),
            "is there twice", run -> Dataset.of(two, two),
            "there is no mesh", run -> Dataset.of(new Field("f", Location.NODE, new double[1])));
    return faults.entrySet().stream().map(fault -> Arguments.of(fault.getKey(), fault.getValue()));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFailureIsTriedOnceInEachCampaign(String reason, FunctionSimulator.Body fault) {
    FunctionSimulator formula =
        new FunctionSimulator(run -> run.point()[0] == 0 ? fault.at(run) : scalar(1));
    try (Campaign campaign = formula.campaign(results)) {
      String failure = campaign.run(points(3)).get(0).failure();
      assertTrue(
          failure.startsWith("The run at x=0 failed: ") && failure.contains(reason), failure);
      assertEquals(failure, campaign.run(points(4)).get(0).failure());
      assertEquals(new Tally(4, 0, 1), campaign.tally());
      assertEquals(RunStatus.State.FAILED, campaign.status().get(0).state());
    }
    formula.run(results, points(4));
    assertEquals(5, formula.calls().size());
  }

  @Test
  void outputsAreMatchedByNameWhateverTheirOrder() {
    Field a = Field.scalar("a", 1);
    Field b = new Field("b", Location.GLOBAL, new double[] {2, 3});
    FunctionSimulator formula =
        new FunctionSimulator(run -> run.point()[0] == 0 ? Dataset.of(a, b) : Dataset.of(b, a));
    for (Outcome outcome : formula.run(results, points(2))) {
      assertArrayEquals(a.values(), values(outcome, 0, 1));
      assertArrayEquals(b.values(), values(outcome, 1, 2));
    }
  }

  @Test
  void failuresAlikeStopEarlyButNotForEver() {
    FunctionSimulator formula =
        new FunctionSimulator(
            run -> {
              if (run.point()[0] < 4) {
                throw new SimulationException("the residual is " + run.point()[0]);
              }
              return scalar(1);
            });
    try (Campaign campaign = formula.campaign(results, "{jobs: 1}", Progress.NONE)) {
      String message =
          assertThrows(SimulationsFailedException.class, () -> campaign.run(points(9)))
              .getMessage();
      assertTrue(message.contains("x=0 failed: the residual is 0.0"), message);
      assertEquals(4, formula.calls().size());
    }
    assertEquals(
        5, formula.run(results, points(9)).stream().filter(o -> o.snapshot().isPresent()).count());
  }

  @Test
  void anInterruptedRunIsNoFailure() {
    Listener listener = new Listener();
    FunctionSimulator formula =
        new FunctionSimulator(
            run -> {
              if (run.point()[0] == 3) {
                listener.cancelled = true;
                throw new SimulationException("stopped");
              }
              return scalar(1);
            });
    try (Campaign campaign = formula.campaign(results, "{jobs: 1}", listener)) {
      assertThrows(CancellationException.class, () -> campaign.run(points(9)));
      assertEquals(
          Collections.nCopies(3, RunStatus.State.DONE),
          campaign.status().stream().map(RunStatus::state).toList());
    }
  }

  @Test
  void aRunPastTheTimeOutIsAskedToStop() {
    FunctionSimulator endless =
        new FunctionSimulator(
            run -> {
              while (!run.isCancelled()) {
                Pause.millis(1);
              }
              throw new CancellationException();
            });
    try (Campaign campaign =
        endless.campaign(results, "{timeout: 0.05, retries: 1}", Progress.NONE)) {
      assertTrue(campaign.run(points(1)).get(0).failure().contains("time-out of 0.05 s"));
    }
    assertEquals(2, endless.calls().size());
  }

  @Test
  void aFullDiskIsNamedAndCostsOnlyTheRunThatMetIt() {
    assumeTrue(Files.exists(Path.of("/dev/full")), "This system has no device that is always full");
    Path store = new RunStore(results, "formula", Optional.empty()).folder();
    FunctionSimulator filling =
        new FunctionSimulator(
            run -> {
              if (run.point()[0] == 2) {
                assertDoesNotThrow(
                    () ->
                        Files.createSymbolicLink(
                            SealedFile.partial(store.resolve("any")), Path.of("/dev/full")));
              }
              return scalar(1);
            });
    try (Campaign campaign = filling.campaign(results, "{jobs: 1}", Progress.NONE)) {
      String message =
          assertThrows(InputException.class, () -> campaign.run(points(3))).getMessage();
      assertTrue(
          message.contains(".run: this cannot be written (No space left on device)"), message);
    }
    FunctionSimulator formula = new FunctionSimulator(run -> scalar(1));
    formula.run(results, points(3));
    assertEquals(1, formula.calls().size());
  }

  @Test
  void snapshotsHoldNoFileOpen() {
    Path open = Path.of("/proc/self/fd");
    assumeTrue(Files.isDirectory(open), "This system does not list open files");
    FunctionSimulator large =
        new FunctionSimulator(
            run ->
                Dataset.of(
                    new Field(
                        "f",
                        Location.GLOBAL,
                        DoubleStream.generate(() -> run.point()[0]).limit(5000).toArray())));
    int before = Folders.list(open, "*").size();
    try (Campaign campaign = large.campaign(results)) {
      for (Outcome outcome : campaign.run(points(300))) {
        assertEquals(outcome.point()[0], values(outcome, 0, 5000)[4999]);
      }
      assertTrue(Folders.list(open, "*").size() < before + 50);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"{job: 2}", "{jobs: 0}", "{type: locale}", "{retries: -1}", "{type: manual}"})
  void badExecutorSettingsAreRefusedAtOnce(String executor) {
    assertThrows(
        InputException.class,
        () -> new FunctionSimulator(run -> scalar(1)).campaign(results, executor, Progress.NONE));
  }
}
