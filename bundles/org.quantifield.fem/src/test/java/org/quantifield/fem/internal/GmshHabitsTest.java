package org.quantifield.fem.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quantifield.simulation.SimulationException;

/** Files in which Gmsh's conventions make a group other than it seems. */
class GmshHabitsTest {
  private static final String SQUARE =
      """
      Point(1) = {0, 0, 0, 0.3}; Point(2) = {1, 0, 0, 0.3}; Point(3) = {1, 1, 0, 0.3}; Point(4) = {0, 1, 0, 0.3};
      Line(1) = {1, 2}; Line(2) = {2, 3}; Line(3) = {3, 4}; Line(4) = {4, 1};
      Curve Loop(1) = {1:4}; Plane Surface(1) = {1}; Mesh.MshFileVersion = 2.2;
      Physical Surface("plate", 9) = {1}; Physical Curve(1) = {4}; Physical Curve(2) = {2};
      """;

  @TempDir Path folder;

  private FemSimulator square(String more, String conductivity, String first) throws Exception {
    ExternalPrograms.gmsh(folder, SQUARE + more + "\n");
    return Fem.in(
        folder,
        "mesh: part.msh\nregions: {default: {conductivity: %s}}\nboundaries: {1: %s, 2: {flux: 1}}"
            .formatted(conductivity, first));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Physical Point(1) = {3}; | ambiguous-boundary 1",
        "Physical Surface(7) = {-1}; | duplicate-cells",
        "Physical Curve(2) += {-2}; | duplicate-cells 2"
      })
  void duplicateCellsAndAmbiguousBoundariesAreReported(String more, String finding)
      throws Exception {
    assertEquals(List.of(finding), Fem.findings(square(more, "1", "{value: 0}")));
  }

  @Test
  void groupsThatMerelyOverlapNeedNoNotice() throws Exception {
    String more = "Physical Surface(7) = {1}; Physical Curve(8) = {-2}; Physical Point(1) = {1};";
    assertEquals(List.of(), square(more, "1", "{value: 0}").notices());
  }

  @Test
  void aConductivityThatIsNegativeAtTheFixedValueStaysAnError() throws Exception {
    ExternalPrograms.gmsh(folder, SQUARE.replace("0.3", "0.05"));
    FemSimulator simulator =
        Fem.in(
            folder,
            """
            mesh: part.msh
            regions: {plate: {conductivity: 1 - 0.012 * u}}
            boundaries: {1: {value: 100}, 2: {convection: {coefficient: 1000, ambient: 0}}}
            """);
    assertThrows(SimulationException.class, () -> Fem.solve(simulator));
  }

  /** The flux 1 passes the film at u = 1, and u u' = 1 gives the rest; 1e-2 is for h = 0.3. */
  @Test
  void aConductivityThatVanishesAtTheAmbientValueIsSolved() throws Exception {
    FemSimulator simulator = square("", "u", "{convection: {coefficient: 1, ambient: 0}}");
    double[] u = Fem.solve(simulator).u();
    assertEquals(
        0, Fem.rmsError(simulator.mesh().orElseThrow(), u, x -> Math.sqrt(1 + 2 * x[0])), 1e-2);
  }
}
