package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quantifield.formats.internal.ResultFiles;
import org.quantifield.mesh.CellType;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;
import org.quantifield.mesh.internal.Locator;
import org.quantifield.numerics.internal.Decompositions;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.study.internal.input.Study;

/**
 * Faults that users of other tools have met. Closed forms hold to rounding unless a test says why
 * not.
 */
class UserReportsTest {
  private static final String UNIT = "{range: [-1, 1]}";
  private static final String STAR_GRID =
      "method: {type: collocation, rule: clenshaw-curtis, level: 1}\n";

  @TempDir Path folder;

  private JsonNode run(ToDoubleFunction<double[]> f, String yaml) {
    return Cli.run("run", Formula.study(folder, f, yaml), "--json").json();
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "rbf", "collocation", "adaptive"})
  void constantOutputHasNoVarianceAndNoRanking(String method) {
    JsonNode result =
        run(
            x -> 192.53 * (1 + x[0] * x[0]) / (1 + x[0] * x[0]) + (x[1] + 0.1 - x[1] - 0.1),
            Formula.parameters(2, UNIT)
                + "method: {type: "
                + method
                + "}\nstatistics: {sobol: true}");
    JsonNode f = result.at("/scenarios/base/f/0");
    assertEquals(192.53, f.get("mean").asDouble(), 1e-13);
    assertEquals(0, f.get("std").asDouble());
    assertTrue(f.at("/sobol/total/x1").isNull());
    assertEquals(0, result.at("/screening/ranking").size());
    Reply.assertFinds(result, "constant-output", "f");
  }

  @Test
  void fixedNodesAreMaskedInSobolMaps() {
    JsonNode result =
        Cli.run(
                "run",
                Cli.example("lshape-uniform.study.yaml"),
                "--out",
                folder,
                "--json",
                "--set",
                "simulator.mesh.cells=16",
                "--set",
                "statistics.sobol=true",
                "--set",
                "probes=[[0.25, 1], [0.25, 0.875]]")
            .json();
    assertTrue(result.at("/scenarios/base/u/0/sobol/first/D1_1").isNull());
    Dataset maps = ResultFiles.read(folder.resolve("statistics.vtu"));
    maps.fields()
        .forEach(
            field ->
                assertTrue(Arrays.stream(field.values()).allMatch(Double::isFinite), field.name()));
    double[] varies = maps.field("u_varies").orElseThrow().values();
    assertEquals(833 - 2 * 17, Arrays.stream(varies).sum());
    double[] dominant = maps.field("u_dominant").orElseThrow().values();
    assertTrue(IntStream.range(0, 833).allMatch(i -> dominant[i] > 0 == varies[i] > 0));

    int node =
        new Locator(maps.mesh().orElseThrow())
            .locate(new double[] {0.25, 0.875})
            .map(probe -> probe.nodes()[Decompositions.descending(3, k -> probe.weights()[k])[0]])
            .orElseThrow();
    JsonNode probe = result.at("/scenarios/base/u/1");
    assertEquals(
        probe.at("/sobol/total/D1_1").asDouble(),
        maps.field("u_sobol_total_D1_1").orElseThrow().values()[node],
        1e-9);
    assertEquals(
        probe.at("/quantiles/0.9").asDouble(),
        maps.field("u_q0.9").orElseThrow().values()[node],
        1e-12);
    String leader = result.get("parameters").get((int) dominant[node] - 1).asText();
    probe
        .at("/sobol/total")
        .forEach(
            index -> assertTrue(index.asDouble() <= probe.at("/sobol/total/" + leader).asDouble()));
  }

  @Test
  void varianceOfASumOfSquaresIsNotNegative() {
    JsonNode f =
        run(x -> Dense.dot(x, x), Formula.parameters(6, UNIT) + STAR_GRID)
            .at("/scenarios/base/f/0");
    assertEquals(2, f.get("mean").asDouble(), 1e-13);
    assertEquals(Math.sqrt(8.0 / 15), f.get("std").asDouble(), 1e-13);
  }

  @Test
  void levelOneHasSimpsonsNodesAndWeights() {
    Map.of(0.9, 1.0 / 6, 1.0, 2.0 / 3, 1.1, 1.0 / 6)
        .forEach(
            (node, weight) ->
                assertEquals(
                    weight,
                    run(
                            x -> x[0] == node ? 1 : 0,
                            Formula.parameters(1, "{range: [0.9, 1.1]}") + STAR_GRID)
                        .at("/scenarios/base/f/0/mean")
                        .asDouble(),
                    1e-14));
  }

  @Test
  void twelveInputsKeepTheirOwnRanges() {
    for (int odd = 1; odd <= 12; odd++) {
      int position = odd - 1;
      String parameters =
          Formula.parameters(12, UNIT)
              .replace("x" + odd + ": " + UNIT, "x" + odd + ": {range: [10, 16]}");
      JsonNode f =
          run(
                  x -> 5 + x[position],
                  parameters + "method: {type: collocation}\nstatistics: {samples: 16}")
              .at("/scenarios/base/f/0");
      assertEquals(18, f.get("mean").asDouble(), 1e-12);
      assertEquals(Math.sqrt(3), f.get("std").asDouble(), 1e-12);
    }
  }

  @Test
  void checkShowsCountAndGrowthBeforeRunning() {
    Path study =
        Formula.study(
            folder,
            x -> x[0],
            Formula.parameters(5, UNIT) + "method: {type: collocation, level: 2, growth: linear}");
    String text = Cli.run("check", study).out();
    assertTrue(text.contains("61 to start") && text.contains("1, 2, 3 nodes"), text);
    assertFalse(Files.exists(Study.resultsOf(study)));
    assertEquals(61, Cli.run("run", study, "--json").json().at("/solves/new").asInt());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void eachOutputGetsItsOwnStatistics(boolean reversed) {
    Mesh line =
        new Mesh(
            new double[] {0, 0, 0, 1, 0, 0},
            new CellType[] {CellType.LINE},
            new int[] {0, 2},
            new int[] {0, 1},
            Map.of());
    Function<double[], Dataset> outputs =
        x -> {
          Field scalar = Field.scalar("mass", 100 + 1e6 * x[1]);
          Field field = new Field("T", Location.NODE, new double[] {1, 3 + 2 * x[0]});
          return reversed ? Dataset.on(line, field, scalar) : Dataset.on(line, scalar, field);
        };
    JsonNode result =
        Cli.run(
                "run",
                Formula.studyOfFields(
                    folder,
                    outputs,
                    Formula.parameters(3, UNIT)
                        + STAR_GRID
                        + "screening: {keep: 2, dropped: mean}\nprobes: [[0.5]]"),
                "--json")
            .json();
    assertEquals(100, result.at("/scenarios/base/mass/0/mean").asDouble(), 1e-8);
    assertEquals(2, result.at("/scenarios/base/T/0/mean").asDouble(), 1e-13);
    assertEquals(Math.sqrt(1.0 / 3), result.at("/scenarios/base/T/0/std").asDouble(), 1e-13);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{type: rbf}",
        "{type: rbf, kernel: gaussian, trend: constant}",
        "{type: rbf, extraPoints: 12}"
      })
  @Tag("slow")
  void unitsDoNotMatterAndRunsAreReproduced(String method) {
    double[] predictions = new double[2];
    for (int k = 0; k < 2; k++) {
      double stiffness = k == 0 ? 1 : 1e11;
      double thickness = k == 0 ? 1 : 1e-5;
      Path study =
          Formula.study(
              folder,
              x -> stiffness / x[0] * Math.pow(thickness / x[1], 3),
              "parameters:\n  E: {range: [%s, %s]}\n  t: {range: [%s, %s]}\nmethod: %s"
                  .formatted(
                      1.5 * stiffness, 2.5 * stiffness, 0.8 * thickness, 1.2 * thickness, method));
      Function<String, Double> predict =
          at ->
              Cli.run("predict", study, "--json", "--at", at).json().at("/outputs/f/0").asDouble();
      // A kernel's shape is chosen only if the fit reproduces the runs to 1e-7 of their spread.
      assertEquals(1 / 2.5, predict.apply("E=" + 2.5 * stiffness), 1e-6);
      predictions[k] = predict.apply("E=" + 1.7 * stiffness + ",t=" + 1.1 * thickness);
    }
    assertEquals(predictions[0], predictions[1], 1e-6);
  }
}
