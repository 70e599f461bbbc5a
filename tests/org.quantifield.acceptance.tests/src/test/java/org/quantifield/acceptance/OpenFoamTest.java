package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Folders;
import org.quantifield.formats.internal.FieldSelection;
import org.quantifield.formats.internal.ResultFiles;
import org.quantifield.formats.internal.ResultSource;
import org.quantifield.formats.internal.StoredGrid;
import org.quantifield.formats.internal.VtuWriter;
import org.quantifield.mesh.CellType;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Mesh;
import org.quantifield.mesh.internal.Bounds;
import org.quantifield.mesh.internal.Measures;
import org.quantifield.mesh.internal.Transfer;

/** OpenFOAM cases as inputs and as results of a study. */
class OpenFoamTest {
  @TempDir Path folder;

  /** The solver here only lists what it was given. */
  @Test
  void aCaseFolderIsFilledInAndItsOldResultsStayBehind() throws IOException {
    for (String name :
        List.of(
            "system/controlDict",
            "0/U",
            "0/p.template",
            "100/U",
            "postProcessing/drag/0/force.dat",
            "log.blockMesh",
            "Allrun")) {
      Files.createDirectories(folder.resolve("case").resolve(name).getParent());
      Cli.write(
          folder.resolve("case"),
          name,
          switch (name) {
            case "system/controlDict" -> "startFrom startTime;\nstartTime 0;\n";
            case "Allrun" -> "cd ${0%/*} # awk {print}\n";
            default -> "inlet { a 1; value uniform {a}; }\n";
          });
    }
    Path study =
        Cli.write(
            folder,
            "case.study.yaml",
            """
        parameters: {a: {range: [1, 3]}}
        simulator:
          type: command
          command: [sh, -c, 'test ! -e 100 -a ! -e postProcessing -a ! -e log.blockMesh && cmp 0/U 0/p && cat Allrun 0/U']
          templates: {.: case}
          outputs: {u: {pattern: 'uniform ([\\d.]+)'}}
        """);
    assertEquals(
        2.5,
        Cli.run("solve", study, "--at", "a=2.5", "--json").json().at("/outputs/u/0").asDouble());
  }

  /**
   * Plane Poiseuille flow has U = 1.5 u on its axis, and p = 12 nu u / h² times the distance to the
   * outlet. The mesh of 15 cells across misses both by under 1 %. The drag is from 25 Gauss runs.
   */
  @Test
  @Tag("slow")
  void theStarterMeetsPoiseuilleFlowAndGivesTheDragHistory() {
    assumeInstalled("pimpleFoam");
    JsonNode started = Cli.run("init", "openfoam", "--out", folder, "--json").json();
    JsonNode answer = Cli.run("run", started.get("study").asText(), "--json").json();
    assertEquals(List.of(), Reply.findings(answer));
    Dataset maps = ResultFiles.read(folder.resolve("openfoam.results/statistics.vtu"));
    Mesh mesh = maps.mesh().orElseThrow();
    int compared = 0;
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      Bounds box = Bounds.of(mesh, nodes(mesh, cell));
      double x = (box.min()[0] + box.max()[0]) / 2;
      double y = (box.min()[1] + box.max()[1]) / 2 / 0.01;
      // The flow has developed in the second half of the channel.
      if (mesh.type(cell).dimension() == 3 && x > 0.05) {
        double pressure = 12 * 1.2e-5 * 0.012 / 1e-4 * (0.1 - x);
        assertEquals(pressure, maps.field("p_mean").orElseThrow().values()[cell], 0.02 * pressure);
        assertEquals(
            6 * 0.012 * y * (1 - y),
            maps.field("U_mean").orElseThrow().values()[cell],
            0.02 * 0.018);
        compared++;
      }
    }
    assertEquals(225, compared);
    Map.of(0, 1.86974e-5, 1, 1.77821e-5, 7, 1.76780e-5)
        .forEach(
            (k, drag) ->
                assertEquals(
                    drag,
                    answer.at("/scenarios/base/drag/" + k + "/mean").asDouble(),
                    0.002 * drag));
  }

  private static void assumeInstalled(String program) {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(":"))
            .anyMatch(bin -> Files.isExecutable(Path.of(bin, program))),
        "needs " + program);
  }

  /** Binary files hold OpenFOAM's volumes to rounding. */
  @Test
  @Tag("slow")
  void cellsOfEveryShapeHaveOpenFoamsVolumesInZonesAndRegions() throws Exception {
    assumeInstalled("gmsh");
    assumeInstalled("gmshToFoam");
    Cli.run("init", "openfoam", "--out", folder);
    Path root = folder.resolve("openfoam");
    Folders.remove(root.resolve("0"));
    Cli.write(
        root,
        "system/controlDict",
        "FoamFile { version 2.0; format ascii; class dictionary; object controlDict; }\ndeltaT 1; writeInterval 1; writeFormat binary;\n");
    Cli.write(
        root,
        "m.geo",
        """
      Point(1) = {0, 0, 0, 0.5};
      Extrude{1, 0, 0}{Point{1}; Layers{2};}
      Extrude{0, 1, 0}{Line{1}; Layers{2}; Recombine;}
      a[] = Extrude{0, 0, 1}{Surface{5}; Layers{2}; Recombine;};
      b[] = Extrude{0, 0, 1}{Surface{a[0]};};
      c[] = Extrude{0, 0, 1}{Surface{b[0]}; Layers{1}; Recombine;};
      Physical Volume("hard") = {a[1]};
      Physical Volume("soft") = {b[1], c[1]};
      """);
    for (String script :
        List.of(
            "gmsh -3 m.geo -format msh22 && gmshToFoam m.msh && postProcess -func writeCellVolumes -constant && mkdir -p 0 && mv constant/V 0",
            "splitMeshRegions -cellZones -overwrite")) {
      ProcessBuilder tools =
          new ProcessBuilder("sh", "-c", script).directory(root.toFile()).redirectErrorStream(true);
      tools.environment().putIfAbsent("WM_PROJECT_DIR", "/usr/share/openfoam");
      Process process = tools.start();
      String log = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      assertEquals(0, process.waitFor(), log);
      Dataset data = ResultFiles.read(root);
      Mesh mesh = data.mesh().orElseThrow();
      int[] solids = ReferenceMeshes.solids(mesh);
      double[] volumes = Measures.cellVolumes(mesh);
      assertEquals(
          Set.of(CellType.HEXAHEDRON, CellType.PYRAMID, CellType.TETRAHEDRON, CellType.WEDGE),
          Arrays.stream(solids).mapToObj(mesh::type).collect(Collectors.toSet()));
      Arrays.stream(solids)
          .forEach(
              cell ->
                  assertEquals(data.field("V").orElseThrow().values()[cell], volumes[cell], 1e-12));
      assertEquals(
          2, Arrays.stream(mesh.group("soft")).mapToDouble(cell -> volumes[cell]).sum(), 1e-12);
      assertEquals(script.startsWith("split"), mesh.groups().contains("hard_to_soft"));
    }
  }

  private static int[] nodes(Mesh mesh, int cell) {
    return IntStream.range(0, mesh.size(cell)).map(i -> mesh.node(cell, i)).toArray();
  }

  private static double[] on(Dataset data, Field field, String group) {
    return Arrays.stream(data.mesh().orElseThrow().group(group))
        .mapToDouble(cell -> field.values()[cell * field.components()])
        .distinct()
        .toArray();
  }

  @Test
  void patchesHoldTheirConditionsAndMacrosAreFollowed() throws IOException {
    Path root = FileDialectsTest.copy("openfoam/binary", folder);
    Cli.write(root, "0/settings", "flow (3 0 0);\n");
    Cli.write(
        root,
        "0/U",
        """
        FoamFile { format ascii; class volVectorField; }
        #include "settings"
        internalField uniform $flow; // A remark; with a semicolon.
        boundaryField
        {
            #includeEtc "caseDicts/setConstraintTypes"
            "in.*" { type codedFixedValue; value uniform (5 0 0); code #{ if (a) { b; } #}; }
            wall { type noSlip; }
            outlet { type zeroGradient; }
        }
        """);
    Dataset start = ResultFiles.frames(root, ResultFiles.formatOf(root)).get(0).read().dataset();
    Field velocity = start.field("U").orElseThrow();
    assertEquals(List.of("inlet", "outlet", "walls"), start.mesh().orElseThrow().groups());
    assertArrayEquals(new double[] {5}, on(start, velocity, "inlet"));
    assertArrayEquals(new double[] {0}, on(start, velocity, "walls"));
    assertArrayEquals(new double[] {3}, on(start, velocity, "outlet"));
    JsonNode listed = Cli.run("inspect", root.resolve("absent.foam"), "--json").json();
    assertTrue(listed.at("/fields/p/min").asDouble() > 0, "The outlet's 0 is no value of a cell");
  }

  @Test
  void piecesWithoutAddressesShareTheirSeams() throws IOException {
    Path root = FileDialectsTest.copy("openfoam/decomposed", folder);
    for (int rank = 0; rank < 3; rank++) {
      for (String name : List.of("cell", "point")) {
        Files.delete(
            root.resolve("processor" + rank + "/constant/polyMesh/" + name + "ProcAddressing"));
      }
    }
    Dataset joined = ResultFiles.read(root);
    Dataset serial = ResultFiles.read(SolverFilesTest.SAMPLES.resolve("openfoam/binary"));
    Transfer transfer = Transfer.between(joined.mesh().orElseThrow(), serial.mesh().orElseThrow());
    assertEquals(182, joined.mesh().orElseThrow().nodeCount());
    assertArrayEquals(
        serial.fields().get(5).values(), transfer.apply(joined.fields().get(5)).values());
  }

  @Test
  void aRestartReplacesTheRowsThatItRepeats() {
    Path tables = SolverFilesTest.SAMPLES.resolve("openfoam/restart/postProcessing");
    FieldSelection selection =
        FieldSelection.parse(
            Setting.parse("{field: total, component: x, time: 7.5}", folder.resolve("study")));
    ResultSource source = ResultSource.matching(tables, "drag/*/force.dat");
    assertArrayEquals(
        new double[] {1.1448583344e-05},
        selection
            .select(selection.content(source, "drag", new HashMap<>()), source.path(), "drag")
            .fields()
            .get(0)
            .values());
    Dataset older =
        ResultFiles.read(
            Cli.write(
                folder,
                "forces.dat",
                "# Forces\n# Time  forces(pressure viscous)\tmoments(pressure viscous)\n1 ((1 2 3) (4 5 6)) ((7 8 9) (10 11 12))\n2 ((0 0 0) (0 0 0)) ((0 0 0) (0 0 0))\n"));
    assertEquals(11, older.field("moments_viscous_y").orElseThrow().values()[0]);
    Path probes = tables.resolve("taps/0/p");
    assertArrayEquals(
        FieldSelection.parse(Setting.parse("{field: probe1}", probes))
            .read(probes, "p")
            .fields()
            .get(0)
            .values(),
        FieldSelection.parse(Setting.parse("{field: 3}", probes))
            .read(probes, "p")
            .fields()
            .get(0)
            .values());
  }

  @Test
  void polyhedraSurviveOurFilesAndHaveTheDuctsVolume() throws IOException {
    Mesh duct =
        ResultFiles.read(SolverFilesTest.SAMPLES.resolve("openfoam/polyhedral"))
            .mesh()
            .orElseThrow();
    Path file = folder.resolve("duct.vtu");
    VtuWriter.write(file, duct, List.of());
    try (FileChannel channel = FileChannel.open(file)) {
      for (Mesh mesh :
          List.of(
              duct,
              ResultFiles.read(file).mesh().orElseThrow(),
              StoredGrid.of(file, channel).orElseThrow().mesh())) {
        // The points have ten digits.
        assertEquals(0.02 * 0.01 * 0.01, Arrays.stream(Measures.cellVolumes(mesh)).sum(), 1e-15);
        assertEquals(Transfer.Kind.IDENTICAL, Transfer.between(mesh, duct).kind());
      }
    }
  }

  /** The sample's times stand in for iterations, and each run loses another number of them. */
  @Test
  void steadyRunsEndWhereTheyLikeButNotAtTheirStart() throws IOException {
    Path root = FileDialectsTest.copy("openfoam/binary", folder);
    Cli.write(
        Files.createDirectory(root.resolve("system")),
        "fvSchemes",
        "ddtSchemes\n{\n  default steadyState; // Iterates.\n}\n");
    Path study =
        Cli.write(
            folder,
            "steady.study.yaml",
            """
      parameters: {a: {range: [1, 3]}}
      simulator:
        type: command
        command: [sh, -c, 'case {a} in 1*) rm -r 5;; 9*) rm -r 5 2.5;; esac']
        files: {.: case}
        outputs: {p: {file: case.foam}}
      method: {type: collocation, level: 1}
      """);
    JsonNode answer = Cli.run("run", study, "--json").json();
    assertFalse(Reply.findings(answer).contains("mixed-times"));
    Cli.run("solve", study, "--at", "a=9").assertFails(3, "only its initial time");
  }
}
