package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.quantifield.numerics.internal.Dense;
import org.quantifield.study.Analysis;
import org.quantifield.study.Results;
import org.quantifield.study.Site;
import org.quantifield.study.Statistics;

/**
 * Quantities, hot spots and a limit on a field, on a rod from 0 to 2 with two peaks: u = a g(x -
 * 0.5) + b g(x - 1.5) for a hat g of height 1 and half-width 0.5. Its halves are the regions left
 * and right.
 */
class QuantitiesTest {
  private static final int CELLS = 40;
  private static final String STUDY =
      """
      parameters: {a: {range: [0, 1], unit: W}, b: {range: [0, 0.9]}}
      outputs: {u: {title: Temperature, unit: K}}
      quantities:
        peak: {space: max}
        least: {space: min, region: left}
        level: {space: mean, region: right}
        total: {space: integral}
        sensor: {at: [0.375]}
      statistics: {samples: 8192, quantiles: [0.9], sobol: true}
      """;

  // Scrambled Sobol points leave an error of about 1 / 8192 in a mean, and more in a quantile.
  private static final double SAMPLING = 2e-3;

  @TempDir Path folder;

  private static Dataset rod(Map<String, Double> point) {
    double[] coordinates =
        IntStream.range(0, 3 * (CELLS + 1))
            .mapToDouble(i -> i % 3 == 0 ? 2.0 * (i / 3) / CELLS : 0)
            .toArray();
    Mesh mesh =
        new Mesh(
            coordinates,
            Collections.nCopies(CELLS, CellType.LINE).toArray(CellType[]::new),
            IntStream.rangeClosed(0, CELLS).map(k -> 2 * k).toArray(),
            IntStream.range(0, 2 * CELLS).map(k -> (k + 1) / 2).toArray(),
            Map.of(
                "left",
                IntStream.range(0, CELLS / 2).toArray(),
                "right",
                IntStream.range(CELLS / 2, CELLS).toArray()));
    return Dataset.on(
        mesh,
        new Field(
            "u",
            Location.NODE,
            IntStream.rangeClosed(0, CELLS)
                .mapToDouble(i -> coordinates[3 * i])
                .map(x -> point.get(x < 1 ? "a" : "b") * (1 - 2 * Math.abs(x % 1 - 0.5)))
                .toArray()));
  }

  private Results run(String yaml) {
    return Analysis.parse(STUDY + yaml, folder.resolve("rod.study.yaml"))
        .withModel("rod", QuantitiesTest::rod)
        .run();
  }

  private static Statistics of(Results results, String name) {
    return results.statistics("base", name).get(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"method: {type: auto}", "method: {type: collocation, validation: 4}"})
  void quantitiesAreTakenFromEachSample(String method) {
    Results results = run(method);
    // The maximum of a and b is below t with the probability t² / 0.9 up to 0.9, and t beyond.
    assertEquals(1 - 0.27 - 0.095, of(results, "peak").mean(), SAMPLING);
    assertEquals(0.9, of(results, "peak").quantile(0.9), SAMPLING);
    assertEquals(0, of(results, "least").std(), 1e-9);
    assertEquals(0.225, of(results, "level").mean(), SAMPLING);
    assertEquals(0.475, of(results, "total").mean(), SAMPLING);
    assertEquals(1 / 1.81, of(results, "total").sobolTotal("a"), SAMPLING);
    assertEquals(0.75 * 0.9, of(results, "sensor").quantile(0.9), SAMPLING);
    assertTrue(
        of(results, "peak").meanInterval().orElseThrow().high()
            < of(results, "peak").mean() + SAMPLING);
    assertEquals(0.8, results.predict(Map.of("a", 0.2, "b", 0.8)).values("peak")[0], 1e-6);
    assertEquals(
        List.of("Temperature", "K", "K", ""),
        List.of(
            results.title("u"), results.unit("u"), results.unit("peak"), results.unit("total")));
  }

  @Test
  void hotSpotsAreTheTwoPeaksAndServeAsProbes() {
    Results results = run("");
    List<Site> spots = results.hotSpots("base", "u");
    assertEquals(
        List.of("left", "right"), spots.stream().map(spot -> spot.region().orElseThrow()).toList());
    assertArrayEquals(new double[] {1.5, 0, 0}, spots.get(1).at(), 1e-12);
    assertEquals(0.45, results.statistics("base", "u").get(1).mean(), SAMPLING);
    assertTrue(
        results.field("base", "u", "mean_lower").values()[10]
            < results.field("base", "u", "mean_upper").values()[10]);
    assertEquals(1, run("probes: [[1]]").statistics("base", "u").size());
  }

  @Test
  @Tag("slow")
  void aLimitCountsAnywhereInItsRegion() {
    Results results =
        run(
            "limits: {any: {above: 0.8}, right: {above: 0.8, region: right}, ofPeak: {of: peak, above: 0.8}, cold: {of: peak, below: 0.1}, sum: {of: total, above: 0.9}}");
    // The sampling error of these probabilities is about 1 %.
    Map.of(
            "any",
            1 - 0.64 / 0.9,
            "right",
            1 / 9.0,
            "ofPeak",
            1 - 0.64 / 0.9,
            "cold",
            0.01 / 0.9,
            "sum",
            0.005 / 0.9)
        .forEach(
            (name, truth) ->
                assertEquals(1, results.limit("base", name).probability() / truth, 0.04, name));
    assertArrayEquals(new double[] {0.5, 0, 0}, results.limit("base", "any").worst().at(), 1e-12);
    assertEquals(Optional.of("right"), results.limit("base", "right").worst().region());
    assertEquals(1, results.limit("base", "right").drivers().get("b"), 1e-6);
    assertEquals(List.of(), results.findingIds());
  }

  /** A quadratic cell holds x² exactly, and equal shares of its nodes would give 5 / 12. */
  @Test
  void anIntegralIsExactOnSecondOrderCells() {
    Mesh mesh =
        new Mesh(
            new double[] {0, 0, 0, 1, 0, 0, 0.5, 0, 0},
            new CellType[] {CellType.LINE3},
            new int[] {0, 3},
            new int[] {0, 1, 2},
            Map.of());
    Results results =
        Analysis.parse(
                "{parameters: {a: {range: [1, 3]}}, quantities: {total: {space: integral}}, method: {type: collocation}}",
                folder.resolve("s.yaml"))
            .withModel(
                "square",
                point ->
                    Dataset.on(
                        mesh,
                        new Field(
                            "u",
                            Location.NODE,
                            Dense.scaled(point.get("a"), new double[] {0, 1, 0.25}))))
            .run();
    assertEquals(2.0 / 3, of(results, "total").mean(), 1e-12);
  }

  /** The boundary top has the value of its parameter. */
  @Test
  void aBoundaryIsARegionToo() {
    Results results =
        Analysis.parse(
                """
        parameters: {top: {range: [0, 1]}}
        simulator: {type: fem, mesh: {shape: l-shape, cells: 2}, regions: {default: {conductivity: 1, source: 9}}, boundaries: {top: {value: top}}}
        quantities: {edge: {space: mean, region: top}}
        limits: {hot: {above: 0.75, region: top}}
        method: {type: collocation}
        """,
                folder.resolve("s.yaml"))
            .run();
    assertEquals(0.5, of(results, "edge").mean(), 1e-9);
    assertEquals(0.25, results.limit("base", "hot").probability(), SAMPLING);
  }

  /**
   * The source enters linearly, and its terms are independent, so the field's index is the sum of
   * theirs.
   */
  @Test
  void aRandomFieldCountsAsOneInput() {
    Path study =
        Cli.write(
            folder,
            "s.study.yaml",
            """
        parameters: {top: {range: [0, 0.1]}}
        simulator:
          type: fem
          mesh: {shape: l-shape, cells: 3}
          regions:
            D1: {conductivity: 1, source: {mean: 1, std: 0.5, correlationLength: 0.5, terms: 3}}
            default: {conductivity: 1}
          boundaries: {top: {value: top}}
        limits: {hot: {above: 0.3}}
        statistics: {samples: 4096, sobol: true}
        """);
    JsonNode result = Cli.run("run", study, "--json").json();
    JsonNode sobol = result.at("/scenarios/base/u/0/sobol");
    double terms =
        IntStream.rangeClosed(1, 3)
            .mapToDouble(k -> sobol.at("/total/D1_source_" + k).asDouble())
            .sum();
    assertEquals(terms, sobol.at("/grouped/total/D1_source").asDouble(), 0.01);
    assertEquals(sobol.at("/total/top"), sobol.at("/grouped/total/top"));
    assertEquals(
        1,
        result.at("/limits/base/hot/drivers/D1_source").asDouble()
            + result.at("/limits/base/hot/drivers/top").asDouble(),
        1e-12);
    Dataset maps = ResultFiles.read(folder.resolve("s.results/statistics.vtu"));
    assertTrue(
        maps.field("u_dominantInput").isPresent()
            && maps.field("u_sobol_total_D1_source").isPresent());
  }
}
