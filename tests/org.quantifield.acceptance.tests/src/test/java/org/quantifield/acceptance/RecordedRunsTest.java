package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quantifield.formats.internal.ResultFiles;
import org.quantifield.formats.internal.Table;
import org.quantifield.formats.internal.VtuWriter;
import org.quantifield.mesh.CellType;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;

/** Runs that exist already, from the table to the statistics. */
class RecordedRunsTest {
  private static final Path SHARED = Cli.ROOT.resolve("../shared").toAbsolutePath();
  private static final String LINEAR = "method: {type: rbf, kernel: thin-plate, trend: linear}\n";
  private static final String COLUMNS =
      "simulator: {type: recorded, table: runs.csv, parameters: [a, b], outputs: {s: s}}\n";
  private static final String FILES =
      "simulator: {type: recorded, table: runs.csv, outputs: {T: {fileColumn: file}}}\n";

  @TempDir Path folder;

  private Reply run(String command, String study, Object... more) {
    Path file = Cli.write(folder, "a.study.yaml", study + "statistics: {samples: 1024}\n");
    return Cli.run(Stream.concat(Stream.of(command, file, "--json"), Stream.of(more)).toArray());
  }

  private static Path shared(String name) {
    assumeTrue(Files.exists(SHARED.resolve(name)), "needs ../shared/" + name);
    return SHARED.resolve(name);
  }

  private static double[] values(Path file) {
    return ResultFiles.read(file).fields().get(0).values();
  }

  private static double[] numbers(JsonNode list) {
    return IntStream.range(0, list.size()).mapToDouble(i -> list.get(i).asDouble()).toArray();
  }

  /** Fifty points of no design, with s = 3 a + b / 2. */
  private void writeScatter(String before) {
    StringBuilder table = new StringBuilder("a,b,s\n" + before);
    Random random = new Random(6);
    for (int i = 0; i < 50; i++) {
      double a = random.nextDouble();
      double b = random.nextDouble();
      table.append(a + "," + b + "," + (3 * a + b / 2) + "\n");
    }
    Cli.write(folder, "runs.csv", table.toString());
  }

  /** T = a + b x + y on a square of n by n quadrilaterals, with its nodes in random order. */
  private void writeField(String name, int n, double side, double a, double b) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, (n + 1) * (n + 1)).boxed().toList());
    Collections.shuffle(order, new Random(name.hashCode()));
    double[] points = new double[3 * order.size()];
    double[] values = new double[order.size()];
    IntStream.Builder cells = IntStream.builder();
    for (int k = 0; k < values.length; k++) {
      int node = order.get(k);
      points[3 * node] = side * (k % (n + 1)) / n;
      points[3 * node + 1] = side * (k / (n + 1)) / n;
      values[node] = a + b * points[3 * node] + points[3 * node + 1];
      if (k % (n + 1) < n && k / (n + 1) < n) {
        cells.add(node).add(order.get(k + 1)).add(order.get(k + n + 2)).add(order.get(k + n + 1));
      }
    }
    Mesh mesh =
        new Mesh(
            points,
            Collections.nCopies(n * n, CellType.QUADRILATERAL).toArray(CellType[]::new),
            IntStream.rangeClosed(0, n * n).map(cell -> 4 * cell).toArray(),
            cells.build().toArray(),
            Map.of());
    VtuWriter.write(folder.resolve(name), mesh, List.of(new Field("T", Location.NODE, values)));
  }

  private Reply predictField() {
    Cli.write(folder, "runs.csv", "a,b,file\n0,0,1.vtu\n1,0,2.vtu\n0,1,3.vtu\n1,1,4.vtu\n");
    return run("predict", FILES + LINEAR + "probes: [[0.3, 0.6]]\n", "--at", "a=0.25,b=0.5");
  }

  /** EZyRB's prediction reaches 124; the same RBF in double precision is 3e-5 from it. */
  @Test
  void predictsThePublishedPressure() {
    Path study = shared("studies/recorded.study.yaml");
    Cli.run("predict", study, "--out", folder, "--at", "mu0=-0.293344,mu1=-0.23120537", "--json")
        .json();
    assertArrayEquals(
        values(shared("data/ezyrb/p_predsol.npy")), values(folder.resolve("prediction.vtu")), 1e-4);
  }

  /** From EZyRB's first tutorial. The last modes, which our basis drops, show from 1e-11 on. */
  @Test
  void thermalBlockHasThePublishedErrorsAndIsCalledPoor() {
    String study =
        """
        simulator:
          type: recorded
          table: '%1$s/params.npy'
          parameters: [k, flux]
          mesh: {points: '%1$s/coords.npy', cells: '%1$s/triangles.npy'}
          outputs: {u: {matrix: '%1$s/snapshots.npy'}}
        method: {type: rbf, kernel: thin-plate, trend: linear, scaling: false, svdThreshold: 0}
        """;
    JsonNode result = run("run", study.formatted(shared("data/smithers/termal"))).json();
    assertArrayEquals(
        new double[] {
          0.383055598641, 0.597259674980, 0.808274425722, 0.410580328523,
          0.550586354405, 0.075674858497, 0.669492476987, 0.064786192186
        },
        numbers(result.at("/surrogate/leaveOneOut/u")),
        1e-9);
    assertEquals(304, result.get("nodes").asInt());
    Reply.assertFinds(result, "poor-surrogate", "u");
  }

  @Test
  void dakotasColumnsAreFoundByName() {
    List<JsonNode> results = new ArrayList<>();
    for (String name : List.of("import", "import.permute")) {
      Path table = shared("data/dakota/dakota_surrogate_" + name + ".dat");
      String study = "simulator: {type: recorded, table: '" + table + "'}\n";
      String at = "d1=6,d2=2,d3=5,u4=0.4356122655,u5=1.402203228,u6=1,s7=4,s8=5";
      results.add(run("solve", study, "--at", at).json().get("outputs"));
    }
    assertEquals(1219.127632, results.get(0).at("/response_fn_1/0").asDouble());
    assertEquals(results.get(0), results.get(1));
  }

  /** The example's runs have six digits; the surrogate estimates its own error at under 0.01 K. */
  @Test
  void finExampleFollowsItsClosedForm() {
    Path study = Cli.example("recorded-fin.study.yaml");
    JsonNode result =
        Cli.run("predict", study, "--out", folder, "--at", "conductivity=210,film=35", "--json")
            .json();
    double m = Math.sqrt(4 * 35 / (210 * 0.005));
    assertEquals(
        20 + 80 / Math.cosh(m * 0.1), result.at("/outputs/temperature/0").asDouble(), 0.01);
  }

  @Test
  void arbitraryRunsAreScreenedByRegressionAndRefuseCollocation() {
    writeScatter("0,0,0\n1,1,3.5\n");
    JsonNode result = run("run", COLUMNS + LINEAR).json();
    assertEquals(
        6, result.at("/screening/S/a").asDouble() / result.at("/screening/S/b").asDouble(), 1e-9);
    Table suggested = Table.read(folder.resolve("a.results/suggested-runs.csv"));
    assertTrue(
        Arrays.stream(suggested.find("a").orElseThrow().numbers()).allMatch(a -> a >= 0 && a <= 1));
    run("run", COLUMNS + "method: {type: collocation}\n")
        .assertFails(2, "points of its own choosing");
  }

  @Test
  void failedRowsAreNamedAndTheRestGoOn() {
    writeScatter("0.1,0.1,\n0.2,0.3,\n0.3,0.2,\n0.4,0.7,\n0.5,0.1,\n0.6,0.9,\n");
    Reply reply = run("predict", COLUMNS + LINEAR, "--at", "a=0.5,b=0.5", "--threads", 1);
    assertEquals(1.75, reply.json().at("/outputs/s/0").asDouble(), 1e-9);
    assertEquals(6, reply.json().at("/solves/failed").asInt());
    assertTrue(reply.err().contains("runs.csv:2"), reply.err());
  }

  @Test
  void repeatedRowsAndPointsOnLineAreNamed() {
    writeScatter("0,0,0\n0,0,0\n");
    assertEquals(51, run("check", COLUMNS).json().at("/solves/planned").asInt());
    writeScatter("0,0,0\n0,0,1\n");
    run("run", COLUMNS).assertFails(2, "runs.csv:3", "same parameters as line 2");
    Cli.write(
        folder,
        "runs.csv",
        "a,b,s\n"
            + IntStream.range(0, 9)
                .mapToObj(i -> i + "," + i + "," + i * i + "\n")
                .collect(Collectors.joining()));
    run("run", COLUMNS).assertFails(2, "on a line");
  }

  /** Shape functions and a linear trend are both exact here, so only rounding is left. */
  @Test
  void renumberedAndRemeshedRunsMeetOnTheReference() {
    writeField("1.vtu", 4, 1, 0, 0);
    writeField("2.vtu", 4, 1, 1, 0);
    writeField("3.vtu", 7, 1, 0, 1);
    writeField("4.vtu", 3, 1, 1, 1);
    Reply reply = predictField();
    assertEquals(1, reply.json().at("/outputs/T/0").asDouble(), 1e-10);
    assertFalse(Reply.findings(reply.json()).contains("nodes-outside-mesh"));

    writeField("4.vtu", 3, 0.99, 1, 1);
    JsonNode shrunk = predictField().json();
    Reply.assertFinds(shrunk, "nodes-outside-mesh", "");
    assertTrue(shrunk.get("warnings").toString().contains("36 %"));
  }

  @Test
  void editedResultIsNeverStale() {
    for (int offset : new int[] {0, 10}) {
      for (int i = 0; i < 4; i++) {
        writeField(i + 1 + ".vtu", 2, 1, offset + i % 2, i / 2);
      }
      assertEquals(1 + offset, predictField().json().at("/outputs/T/0").asDouble(), 1e-10);
      assertEquals(0, predictField().json().at("/solves/new").asInt());
    }
    Cli.write(folder, "3.vtu", "<VTKFile type='UnstructuredGrid'><Unstruct");
    predictField().assertFails(2, "3.vtu", "ends too early");
  }

  /** The decoders come from other bundles, so only the real product shows that they are wired. */
  @ParameterizedTest
  @ValueSource(strings = {"lz4", "lzma_inline_binary"})
  @Tag("slow")
  void productUnpacks(String packing) {
    Path file = shared("data/vtkio/hexahedron_" + packing + ".vtu");
    assertEquals(8, Product.run("inspect", file, "--json").json().get("nodes").asInt());
  }
}
