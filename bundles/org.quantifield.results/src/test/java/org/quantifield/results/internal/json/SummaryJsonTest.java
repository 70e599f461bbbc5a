package org.quantifield.results.internal.json;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.quantifield.core.InputException;
import org.quantifield.core.internal.Json;
import org.quantifield.results.internal.FieldName;
import org.quantifield.results.internal.Statistic;
import org.quantifield.results.internal.Summary;

/** A summary survives writing and reading, and those of release 0.1.0 are read whole. */
class SummaryJsonTest {
  private static final Path STORED =
      Path.of(System.getProperty("quantifield.root")).resolve("tests/data/stored");

  @TempDir Path folder;

  static List<Path> releasedSummaries() throws IOException {
    try (Stream<Path> files = Files.walk(STORED)) {
      return files.filter(file -> file.endsWith("summary.json")).sorted().toList();
    }
  }

  private Summary again(Summary summary) throws IOException {
    return SummaryJson.read(
        Files.writeString(folder.resolve("again.json"), SummaryJson.write(summary).toString()));
  }

  /** Everything that the release wrote is written again, letter for letter. */
  @ParameterizedTest
  @MethodSource("releasedSummaries")
  void aReleasedSummaryLosesNothing(Path file) throws IOException {
    Summary summary = SummaryJson.read(file);
    String text = SummaryJson.write(summary).toString();
    assertEquals(text, SummaryJson.write(again(summary)).toString());
    assertHolds(JsonValue.read(file), JsonValue.read(folder.resolve("again.json")), "");
  }

  private static void assertHolds(JsonValue then, JsonValue now, String path) {
    assertEquals(then.text(), now.text(), path);
    assertEquals(then.items().size(), now.items().size(), path);
    then.entries()
        .forEach(
            (key, value) -> {
              assertTrue(now.has(key), path + "/" + key);
              assertHolds(value, now.get(key), path + "/" + key);
            });
    IntStream.range(0, then.items().size())
        .forEach(k -> assertHolds(then.items().get(k), now.items().get(k), path + "/" + k));
  }

  /** The second output's name makes its mean look like a Sobol index of the first. */
  @Test
  void theListOfFieldsTellsWhatTheirNamesCannot() throws IOException {
    List<FieldName> maps =
        List.of(
            new FieldName("u", Statistic.Kind.SOBOL_TOTAL.of("std")),
            new FieldName("u_sobol_total", Statistic.MEAN),
            new FieldName("u", Statistic.Kind.QUANTILE.of("0.90"), FieldName.Part.SAMPLING_ERROR));
    Path file =
        Files.writeString(
            folder.resolve("maps.json"),
            new Json().put("maps", FieldNameJson.write(maps)).toString());
    assertEquals(maps, FieldNameJson.read(JsonValue.read(file).get("maps")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"{\"version\": 2}; newer", "{\"title\": ; damaged"})
  void aLaterOrBrokenSummaryIsRefused(String text, String cause) throws IOException {
    Path file = Files.writeString(folder.resolve("summary.json"), text);
    assertTrue(
        assertThrows(InputException.class, () -> SummaryJson.read(file)).problem().contains(cause));
  }
}
