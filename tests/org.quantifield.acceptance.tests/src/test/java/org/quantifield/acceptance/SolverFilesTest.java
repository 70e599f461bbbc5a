package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.quantifield.core.InputException;
import org.quantifield.core.internal.Names;
import org.quantifield.formats.FileContent;
import org.quantifield.formats.Step;
import org.quantifield.formats.internal.ResultFiles;
import org.quantifield.formats.internal.Table;
import org.quantifield.mesh.CellType;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;
import org.quantifield.mesh.internal.Measures;

/**
 * Files that real programs wrote, against what independent readers find in them. The larger
 * collection beside the project is read in place where it exists.
 */
class SolverFilesTest {
  static final Path SAMPLES = Cli.ROOT.resolve("tests/data/solver-files");
  private static final Path COLLECTION = Cli.ROOT.resolveSibling("shared/solver-files");

  /** Several of the other readers work in single precision. */
  private static final double TOLERANCE = 1e-6;

  @TestFactory
  Stream<DynamicTest> samplesAgreeWithTheirReferences() throws IOException {
    return tests(SAMPLES);
  }

  @TestFactory
  Stream<DynamicTest> collectionAgreesWithItsReferences() throws IOException {
    assumeTrue(Files.isDirectory(COLLECTION), "needs " + COLLECTION);
    return tests(COLLECTION);
  }

  private static Stream<DynamicTest> tests(Path folder) throws IOException {
    return new ObjectMapper()
        .readTree(folder.resolve("reference.json").toFile()).properties().stream()
            .map(
                entry ->
                    DynamicTest.dynamicTest(
                        entry.getKey(),
                        () -> {
                          try {
                            check(entry.getKey(), folder.resolve(entry.getKey()), entry.getValue());
                          } catch (AssertionError e) {
                            throw new AssertionError(entry.getKey() + ": " + e.getMessage(), e);
                          }
                        }));
  }

  private static void check(String name, Path file, JsonNode expected) {
    if (name.matches("(nastran|med|vtkhdf)/.*")) {
      InputException refusal = assertThrows(InputException.class, () -> ResultFiles.read(file));
      assertTrue(
          refusal.problem().toLowerCase(Locale.ROOT).contains(name.split("/")[0]),
          refusal.getMessage());
    } else if (name.startsWith("xlsx")) {
      checkSheet(Table.read(file), expected);
    } else if (name.startsWith("npz")) {
      checkArrays(ResultFiles.read(file), expected.get("arrays"));
    } else if (name.contains("listed-twice")) {
      // VTK reads the repeated piece twice, and so finds twice the unit square.
      Mesh mesh = ResultFiles.read(file).mesh().orElseThrow();
      assertEquals(expected.get("nodes").asInt(), 2 * mesh.nodeCount());
      assertClose(
          expected.get("measure").asDouble(),
          2 * Arrays.stream(Measures.cellVolumes(mesh)).sum(),
          0,
          "measure");
    } else if (expected.has("lastRow")) {
      checkHistory(ResultFiles.readContent(file, ResultFiles.formatOf(file)), expected);
    } else {
      FileContent content = ResultFiles.readContent(file, ResultFiles.formatOf(file));
      Mesh mesh = content.dataset().mesh().orElseThrow();
      ReferenceMeshes.checkMesh(mesh, expected);
      ReferenceMeshes.checkGroups(mesh, expected);
      // VTK's legacy reader ignores the TimeValue in a file, and meshio the time of a Gmsh view.
      if (!expected.path("fields").isEmpty() && !name.matches(".*\\.(vtk|msh)")) {
        checkTimes(content, content.dataset().fields(), expected.path("times"));
      }
      expected.path("fields").forEach(field -> checkField(content, field));
      expected
          .path("globals")
          .properties()
          .forEach(
              global ->
                  assertClose(
                      global.getValue().asDouble(),
                      last(named(content, global.getKey(), "global")).values()[0],
                      0,
                      global.getKey()));
    }
  }

  private static void checkTimes(FileContent content, List<Field> fields, JsonNode expected) {
    double[] times =
        fields.stream()
            .flatMap(field -> content.step(field).stream())
            .mapToDouble(Step::value)
            .sorted()
            .distinct()
            .toArray();
    assertEquals(expected.size(), times.length, "times");
    IntStream.range(0, times.length)
        .forEach(k -> assertClose(expected.get(k).asDouble(), times[k], 0, "time"));
  }

  private static List<Field> named(FileContent content, String name, String location) {
    return content.dataset().fields().stream()
        .filter(field -> field.name().equals(name) && Names.word(field.location()).equals(location))
        .toList();
  }

  private static Field last(List<Field> steps) {
    assertFalse(steps.isEmpty(), "a field is missing");
    return steps.get(steps.size() - 1);
  }

  private static void checkField(FileContent content, JsonNode expected) {
    String name = expected.get("name").asText();
    List<Field> steps = named(content, name, expected.get("location").asText());
    if (expected.has("times")) {
      checkTimes(content, steps, expected.get("times"));
    }
    Field field = last(steps);
    Mesh mesh = content.dataset().mesh().orElseThrow();
    int width = field.components();
    assertEquals(expected.get("components").asInt(), width, name);
    boolean onNodes = field.location() == Location.NODE;
    int[] entries =
        (onNodes || expected.has("onBlocks")
                ? IntStream.range(0, field.size())
                : Arrays.stream(ReferenceMeshes.solids(mesh)))
            .filter(i -> !Double.isNaN(field.values()[i * width]))
            .toArray();
    assertEquals(expected.get("entries").asInt(), entries.length, name);
    DoubleSummaryStatistics all =
        Arrays.stream(entries)
            .boxed()
            .flatMapToDouble(i -> Arrays.stream(field.values(), i * width, (i + 1) * width))
            .summaryStatistics();
    double scale = Math.max(all.getMax(), -all.getMin());
    assertClose(expected.get("min").asDouble(), all.getMin(), scale, name);
    assertClose(expected.get("max").asDouble(), all.getMax(), scale, name);
    assertClose(expected.get("sum").asDouble(), all.getSum(), scale * entries.length, name);
    IntToDoubleFunction x =
        i ->
            onNodes
                ? mesh.coordinate(i, 0)
                : IntStream.range(0, mesh.size(i))
                    .mapToDouble(k -> mesh.coordinate(mesh.node(i, k), 0))
                    .average()
                    .orElseThrow();
    if (expected.has("xMoment") && (onNodes || mesh.type(0) != CellType.POLYHEDRON)) {
      assertClose(
          expected.get("xMoment").asDouble(),
          Arrays.stream(entries)
              .mapToDouble(i -> field.values()[i * width] * x.applyAsDouble(i))
              .sum(),
          Arrays.stream(entries)
              .mapToDouble(i -> Math.abs(field.values()[i * width] * x.applyAsDouble(i)))
              .sum(),
          name + " times x");
    }
  }

  private static void checkHistory(FileContent content, JsonNode expected) {
    List<Field> columns = content.dataset().fields();
    assertEquals(expected.get("columns").asInt(), columns.size());
    for (int k = 0; k < columns.size(); k++) {
      double[] values = columns.get(k).values();
      assertEquals(expected.get("rows").asInt(), values.length);
      assertEquals(expected.get("lastRow").get(k).asDouble(), values[values.length - 1]);
      assertEquals(
          expected.get("min").get(k).asDouble(), Arrays.stream(values).min().orElseThrow(), 0);
    }
    Field column = columns.get(1);
    assertEquals(
        expected.get("firstTime").asDouble(),
        content
            .times(column)
            .map(times -> times[0])
            .orElseGet(() -> content.step(column).orElseThrow().value()));
  }

  private static void checkArrays(Dataset content, JsonNode expected) {
    expected
        .properties()
        .forEach(
            array -> {
              assertEquals(
                  array.getValue().has("min"),
                  content.field(array.getKey()).isPresent(),
                  array.getKey());
              content
                  .field(array.getKey())
                  .ifPresent(
                      field -> {
                        assertEquals(array.getValue().get("shape").path(0).asInt(1), field.size());
                        assertEquals(
                            array.getValue().get("max").asDouble(),
                            Arrays.stream(field.values()).max().orElseThrow());
                        JsonNode first = array.getValue().get("first");
                        IntStream.range(0, first.size())
                            .forEach(i -> assertEquals(first.get(i).asDouble(), field.values()[i]));
                      });
            });
  }

  private static void checkSheet(Table table, JsonNode expected) {
    assertEquals(expected.get("runs").asInt(), table.rowCount());
    assertEquals(List.of(), table.findings());
    expected
        .get("columns")
        .properties()
        .forEach(
            entry -> {
              Table.Column column = table.find(entry.getKey()).orElseThrow();
              assertEquals(entry.getValue().has("sum"), column.isNumeric(), entry.getKey());
              if (column.isNumeric()) {
                double[] values =
                    IntStream.range(0, table.rowCount())
                        .mapToDouble(column::value)
                        .filter(Double::isFinite)
                        .toArray();
                assertEquals(entry.getValue().get("numbers").asInt(), values.length);
                assertClose(
                    entry.getValue().get("sum").asDouble(),
                    Arrays.stream(values).sum(),
                    0,
                    entry.getKey());
              }
            });
  }

  static void assertClose(double expected, double actual, double scale, String what) {
    assertEquals(expected, actual, TOLERANCE * Math.max(scale, Math.abs(expected)), what);
  }

  /** Only the product shows that the libraries' bundles resolve, and that they print nothing. */
  @Test
  @Tag("slow")
  void theProductLoadsTheLibraries() {
    Map.of("xdmf/repacked-latest-shuffle-gzip.xdmf", "T", "xlsx/gnumeric-formulas.xlsx", "mass")
        .forEach(
            (name, field) -> {
              Reply reply = Product.run("inspect", SAMPLES.resolve(name), "--json");
              assertTrue(reply.json().get("fields").has(field), reply.out());
              assertEquals("", reply.err());
            });
  }
}
