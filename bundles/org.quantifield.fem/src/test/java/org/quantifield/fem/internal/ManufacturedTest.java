package org.quantifield.fem.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quantifield.fem.internal.solver.Solution;
import org.quantifield.mesh.CellType;
import org.quantifield.mesh.Mesh;

/** Every element against solutions in closed form, on meshes that Gmsh makes. */
class ManufacturedTest {
  @TempDir Path folder;

  /** The unit square, cut by a slanted line so that no cell is a parallelogram. */
  private static final String SQUARE =
      """
      Point(1) = {0, 0, 0}; Point(2) = {0.4, 0, 0}; Point(3) = {1, 0, 0};
      Point(4) = {1, 1, 0}; Point(5) = {0.6, 1, 0}; Point(6) = {0, 1, 0};
      For i In {1 : 6}
        Line(i) = {i, i % 6 + 1};
      EndFor
      Line(7) = {2, 5};
      Curve Loop(1) = {1, 7, 5, 6}; Plane Surface(1) = {1};
      Curve Loop(2) = {7, -4, -3, -2}; Plane Surface(2) = {2}; // clockwise
      Transfinite Curve{1, 2, 4, 5} = n / 2 + 1; Transfinite Curve{3, 6, 7} = n + 1;
      Transfinite Surface{1, 2};
      """;

  private static String geometry(String kind) {
    String cells =
        switch (kind) {
          case "triangle" -> "";
          case "quadrilateral" -> "Recombine Surface{1, 2};";
          case "mixed-2d" -> "Recombine Surface{1};";
          case "tetrahedron" -> "Extrude {0, 0, 1} {Surface{1, 2}; Layers{n};}";
          case "wedge" -> "Extrude {0, 0, 1} {Surface{1, 2}; Layers{n}; Recombine;}";
          case "hexahedron" ->
              "Recombine Surface{1, 2}; Extrude {0, 0, 1} {Surface{1, 2}; Layers{n}; Recombine;}";
          default -> // Gmsh puts pyramids between the quadrilaterals and its free tetrahedra.
              """
              Recombine Surface{1};
              Extrude {0, 0, 0.5} {Surface{1, 2}; Layers{n / 2}; Recombine;}
              middle[] = Surface In BoundingBox{-1, -1, 0.49, 2, 2, 0.51};
              Extrude {0, 0, 0.5} {Surface{middle[]};}
              MeshSize{:} = 1 / n;
              """;
        };
    boolean solid = cells.contains("Extrude");
    return SQUARE
        + cells
        + """

        e = 1e-6;
        Physical BODY("body") = BODY{:};
        Physical FACET("west") = FACET In BoundingBox{-e, -1, -1, e, 2, 2};
        Physical FACET("east") = FACET In BoundingBox{1 - e, -1, -1, 2, 2, 2};
        Physical FACET("north") = FACET In BoundingBox{-1, 1 - e, -1, 2, 2, 2};
        rest[] = FACET In BoundingBox{-1, -1, -1, 2, e, 2};
        rest[] += FACET In BoundingBox{-1, -1, 1 - e, 2, 2, 2};
        FLOOR
        Physical FACET("rest") = {rest[]};
        """
            .replace("FLOOR", solid ? "rest[] += FACET In BoundingBox{-1, -1, -1, 2, 2, e};" : "")
            .replace("BODY", solid ? "Volume" : "Surface")
            .replace("FACET", solid ? "Surface" : "Curve");
  }

  private void mesh(String kind, int n, int order, boolean serendipity) throws Exception {
    ExternalPrograms.gmsh(
        folder,
        "n = %d; Mesh.ElementOrder = %d; Mesh.SecondOrderIncomplete = %d;\n"
                .formatted(n, order, serendipity ? 1 : 0)
            + geometry(kind));
  }

  /**
   * With s = x + y/2 + z/3 and k = (1 + x)(1 + u²), u = sin s has a source, a flux and an ambient
   * value that follow by differentiation. The nodal error of elements of order p falls like
   * h^(p+1); an order a quarter below that allows for meshes this coarse.
   */
  @ParameterizedTest
  @CsvSource({
    "triangle, 1, false, 16, TRIANGLE",
    "quadrilateral, 1, false, 16, QUADRILATERAL",
    "mixed-2d, 1, false, 16, QUADRILATERAL",
    "tetrahedron, 1, false, 8, TETRAHEDRON",
    "hexahedron, 1, false, 6, HEXAHEDRON",
    "wedge, 1, false, 6, WEDGE",
    "mixed-3d, 1, false, 6, PYRAMID",
    "triangle, 2, false, 8, TRIANGLE6",
    "quadrilateral, 2, false, 8, QUADRILATERAL9",
    "quadrilateral, 2, true, 8, QUADRILATERAL8",
    "tetrahedron, 2, false, 4, TETRAHEDRON10",
    "hexahedron, 2, false, 4, HEXAHEDRON27",
    "hexahedron, 2, true, 4, HEXAHEDRON20",
    "wedge, 2, false, 4, WEDGE18",
    "wedge, 2, true, 4, WEDGE15",
    "mixed-3d, 2, false, 4, PYRAMID13"
  })
  @Tag("slow")
  void convergesAtTheOrderOfTheElement(
      String kind, int order, boolean serendipity, int n, CellType type) throws Exception {
    String study =
        """
        mesh: {file: part.msh}
        regions:
          body:
            conductivity: (1 + x) * (1 + u^2)
            source: -(1 + sin(S)^2) * cos(S) - (1 + x) * G * sin(S) * (2 * cos(S)^2 - 1 - sin(S)^2)
        boundaries:
          west: {value: sin(S)}
          rest: {value: sin(S)}
          east: {flux: 2 * (1 + sin(S)^2) * cos(S)}
          north: {convection: {coefficient: 3 + x, ambient: sin(S) + (1 + x) * (1 + sin(S)^2) * cos(S) / 2 / (3 + x)}}
        """
            .replace("S", "x + y/2 + z/3")
            .replace("G", type.dimension() == 3 ? "(49/36)" : "1.25");
    double[] errors = new double[2];
    double[] sizes = new double[2];
    for (int level = 0; level < 2; level++) {
      mesh(kind, n << level, order, serendipity);
      FemSimulator simulator = Fem.in(folder, study);
      Mesh mesh = simulator.mesh().orElseThrow();
      assertTrue(IntStream.range(0, mesh.cellCount()).anyMatch(cell -> mesh.type(cell) == type));
      Solution solution = Fem.solve(simulator);
      errors[level] = Fem.rmsError(mesh, solution.u(), x -> Math.sin(x[0] + x[1] / 2 + x[2] / 3));
      sizes[level] = Math.pow(mesh.cellCount(), -1.0 / type.dimension());
      assertTrue(
          solution.steps() <= 7, "Newton converges quadratically only with the true Jacobian");
    }
    double observed = Math.log(errors[0] / errors[1]) / Math.log(sizes[0] / sizes[1]);

    assertTrue(observed > order + 0.75, "order " + observed + " from " + Arrays.toString(errors));
  }

  /**
   * Uniform conductivities and linear simplices have their own code, and a conductivity that
   * mentions u never takes it. Each solve is within 1e-9 of the largest value, which is below 2.
   */
  @ParameterizedTest
  @CsvSource({
    "tetrahedron, 1, 'conductivity: 3 + x, gamma: 5', 3 + x + 5 * u^2",
    "mixed-2d, 1, conductivity: 3, 3 + 1e-300 * u",
    "mixed-2d, 2, conductivity: 3, 3 + 1e-300 * u",
    "mixed-3d, 1, conductivity: 3, 3 + 1e-300 * u",
    "mixed-3d, 2, conductivity: 3, 3 + 1e-300 * u"
  })
  void shortCutsAgreeWithTheGeneralIntegration(
      String kind, int order, String material, String general) throws Exception {
    mesh(kind, 4, order, false);
    String study =
        """
        mesh: part.msh
        regions: {body: {%s, source: 2}}
        boundaries: {west: {value: y}, east: {flux: 1}, north: {convection: {coefficient: 3, ambient: 1}}}
        """;
    Solution expected = Fem.solve(Fem.in(folder, study.formatted("conductivity: " + general)));
    Solution actual = Fem.solve(Fem.in(folder, study.formatted(material)));

    assertArrayEquals(expected.u(), actual.u(), 4e-9);
    assertTrue(actual.steps() <= expected.steps(), "A wrong matrix would take more steps");
  }

  /** The patch test: a linear solution is exact on any mix of distorted cells. */
  @ParameterizedTest
  @CsvSource({
    "mixed-2d, 1, msh22",
    "mixed-2d, 2, msh41",
    "mixed-3d, 1, msh41",
    "mixed-3d, 2, msh22"
  })
  void reproducesLinearSolutions(String kind, int order, String format) throws Exception {
    ExternalPrograms.gmsh(
        folder, "n = 4;\n" + geometry(kind), "-order", "" + order, "-format", format);
    FemSimulator simulator =
        Fem.in(
            folder,
            """
            mesh: part.msh
            regions: {body: {conductivity: 4}}
            boundaries:
              west: {flux: -4}
              rest: {value: x + 2*y - z}
              east: {flux: 1, convection: {coefficient: 3, ambient: 2 + 2*y - z}}
              north: {flux: 8}
            """);
    assertEquals(
        0,
        Fem.rmsError(
            simulator.mesh().orElseThrow(), Fem.solve(simulator).u(), x -> x[0] + 2 * x[1] - x[2]),
        1e-12);
  }

  @Test
  void paperFormConvergesAtSecondOrderOnTheLShape() throws Exception {
    String region = "{conductivity: 2 + x, gamma: 3, source: '-y - 6*x*y*(x^2 + y^2)'}";
    double[] errors = new double[2];
    for (int level = 0; level < 2; level++) {
      FemSimulator simulator =
          Fem.of(
              "mesh: {shape: l-shape, cells: %d}\nregions: {D1: R, D2: R, D3: R}\n"
                      .formatted(16 << level)
                      .replace("R", region)
                  + "boundaries: {top: V, right: V, left: V, bottom: V, inner: V}"
                      .replace("V", "{value: x*y}"));
      errors[level] =
          Fem.rmsError(simulator.mesh().orElseThrow(), Fem.solve(simulator).u(), x -> x[0] * x[1]);
    }
    assertEquals(2, Math.log(errors[0] / errors[1]) / Math.log(2), 0.1);
  }

  /** On a quarter ring u = ln r; curved cells keep the third order, which straight ones lose. */
  @Test
  void followsCurvedBoundaries() throws Exception {
    ExternalPrograms.gmsh(
        folder,
        """
        Point(1) = {1, 0, 0}; Point(2) = {2, 0, 0}; Line(1) = {1, 2}; Transfinite Curve{1} = 9;
        s[] = Extrude {{0, 0, 1}, {0, 0, 0}, Pi / 2} {Curve{1}; Layers{8};};
        Physical Surface("ring") = {s[1]}; Physical Curve("outer") = {s[2]}; Physical Curve("inner") = {Abs(s[3])};
        """,
        "-order",
        "2");
    FemSimulator simulator =
        Fem.in(
            folder,
            "mesh: part.msh\nregions: {ring: {conductivity: 1}}\nboundaries: {inner: {value: 0}, outer: {flux: 0.5}}");
    // Chords would be short by h²/24 = 1.6e-3 of the arcs; the bound is a twentieth of that.
    assertEquals(
        0,
        Fem.rmsError(
            simulator.mesh().orElseThrow(),
            Fem.solve(simulator).u(),
            x -> Math.log(Math.hypot(x[0], x[1]))),
        8e-5);
  }

  @Test
  void solvesOnASheetThatIsTiltedInSpace() throws Exception {
    ExternalPrograms.gmsh(
        folder,
        "n = 4;\n"
            + geometry("mixed-2d")
            + "Rotate {{1, 0, 0}, {0, 0, 0}, 1} {Surface{1, 2};}"
            + "Transfinite Surface{:};");
    FemSimulator simulator =
        Fem.in(
            folder,
            "mesh: part.msh\nregions: {body: {conductivity: 2}}\nboundaries: {west: {value: 1}, east: {flux: 6}}");
    Mesh mesh = simulator.mesh().orElseThrow();
    assertTrue(
        IntStream.range(0, mesh.nodeCount()).anyMatch(node -> mesh.coordinate(node, 2) > 0.8));
    assertEquals(0, Fem.rmsError(mesh, Fem.solve(simulator).u(), x -> 1 + 3 * x[0]), 1e-10);
  }
}
