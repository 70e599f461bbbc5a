package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.quantifield.formats.internal.ResultFiles;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;

/**
 * What a released version stored opens whole, with no simulation and no new fit. The folders in
 * {@code tests/data/stored} are never written again: if this fails, mend the code.
 */
class StoredResultsTest {
  private static final Path STORED = Cli.ROOT.resolve("tests/data/stored");

  /**
   * The runs and fits are read to the last bit, but sums over 1,024 samples round differently on
   * another processor, and differences of runs lose up to four digits. The data are of order 1 to
   * 100, so this is absolute below 1 and relative above.
   */
  private static final double ROUNDING = 1e-9;

  @TempDir Path copy;

  static List<String> studies() throws IOException {
    return files(STORED, ".study.yaml").stream().map(Path::toString).toList();
  }

  @ParameterizedTest
  @MethodSource("studies")
  void givesTheStoredNumbersWithNoSimulation(String study) throws IOException {
    Path file = copy(study);
    assertEquals(0, Cli.run("check", file, "--json").json().at("/solves/planned").asInt(-1));
    Reply reply = Cli.run("run", file, "--json");
    JsonNode now = reply.json();
    assertFalse(reply.err().contains("damaged"), reply.err());
    assertEquals(0, now.at("/solves/new").asInt(-1));
    assertTrue(now.at("/surrogate/reused").asBoolean(), "The stored fit was not used");

    String results = study.replace(".study.yaml", ".results");
    ObjectNode then =
        (ObjectNode) Reply.MAPPER.readTree(STORED.resolve(results + "/summary.json").toFile());
    assertEquals(then.at("/solves/new"), now.at("/solves/reused"));
    then.remove(List.of("solves", "seconds", "warnings"));
    then.withObject("/surrogate").remove("reused");
    assertHolds(then, now, "");
    for (Path vtu : files(STORED.resolve(results), ".vtu")) {
      // The command screen has set the screening of the last run aside, under another name.
      String written = vtu.toString().replace("screening-of-run", "screening");
      assertHolds(
          ResultFiles.read(STORED.resolve(results).resolve(vtu)),
          ResultFiles.read(copy.resolve(results).resolve(written)));
    }
  }

  @ParameterizedTest
  @CsvSource({"auto, maxSolves=34, 24", "adaptive, maxSolves=36, 26"})
  void largerBudgetContinuesFromTheStore(String name, String budget, int stored)
      throws IOException {
    JsonNode result = run(name, "method." + budget);
    assertEquals(stored, result.at("/solves/reused").asInt());
    assertEquals(10, result.at("/solves/new").asInt());
  }

  @ParameterizedTest
  @CsvSource({"auto", "adaptive", "rbf"})
  void storedDesignIsFittedAgainWithNoSimulation(String name) throws IOException {
    JsonNode result = run(name, "method.svdThreshold=1e-5");
    assertFalse(result.at("/surrogate/reused").asBoolean(true));
    assertEquals(0, result.at("/solves/new").asInt(-1));
  }

  /** The nodes of these distributions come from long sums, whose last digits may change. */
  @Test
  void largerGridFindsTheStoredGaussNodes() throws IOException {
    assertEquals(0, run("gauss-nodes", "method.svdThreshold=1e-5").at("/solves/new").asInt(-1));
    // In two parameters, level 2 holds all points of level 1 but the centre.
    assertEquals(6, run("gauss-nodes", "method.level=2").at("/solves/reused").asInt());
  }

  @Test
  void keptSolverFilesGiveANewOutput() throws IOException {
    JsonNode result = run("command", "simulator.outputs.load={pattern: peak}");
    assertEquals(0, result.at("/solves/new").asInt(-1));
    // The load is uniform on [1, 3]; scrambled Sobol points integrate a line to about 1 / 1,024.
    assertEquals(2, result.at("/scenarios/base/load/0/mean").asDouble(), 1e-3);
  }

  @Test
  void failedRunKeepsItsReason() throws IOException {
    Reply status = Cli.run("status", copy("0.1.0/command.study.yaml"), "--json");
    assertTrue(status.json().toString().contains("exit code 7"), status.out());
  }

  private JsonNode run(String name, String override) throws IOException {
    return Cli.run("run", copy("0.1.0/" + name + ".study.yaml"), "--json", "--set", override)
        .json();
  }

  /** Copies a study with the inputs beside it and its own results. */
  private Path copy(String study) throws IOException {
    String results = study.replace(".study.yaml", ".results");
    for (Path file : files(STORED, "")) {
      if (file.getNameCount() == 2 || file.startsWith(results)) {
        Files.createDirectories(copy.resolve(file).getParent());
        Files.copy(STORED.resolve(file), copy.resolve(file), StandardCopyOption.REPLACE_EXISTING);
      }
    }
    return copy.resolve(study);
  }

  /** Keys may have been added since. */
  private static void assertHolds(JsonNode then, JsonNode now, String path) {
    if (then.isObject()) {
      assertTrue(now.isObject(), path);
      then.properties()
          .forEach(e -> assertHolds(e.getValue(), now.path(e.getKey()), path + "/" + e.getKey()));
    } else if (then.isArray()) {
      assertEquals(then.size(), now.size(), path);
      for (int i = 0; i < then.size(); i++) {
        assertHolds(then.get(i), now.path(i), path + "/" + i);
      }
    } else if (then.isNumber() && now.isNumber()) {
      assertClose(then.asDouble(), now.asDouble(), path);
    } else {
      assertEquals(then, now, path);
    }
  }

  private static void assertHolds(Dataset then, Dataset now) {
    assertFalse(then.fields().isEmpty());
    for (Field field : then.fields()) {
      Field again = now.field(field.name()).orElseThrow(() -> new AssertionError(field.name()));
      assertEquals(field.size(), again.size(), field.name());
      for (int i = 0; i < field.size(); i++) {
        assertClose(field.values()[i], again.values()[i], field.name() + " at " + i);
      }
    }
  }

  private static void assertClose(double then, double now, String what) {
    assertEquals(then, now, Math.abs(then) > 1 ? ROUNDING * Math.abs(then) : ROUNDING, what);
  }

  /** Relative to the folder. */
  private static List<Path> files(Path folder, String ending) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(file -> Files.isRegularFile(file) && file.toString().endsWith(ending))
          .map(folder::relativize)
          .sorted()
          .toList();
    }
  }
}
