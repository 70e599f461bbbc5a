package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quantifield.core.internal.Release;

/** What the report opens with, on results that have closed forms. */
class ReportVerdictTest {
  // A density comes from at least 4,096 scrambled Sobol points, and is read between 65 values.
  private static final double CURVE = 5e-3;

  @TempDir Path folder;

  private static double below(JsonNode curve, double value) {
    JsonNode values = curve.get("values");
    int k =
        IntStream.range(1, values.size())
            .filter(i -> values.get(i).asDouble() >= value)
            .findFirst()
            .orElseThrow();
    double share =
        (value - values.get(k - 1).asDouble())
            / (values.get(k).asDouble() - values.get(k - 1).asDouble());
    return (1 - share) * curve.at("/cumulative/" + (k - 1)).asDouble()
        + share * curve.at("/cumulative/" + k).asDouble();
  }

  /**
   * With a and b uniform from 0 to 1, the sum is triangular and the life is uniform over six
   * decades.
   */
  @Test
  void aLimitLiesOnTheDensityThatDecidesIt() throws IOException {
    StringBuilder table = new StringBuilder("a,b,sum,life\n");
    for (int k = 0; k < 25; k++) {
      double a = k % 5 / 4.0;
      double b = k / 5 / 4.0;
      table.append(a + "," + b + "," + (a + b) + "," + Math.pow(1e6, a) + "\n");
    }
    Path runs = Cli.write(folder, "runs.csv", table.toString());
    String study =
        """
        simulator: {type: recorded, table: '%s', parameters: [a, b], outputs: {sum: {column: sum}, life: {column: life}}}
        method: {type: rbf, trend: linear}
        statistics: {samples: 1024}
        outputs: {sum: {title: Load, unit: kN}, life: {transform: log}}
        limits: {high: {of: sum, above: 1.5, allowed: 0.01}, short: {of: life, below: 100}}
        """
            .formatted(runs);
    JsonNode limits =
        Cli.run("run", Cli.write(folder, "s.study.yaml", study), "--json")
            .json()
            .at("/limits/base");
    assertEquals(1 - 0.125, below(limits.at("/high/curve"), 1.5), CURVE);
    assertEquals(1 / 3.0, below(limits.at("/short/curve"), 100), CURVE);

    String html = Files.readString(folder.resolve("s.results/report.html"));
    String opening = html.substring(html.indexOf("<h1>"), html.indexOf("<h2>"));
    for (String part :
        List.of(
            "is missed",
            "Load goes above 1.5 kN",
            "probability of 0.12",
            "limit 1.5",
            Release.NAME)) {
      assertTrue(opening.contains(part), part);
    }
    assertTrue(html.contains("table: runs.csv") && !html.contains(folder.toString()));
  }

  /** With no source, the plate has the temperature of its edge throughout. */
  @Test
  void scenariosShareTheirColoursAndHotSpotsHaveNumbersBesideProbes() throws IOException {
    String study =
        """
        parameters: {edge: {range: [0, 100]}}
        simulator:
          type: fem
          mesh: {shape: l-shape, cells: 2}
          regions: {default: {conductivity: 1}}
          boundaries: {top: {value: edge}}
        method: {type: collocation, level: 1}
        statistics: {samples: 4096, quantiles: [0.9]}
        probes: [[0.25, 0.25]]
        scenarios: {low: {distributions: {edge: {type: uniform, min: 0, max: 50}}}, all: {}}
        """;
    JsonNode spot =
        Cli.run("run", Cli.write(folder, "s.study.yaml", study), "--json")
            .json()
            .at("/hotSpots/low/u/0");
    // The moments of a polynomial are exact, but for the solver's tolerance.
    assertEquals(25, spot.get("mean").asDouble(), 1e-6);
    assertEquals(50 / Math.sqrt(12), spot.get("std").asDouble(), 1e-6);

    assertEquals(0.8, below(spot.get("curve"), 40), CURVE);

    String html = Files.readString(folder.resolve("s.results/report.html"));
    String row =
        html.lines()
            .filter(line -> line.contains("Map of the standard deviation"))
            .findFirst()
            .orElseThrow();
    // Each of the two legends runs from the deviation of one scenario to that of the other.
    List<String> legends = Arrays.stream(row.split("<img")).skip(1).toList();
    assertEquals(2, legends.size());
    legends.forEach(
        legend -> assertTrue(legend.contains("%3E14.43%3C") && legend.contains("%3E28.87%3C")));
    assertTrue(html.indexOf("hot spot of u") < html.indexOf("<details>"));
  }
}
