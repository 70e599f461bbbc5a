package org.quantifield.fem.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quantifield.core.Setting;
import org.quantifield.distributions.Distribution;
import org.quantifield.fem.internal.algebra.ArrayMath;
import org.quantifield.fem.internal.element.Patch;
import org.quantifield.fem.internal.field.Correlation;
import org.quantifield.fem.internal.field.Expansion;
import org.quantifield.fem.internal.field.ExponentialExpansion;
import org.quantifield.fem.internal.field.NumericalExpansion;
import org.quantifield.simulation.Parameter;

/** Expansions against closed forms, and fields as the solver sees them. */
class RandomFieldTest {
  private static final Setting MESH = Setting.parse("{shape: l-shape, cells: 40}", Path.of("mesh"));

  private static Patch patch(String name) {
    Domain domain = new Domain(MeshSource.read(MESH), MESH);
    return name.startsWith("D") ? domain.region(name, MESH) : domain.boundary(name, MESH);
  }

  private static double[] modes(Expansion expansion, double x, double y) {
    double[][] modes = new double[expansion.eigenvalues().length][1];
    expansion.evaluate(new double[][] {{x}, {y}, {0}}, 1, modes);
    return Arrays.stream(modes).mapToDouble(mode -> mode[0]).toArray();
  }

  /**
   * On a line the Matérn covariance of smoothness ½ is the exponential one. Its kink costs the
   * quadrature on 160 points about (π k / 160)² / 12 of the k-th eigenvalue.
   */
  @Test
  void numericalModesMatchTheAnalyticOnes() {
    double[] lengths = {0.7, 0.7, 0.7};
    Expansion analytic = new ExponentialExpansion(patch("bottom"), lengths);
    Expansion numerical = new NumericalExpansion(patch("bottom"), Correlation.MATERN_1_2, lengths);
    for (int k = 0; k < 6; k++) {
      assertEquals(1, numerical.eigenvalues()[k] / analytic.eigenvalues()[k], 2e-3);
      assertEquals(1, numerical.shares()[k] / analytic.shares()[k], 2e-3);
      assertEquals(
          Math.abs(modes(analytic, 0.37, 0)[k]), Math.abs(modes(numerical, 0.37, 0)[k]), 1e-3);
    }
  }

  /** The squared exponential is a product, so its eigenvalues on a square are those of a line's. */
  @Test
  void squaredExponentialEigenvaluesAreProducts() {
    double[] lengths = {0.2, 0.2, 0.2};
    double[] line =
        new NumericalExpansion(patch("top"), Correlation.SQUARED_EXPONENTIAL, lengths)
            .eigenvalues();
    double[] square =
        new NumericalExpansion(patch("D1"), Correlation.SQUARED_EXPONENTIAL, lengths).eigenvalues();
    int[][] pairs = {{0, 0}, {0, 1}, {1, 0}, {1, 1}, {0, 2}, {2, 0}};
    for (int k = 0; k < pairs.length; k++) {
      // Centroids of 64 × 64 clusters err by the order of (side / 64 / length)² = 1.5e-3.
      assertEquals(1, square[k] / (line[pairs[k][0]] * line[pairs[k][1]]), 1.5e-3);
    }
  }

  /**
   * The values are those of version 0.1.0. On a square, rounding alone picks the signs and the mix
   * of modes 2 and 3, and runs that were stored with other modes would be reused all the same.
   */
  @Test
  void numericalModesKeepTheMeaningOfStoredRuns() {
    double[] lengths = {0.2, 0.2, 0.2};
    Expansion square =
        new NumericalExpansion(patch("D1"), Correlation.SQUARED_EXPONENTIAL, lengths);
    double[] released = {
      0.7207117671711073, 0.2638704444651699, 0.5650285826759546, 0.25051410312907124
    };
    assertArrayEquals(released, Arrays.copyOf(modes(square, 0.1, 0.85), 4), 1e-12);

    Setting file = Setting.parse("heat-sink.msh", Fem.ROOT.resolve("examples/mesh"));
    Patch fins = new Domain(MeshSource.read(file), file).boundary("fins", file);
    double[][] modes = new double[4][1];
    new NumericalExpansion(fins, Correlation.SQUARED_EXPONENTIAL, new double[] {0.04, 0.04, 0.04})
        .evaluate(new double[][] {{0.024}, {0.01}, {0.02}}, 1, modes);
    assertArrayEquals(
        new double[] {
          0.8222637528339106, 0.48790062070291024, -0.20476971357798257, 0.08445390572842729
        },
        Arrays.stream(modes).mapToDouble(mode -> mode[0]).toArray(),
        1e-12);
  }

  /**
   * Mercer's theorem: by Cauchy-Schwarz the modes miss no more than the variance they leave out.
   */
  @ParameterizedTest
  @CsvSource({
    "EXPONENTIAL, 0.05",
    "SQUARED_EXPONENTIAL, 1e-7",
    "MATERN_1_2, 0.1",
    "MATERN_3_2, 2e-3",
    "MATERN_5_2, 1e-4"
  })
  @Tag("slow")
  void modesRebuildTheCovariance(String kind, double truncation) {
    double[] lengths = {0.5, 0.8, 1};
    Expansion expansion =
        kind.equals("EXPONENTIAL")
            ? new ExponentialExpansion(patch("D3"), lengths)
            : new NumericalExpansion(patch("D3"), Correlation.valueOf(kind), lengths);
    Random random = new Random(3);
    for (int trial = 0; trial < 30; trial++) {
      double[] p = random.doubles(4, 0, 0.5).toArray();
      double dx = Math.abs(p[0] - p[2]) / lengths[0];
      double dy = Math.abs(p[1] - p[3]) / lengths[1];
      double r = Math.hypot(dx, dy);
      double expected =
          switch (kind) {
            case "EXPONENTIAL" -> Math.exp(-dx - dy);
            case "SQUARED_EXPONENTIAL" -> Math.exp(-r * r / 2);
            case "MATERN_1_2" -> Math.exp(-r);
            case "MATERN_3_2" -> (1 + Math.sqrt(3) * r) * Math.exp(-Math.sqrt(3) * r);
            default -> (1 + Math.sqrt(5) * r + 5 * r * r / 3) * Math.exp(-Math.sqrt(5) * r);
          };
      double[] a = modes(expansion, 0.5 + p[0], p[1]);
      double[] b = modes(expansion, 0.5 + p[2], p[3]);
      double left = Math.sqrt((1 - ArrayMath.dot(a, a)) * (1 - ArrayMath.dot(b, b)));
      assertTrue(ArrayMath.dot(a, a) <= 1 && left < truncation, "variance left out: " + left);
      assertEquals(expected, ArrayMath.dot(a, b), left + 1e-12);
    }
  }

  /** The inner edges are two sides of their box, where the box's modes carry other shares. */
  @Test
  void sharesAreThoseOfThePatchNotOfItsBox() {
    Expansion expansion = new ExponentialExpansion(patch("inner"), new double[] {1, 1, 1});
    double mean = 0;
    for (int i = 0; i < 1000; i++) {
      mean += Math.pow(modes(expansion, 0.5 + (i + 0.5) / 2000, 0.5)[0], 2) / 1000;
    }
    assertEquals(mean, expansion.shares()[0], 1e-6);
  }

  private static FemSimulator withTop(String top, Parameter... declared) {
    return Fem.of(
        "mesh: {shape: l-shape, cells: 8}\nregions: {D1: M, D2: M, D3: M}\n"
                .replace("M", "{conductivity: 1}")
            + "boundaries: {top: "
            + top
            + "}",
        declared);
  }

  /** With a very long correlation the field is one lognormal number, whose moments are given. */
  @Test
  void lognormalFieldHasTheGivenMeanAndStd() throws Exception {
    FemSimulator simulator =
        withTop("{value: {mean: 5, std: 2, correlationLength: 1e9, terms: 1, lognormal: true}}");
    assertEquals(
        new Parameter("top_value_1", -Parameter.REACH, Parameter.REACH, Distribution.normal(0, 1)),
        simulator.parameters().get(0));
    double first = 0;
    double second = 0;
    for (double y = -9; y <= 9; y += 0.5) { // The trapezoidal rule is exact to rounding here.
      double u = Fem.solve(simulator, y).u()[0];
      double weight = 0.5 * Math.exp(-y * y / 2) / Math.sqrt(2 * Math.PI);
      first += weight * u;
      second += weight * u * u;
    }
    assertEquals(5, first, 1e-7);
    assertEquals(2, Math.sqrt(second - first * first), 1e-7);
  }

  /** A field of one constant mode must act like a parameter, wherever it stands. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6})
  void everyQuantityTakesAField(int place) throws Exception {
    String study =
        """
        mesh: {shape: l-shape, cells: 4}
        regions: {D1: {conductivity: %s, gamma: %s, source: %s}, D2: {conductivity: 1}, D3: {conductivity: 2}}
        boundaries: {top: {value: %s}, left: {flux: %s}, right: {convection: {coefficient: %s, ambient: %s}}}
        """;
    Object[] values = {1, 1, 1, 1, 1, 1, 1};
    values[place] = "2 + x + 0.5 * 1.5";
    double[] expected = Fem.solve(Fem.of(study.formatted(values))).u();
    for (String covariance : List.of("exponential", "matern")) {
      values[place] =
          "{mean: 2 + x, std: s, correlationLength: 1e12, terms: 1, covariance: "
              + covariance
              + "}";
      FemSimulator simulator = Fem.of(study.formatted(values), new Parameter("s", 0, 1));
      assertArrayEquals(expected, Fem.solve(simulator, 0.5, 1.5).u(), 1e-8);
    }
  }

  /** The paper's six terms in D1 keep 92% of the variance, and five keep 91%. */
  @ParameterizedTest
  @ValueSource(strings = {"91.5%", "91.5 %", "0.915"})
  void termsFollowFromTheShareOfVariance(String share) {
    FemSimulator simulator =
        Fem.of(
            """
            mesh: {shape: l-shape, cells: 2}
            regions:
              D1: {conductivity: {mean: 30, std: 3, correlationLength: 1, terms: %s}}
              D2: {conductivity: 1}
              D3: {conductivity: 1}
            boundaries: {top: {value: 0}}
            """
                .formatted(share));
    assertEquals(6, simulator.parameters().size());
    assertEquals(
        new Parameter("D1_6", -Parameter.REACH, Parameter.REACH), simulator.parameters().get(5));
    assertEquals(List.of(), simulator.notices());
  }

  @Test
  void tooFewTermsGetANotice() {
    // w/2 = 2 atan(10/w) gives w = 4.569, and 0.2 / (1 + w²/100) is 33.1% of the side.
    FemSimulator simulator =
        withTop("{value: {mean: 0, std: 1, correlationLength: 0.1, terms: 1}}");
    assertEquals(List.of("truncated-random-field top"), Fem.findings(simulator));
    assertTrue(simulator.notices().get(0).contains("33.1%"));
  }

  @Test
  void aDeclaredParameterOverridesAVariable() throws Exception {
    String top = "{value: {mean: 0, std: 1, correlationLength: 1, terms: 2}}";
    Parameter second = new Parameter("top_value_2", 0, 1);
    FemSimulator simulator = withTop(top, second);
    assertEquals(second, simulator.parameters().get(0));
    assertEquals(2, simulator.parameters().size());
    assertEquals(List.of(), simulator.notices());
    assertArrayEquals(
        Fem.solve(withTop(top), 0.3, 0.9).u(), Fem.solve(simulator, 0.9, 0.3).u(), 1e-9);
  }
}
