package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quantifield.formats.internal.ResultFiles;

/** Nothing is simulated or fitted twice, and nothing stale is used. */
class ReuseTest {
  @TempDir Path out;

  private JsonNode command(String name, Path folder, String... overrides) {
    List<Object> arguments =
        new ArrayList<>(
            List.of(name, Cli.example("lshape-uniform.study.yaml"), "--json", "--out", folder));
    Stream.concat(Stream.of("simulator.mesh.cells=8", "screening={}"), Stream.of(overrides))
        .forEach(
            change ->
                arguments.addAll(
                    change.startsWith("--") ? List.of(change) : List.of("--set", change)));
    return Cli.run(arguments.toArray()).json();
  }

  /** Runs, and asserts that the command check predicted the number of simulations. */
  private JsonNode run(int expected, String... overrides) {
    assertEquals(expected, command("check", out, overrides).at("/solves/planned").asInt());
    JsonNode result = command("run", out, overrides);
    assertEquals(expected, result.at("/solves/new").asInt());
    return result;
  }

  @Test
  @Tag("slow")
  void designsShareTheStore() {
    run(37);
    assertEquals(37, run(0).at("/solves/reused").asInt());
    run(0, "method={type: collocation, rule: clenshaw-curtis, level: 1}");
    run(25 - 7, "screening.keep=3", "method={type: collocation, rule: clenshaw-curtis, level: 2}");
    run(685 - 37 - 18, "method.type=collocation", "method.rule=clenshaw-curtis", "method.level=2");
    run(36, "method={type: collocation, rule: gauss, level: 1}");
  }

  @Test
  @Tag("slow")
  void changedSettingOrMeshStartsAfresh() {
    JsonNode first = run(37);
    assertNotEquals(
        first.get("scenarios"), run(37, "simulator.regions.D2.source=2").get("scenarios"));
    assertNotEquals(first.get("scenarios"), run(37, "simulator.mesh.grading=2").get("scenarios"));
    assertEquals(first.get("scenarios"), run(0, "title=Other").get("scenarios"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "adaptive"})
  @Tag("slow")
  void largerBudgetContinuesAndNewScenarioRefitsNothing(String type, @TempDir Path other) {
    run(55, "method={type: " + type + ", maxSolves: 55}");
    String method = "method={type: " + type + ", maxSolves: 75}";
    JsonNode continued = command("run", out, method, "--threads=3");
    assertEquals(20, continued.at("/solves/new").asInt());
    assertEquals(
        command("run", other, method, "--threads=1").get("scenarios"), continued.get("scenarios"));

    JsonNode more =
        run(
            0,
            method,
            "scenarios={base: {}, 'tight/1': {distributions: {'D1_*': {type: normal, mean: 0, std: 0.5}}}}");
    assertTrue(more.at("/surrogate/reused").asBoolean());
    assertEquals(continued.at("/scenarios/base"), more.at("/scenarios/base"));
    assertTrue(
        more.at("/scenarios/tight~11/u/0/std").asDouble()
            < 0.8 * more.at("/scenarios/base/u/0/std").asDouble());
    Path file = out.resolve("scenarios/tight%2F1/statistics.vtu");
    assertTrue(Files.exists(file));
    run(0, method);
    assertFalse(Files.exists(file));
  }

  @Test
  void damagedFitIsMadeAgain() throws IOException {
    JsonNode first = run(37);
    try (Stream<Path> files = Files.list(out.resolve("surrogates"))) {
      for (Path file : files.toList()) {
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 100));
      }
    }
    JsonNode second = run(0);
    assertFalse(second.at("/surrogate/reused").asBoolean());
    assertEquals(first.get("scenarios"), second.get("scenarios"));
  }

  @Test
  void compareGivesThePapersDifferences(@TempDir Path other) {
    command("solve", out);
    command("solve", other, "simulator.boundaries.right.value=1.5");
    JsonNode u =
        Cli.run(
                "compare",
                out.resolve("solution.vtu"),
                other.resolve("solution.vtu"),
                "--out",
                out,
                "--json")
            .json()
            .at("/fields/u");
    assertEquals(0.5, u.get("maxAbsolute").asDouble(), 1e-12);
    double[] a = ResultFiles.read(out.resolve("solution.vtu")).fields().get(0).values();
    double[] b = ResultFiles.read(other.resolve("solution.vtu")).fields().get(0).values();
    assertArrayEquals(
        IntStream.range(0, a.length)
            .mapToDouble(i -> b[i] == 0 ? 0 : Math.abs(a[i] - b[i]) / b[i])
            .toArray(),
        ResultFiles.read(out.resolve("difference.vtu")).field("u_relative").orElseThrow().values());
    command("run", out);
    assertEquals(
        0,
        Cli.run("compare", out, out, "--out", out, "--json")
            .json()
            .at("/fields/u_q0.68/maxAbsolute")
            .asDouble(-1));
  }
}
