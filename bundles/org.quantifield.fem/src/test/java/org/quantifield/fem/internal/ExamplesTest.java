package org.quantifield.fem.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quantifield.core.Setting;
import org.quantifield.mesh.Mesh;
import org.quantifield.simulation.Parameter;

/** The examples against published values and CalculiX. */
class ExamplesTest {
  private static final Path EXAMPLES = Fem.ROOT.resolve("examples");
  private static final int[][] FACES = {{0, 1, 2}, {0, 3, 1}, {1, 3, 2}, {2, 3, 0}};

  @TempDir Path folder;

  private static FemSimulator example(String name, Parameter... declared) {
    Setting study = Setting.read(EXAMPLES.resolve(name + ".study.yaml"));
    return new FemSimulator(study.get("simulator").without("type"), List.of(declared));
  }

  /** The series solution of NAFEMS T4 is 18.253757; the benchmark asks for 18.3. */
  @Test
  void plateMeetsNafemsT4() throws Exception {
    FemSimulator plate =
        example("t4", new Parameter("k", 50, 54), new Parameter("film", 500, 1000));
    assertEquals(18.253757, Fem.probe(plate, Fem.solve(plate, 52, 750).u(), 0.6, 0.2), 0.002);
    assertEquals(List.of(), plate.notices());
  }

  /**
   * The same cells and nodes in CalculiX, with a conductivity that falls with temperature. It
   * integrates with fewer points and prints seven digits; 1 mK in a rise of 50 K covers both.
   */
  @Test
  void heatSinkAgreesWithCalculix() throws Exception {
    FemSimulator sink =
        Fem.in(
            EXAMPLES,
            """
            mesh: {file: heat-sink.msh}
            regions:
              chip: {conductivity: 160 - 0.5 * u, source: 8e7}
              pad: {conductivity: 4}
              sink: {conductivity: 200 - 0.5 * u}
            boundaries: {fins: {convection: {coefficient: 60, ambient: 30}}}
            """);
    double[] u = Fem.solve(sink).u();
    Files.writeString(folder.resolve("sink.inp"), deck(sink.mesh().orElseThrow()));
    ExternalPrograms.run(folder, "ccx", "sink");
    double[] theirs =
        Files.readAllLines(folder.resolve("sink.dat")).stream()
            .filter(line -> line.matches("\\s*\\d+\\s+\\S+\\s*"))
            .mapToDouble(line -> Double.parseDouble(line.strip().split("\\s+")[1]))
            .toArray();

    assertArrayEquals(theirs, u, 1e-3);
  }

  private static String deck(Mesh mesh) {
    StringBuilder deck = new StringBuilder("*NODE,NSET=NALL\n");
    for (int node = 0; node < mesh.nodeCount(); node++) {
      deck.append(
          String.format(
              Locale.ROOT,
              "%d,%.11e,%.11e,%.11e\n",
              node + 1,
              mesh.coordinate(node, 0),
              mesh.coordinate(node, 1),
              mesh.coordinate(node, 2)));
    }
    Map<String, String> tables =
        Map.of("chip", "160.,0.\n60.,200.", "pad", "4.", "sink", "200.,0.\n100.,200.");
    for (String group : mesh.groups()) {
      deck.append("*ELEMENT,TYPE=C3D10,ELSET=" + group + "\n");
      for (int cell : mesh.group(group)) {
        deck.append(cell + 1);
        IntStream.range(0, 10).forEach(i -> deck.append("," + (mesh.node(cell, i) + 1)));
        deck.append("\n");
      }
      deck.append(
          "*MATERIAL,NAME=G\n*CONDUCTIVITY\n".replace("=G", "=" + group) + tables.get(group));
      deck.append("\n*SOLID SECTION,ELSET=" + group + ",MATERIAL=" + group + "\n");
    }
    deck.append("*INITIAL CONDITIONS,TYPE=TEMPERATURE\nNALL,60.\n*STEP\n");
    deck.append("*CONTROLS,PARAMETERS=FIELD\n1.e-7,1.e-7\n");
    deck.append("*HEAT TRANSFER,STEADY STATE\n1.,1.\n*DFLUX\nchip,BF,8.e7\n*FILM\n");
    // The wetted faces are those of one cell only that reach above z = 0.
    Map<Set<Integer>, String> outer = new LinkedHashMap<>();
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      for (int f = 0; f < FACES.length; f++) {
        Set<Integer> face = new HashSet<>();
        for (int corner : FACES[f]) {
          face.add(mesh.node(cell, corner));
        }
        if (outer.remove(face) == null
            && face.stream().anyMatch(node -> mesh.coordinate(node, 2) > 1e-5)) {
          outer.put(face, (cell + 1) + ",F" + (f + 1) + ",30.,60.\n");
        }
      }
    }
    outer.values().forEach(deck::append);
    return deck + "*NODE PRINT,NSET=NALL\nNT\n*END STEP\n";
  }
}
