package org.quantifield.simulation.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.quantifield.simulation.internal.FunctionSimulator.points;
import static org.quantifield.simulation.internal.FunctionSimulator.scalar;
import static org.quantifield.simulation.internal.FunctionSimulator.values;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quantifield.core.InputException;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;

/** Stored values are compared to the last bit. */
class RunStoreTest {
  @TempDir Path results;
  private final FunctionSimulator square =
      new FunctionSimulator(run -> scalar(run.point()[0] * run.point()[0]));

  private List<Path> records() throws IOException {
    try (Stream<Path> files = Files.walk(results)) {
      return files.filter(file -> file.toString().endsWith(".run")).sorted().toList();
    }
  }

  @Test
  void aLargerDesignAddsOnlyItsNewPoints() {
    square.run(results, points(3));
    try (Campaign campaign = square.campaign(results)) {
      assertEquals(2, campaign.missing(points(5)));
      List<Outcome> outcomes = campaign.run(points(5));
      campaign.run(points(4));
      assertEquals(new Tally(2, 3, 0), campaign.tally());
      for (int x = 0; x < 5; x++) {
        assertEquals(x * x, values(outcomes.get(x), 0, 1)[0]);
      }
    }
    assertEquals(5, square.calls().size());
  }

  @Test
  void lookingWritesNothing() {
    try (Campaign campaign = square.campaign(results.resolve("new"))) {
      assertEquals(3, campaign.missing(points(3)));
      assertEquals(List.of(), campaign.status());
    }
    assertFalse(Files.exists(results.resolve("new")));
  }

  @Test
  void theKeyIsTheDefinitionAndTheExactNamedPoint() {
    FunctionSimulator ab = new FunctionSimulator("one", List.of("a", "b"), run -> scalar(1));
    ab.run(results, List.of(new double[] {1, 0.0}, new double[] {1, -0.0}));
    assertEquals(1, ab.calls().size());
    try (Campaign swapped =
            new FunctionSimulator("one", List.of("b", "a"), ab.body()).campaign(results);
        Campaign changed = new FunctionSimulator("two", ab.names(), ab.body()).campaign(results)) {
      assertEquals(0, swapped.missing(List.of(new double[] {0, 1})));
      assertEquals(1, swapped.missing(List.of(new double[] {1, 0})));
      assertEquals(1, swapped.missing(List.of(new double[] {0, Math.nextUp(1.0)})));
      assertEquals(1, changed.missing(List.of(new double[] {1, 0})));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4096, 4097, 32_750, 32_768, 100_003})
  void anyBlockOfAnyOutputReadsBack(int size) {
    Random random = new Random(size);
    double[] first = random.doubles(7).toArray();
    double[] second = random.doubles(size).toArray();
    FunctionSimulator two =
        new FunctionSimulator(
            run ->
                Dataset.of(
                    new Field("a", Location.GLOBAL, first),
                    new Field("b", Location.GLOBAL, second)));
    two.run(results, points(1));
    Outcome outcome = two.run(results, points(1)).get(0);
    assertEquals(1, two.calls().size());
    assertArrayEquals(first, values(outcome, 0, 7));
    assertArrayEquals(second, values(outcome, 1, size));
    for (int i = 0; i < 20; i++) {
      int from = random.nextInt(size);
      int count = random.nextInt(size - from + 1);
      double[] block = new double[count + 3];
      outcome.snapshot().orElseThrow().read(1, from, count, block, 3);
      assertArrayEquals(
          Arrays.copyOfRange(second, from, from + count), Arrays.copyOfRange(block, 3, count + 3));
    }
  }

  @Test
  void everyChangedOrMissingByteIsNamedAndCostsOneRun() throws IOException {
    square.run(results, points(3));
    Path file = records().get(1);
    int size = (int) Files.size(file);
    for (int i = 0; i < 2 * size; i++) {
      byte[] bytes = Files.readAllBytes(file);
      bytes[i / 2] ^= 0x40;
      Files.write(file, i % 2 == 0 ? bytes : Arrays.copyOf(bytes, i / 2));
      Listener listener = new Listener();
      try (Campaign campaign = square.campaign(results, "{}", listener)) {
        assertEquals(
            1,
            campaign.status().stream().filter(s -> s.state() == RunStatus.State.DAMAGED).count());
        assertEquals(4, values(campaign.run(points(3)).get(2), 0, 1)[0]);
        assertEquals(new Tally(1, 2, 0), campaign.tally());
      }
      assertEquals("damaged-file", listener.findings.get(0).id());
      assertEquals(file.toString(), listener.findings.get(0).subject());
    }
  }

  @Test
  void aRecordUnderAnotherPointsNameIsNotTrusted() throws IOException {
    square.run(results, points(2));
    Files.copy(records().get(0), records().get(1), StandardCopyOption.REPLACE_EXISTING);
    List<Outcome> outcomes = square.run(results, points(2));
    assertEquals(0, values(outcomes.get(0), 0, 1)[0]);
    assertEquals(1, values(outcomes.get(1), 0, 1)[0]);
  }

  @Test
  void aNewerFormatIsRefusedAndLeftAlone() throws IOException {
    square.run(results, points(1));
    Files.writeString(records().get(0), "quantifield store 2\nanything");
    InputException e = assertThrows(InputException.class, () -> square.run(results, points(1)));
    assertTrue(e.problem().contains("newer Quantifield"));
    assertEquals("quantifield store 2\nanything", Files.readString(records().get(0)));
  }

  @Test
  void aSecondCampaignWaitsForTheFirst() throws InterruptedException {
    Listener listener = new Listener();
    Thread second =
        new Thread(
            () -> {
              try (Campaign campaign = square.campaign(results, "{}", listener)) {
                campaign.run(points(6));
              }
            });
    try (Campaign first = square.campaign(results)) {
      first.lock();
      second.start();
      while (second.isAlive() && second.getState() != Thread.State.TIMED_WAITING) {
        Thread.sleep(5);
      }
      first.run(points(4));
    }
    second.join();
    // Only another process is worth a note.
    assertEquals(List.of(), listener.notes);
    assertEquals(6, square.calls().size());
  }
}
