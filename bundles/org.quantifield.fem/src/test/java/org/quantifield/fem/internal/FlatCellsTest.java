package org.quantifield.fem.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quantifield.fem.internal.solver.Solution;

/** Meshes on which textbook multigrid stalls. */
class FlatCellsTest {
  @TempDir Path folder;

  /**
   * Three layers of cells 50 to 500 times as wide as thick. They conduct side by side, so u = x
   * whatever their conductivities; 1e-9 is the accuracy that the solver promises.
   */
  @ParameterizedTest
  @CsvSource({
    "Recombine;, Recombine;, 1, 0",
    "Recombine;, Recombine;, 2, 0",
    "Recombine;, Recombine;, 2, 1",
    "'', Recombine;, 1, 0",
    "'', Recombine;, 2, 1",
    "'', '', 1, 0",
    "'', '', 2, 0"
  })
  @Tag("slow")
  void thinLayersTakeFewIterations(String quadrilaterals, String prisms, int order, int serendipity)
      throws Exception {
    ExternalPrograms.gmsh(
        folder,
        """
        Mesh.ElementOrder = %d; Mesh.SecondOrderIncomplete = %d; n = 20 / Mesh.ElementOrder;
        Point(1) = {0, 0, 0};
        line[] = Extrude {1, 0, 0} {Point{1}; Layers{n};};
        face[] = Extrude {0, 1, 0} {Curve{line[1]}; Layers{n}; %s};
        a[] = Extrude {0, 0, 1e-3} {Surface{face[1]}; Layers{2}; PRISMS};
        b[] = Extrude {0, 0, 4e-4} {Surface{a[0]}; Layers{2}; PRISMS};
        c[] = Extrude {0, 0, 3e-3} {Surface{b[0]}; Layers{3}; PRISMS};
        Physical Volume("metal") = {a[1], c[1]}; Physical Volume("glue") = {b[1]};
        Physical Surface("west") = Surface In BoundingBox{-1, -1, -1, 1e-6, 2, 2};
        Physical Surface("east") = Surface In BoundingBox{1 - 1e-6, -1, -1, 2, 2, 2};
        """
            .formatted(order, serendipity, quadrilaterals)
            .replace("PRISMS", prisms));
    FemSimulator simulator =
        Fem.in(
            folder,
            """
            mesh: part.msh
            regions: {metal: {conductivity: 200}, glue: {conductivity: 0.5}}
            boundaries: {west: {value: 0}, east: {value: 1}}
            """);
    Solution solution = Fem.solve(simulator);

    assertEquals(0, Fem.rmsError(simulator.mesh().orElseThrow(), solution.u(), x -> x[0]), 1e-9);
    assertTrue(solution.iterations() <= 40, solution.toString());
  }

  /** The example's mesh has a sliver, which costs twice the iterations unless it is treated. */
  @Test
  void sliversTakeFewIterations() throws Exception {
    FemSimulator simulator =
        Fem.in(
            Fem.ROOT.resolve("examples"),
            """
            mesh: heat-sink.msh
            regions: {chip: {conductivity: 150, source: 1e8}, pad: {conductivity: 4}, sink: {conductivity: 200}}
            boundaries: {fins: {convection: {coefficient: 60, ambient: 30}}}
            """);
    Solution solution = Fem.solve(simulator);

    assertTrue(solution.iterations() <= 30, solution.toString());
  }
}
