package org.quantifield.fem.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quantifield.core.Setting;
import org.quantifield.fem.internal.algebra.ArrayMath;
import org.quantifield.fem.internal.field.Expansion;
import org.quantifield.fem.internal.field.ExponentialExpansion;

/** Against two independent solvers (SciPy and FreeFem++), with the tolerances of their file. */
class ReferenceValuesTest {
  private static final Setting TOLERANCES = Fem.REFERENCE.get("tolerances");

  @ParameterizedTest
  @CsvSource({
    "uniform, 16, 1", "gaussian, 16, 1", "uniform_gamma100, 16, 1", "gaussian_gamma1, 16, 1",
    "uniform, 63, 1", "gaussian, 63, 1", "uniform_gamma100, 63, 1", "gaussian_gamma1, 63, 1",
    "uniform, 28, 4", "gaussian, 28, 4", "uniform_gamma100, 28, 4", "gaussian_gamma1, 28, 4",
    "uniform, 185, 1", "gaussian, 185, 1"
  })
  @Tag("slow")
  void solutionsMatchOnTheSameMesh(String name, int cells, int grading) throws Exception {
    compare(
        name, Fem.paper(name, cells, grading), (grading == 1 ? "uniform_n" : "graded_n") + cells);
  }

  @ParameterizedTest
  @ValueSource(strings = {"uniform", "gaussian"})
  void gradedMeshApproachesTheLimit(String name) throws Exception {
    compare(name, Fem.paper(name, 56, 4), "converged");
  }

  private static void compare(String name, FemSimulator simulator, String key) throws Exception {
    double tolerance = TOLERANCES.get("deterministic").get(key).asNumber();
    Setting values = Fem.REFERENCE.get("cases").get(name).get("deterministic").get(key);
    for (String point : List.of("mean", "yA", "yB")) {
      double[] u = Fem.solve(simulator, Fem.REFERENCE.get("y").get(point).asNumbers()).u();
      double[] probes =
          Fem.REFERENCE.get("probes").asList().stream()
              .mapToDouble(at -> Fem.probe(simulator, u, at.asNumbers()))
              .toArray();
      assertArrayEquals(values.get(point).asNumbers(), probes, tolerance, point);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "uniform, 16",
    "gaussian, 16",
    "uniform_gamma100, 16",
    "gaussian_gamma1, 16",
    "gaussian, 63"
  })
  void solvesAreExactEnoughForSecondDifferences(String name, int cells) throws Exception {
    FemSimulator simulator = Fem.paper(name, cells, 1);
    double[] expected =
        Fem.REFERENCE
            .get("cases")
            .get(name)
            .get("screening")
            .get("uniform_n" + cells)
            .get("S2")
            .asNumbers();
    double tolerance = TOLERANCES.get("screening").get("same_mesh_relative").asNumber();
    double[] centre = Fem.solve(simulator, Fem.star(simulator, 0)).u();
    for (int j = 0; j < expected.length; j++) {
      double[] second = Fem.solve(simulator, Fem.star(simulator, 2 * j + 1)).u();
      ArrayMath.addScaled(
          second, 1, Fem.solve(simulator, Fem.star(simulator, 2 * j + 2)).u(), centre.length);
      ArrayMath.addScaled(second, -2, centre, centre.length);
      assertEquals(
          expected[j], ArrayMath.norm(second) / 3, tolerance * expected[j], "variable " + j);
    }
  }

  @Test
  void eigenvaluesAndCoefficientsMatch() {
    Setting meshSettings = Setting.parse("{shape: l-shape, cells: 2}", Path.of("mesh"));
    for (Setting reference : Fem.REFERENCE.get("cases").asMap().values()) {
      Domain domain = new Domain(MeshSource.read(meshSettings), meshSettings);
      Setting problem = reference.get("problem");
      for (int r = 0, first = 0; r < 3; r++) {
        double length = problem.get("corr_length").asNumbers()[r];
        double std = problem.get("sigma").asNumbers()[r];
        Expansion expansion =
            new ExponentialExpansion(
                domain.region("D" + (r + 1), meshSettings), new double[] {length, length, length});
        List<Setting> modes = reference.get("kl").get("D" + (r + 1)).asList();
        for (int k = 0; k < modes.size(); k++) {
          assertRelative(
              modes.get(k).get("eigenvalue").asNumber(),
              std * std * expansion.eigenvalues()[k],
              "kl_eigenvalue_relative");
        }
        double[] y = Fem.REFERENCE.get("y").get("yB").asNumbers();
        for (int p = 3 * r;
            p < Math.min(8, 3 * r + 3);
            p++) { // Probes are listed region by region.
          double[] at = Fem.REFERENCE.get("probes").asList().get(p).asNumbers();
          double[][] values = new double[modes.size()][1];
          expansion.evaluate(new double[][] {{at[0]}, {at[1]}, {0}}, 1, values);
          double a = problem.get("mean").asNumbers()[r];
          for (int k = 0; k < modes.size(); k++) {
            a += std * values[k][0] * y[first + k];
          }
          assertRelative(
              reference.get("coefficient_a").get("yB").asNumbers()[p], a, "coefficient_a_relative");
        }
        first += modes.size();
      }
    }
  }

  private static void assertRelative(double expected, double actual, String tolerance) {
    assertEquals(expected, actual, TOLERANCES.get(tolerance).asNumber() * expected);
  }
}
