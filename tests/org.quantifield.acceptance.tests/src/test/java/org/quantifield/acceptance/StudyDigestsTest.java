package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.stored.StudyDigests;

/** Results know which parts of their study have changed since. */
class StudyDigestsTest {
  private static final String STUDY =
      """
      parameters: {x: {range: [0, 3]}}
      simulator: {type: recorded, table: runs.csv, outputs: {y: {column: y}}}
      statistics: {samples: 64}
      """;
  private static final String TABLE = "x,y\n0,0\n1,2\n2,4\n3,6\n";

  @TempDir Path folder;

  private Optional<List<String>> changed(String study, String table) {
    Cli.write(folder, "runs.csv", table);
    Path file = Cli.write(folder, "s.study.yaml", study);
    return StudyDigests.changedKeys(Study.read(file, List.of()), Study.resultsOf(file));
  }

  @Test
  void valuesAndInputFilesCountButNotLayout() throws IOException {
    assertEquals(Optional.empty(), changed(STUDY, TABLE));
    assertEquals(0, Cli.run("run", folder.resolve("s.study.yaml")).exit());
    String tidied =
        "# A comment\ntitle: Other\n" + STUDY.replace("{samples: 64}", "\n  samples: 64");
    assertEquals(Optional.of(List.of()), changed(tidied, TABLE));
    assertEquals(Optional.of(List.of("simulator")), changed(STUDY, TABLE.replace("3,6", "3,7")));
    assertEquals(
        Optional.of(List.of("limits", "statistics")),
        changed(
            STUDY.replace("statistics: {samples: 64}", "limits: {high: {of: y, above: 5}}"),
            TABLE));

    // An older version writes its summary and leaves the digests.
    Files.writeString(folder.resolve("s.results/summary.json"), "\n", StandardOpenOption.APPEND);
    assertEquals(Optional.empty(), changed(STUDY, TABLE));
  }
}
