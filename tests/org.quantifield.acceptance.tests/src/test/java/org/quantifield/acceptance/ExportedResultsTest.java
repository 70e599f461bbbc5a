package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quantifield.formats.internal.ResultFiles;

/** Whole studies on fields with gaps, on random samples, and on stores that were misread. */
class ExportedResultsTest {
  /** T = a x on five points, of which the first two have no value. */
  private static final String SOLVER =
      "awk -v a=$1 'BEGIN { print \"x,T\"; for (x = 0; x < 5; x++) print x \",\" (x < 2 || (x == 4 && a > LIMIT) ? \"nan\" : a * x) }' > out.csv\n";

  @TempDir Path folder;

  private static JsonNode run(Object... arguments) {
    return Cli.run(Stream.concat(Stream.of(arguments), Stream.of("--json")).toArray()).json();
  }

  private Path partialStudy(String limit, String method) {
    Cli.write(folder, "solver.sh", SOLVER.replace("LIMIT", limit));
    return Cli.write(
        folder,
        "s.study.yaml",
        """
        parameters: {a: {range: [1, 2]}}
        simulator: {type: command, command: [sh, solver.sh, '{a}'], files: [solver.sh], outputs: {T: {file: out.csv}}}
        probes: [[2], [2.5], [0.5]]
        """
            + method);
  }

  private double[] field(String file, String name) {
    return ResultFiles.read(folder.resolve("s.results").resolve(file))
        .field(name)
        .orElseThrow()
        .values();
  }

  /** awk prints six digits, which sets the tolerances. */
  @Test
  void nodesWithoutValuesAreMaskedEverywhere() {
    Path study =
        partialStudy("9", "method: {type: collocation, level: 2}\nstatistics: {samples: 256}");
    JsonNode result = run("run", study);
    Reply.assertFinds(result, "masked-entries", "T");
    assertEquals(3, result.at("/scenarios/base/T/0/mean").asDouble(), 1e-4);
    assertEquals(3.75, result.at("/scenarios/base/T/1/mean").asDouble(), 1e-4);
    assertTrue(result.at("/scenarios/base/T/2/mean").isNull());
    assertArrayEquals(
        new double[] {Double.NaN, Double.NaN, 3, 4.5, 6}, field("statistics.vtu", "T_mean"), 1e-4);
    for (String command : List.of("solve", "predict")) {
      JsonNode point = run(command, study, "--at", "a=1.25");
      assertEquals(2.5, point.at("/outputs/T/0").asDouble(), 1e-4);
      assertTrue(point.at("/outputs/T/2").isNull());
      assertEquals(2.5, point.at("/ranges/T/min").asDouble(), 1e-4);
    }
    assertTrue(Double.isNaN(field("prediction.vtu", "T")[0]));
  }

  @Test
  void runThatLacksFurtherValuesFails() {
    JsonNode result =
        run("run", partialStudy("1.75", "method: {type: sampling}\nstatistics: {samples: 8}"));
    assertEquals(2, result.at("/solves/failed").asInt());
    assertTrue(Double.isFinite(field("statistics.vtu", "T_mean")[4]));
  }

  /** For y = a + b, observed columns give y the mean and, nearly, the spread of its column. */
  @Test
  void observedDistributionsReproduceTheSample() {
    Random random = new Random(1);
    StringBuilder table = new StringBuilder("a,b,y\n");
    double[] y = new double[120];
    for (int row = 0; row < y.length; row++) {
      double a = random.nextGaussian();
      double b = 0.8 * a + 0.6 * random.nextGaussian();
      y[row] = a + b;
      table.append(a + "," + b + "," + y[row] + "\n");
    }
    Cli.write(folder, "runs.csv", table + "Mean,0,0\n");
    Path study =
        Cli.write(
            folder,
            "s.study.yaml",
            """
        simulator: {type: recorded, table: runs.csv, parameters: [a, b], outputs: {y: y}}
        method: {type: rbf}
        statistics: {samples: 4096}
        """);
    JsonNode assumed = run("run", study);
    assertTrue(
        Reply.findings(assumed)
            .containsAll(List.of("not-uniform", "not-independent", "summary-rows")));
    assertTrue(assumed.at("/inputs/a/assumed").asBoolean());

    JsonNode observed = run("run", study, "--set", "simulator.distributions=observed");
    assertFalse(Reply.findings(observed).contains("not-uniform"));
    assertEquals(0, observed.at("/solves/new").asInt());
    double mean = Arrays.stream(y).average().orElseThrow();
    double std =
        Math.sqrt(Arrays.stream(y).map(v -> (v - mean) * (v - mean)).average().orElseThrow());
    assertEquals(mean, observed.at("/scenarios/base/y/0/mean").asDouble(), 0.01 * std);
    // The copula matches ranks, not moments. Independent columns would be 25 % off.
    assertEquals(std, observed.at("/scenarios/base/y/0/std").asDouble(), 0.03 * std);
  }

  /** Labels added to the kept file stand for those that release 0.1.0 did not see. */
  @Test
  void misreadRunIsCorrectedWithoutSimulation() throws IOException {
    Cli.write(
        folder,
        "s.vtu",
        """
        <VTKFile type="UnstructuredGrid"><UnstructuredGrid><FieldData>
        <DataArray type="Float64" Name="U" NumberOfComponents="2">5 7</DataArray>
        </FieldData></UnstructuredGrid></VTKFile>
        """);
    Path study =
        Cli.write(
            folder,
            "s.study.yaml",
            """
        parameters: {a: {range: [0, 1]}}
        simulator: {type: command, command: [cp, s.vtu, out.vtu], files: [s.vtu], outputs: {U: {file: out.vtu, component: x}}}
        """);
    assertEquals(5, run("solve", study).at("/outputs/U/0").asDouble());

    relabel("ComponentName0='p' ComponentName1='q'");
    JsonNode refused = run("solve", study);
    assertEquals(5, refused.at("/outputs/U/0").asDouble());
    Reply.assertFinds(refused, "stored-runs-misread", "");

    relabel("ComponentName0='y' ComponentName1='x'");
    JsonNode corrected = run("solve", study);
    assertEquals(7, corrected.at("/outputs/U/0").asDouble());
    assertEquals(0, corrected.at("/solves/new").asInt());
  }

  private void relabel(String labels) throws IOException {
    try (Stream<Path> files = Files.walk(folder.resolve("s.results"))) {
      for (Path file : files.toList()) {
        if (file.endsWith("readers-3")) {
          Files.delete(file);
        } else if (file.endsWith("out.vtu")) {
          Files.writeString(
              file,
              Files.readString(folder.resolve("s.vtu")).replace(">5 7", " " + labels + ">5 7"));
        }
      }
    }
  }
}
