package org.quantifield.results.internal.folder;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quantifield.core.InputException;
import org.quantifield.core.internal.AtomicFiles;
import org.quantifield.core.internal.Folders;

/** Publishing on a disk that fails at each step in turn. */
class StagingTest {
  private static final Map<String, String> OLD =
      Map.of("fields", "old", "sub/stale", "old", "summary", "old");
  private static final Map<String, String> NEW =
      Map.of("fields", "new", "sub/more", "new", "summary", "new");
  private static final int MOVES = OLD.size() + NEW.size();

  @TempDir Path folder;

  /** Publishes the new files over the old, with the chosen moves failing. */
  private static void publish(Path results, IntPredicate fails) {
    AtomicInteger count = new AtomicInteger();
    Staging staging =
        new Staging(
            results,
            (from, to) -> {
              if (fails.test(count.getAndIncrement())) {
                throw new IOException("The share is gone");
              }
              Files.move(from, to);
            });
    for (String name : List.of("fields", "sub/more", "summary")) {
      staging.write(results.resolve(name), true, file -> AtomicFiles.write(file, "new"));
    }
    try {
      staging.publish(List.of(results.resolve("sub/stale"), results.resolve("absent")));
    } finally {
      staging.discard();
    }
  }

  private Path earlier(String name) {
    Path results = folder.resolve(name);
    OLD.forEach((file, text) -> AtomicFiles.write(results.resolve(file), text));
    return results;
  }

  private static Map<String, String> contents(Path results) throws IOException {
    Map<String, String> contents = new HashMap<>();
    try (Stream<Path> all = Files.walk(results)) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        contents.put(
            results.relativize(file).toString().replace('\\', '/'), Files.readString(file));
      }
    }
    return contents;
  }

  @Test
  void oneFailedMoveLeavesTheEarlierResults() throws IOException {
    for (int step = 0; step < MOVES; step++) {
      int bad = step;
      Path results = earlier("one" + step);
      assertThrows(InputException.class, () -> publish(results, move -> move == bad));
      assertEquals(OLD, contents(results));
    }
  }

  @Test
  void aFailedUndoLosesNothingAndLeavesNoSummary() throws IOException {
    for (int step = 1; step < MOVES; step++) {
      for (int undone = 0; undone < step; undone++) {
        Set<Integer> bad = Set.of(step, step + 1 + undone);
        Path results = earlier(step + "-" + undone);
        InputException fault =
            assertThrows(InputException.class, () -> publish(results, bad::contains));
        Map<String, String> left = contents(results);
        assertFalse(left.containsKey("summary"));
        assertEquals(OLD.size(), Collections.frequency(left.values(), "old"));
        assertTrue(fault.remedy().contains(Folders.list(results, ".replaced*").get(0).toString()));

        new Staging(results).discard();
        assertEquals(left, contents(results), "a run that fails in turn keeps them too");
        publish(results, move -> false);
        assertEquals(NEW, contents(results));
      }
    }
  }

  @Test
  void aRunWhoseFilesAnotherHasClearedPublishesNothing() throws IOException {
    Path results = earlier("shared");
    Staging first = new Staging(results);
    first.write(results.resolve("fields"), false, file -> AtomicFiles.write(file, "first"));
    new Staging(results)
        .write(results.resolve("fields"), false, file -> AtomicFiles.write(file, "second"));
    assertThrows(InputException.class, () -> first.publish(List.of()));
    assertEquals("old", Files.readString(results.resolve("fields")));
  }
}
