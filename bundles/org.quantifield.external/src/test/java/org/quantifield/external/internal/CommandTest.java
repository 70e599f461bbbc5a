package org.quantifield.external.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.quantifield.external.internal.SolverBench.assertContains;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quantifield.core.InputException;
import org.quantifield.core.internal.Finding;
import org.quantifield.mesh.Dataset;
import org.quantifield.simulation.Run;
import org.quantifield.simulation.SimulationException;
import org.quantifield.simulation.internal.Campaign;
import org.quantifield.simulation.internal.Outcome;
import org.quantifield.simulation.internal.RunsPendingException;
import org.quantifield.simulation.internal.SimulationsFailedException;

/** What goes into a run's folder, and what decides whether a run is reused. */
class CommandTest {
  private SolverBench bench;

  @BeforeEach
  void setUp(@TempDir Path folder) throws IOException {
    bench = new SolverBench(Files.createDirectory(folder.resolve("it's $(a) 100% `study`")));
  }

  @Test
  void fillsTheFolderAndKeepsEveryOtherByte() throws IOException {
    Files.write(
        bench.folder.resolve("deck.inp.template"),
        "\u00b0C \u0081\r\n{x:6.2f}\r\n".getBytes(StandardCharsets.ISO_8859_1));
    bench.write("case/system/a.txt", "a");
    bench.write("case/b.txt", "{x}");
    bench.write("big/mesh.dat", "mesh");
    String study =
        "{command: [tail, -n1], stdin: deck.inp, templates: [deck.inp.template, {case/b.txt: case/b.txt}], files: [case], links: {m: big}, outputs: {f: {}}}";
    assertEquals(2.5, bench.value(bench.at(study, 2.5)));
    Path run = bench.lastFolder(study);
    assertEquals(
        "\u00b0C \u0081\r\n  2.50\r\n",
        Files.readString(run.resolve("deck.inp"), StandardCharsets.ISO_8859_1));
    assertEquals("a", Files.readString(run.resolve("case/system/a.txt")));
    assertEquals("2.5", Files.readString(run.resolve("case/b.txt")));
    assertEquals(bench.folder.resolve("big"), Files.readSymbolicLink(run.resolve("m")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"local", "manual"})
  void argumentsAndVariablesArriveAsTyped(String executor)
      throws IOException, InterruptedException {
    bench.executor = "{type: " + executor + "}";
    bench.write("solver.sh", "printf '[%s]' \"$@\" \"$V\" > seen; echo 1 > \"o u't\"");
    String study =
        "{command: [sh, solver.sh, '$(touch a); `b` *', \"it's\\n{x}\", ''], environment: {V: '$HOME {x}'}, timeout: 60, outputs: {f: {file: \"o u't\"}}}";
    if (executor.equals("manual")) {
      String message =
          assertThrows(RunsPendingException.class, () -> bench.at(study, 3)).getMessage();
      assertEquals(
          0, new ProcessBuilder("sh", "-c", message.lines().toList().get(1)).start().waitFor());
    }
    assertEquals(1, bench.value(bench.at(study, 3)));
    assertEquals(
        "[$(touch a); `b` *][it's\n3.0][][$HOME 3.0]",
        Files.readString(bench.lastFolder(study).resolve("seen")));
  }

  private static String vtk(String points, String values) {
    return "# vtk DataFile Version 2.0\nt\nASCII\nDATASET UNSTRUCTURED_GRID\nPOINTS 3 double\n"
        + points
        + "\nCELLS 1 4\n3 0 1 2\nCELL_TYPES 1\n5\nPOINT_DATA 3\nSCALARS T double\nLOOKUP_TABLE default\n"
        + values
        + "\n";
  }

  @Test
  void aWrongFieldNameIsCorrectedWithoutTheSolverAndNodesGoByPosition() throws IOException {
    bench.write("mesh.vtk", vtk("0 0 0 1 0 0 0 1 0", "0 0 0"));
    bench.write("deck", vtk("1 0 0 0 1 0 0 0 0", "2 3 {x}"));
    bench.solver("cp deck r.vtk; printf '7\\n8\\n9\\n' > list");
    String study =
        "{command: [sh, solver.sh], templates: [deck], mesh: mesh.vtk, outputs: {u: {file: r.vtk, field: Temp}, v: {file: list, location: node}}}";
    assertContains(
        "r.vtk has no field 'Temp'. The nearest is 'T'",
        assertThrows(SimulationsFailedException.class, () -> bench.run(study, 3)).getMessage());
    Outcome first = bench.run(study.replace("Temp", "T"), 3).get(0);
    assertArrayEquals(new double[] {1, 2, 3}, bench.values(first, 0));
    assertArrayEquals(new double[] {7, 8, 9}, bench.values(first, 1));
    assertEquals(3, bench.starts().size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"*****", "1.5e", "1.5\n*****", "1.5\n2.5e", "nan"})
  void aFileOfNumbersHoldsNothingElse(String text) throws IOException {
    bench.write("deck", text + "\n");
    assertTrue(
        bench
            .at("{command: [cp, deck, out], files: [deck], outputs: {f: {file: out}}}", 1)
            .snapshot()
            .isEmpty());
  }

  @Test
  void removingAFailedAttemptSparesWhatItLinkedTo() throws IOException {
    bench.write("big/mesh.dat", "mesh");
    bench.executor = "{retries: 1}";
    bench.at("{command: ['false'], links: [big], outputs: {f: {}}}", 1);
    try (Stream<Path> files = Files.walk(bench.folder.resolve("out"))) {
      assertEquals(1, files.filter(Files::isSymbolicLink).count());
    }
    assertEquals("mesh", Files.readString(bench.folder.resolve("big/mesh.dat")));
  }

  @Test
  void aCopiedResultNeverPassesForTheRunsOwn() throws IOException {
    bench.write("case/result", "42");
    assertContains(
        "it wrote no case/result",
        bench
            .at("{command: ['true'], files: [case], outputs: {f: {file: case/result}}}", 1)
            .failure());
  }

  @Test
  void everyInputDecidesTheDefinitionAndNothingElseDoes() throws IOException {
    List<String> names = List.of("go", "script.py", "deck", "copy/a", "link/a");
    for (String name : names) {
      bench.write(name, "{x}").toFile().setExecutable(true);
    }
    String study =
        "{command: [./go, script.py], templates: [deck], files: [copy], links: [link], outputs: {f: {}}}";
    Set<String> seen = new HashSet<>(List.of(bench.simulator(study).definition()));
    assertTrue(
        seen.contains(
            bench
                .simulator(study.replace("{f: {}}", "{g: {pattern: g}}, timeout: 5"))
                .definition()));
    for (String key :
        List.of("revision: 2", "numberFormat: .3f", "environment: {A: b}", "stdin: deck")) {
      assertTrue(
          seen.add(bench.simulator(study.replace("outputs", key + ", outputs")).definition()), key);
    }
    for (String name : names) {
      bench.write(name, "{x} changed");
      assertTrue(seen.add(bench.simulator(study).definition()), name);
    }
  }

  @Test
  void anInputEditedDuringTheStudyStopsIt() throws IOException {
    bench.write("data", "1");
    try (Campaign campaign =
        bench.campaign("{command: [cat, data], files: [data], outputs: {f: {}}}")) {
      campaign.run(SolverBench.points(1));
      assertTrue(bench.write("data", "1").toFile().setLastModified(0));
      campaign.run(SolverBench.points(2));
      bench.write("data", "22");
      assertContains(
          "has changed",
          assertThrows(InputException.class, () -> campaign.run(SolverBench.points(3)))
              .getMessage());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      command: cat a, outputs: {f: {}}                            | like [cat, a]
      command: [cat, '>', a], outputs: {f: {}}                    | needs a shell
      command: [./missing], outputs: {f: {}}                      | there is no program
      command: [./a], outputs: {f: {}}                            | not executable
      outputs: {f: {}}                                            | command: this is missing
      command: [cat]                                              | expected the outputs by name
      command: [cat], files: [b], outputs: {f: {}}                | 'b' does not exist
      command: [cat], files: [.], outputs: {f: {}}                | holds the study
      command: [cat], files: {../a: a}, outputs: {f: {}}          | not a file in the run's folder
      command: [cat], files: [a, d/a], outputs: {f: {}}           | two inputs
      command: [cat], links: [d], templates: {d/b: a}, outputs: {f: {}} | overlaps another input
      command: [cat], links: [d], outputs: {f: {file: d/out}}     | all runs would share it
      command: [cat], outputs: {f: {file: /tmp/out}}              | not a file in the run's folder
      command: [cat], outputs: {f: {pattern: '('}}                | no regular expression
      command: [cat], outputs: {f: {patern: a}}                   | nearest is 'pattern'
      command: [cat], outputs: {f: {pattern: a, location: node}}  | there is no mesh
      command: [cat], timeout: 0, outputs: {f: {}}                | not above zero
      """)
  void badSettingsAreRefusedBeforeAnyRun(String keys, String cause) throws IOException {
    bench.write("a", "");
    bench.write("d/a", "");
    String message = bench.refusal("{" + keys + "}");
    assertContains("s.yaml:1: ", message);
    assertContains(cause, message);
  }

  @Test
  void saysWhatLooksForgotten() throws IOException {
    bench.write("model.inp", "");
    Finding.Source simulator =
        (Finding.Source)
            bench.simulator("{command: [no-such-solver, model.inp], outputs: {f: {}}}");
    assertEquals(
        List.of(
            "program-not-found no-such-solver", "unlisted-input model.inp", "unused-parameter x"),
        simulator.findings().stream()
            .map(finding -> finding.id() + " " + finding.subject())
            .toList());
  }

  @Test
  void simulatesOutsideACampaignToo() throws SimulationException {
    record Single(double[] point, boolean isCancelled) implements Run {}
    Dataset result =
        bench
            .simulator("{command: [echo, '{x}'], outputs: {f: {}}}")
            .simulate(new Single(new double[] {0.1}, false));
    assertArrayEquals(new double[] {0.1}, result.fields().get(0).values());
  }
}
