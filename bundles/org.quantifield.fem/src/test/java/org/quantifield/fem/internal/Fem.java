package org.quantifield.fem.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.quantifield.core.Setting;
import org.quantifield.fem.internal.solver.Solution;
import org.quantifield.mesh.Mesh;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.SimulationException;

/** Builds and solves problems for tests. */
final class Fem {
  static final Path ROOT = Path.of(System.getProperty("quantifield.root"));
  static final Setting REFERENCE = Setting.read(ROOT.resolve("tests/data/reference-values.json"));

  private Fem() {}

  static FemSimulator of(String yaml, Parameter... declared) {
    return in(Path.of(""), yaml, declared);
  }

  static FemSimulator in(Path folder, String yaml, Parameter... declared) {
    return new FemSimulator(
        Setting.parse(yaml, folder.resolve("part.study.yaml")), List.of(declared));
  }

  /** The L shape with the data of a case of the reference values. */
  static FemSimulator paper(String name, int cells, int grading) {
    Setting problem = REFERENCE.get("cases").get(name).get("problem");
    StringBuilder yaml =
        new StringBuilder(
            "mesh: {shape: l-shape, cells: %s, grading: %s}\nregions:\n".formatted(cells, grading));
    for (int r = 0; r < 3; r++) {
      yaml.append(
          "  D%s: {conductivity: {mean: %s, std: %s, correlationLength: %s, terms: %s}, gamma: %s, source: 1}\n"
              .formatted(
                  r + 1,
                  problem.get("mean").asNumbers()[r],
                  problem.get("sigma").asNumbers()[r],
                  problem.get("corr_length").asNumbers()[r],
                  problem.get("terms").asNumbers()[r],
                  problem.get("gamma").asNumber()));
    }
    return of(yaml + "boundaries: {top: {value: 0}, right: {value: 1}}");
  }

  static Solution solve(FemSimulator simulator, double... point) throws SimulationException {
    return simulator.solve(point, () -> false);
  }

  /**
   * The centre of the star in 18 variables for 0, then each variable at its upper and lower end.
   */
  static double[] star(int index) {
    double[] point = new double[18];
    if (index > 0) {
      point[(index - 1) / 2] = index % 2 == 1 ? Parameter.REACH : -Parameter.REACH;
    }
    return point;
  }

  /** The value at a place on a mesh of linear triangles. */
  static double probe(Mesh mesh, double[] u, double[] at) {
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      double total = 0;
      double sum = 0;
      double least = 0;
      for (int i = 0; i < 3; i++) {
        int p = mesh.node(cell, (i + 1) % 3);
        int q = mesh.node(cell, (i + 2) % 3);
        double area =
            (mesh.coordinate(p, 0) - at[0]) * (mesh.coordinate(q, 1) - at[1])
                - (mesh.coordinate(q, 0) - at[0]) * (mesh.coordinate(p, 1) - at[1]);
        total += area;
        sum += area * u[mesh.node(cell, i)];
        least = Math.min(least, area);
      }
      if (least >= -1e-10 * total) {
        return sum / total;
      }
    }
    throw new AssertionError("Outside the mesh: " + Arrays.toString(at));
  }
}
