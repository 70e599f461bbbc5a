package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What a release has promised still holds. The API is recorded as lines {@code subject: fact}. A
 * fact is an offer, which must never go, or a demand on users, which must never come to a subject
 * that is released.
 */
class ApiRecordTest {
  static final String DEMAND = "demands ";

  private static final Path RECORD = Cli.ROOT.resolve("tests/data/api");
  private static final String UPDATE = "QUANTIFIELD_RECORD_API";

  @Test
  void nothingReleasedIsBrokenAndAdditionsAreRecorded(@TempDir Path folder) throws Exception {
    SortedSet<String> now = new TreeSet<>(JavaSurface.lines());
    now.addAll(TextSurface.lines(folder));
    List<String> released = Files.readAllLines(RECORD.resolve("released.txt"));
    assertNone(
        breaks(released, now),
        "This breaks programs written for a release. Keep the old form beside the new, give a new"
            + " method a default, and make a new key optional.");
    assertNone(
        now.stream().filter(line -> line.contains(".internal.")).toList(),
        "The API leaks an internal type.");

    now.removeAll(Set.copyOf(released));
    if (System.getenv(UPDATE) != null) {
      Files.write(RECORD.resolve("added.txt"), now);
    }
    Set<String> added = Set.copyOf(Files.readAllLines(RECORD.resolve("added.txt")));
    assertNone(
        Stream.concat(
                now.stream().filter(line -> !added.contains(line)).map(line -> "+ " + line),
                added.stream().filter(line -> !now.contains(line)).map(line -> "- " + line))
            .toList(),
        "The API has changed, but nothing released is broken. If you mean it, run this test with "
            + UPDATE
            + "=1 in the environment, and commit tests/data/api/added.txt.");
  }

  @Test
  void removalsAndNewDemandsAreBreaksAndNothingElse() {
    List<String> released = List.of("java A: int f()", "java A: demands a method f()");
    assertEquals(
        List.of(),
        breaks(
            released,
            List.of("java A: int f()", "java A: int g()", "java B: demands a method h()")));
    assertEquals(
        List.of("gone: java A: int f()", "new: java A: demands a method g()"),
        breaks(released, List.of("java A: long f()", "java A: demands a method g()")));
  }

  private static List<String> breaks(Collection<String> released, Collection<String> now) {
    Set<String> subjects =
        released.stream().map(ApiRecordTest::subject).collect(Collectors.toSet());
    return Stream.concat(
            released.stream()
                .filter(line -> !isDemand(line) && !now.contains(line))
                .map(line -> "gone: " + line),
            now.stream()
                .filter(line -> isDemand(line) && subjects.contains(subject(line)))
                .filter(line -> !released.contains(line))
                .map(line -> "new: " + line))
        .toList();
  }

  private static String subject(String line) {
    return line.substring(0, line.indexOf(": "));
  }

  private static boolean isDemand(String line) {
    return line.contains(": " + DEMAND);
  }

  private static void assertNone(List<String> lines, String advice) {
    assertTrue(lines.isEmpty(), advice + "\n" + String.join("\n", lines) + "\n");
  }
}
