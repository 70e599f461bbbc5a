package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quantifield.core.InputException;
import org.quantifield.core.internal.Finding;
import org.quantifield.formats.FileContent;
import org.quantifield.formats.Step;
import org.quantifield.formats.internal.ResultFiles;
import org.quantifield.formats.internal.Table;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Mesh;
import org.quantifield.mesh.internal.Measures;

/** What the formats allow beyond the samples, on files small enough to check by eye. */
class FileDialectsTest {
  /** A unit cube, as a part. */
  private static final String CUBE =
      """
      *Part, name=cube
      *Node
      1, 0, 0, 0
      2, 1, 0, 0
      3, 1, 1, 0
      4, 0, 1, 0
      5, 0, 0, 1
      6, 1, 0, 1
      7, 1, 1, 1
      8, 0, 1, 1
      *Element, type=DC3D8, elset=all
      1, 1, 2, 3, 4, 5, 6, 7, 8
      *Element, type=MASS, elset=weight
      9, 1
      *End Part
      """;

  @TempDir Path folder;

  /** Copies a sample into a folder, under the name case. */
  static Path copy(String sample, Path folder) throws IOException {
    Path source = SolverFilesTest.SAMPLES.resolve(sample);
    try (Stream<Path> files = Files.walk(source)) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve("case").resolve(source.relativize(file).toString()));
      }
    }
    return folder.resolve("case");
  }

  private static double[] centre(Mesh mesh, int cell) {
    return IntStream.range(0, 3)
        .mapToDouble(
            axis ->
                IntStream.range(0, mesh.size(cell))
                    .mapToDouble(i -> mesh.coordinate(mesh.node(cell, i), axis))
                    .average()
                    .orElseThrow())
        .toArray();
  }

  private static void assertRefused(Path file, String part) {
    InputException refusal = assertThrows(InputException.class, () -> ResultFiles.read(file));
    assertTrue(refusal.getMessage().contains(part), refusal.getMessage());
  }

  @Test
  void instancesAreMovedThenTurnedAndKeepTheirSets() {
    Mesh mesh =
        ResultFiles.read(
                Cli.write(
                    folder,
                    "job.inp",
                    CUBE
                        + """
        *Assembly, name=both
        *Instance, name=A, part=cube
        *End Instance
        *Instance, name=B, part=cube
        2., 0., 0.
        0., 0., 0., 0., 0., 1., 90.
        *End Instance
        *Elset, elset=_far, internal, instance=B, generate
        1, 1, 1
        *Surface, type=ELEMENT, name=far
        _far, S4
        *Nset, nset=corner
        B.7
        *End Assembly
        """))
            .mesh()
            .orElseThrow();
    assertEquals(List.of("A", "B", "A.all", "B.all", "far", "corner"), mesh.groups());
    assertArrayEquals(new double[] {-0.5, 2.5, 0.5}, centre(mesh, mesh.group("B")[0]), 1e-15);
    assertArrayEquals(new double[] {-0.5, 3, 0.5}, centre(mesh, mesh.group("far")[0]), 1e-15);
    assertArrayEquals(new double[] {-1, 3, 1}, centre(mesh, mesh.group("corner")[0]), 1e-15);
    assertRefused(Cli.write(folder, "loop.inp", "*INCLUDE, INPUT=loop.inp\n"), "includes itself");
    assertRefused(
        Cli.write(folder, "many.inp", CUBE + "*NSET, NSET=a, GENERATE\n1, 2000000000\n"), "limit");
  }

  /**
   * A flux q through a slab of height 0.5 raises its top by 0.5 q / k, which linear elements hit.
   */
  @Test
  void theSolverTakesADeckWithItsSetsAndSurfaces() throws IOException {
    copy("inp/include", folder);
    Path study =
        Cli.write(
            folder,
            "slab.study.yaml",
            """
        parameters: {k: {range: [1, 3]}}
        simulator:
          type: fem
          mesh: {file: case/main.inp}
          regions: {steel: {conductivity: k}}
          boundaries: {base: {value: 10}, top: {flux: 8}}
        probes: [[2, 1, 0.5]]
        """);
    assertEquals(12, Cli.run("solve", study, "--json").json().at("/outputs/u/0").asDouble(), 1e-9);
  }

  /** The same blocks in each encoding, with records as Fortran writes them, in big-endian order. */
  @ParameterizedTest
  @ValueSource(strings = {"", "C Binary", "Fortran Binary"})
  void ensightHasStepsInOneFileAndGapsInItsValues(String encoding) throws IOException {
    Cli.write(
        folder,
        "a.case",
        "FORMAT\ntype: ensight gold\nGEOMETRY\nmodel: a.geo\nVARIABLE\nconstant per case: 1 Re 10 20\nscalar per element: 1 1 k a.k\nTIME\ntime set: 1\nnumber of steps: 2\ntime values: 0.5\n1.5\nFILE\nfile set: 1\nnumber of steps: 2\n");
    gold(
        "a.geo",
        encoding,
        encoding.isEmpty() ? new int[0] : encoding,
        "a",
        "",
        "node id off",
        "element id off",
        "part",
        new int[] {7},
        "bar",
        "block uniform",
        new int[] {4, 2, 2},
        new float[] {0, 0, 0},
        new float[] {1, 2, 3});
    gold(
        "a.k",
        encoding,
        "BEGIN TIME STEP",
        "k",
        "part",
        new int[] {7},
        "block undef",
        new float[] {-9},
        new float[] {1, -9, 3},
        "END TIME STEP",
        "BEGIN TIME STEP",
        "k",
        "part",
        new int[] {7},
        "block partial",
        new int[] {1},
        new int[] {2},
        new float[] {5},
        "END TIME STEP");
    Dataset data = ResultFiles.read(folder.resolve("a.case"));
    assertArrayEquals(
        new double[] {6, 6, 6}, Measures.cellVolumes(data.mesh().orElseThrow()), 1e-13);
    assertEquals(
        List.of("[1.0, NaN, 3.0]", "[10.0]", "[NaN, 5.0, NaN]", "[20.0]"),
        data.fields().stream().map(field -> Arrays.toString(field.values())).toList());
  }

  private void gold(String name, String encoding, Object... records) throws IOException {
    ByteBuffer file = ByteBuffer.allocate(4096);
    for (Object item : records) {
      ByteBuffer bytes = ByteBuffer.allocate(80);
      StringBuilder text = new StringBuilder();
      if (item instanceof int[] numbers) {
        Arrays.stream(numbers)
            .forEach(
                n -> {
                  bytes.putInt(n);
                  text.append(n).append('\n');
                });
      } else if (item instanceof float[] numbers) {
        IntStream.range(0, numbers.length)
            .forEach(
                i -> {
                  bytes.putFloat(numbers[i]);
                  text.append(numbers[i]).append('\n');
                });
      } else {
        bytes.put(item.toString().getBytes(StandardCharsets.US_ASCII)).position(80);
        text.append(item).append('\n');
      }
      if (encoding.startsWith("F")) {
        file.putInt(bytes.position()).put(bytes.flip()).putInt(bytes.limit());
      } else {
        file.put(
            encoding.isEmpty() ? StandardCharsets.US_ASCII.encode(text.toString()) : bytes.flip());
      }
    }
    Files.write(folder.resolve(name), Arrays.copyOf(file.array(), file.position()));
  }

  @Test
  void xdmfHasStructuredGridsSlabsAndReferences() {
    String text =
        """
        <!DOCTYPE Xdmf SYSTEM "absent.dtd" []>
        <Xdmf><Domain>
          <Topology TopologyType="2DCoRectMesh" Dimensions="2 3"/>
          <Geometry GeometryType="ORIGIN_DXDY"><DataItem>0 0</DataItem><DataItem>5 1</DataItem></Geometry>
          <DataItem Name="all" Dimensions="2 2">1 2 3 4</DataItem>
          <Grid GridType="Collection" CollectionType="Temporal">
            <Time TimeType="List"><DataItem Dimensions="1">0.25</DataItem></Time>
            <Grid>
              <Topology Reference="/Xdmf/Domain/Topology[1]"/><Geometry Reference="/Xdmf/Domain/Geometry[1]"/>
              <Attribute Name="k" Center="Cell"><DataItem ItemType="HyperSlab">
                <DataItem Dimensions="3 2">0 1 1 1 2 1</DataItem>
                <DataItem Reference="XML">/Xdmf/Domain/DataItem[@Name="all"]</DataItem>
              </DataItem></Attribute>
            </Grid>
          </Grid>
        </Domain></Xdmf>
        """;
    Path file = Cli.write(folder, "a.xmf", text);
    FileContent content = ResultFiles.readContent(file, ResultFiles.formatOf(file));
    Field field = content.dataset().fields().get(0);
    assertArrayEquals(new double[] {2, 4}, field.values());
    assertEquals(Optional.of(Step.at(0.25)), content.step(field));
    assertArrayEquals(
        new double[] {1.5, 2.5, 0}, centre(content.dataset().mesh().orElseThrow(), 1));
    assertRefused(
        Cli.write(folder, "a.xmf", text.replace("[]", "[<!ENTITY a SYSTEM 'absent.txt'>]")),
        "entities");
    assertRefused(
        Cli.write(folder, "a.xmf", text.replace("<Grid>", "<Grid><xi:include href='absent.xml'/>")),
        "another file");
    assertRefused(Cli.write(folder, "a.xmf", text.replace("\"2 3\"", "\"20000 30000\"")), "limit");
  }

  @Test
  void recordedRunsComeFromArraysOfAZipFileAndFromAWorkbook() {
    Path study =
        Cli.write(
            folder,
            "zip.study.yaml",
            """
        simulator:
          type: recorded
          table: 'ZIP:parameters'
          parameters: [duration, gain]
          mesh: {points: 'ZIP:points', cells: 'ZIP:cells'}
          outputs: {T: {matrix: 'ZIP:T'}}
        """
                .replace("ZIP", SolverFilesTest.SAMPLES.resolve("npz/deflated.npz").toString()));
    JsonNode answer =
        Cli.run(
                "predict",
                study,
                "--at",
                "duration=1.7834221408903144,gain=1.0851629398909082",
                "--json")
            .json();
    assertEquals(189, answer.get("nodes").asInt());
    Path pickled = SolverFilesTest.SAMPLES.resolve("npz/with-pickled-object.npz");
    Cli.run("check", study, "--set", "simulator.table='" + pickled + ":notes'")
        .assertFails(2, "plain real numbers");
    Cli.run("check", study, "--set", "simulator.table='" + pickled + "'")
        .assertFails(2, "T, notes");
    study =
        Cli.write(
            folder,
            "book.study.yaml",
            "simulator: {type: recorded, table: '%s', parameters: [thickness, load], outputs: {mass: mass}}"
                .formatted(SolverFilesTest.SAMPLES.resolve("xlsx/xlsxwriter-untidy.xlsx")));
    // The column's formula is 0.4 times the thickness.
    assertEquals(
        0.8,
        Cli.run("predict", study, "--at", "thickness=2", "--json")
            .json()
            .at("/outputs/mass/0")
            .asDouble(),
        1e-9);
    Cli.run(
            "run",
            study,
            "--set",
            "simulator.table='"
                + SolverFilesTest.SAMPLES.resolve("xlsx/openpyxl-formulas-without-values.xlsx")
                + "'")
        .assertFails(2, "open and save");
  }

  @Test
  void aSecondSheetWithATableIsReported() throws IOException {
    Path file =
        Files.copy(
            SolverFilesTest.SAMPLES.resolve("xlsx/xlsxwriter-untidy.xlsx"),
            folder.resolve("two.xlsx"));
    try (FileSystem zip = FileSystems.newFileSystem(file)) {
      Files.write(
          zip.getPath("xl/worksheets/sheet1.xml"),
          Files.readAllBytes(zip.getPath("xl/worksheets/sheet2.xml")));
    }
    assertEquals(
        List.of("several-sheets"), Table.read(file).findings().stream().map(Finding::id).toList());
  }

  @ParameterizedTest
  @CsvSource({"a.npz, T.npy", "a.xlsx, xl/sharedStrings.xml"})
  @Tag("slow")
  void aBombIsRefused(String name, String member) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
      zip.putNextEntry(new ZipEntry(member));
      for (int mebibyte = 0; mebibyte < 280; mebibyte++) {
        zip.write(new byte[1 << 20]);
      }
    }
    assertRefused(folder.resolve(name), "limit");
  }

  @ParameterizedTest
  @CsvSource({
    "a.odb, Abaqus",
    "file.rst, Ansys",
    "d3plot, LS-DYNA",
    "a.cgns, CGNS",
    "a.op2, Nastran",
    "a.xls, .xlsx"
  })
  void wellKnownFormatsAreNamed(String name, String title) {
    assertRefused(Cli.write(folder, name, "\1\2\3\4"), title);
  }
}
