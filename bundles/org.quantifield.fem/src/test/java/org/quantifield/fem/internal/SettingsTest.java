package org.quantifield.fem.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quantifield.core.InputException;
import org.quantifield.simulation.Parameter;

/** What the simulator refuses, what it remarks on, and what its definition covers. */
class SettingsTest {
  private static final String STUDY =
      """
      mesh: {shape: l-shape, cells: 4}
      regions:
        D1: {conductivity: {mean: 30, std: 3, correlationLength: 1, terms: 6}, gamma: 2}
        D2: {conductivity: k, source: 1}
        D3: {conductivity: 100}
      boundaries:
        top: {value: 0}
        right: {convection: {coefficient: 5, ambient: 20}}
      """;

  /** Two squares of two triangles each that do not touch, and a node that belongs to nothing. */
  private static final String TWO_PARTS =
      """
      $MeshFormat
      2.2 0 8
      $EndMeshFormat
      $PhysicalNames
      3
      2 1 "two parts"
      1 2 "a"
      1 3 "b"
      $EndPhysicalNames
      $Nodes
      9
      1 9 9 0
      2 0 0 0
      3 1 0 0
      4 1 1 0
      5 0 1 0
      6 2 0 0
      7 3 0 0
      8 3 1 0
      9 2 1 0
      $EndNodes
      $Elements
      6
      1 2 2 1 1 2 3 4
      2 2 2 1 1 2 4 5
      3 2 2 1 1 6 7 8
      4 2 2 1 1 6 8 9
      5 1 2 2 1 2 5
      6 1 2 3 2 6 9
      $EndElements
      """;

  private static final String PARTS_STUDY =
      """
      mesh: {file: part.msh}
      regions: {two parts: {conductivity: 1}}
      boundaries: {a: {value: 1}, b: {value: 2}}
      """;

  private static final Parameter K = new Parameter("k", 1, 2);

  @TempDir Path folder;

  private static String changed(String text, String from, String to) {
    assertTrue(text.contains(from), from);
    return text.replace(from, to);
  }

  private String refusal(String study, Parameter... declared) {
    return assertThrows(InputException.class, () -> Fem.in(folder, study, declared)).getMessage();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cells: 4 | cells: 1e9 | 1 | from 1 to 1200
          cells: 4 | cells: 4, grading: 0.5 | 1 | below 1
          cells: 4 | cells: 900, grading: 9 | 1 | thinner than
          l-shape | square | 1 | The nearest is 'l-shape'
          shape: l-shape, cells: 4 | file: none.msh | 1 | 'none.msh' does not exist
          shape: l-shape | file: none.msh | 1 | does not apply to a mesh file
          gamma: 2 | gama: 2 | 3 | The nearest is 'gamma'
          terms: 6 | terms: 1000000 | 3 | from 1 to 200
          terms: 6 | terms: 100% | 3 | neither a count nor a share
          terms: 6 | terms: 99.9% | 3 | even 200 terms keep only
          , terms: 6 | '' | 3 | terms: this is missing
          std: 3 | std: -3 | 3 | cannot be negative
          mean: 30 | mean: 0, lognormal: true | 3 | positive mean
          Length: 1 | Length: k | 3 | cannot be a parameter
          Length: 1 | Length: 0 | 3 | not above zero
          Length: 1 | Length: [1, 1, 1, 1] | 3 | 4 lengths
          terms: 6 | terms: 6, smoothness: 1.5 | 3 | only the Mat
          terms: 6 | terms: 6, covariance: matern, smoothness: 1 | 3 | 0.5, 1.5 or 2.5
          conductivity: k | conductivity: kk | 4 | 'kk' is unknown
          conductivity: k, | '' | 4 | conductivity: this is missing
          source: 1 | source: u | 4 | only the conductivity
          source: 1 | source: 1,5 | 4 | decimal point
          source: 1 | source: 'max(1, k)', gamma: min(1, k) | 4 | in quotes
          conductivity: 100 | conductivity: -1 | 5 | not positive
          conductivity: 100 | conductivity: [1, 2] | 5 | a number or an expression
          D3: | D4: | 5 | no group 'D4'
          D3: | d2: | 5 | shares cells
          D3: | left: | 5 | holds no 2-D cells
          D3: | #D3: | 2 | Add the missing groups (D3)
          top: | tpo: | 7 | The nearest is 'top'
          value: 0 | value: 0, flux: 1 | 7 | no room for a flux
          value: 0 | '' | 7 | has no condition
          right: | TOP: | 8 | given twice
          right: | D3: | 8 | holds no 1-D facets
          coefficient: 5 | coefficient: -5 | 8 | negative
          , ambient: 20 | '' | 8 | ambient: this is missing
          """)
  void badSettingsNameFileLineAndCause(String from, String to, int line, String cause) {
    String message = refusal(changed(STUDY, from, to), K);
    assertTrue(
        message.contains("part.study.yaml:" + line + ": ") && message.contains(cause), message);
  }

  @Test
  void aProblemWithNoFixedValueIsRefused() throws Exception {
    String study =
        changed(changed(STUDY, "value: 0", "flux: 1"), "coefficient: 5", "coefficient: 0");
    assertTrue(refusal(study, K).contains("the mesh has no fixed value"));
    Files.writeString(folder.resolve("part.msh"), TWO_PARTS);
    String message = refusal(changed(PARTS_STUDY, "value: 2", "flux: 2"));
    assertTrue(
        message.contains("the separate part of the mesh at (2, 0) has no fixed value"), message);
  }

  @Test
  void resultsLieOnTheSolidCellsAndTheirNodes() throws Exception {
    Files.writeString(folder.resolve("part.msh"), TWO_PARTS);
    FemSimulator simulator = Fem.in(folder, PARTS_STUDY, K);
    assertEquals(4, simulator.mesh().orElseThrow().cellCount());
    assertArrayEquals(new double[] {1, 1, 1, 1, 2, 2, 2, 2}, Fem.solve(simulator, 1).u(), 1e-12);
    assertEquals(
        List.of("omitted-nodes", "disconnected-mesh", "unused-parameter k"),
        Fem.findings(simulator));
    assertTrue(simulator.notices().get(0).contains("1 of the 9 nodes"));
  }

  @ParameterizedTest
  @CsvSource({
    "4 1 1 0, 4 0.5 0 0, flat or folded cell at (0.5",
    "1 2 2 1 1 2 3 4, 1 3 2 1 1 2 3 5 4, flat or folded",
    "5 1 2 2 1 2 5, 5 1 2 2 1 2 1, belong to no 2-D cell",
    "4 2 2 1 1, 4 2 2 0 1, 1 cells of the mesh lie in no region"
  })
  void unusableMeshesAreRefused(String from, String to, String cause) throws Exception {
    Files.writeString(folder.resolve("part.msh"), changed(TWO_PARTS, from, to));
    String message = refusal(PARTS_STUDY);
    assertTrue(message.contains(cause), message);
  }

  @Test
  void mixedOrdersAreReducedToCornersWithANotice() throws Exception {
    Files.writeString(
        folder.resolve("part.msh"), changed(TWO_PARTS, "1 2 2 1 1 2 3 4", "1 9 2 1 1 2 3 4 1 1 1"));
    FemSimulator simulator = Fem.in(folder, PARTS_STUDY);
    assertEquals(List.of("mixed-element-orders", "disconnected-mesh"), Fem.findings(simulator));
    assertArrayEquals(new double[] {1, 1, 1, 1, 2, 2, 2, 2}, Fem.solve(simulator).u(), 1e-12);
  }

  @Test
  void theDefaultRegionTakesAllOtherCells() throws Exception {
    String study =
        changed(
            changed(STUDY, "  D3: {conductivity: 100}\n", ""),
            "regions:\n",
            "regions:\n  default: {conductivity: 100}\n");
    double[] point = {1.2, 1, 0, -1, 0, 0, 0};
    assertArrayEquals(
        Fem.solve(Fem.of(STUDY, K), point).u(), Fem.solve(Fem.of(study, K), point).u(), 1e-9);
  }

  @Test
  void aMissingMeshNamesTheCommandThatMakesIt() throws Exception {
    Files.writeString(folder.resolve("part.geo"), "Plane Surface(1) = {1};");
    assertTrue(
        refusal(PARTS_STUDY).endsWith("Make it with: gmsh -2 " + folder.resolve("part.geo")));
    Files.writeString(folder.resolve("part.geo"), "Physical Volume(1) = {1};");
    assertTrue(refusal(changed(PARTS_STUDY, ".msh", ".geo")).contains("Run gmsh -3 "));
  }

  @Test
  void aParameterMayNotHideACoordinate() {
    assertTrue(
        refusal(changed(STUDY, "conductivity: k", "conductivity: x"), new Parameter("x", 1, 2))
            .contains("Rename"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cells: 4 | cells: 5 | false
          cells: 4 | cells: 4, grading: 2 | false
          mean: 30 | mean: 30.000000000001 | false
          std: 3 | std: 4 | false
          Length: 1 | Length: [1, 2] | false
          terms: 6 | terms: 5 | false
          terms: 6 | terms: 6, lognormal: true | false
          terms: 6 | terms: 6, covariance: squared-exponential | false
          gamma: 2 | source: 2 | false
          source: 1 | source: x | false
          top: | left: | false
          value: 0 | flux: 0 | false
          coefficient: 5, ambient: 20 | coefficient: 20, ambient: 5 | false
          cells: 4 | grading: 1.0, Cells: 4 | true
          terms: 6 | terms: 91.5%, variables: normal, covariance: exponential | true
          D3: {conductivity: 100} | d3: {source: 0, conductivity: 1e2} | true
          conductivity: k | conductivity: ( k ) | true
          """)
  void definitionFollowsMeaningNotSpelling(String from, String to, boolean same) {
    assertEquals(
        same,
        Fem.of(STUDY, K).definition().equals(Fem.of(changed(STUDY, from, to), K).definition()));
  }

  /** Users' stored runs are found by this digest. */
  @Test
  void definitionIsTheSameInEveryVersionAndForAnyRange() {
    assertEquals("afd24fd3a211057db8b24dae0a7ce8fc", Fem.of(STUDY, K).definition());
    assertEquals(
        "afd24fd3a211057db8b24dae0a7ce8fc",
        Fem.of(STUDY, new Parameter("other", 0, 1), new Parameter("k", 5, 9)).definition());
  }

  @Test
  void definitionCoversTheMeshContentButNotItsName() throws Exception {
    Files.writeString(folder.resolve("part.msh"), TWO_PARTS);
    Files.writeString(folder.resolve("copy.msh"), TWO_PARTS);
    String before = Fem.in(folder, PARTS_STUDY).definition();
    assertEquals(before, Fem.in(folder, changed(PARTS_STUDY, "part.msh", "copy.msh")).definition());
    Files.writeString(folder.resolve("part.msh"), changed(TWO_PARTS, "8 3 1 0", "8 4 1 0"));
    assertNotEquals(before, Fem.in(folder, PARTS_STUDY).definition());
  }
}
