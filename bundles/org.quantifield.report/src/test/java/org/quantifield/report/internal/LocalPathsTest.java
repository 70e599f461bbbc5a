package org.quantifield.report.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quantifield.core.Setting;

class LocalPathsTest {
  @TempDir Path folder;

  private LocalPaths paths(String yaml) {
    Path home = folder.resolve("Jane Doe");
    return new LocalPaths(
        Setting.parse(yaml, home.resolve("s.study.yaml")), folder.resolve("my results"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "/home/jane/part.msh|…/part.msh",
        "see /nowhere/jane/run.log, line 3|see …/run.log, line 3",
        "file: /nowhere/jane/case|file: …/case",
        "ccx --lib=/nowhere/jane/lib -I/nowhere/jane/inc|ccx --lib=…/lib -I…/inc",
        "sh '/nowhere/Jane Doe/run' x|sh '…/run' x",
        "C:\\Users\\jane\\part.msh|…/part.msh",
        "\\\\server\\jane\\part.msh|…/part.msh",
        "~/jane/part.msh|…/part.msh",
        "http://jane:secret@localhost:4242/a/b?token=1|http://localhost:4242/a/b"
      })
  void foldersAndSecretsAreLeftOut(String text, String expected) {
    assertEquals(expected, paths("a: 1").apply(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "W/(m K)",
        "kg/m/s",
        "q /rho/cp",
        "(a + b)/c/d",
        "a / b / c",
        "meshes/fine/part.msh",
        "../data/runs/a.csv",
        "run >/dev/null",
        "'set RIM.*\\s+\\d+'",
        "'\\s+\\d+'",
        "VTK/*/a/b.vtm",
        "runs/{run}/out/a.vtu",
        "m²/s/K"
      })
  void formulasUnitsAndRelativePathsStay(String text) {
    assertEquals(text, paths("a: 1").apply(text));
  }

  @Test
  void foldersWithSpacesGoWhole() throws IOException {
    Path mesh =
        Files.createFile(Files.createDirectories(folder.resolve("John Roe")).resolve("a b.msh"));
    LocalPaths paths = paths("mesh: '" + mesh + "'");
    assertEquals("mesh: …/a b.msh", paths.apply("mesh: " + mesh));
    assertEquals(
        "in data/runs.csv:3", paths.apply("in " + folder.resolve("Jane Doe/data/runs.csv") + ":3"));
    assertEquals(
        "See …/my results/runs/1/log.",
        paths.apply("See " + folder.resolve("my results/runs/1/log") + "."));
  }
}
