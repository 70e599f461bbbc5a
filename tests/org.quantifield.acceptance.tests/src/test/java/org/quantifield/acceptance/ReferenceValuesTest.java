package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Screening and statistics of the L shape against an independent solver, within its tolerances. */
@Tag("slow")
class ReferenceValuesTest {
  private static final List<String> NAMES =
      Stream.of("D1_%d:6", "D2_%d:7", "D3_%d:5")
          .flatMap(
              region ->
                  IntStream.rangeClosed(1, region.charAt(6) - '0')
                      .mapToObj(region.substring(0, 5)::formatted))
          .toList();

  @TempDir static Path out;

  private static JsonNode reference(String pointer) throws IOException {
    return Reply.MAPPER
        .readTree(Cli.ROOT.resolve("tests/data/reference-values.json").toFile())
        .at(pointer);
  }

  private static JsonNode lShape(String command, String name, String... overrides) {
    List<Object> arguments = new ArrayList<>(List.of(command, "--json", "--out", out));
    arguments.add(
        Cli.example(
            name.equals("gaussian") ? "lshape-paper.study.yaml" : "lshape-uniform.study.yaml"));
    Stream.of(overrides).forEach(override -> arguments.addAll(List.of("--set", override)));
    for (int region = 1; region <= 3 && name.endsWith("gamma100"); region++) {
      arguments.addAll(List.of("--set", "simulator.regions.D" + region + ".gamma=100"));
    }
    return Cli.run(arguments.toArray()).json();
  }

  @ParameterizedTest
  @ValueSource(strings = {"uniform", "gaussian", "uniform_gamma100"})
  void screeningMatches(String name) throws IOException {
    double tolerance = reference("/tolerances/screening/same_mesh_relative").asDouble();
    Map<String, String[]> meshes =
        Map.of(
            "uniform_n16", new String[] {"simulator.mesh.cells=16", "screening.fullHessian=true"},
            "uniform_n63", new String[] {"simulator.mesh.cells=63"},
            "graded_n56_area_weighted",
                new String[] {
                  "simulator.mesh.cells=56", "simulator.mesh.grading=4", "screening.weights=volume"
                });
    for (String mesh : meshes.keySet()) {
      JsonNode expected = reference("/cases/" + name + "/screening/" + mesh);
      JsonNode found = lShape("screen", name, meshes.get(mesh)).get("screening");
      for (int j = 0; j < NAMES.size(); j++) {
        for (String measure : List.of("S", "S2")) {
          double value = expected.get(measure).get(j).asDouble();
          assertEquals(
              value,
              found.get(measure).get(NAMES.get(j)).asDouble(),
              tolerance * value,
              mesh + " " + measure + " " + j);
        }
        assertEquals(
            NAMES.get(expected.get("ranking").get(j).asInt() - 1),
            found.get("ranking").get(j).asText());
      }
      if (expected.has("D")) {
        assertEquals(
            1, found.get("alphaMax").asDouble() / expected.get("alpha_max").asDouble(), tolerance);
        assertEquals(1, found.get("D").asDouble() / expected.get("D").asDouble(), tolerance);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"uniform,1 2 7 8 9 14", "gaussian,1 2 14"})
  void leadingParametersAreThePapers(String name, String numbers) {
    SortedSet<Integer> kept = new TreeSet<>();
    lShape("screen", name, "simulator.mesh.cells=63")
        .at("/screening/kept")
        .forEach(parameter -> kept.add(1 + NAMES.indexOf(parameter.asText())));
    assertEquals(numbers, kept.stream().map(String::valueOf).collect(Collectors.joining(" ")));
  }

  /** The last figure is the surrogate's error at its worst node, which widens the tolerance. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "uniform; {type: sampling}; exact; 0",
        "gaussian; {type: collocation, rule: gauss, level: 2}; p2; 0",
        "gaussian; {type: collocation, rule: clenshaw-curtis, level: 2}; exact; 0",
        "gaussian; {type: auto, maxSolves: 100}; exact; 0",
        "gaussian; {type: adaptive, maxSolves: 100}; exact; 0",
        "uniform; {type: collocation, rule: gauss, level: 2}; exact; 0.028"
      })
  void statisticsMatch(String name, String method, String estimator, double surrogateError)
      throws IOException {
    JsonNode probes =
        lShape(
                "run",
                name,
                "simulator.mesh.cells=16",
                "screening={}",
                "method=" + method,
                "statistics={samples: 16384, estimator: " + estimator + "}")
            .at("/scenarios/base/u");
    JsonNode expected = reference("/cases/" + name + "/statistics/uniform_n16");
    JsonNode tolerances = reference("/tolerances/statistics_as_fraction_of_local_std");
    assertEquals(8, probes.size());
    Map.of(
            "mean",
            "/mean",
            "std",
            "/std",
            "median",
            "/quantiles/0.5",
            "q68",
            "/quantiles/0.68",
            "q90",
            "/quantiles/0.9")
        .forEach(
            (key, pointer) -> {
              for (int k = 0; k < probes.size(); k++) {
                double tolerance =
                    (tolerances.get(key).asDouble() + surrogateError)
                        * expected.at("/std/value/" + k).asDouble();
                assertEquals(
                    expected.at("/" + key + "/value/" + k).asDouble(),
                    probes.get(k).at(pointer).asDouble(),
                    tolerance,
                    key + " " + k);
              }
            });
  }
}
