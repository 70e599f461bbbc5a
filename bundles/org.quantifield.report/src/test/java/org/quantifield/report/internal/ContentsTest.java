package org.quantifield.report.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quantifield.core.internal.Folders;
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
    for (Path file : Folders.list(STORED.resolve(name + ".results"), "*.{vtu,csv,json}")) {
      Files.writeString(folder.resolve(file.getFileName()), change.apply(Files.readString(file)));
    }
    return new Contents(StoredResults.read(folder), Parallel.SERIAL)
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

  @Test
  void namesStayText() throws IOException {
    String html =
        html("command", text -> text.replace("\"title\": \"command\"", "\"title\": \"<script>\""));
    assertTrue(html.contains("<h1>&lt;script&gt;</h1>") && !html.contains("<script>"), html);
  }
}
