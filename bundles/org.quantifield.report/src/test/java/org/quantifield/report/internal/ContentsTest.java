package org.quantifield.report.internal;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Numbers;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.results.internal.PointStatistics;
import org.quantifield.results.internal.folder.StoredResults;

/** The report's text, from results folders of release 0.1.0. */
class ContentsTest {
  private static final Path STORED =
      Path.of(System.getProperty("quantifield.root")).resolve("tests/data/stored/0.1.0");

  @TempDir Path folder;

  private String html(String name, UnaryOperator<String> change) throws IOException {
    Path results = STORED.resolve(name + ".results");
    try (Stream<Path> all = Files.walk(results)) {
      for (Path file :
          all.filter(path -> path.toString().matches(".*\\.(vtu|csv|json)")).toList()) {
        Path copy = folder.resolve(results.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.writeString(copy, change.apply(Files.readString(file)));
      }
    }
    return new Contents(
            StoredResults.read(folder),
            Setting.read(STORED.resolve(name + ".study.yaml")),
            LocalDate.of(2026, 1, 2),
            Parallel.SERIAL)
        .html(Optional.empty(), List.of());
  }

  @Test
  void everyChoiceOfTheMethodIsNamed() throws IOException {
    String html = html("collocation", text -> text.replace("\"sparse\"", "\"tensor\""));
    assertTrue(html.contains("method collocation, rule gauss, level 1, grid tensor"), html);
  }

  @Test
  void theTableHoldsTheSummarysNumbers() throws IOException {
    String html = html("collocation", text -> text);
    PointStatistics point =
        StoredResults.read(folder)
            .summary()
            .scenarios()
            .get(0)
            .outputs()
            .get(0)
            .places()
            .get(0)
            .statistics();
    assertTrue(
        html.contains("<th>10 % quantile</th><th>90 % quantile</th><th>Probability above 50</th>"),
        html);
    assertTrue(
        html.contains("<td>P1 at (0.3, 0.5)</td>")
            && html.contains("<td>" + Numbers.rounded(point.std(), 5) + "</td>"),
        html);
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "collocation", "command", "dakota", "rbf", "recorded"})
  void storedResultsOpenOnSentencesAndEndWithTheModel(String name) throws IOException {
    String html = html(name, text -> text);
    String opening = html.substring(html.indexOf("<h1>"), html.indexOf("<details>"));
    assertTrue(
        opening.contains("2026-01-02") && opening.contains("The numbers come from"), opening);
    assertFalse(
        opening.replaceAll("src=\"[^\"]*", "").matches("(?s).*(NaN|null|Infinity).*"), opening);
    assertTrue(html.substring(html.indexOf("<pre>")).contains("simulator:"));
  }

  @Test
  void namesStayText() throws IOException {
    String html =
        html("command", text -> text.replace("\"title\": \"command\"", "\"title\": \"<script>\""));
    assertTrue(html.contains("<h1>&lt;script&gt;</h1>") && !html.contains("<script>"), html);
  }
}
