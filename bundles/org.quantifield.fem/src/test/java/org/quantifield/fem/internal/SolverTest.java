package org.quantifield.fem.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quantifield.core.Setting;
import org.quantifield.fem.internal.algebra.ArrayMath;
import org.quantifield.fem.internal.expression.Expression;
import org.quantifield.fem.internal.solver.Solution;
import org.quantifield.mesh.Mesh;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.SimulationException;

/** Newton and multigrid: their work, their hard cases and their failures. */
class SolverTest {
  private static final Parameter P = new Parameter("p", 0, 2);

  /** The L shape, all of one material. */
  private static FemSimulator plate(String material, String boundaries) {
    return Fem.of(
        "mesh: {shape: l-shape, cells: 12}\nregions: {D1: M, D2: M, D3: M}\n"
                .replace("M", "{" + material + "}")
            + "boundaries: {"
            + boundaries
            + "}",
        P);
  }

  @ParameterizedTest
  @CsvSource({"gaussian, 1", "uniform, 1", "uniform, 4"})
  void iterationsStayFlatAsTheMeshGrows(String name, int grading) throws Exception {
    double[] point = Fem.REFERENCE.get("y").get("yB").asNumbers();
    Solution coarse = Fem.solve(Fem.paper(name, 14, grading), point);
    Solution fine = Fem.solve(Fem.paper(name, 112, grading), point);

    // With 64 times the cells, a one-level method would need 8 times the iterations.
    assertTrue(fine.iterations() <= 1.5 * coarse.iterations(), coarse + " " + fine);
    assertTrue(fine.iterations() <= 20 && fine.steps() <= 4, fine.toString());
    assertEquals(0, fine.hierarchies(), "The centre's hierarchy serves");
  }

  /**
   * The conductivities differ from the centre's by up to 55 to 1, smoothly and across interfaces,
   * and D2 may float between the others. The reference is the same point as the centre of its own
   * study, which is solved to 1e-13; a run may be off by 1e-9 of the largest value.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "top: {value: 0}, right: {value: 1}",
        "top: {convection: {coefficient: 2, ambient: 1}}"
      })
  void theCentresHierarchyServesDistantPointsWithinTheTolerance(String boundaries)
      throws Exception {
    String problem =
        """
        mesh: {shape: l-shape, cells: 20}
        regions:
          D1: {conductivity: exp(a * sin(7 * x * y)), source: 1}
          D2: {conductivity: 20 * exp(b)}
          D3: {conductivity: exp(a * x), source: 2}
        boundaries: {%s}
        """
            .formatted(boundaries);
    FemSimulator wide = Fem.of(problem, new Parameter("a", -2, 2), new Parameter("b", -2, 2));
    Random random = new Random(1);
    for (int k = 0; k < 8; k++) {
      // Eighths, so that the centre of the reference is exactly this point.
      double a = random.nextInt(-16, 17) / 8.0;
      double b = random.nextInt(-16, 17) / 8.0;
      FemSimulator centred =
          Fem.of(problem, new Parameter("a", a - 1, a + 1), new Parameter("b", b - 1, b + 1));
      double[] expected = Fem.solve(centred, a, b).u();
      Solution found = Fem.solve(wide, a, b);

      assertArrayEquals(expected, found.u(), 1e-9 * ArrayMath.largest(expected));
      assertEquals(0, found.hierarchies());
    }
  }

  @Test
  void resultsDoNotDependOnOrderOrThreads() throws Exception {
    FemSimulator inOrder = Fem.paper("uniform", 16, 1);
    List<double[]> expected = new ArrayList<>();
    for (int index = 0; index <= 36; index++) {
      expected.add(Fem.solve(inOrder, Fem.star(inOrder, index)).u());
    }
    FemSimulator shuffled = Fem.paper("uniform", 16, 1);
    ExecutorService pool = Executors.newFixedThreadPool(5);
    Map<Integer, Future<Solution>> results = new HashMap<>();
    for (int index = 36; index >= 0; index--) {
      double[] point = Fem.star(shuffled, index);
      results.put(index, pool.submit(() -> Fem.solve(shuffled, point)));
    }
    pool.shutdown();
    for (int index = 0; index <= 36; index++) {
      assertArrayEquals(expected.get(index), results.get(index).get().u());
    }
  }

  @Test
  void gammaIsTheSameAsItsExpression() throws Exception {
    String boundaries = "top: {value: 0}, right: {value: p}";
    assertArrayEquals(
        Fem.solve(plate("conductivity: 1 + x + 50*u^2, source: 3", boundaries), 1.7).u(),
        Fem.solve(plate("conductivity: 1 + x, gamma: 50, source: 3", boundaries), 1.7).u(),
        2e-9); // Each is within 1e-9 of the largest value.
  }

  /**
   * Kirchhoff's transform: where the integral K of k is linear in y, so is the solution's K(u). The
   * bounds are 0.2% of the span of u, for steep solutions on a coarse mesh.
   */
  @ParameterizedTest
  @CsvSource({
    "exp(u), log(1 + 20*p*y)",
    "u^3, (1 + 40*p*y)^0.25 * 300",
    "1/u^2, 1/(1 - 0.45*p*y)",
    "sqrt(u), (1 + 100*p*y)^(2/3)"
  })
  void strongNonlinearitiesConverge(String conductivity, String exact) throws Exception {
    FemSimulator simulator =
        plate(
            "conductivity: " + conductivity,
            "top: V, bottom: V, inner: V".replace("V", "{value: " + exact + "}"));
    Mesh mesh = simulator.mesh().orElseThrow();
    for (double p : new double[] {1, 0.01, 2}) {
      Expression solution =
          new Scope(List.of(P))
              .expression(Setting.parse(exact, Path.of("exact")), false)
              .at(new double[] {p});
      ToDoubleFunction<double[]> u = x -> Fem.value(solution, x[1]);
      double span = u.applyAsDouble(new double[] {0, 1}) - u.applyAsDouble(new double[2]);
      Solution found = Fem.solve(simulator, p);

      assertEquals(0, Fem.rmsError(mesh, found.u(), u), 0.002 * span);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "exp(8*u)",
        "exp(-3*u) + 0.01",
        "1 + 1e4*u^2",
        "0.001 + u^4",
        "2 + tanh(40*(u - 0.5))",
        "'max(0.1, 10*u - 4)'"
      })
  void keepsTheMaximumPrincipleFarFromTheCentre(String conductivity) throws Exception {
    FemSimulator simulator =
        plate("conductivity: " + conductivity, "top: {value: 0}, right: {value: p}");
    for (double p : new double[] {1, 0.1, 2}) {
      Solution found = Fem.solve(simulator, p);

      assertTrue(Arrays.stream(found.u()).allMatch(u -> u >= -1e-9 && u <= p + 1e-9));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-20, 1e-6, 1e9, 1e25})
  void unitsDoNotMatter(double unit) throws Exception {
    String boundaries = "top: {value: 0}, right: {convection: {coefficient: K, ambient: p * U}}";
    String material = "conductivity: K * (1 + (u / U)^2), source: K * U";
    double[] expected =
        Fem.solve(plate(material.replaceAll("[KU]", "1"), boundaries.replaceAll("[KU]", "1")), 0.3)
            .u();
    double[] actual =
        Fem.solve(
                plate(
                    material.replaceAll("[KU]", "" + unit),
                    boundaries.replaceAll("[KU]", "" + unit)),
                0.3)
            .u();
    assertArrayEquals(expected, Arrays.stream(actual).map(u -> u / unit).toArray(), 2e-9);
  }

  /** The heat of 3/4 leaves through an edge of length ½, so u there averages 1.5 / h. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-7, 1e-3, 1, 1e6})
  void aFilmFarFromTheCentresStillBalancesTheSource(double h) throws Exception {
    FemSimulator simulator =
        plate("conductivity: 1, source: 1", "top: {convection: {coefficient: p, ambient: 0}}");
    double[] u = Fem.solve(simulator, h).u();
    double sum =
        Arrays.stream(u, u.length - 13, u.length).sum() - (u[u.length - 13] + u[u.length - 1]) / 2;
    assertEquals(1.5 / h, sum / 12, 2e-9 * ArrayMath.largest(u));
  }

  /** The problem is antisymmetric about the diagonal, on which u therefore is ½. */
  @ParameterizedTest
  @CsvSource({"1e10, 1", "1e8, 4", "1e-10, 4"})
  void aPartOfExtremeConductivityMayFloatBetweenTheOthers(String contrast, int grading)
      throws Exception {
    FemSimulator simulator =
        Fem.of(
            """
            mesh: {shape: l-shape, cells: 70, grading: %s}
            regions: {D2: {conductivity: %s}, default: {conductivity: 1}}
            boundaries: {top: {value: 0}, right: {value: 1}}
            """
                .formatted(grading, contrast));

    assertEquals(0.5, Fem.probe(simulator, Fem.solve(simulator).u(), 0.25, 0.25), 1e-9);
  }

  @Test
  void constantAndZeroSolutionsComeOut() throws Exception {
    double[] u = Fem.solve(plate("conductivity: 1 + p, gamma: 1", "top: {value: 192.53}"), 0.4).u();
    assertTrue(Arrays.stream(u).allMatch(value -> value == 192.53));
    u = Fem.solve(plate("conductivity: 1, gamma: 1, source: p", "top: {value: 0}"), 0).u();
    assertEquals(0, ArrayMath.largest(u), 1e-14);
    assertEquals(
        2,
        Fem.solve(plate("conductivity: 1", "D1: V, D2: V, D3: V".replace("V", "{value: p}")), 2)
            .u()[7]);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          conductivity: p - x | top: {value: 1} | 0.7 | the conductivity of 'D3' is not positive: it is -0.2861 near (0.9861,
          conductivity: p | top: {value: 1} | 0 | the conductivity of 'D1' is not positive: it is 0
          conductivity: p - 0.5, gamma: 1 | top: {value: 0}, right: {value: 2} | 0.4 | is not positive
          conductivity: 1 - u, source: p^9 | top: {value: 0} | 2 | is not positive
          conductivity: sqrt(p - 0.5) | top: {value: 0} | 0 | the conductivity of 'D1' is not finite
          conductivity: 1, source: 1/p | top: {value: 0} | 0 | the source of 'D1' is not finite
          conductivity: 1 | top: {value: log(p)} | 0 | the value of 'top' is not finite
          conductivity: 1 | top: {convection: {coefficient: p - 0.5, ambient: 0}} | 0 | the convection coefficient of 'top' is negative
          conductivity: 1, source: 1 | top: {convection: {coefficient: p, ambient: 0}} | 0 | the mesh has no fixed value
          conductivity: 1, source: 1 | top: {convection: {coefficient: p, ambient: 0}} | 1e-25 | the mesh has no fixed value
          conductivity: exp(40*p*x) | top: {value: 1}, left: {value: 0} | 2 | more than the factor of 1e12
          conductivity: 1/(1 + u^2), source: p^9 | top: {value: 0} | 2 | did not converge
          """)
  void failuresAreNamed(String material, String boundaries, double p, String message) {
    FemSimulator simulator = plate(material, boundaries);
    String found =
        assertThrows(SimulationException.class, () -> Fem.solve(simulator, p)).getMessage();
    assertTrue(found.contains(message), found);
  }

  @Test
  void otherPointsSurviveACentreWithoutSolution() throws Exception {
    FemSimulator simulator = plate("conductivity: p - 1.5", "top: {value: 3}");
    assertThrows(SimulationException.class, () -> Fem.solve(simulator, 1));
    assertEquals(3, Fem.solve(simulator, 2).u()[0], 1e-12);
  }

  @Test
  void aFailedSolveLeavesNothingInTheVectorsThatTheNextOneReuses() throws Exception {
    String material = "conductivity: 1 + sqrt(p - x / 2), gamma: 2, source: 1";
    FemSimulator simulator = plate(material, "top: {value: p}");
    assertThrows(SimulationException.class, () -> Fem.solve(simulator, 0.1));
    assertArrayEquals(
        Fem.solve(plate(material, "top: {value: p}"), 1.9).u(), Fem.solve(simulator, 1.9).u());
  }

  @Test
  void aCancelledSolveLeavesTheSimulatorUsable() throws Exception {
    FemSimulator simulator = Fem.paper("gaussian", 8, 1);
    assertThrows(
        CancellationException.class, () -> simulator.solve(Fem.star(simulator, 1), () -> true));
    assertArrayEquals(
        Fem.solve(Fem.paper("gaussian", 8, 1), Fem.star(simulator, 1)).u(),
        Fem.solve(simulator, Fem.star(simulator, 1)).u());
  }
}
