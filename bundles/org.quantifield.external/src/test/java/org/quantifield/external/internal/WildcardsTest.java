package org.quantifield.external.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quantifield.core.internal.Folders;
import org.quantifield.simulation.internal.Tally;

class WildcardsTest {
  private SolverBench bench;

  @BeforeEach
  void setUp(@TempDir Path folder) throws IOException {
    bench = new SolverBench(folder);
    for (String name :
        List.of(
            "case/a.inp",
            "case/b1.inp",
            "case/b22.inp",
            "case/.swap",
            "case/sub/c.inp",
            "s.yaml",
            "odd[1]*.txt")) {
      bench.write(name, "{x}");
    }
  }

  private static String study(String inputs) {
    return "{command: [echo, 'f = {x}'], outputs: {f: {pattern: f =}}, " + inputs + "}";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      files: ['case/*']                           | a.inp b1.inp b22.inp sub
      links: ['case/b?.inp']                      | b1.inp
      links: ['*/*/*.inp', 'case/.*']             | .swap c.inp
      files: [{in: 'case/*.inp'}]                 | in
      files: ['odd[1]*.txt']                      | odd[1]*.txt
      links: ['case/*.inp'], templates: case/a.inp | a.inp b1.inp b22.inp
      """)
  void matchesLandInTheRunsFolder(String inputs, String names) {
    bench.at(study(inputs), 1);
    List<String> found =
        Folders.list(bench.lastFolder(study(inputs)), "*").stream()
            .map(path -> path.getFileName().toString())
            .filter(name -> !name.contains("quantifield"))
            .toList();
    assertEquals(List.of(names.split(" ")), found);
  }

  @Test
  void wildcardsDefineTheSameRunsAsTheList() {
    assertEquals(
        bench.simulator(study("links: [case/b22.inp, case/b1.inp]")).definition(),
        bench.simulator(study("links: ['" + bench.folder + "/case/b*']")).definition());
  }

  @Test
  void theStudyAndItsResultsAreNeverMatched() throws IOException {
    bench.at(study("files: '*'"), 1);
    bench.write("s.yaml", "edited");
    bench.at(study("files: '*'"), 1);
    assertEquals(new Tally(0, 1, 0), bench.tally);
  }

  @Test
  void noMatchIsBadInput() {
    SolverBench.assertContains(
        "no file matches 'case/*.msh'", bench.refusal(study("files: 'case/*.msh'")));
  }
}
