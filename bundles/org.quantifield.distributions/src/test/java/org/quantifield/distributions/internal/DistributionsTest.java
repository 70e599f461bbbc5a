package org.quantifield.distributions.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quantifield.distributions.Distribution;
import org.quantifield.distributions.Normal;
import org.quantifield.distributions.Uniform;
import org.quantifield.numerics.internal.Dense;

/** Every family against closed forms, and the Gauss rules and samples built on it. */
class DistributionsTest {
  private static final double ROOT_PI = Math.sqrt(Math.PI);

  /** A distribution, its mean and standard deviation, and one quantile with its probability. */
  static Stream<Arguments> families() {
    return Stream.of(
        Arguments.of(new Uniform(2, 5), 3.5, Math.sqrt(0.75), 0.2, 2.6),
        Arguments.of(new Normal(1, 2), 1, 2, 0.975, 1 + 2 * 1.959963984540054),
        Arguments.of(
            new TruncatedNormal(Normal.STANDARD, 0, Double.POSITIVE_INFINITY),
            Math.sqrt(2 / Math.PI),
            Math.sqrt(1 - 2 / Math.PI),
            0.95,
            1.959963984540054),
        Arguments.of(Lognormal.withMoments(4, 1), 4, 1, 0.5, 16 / Math.sqrt(17)),
        Arguments.of(UnitScale.triangular(0.25), 1.25 / 3, Math.sqrt(0.8125 / 18), 0.25, 0.25),
        Arguments.of(UnitScale.beta(2, 1), 2.0 / 3, Math.sqrt(1.0 / 18), 0.49, 0.7),
        Arguments.of(UnitScale.beta(0.5, 0.5), 0.5, Math.sqrt(0.125), 1.0 / 3, 0.25),
        Arguments.of(
            Affine.of(UnitScale.gamma(1), 0, 2e-11), 2e-11, 2e-11, 0.5, 2e-11 * Math.log(2)),
        Arguments.of(
            UnitScale.weibull(2), ROOT_PI / 2, Math.sqrt(1 - Math.PI / 4), 1 - 1 / Math.E, 1),
        // Halves of a uniform distribution on 1 to 3 and of the two points 1 and 3.
        Arguments.of(new Empirical(new double[] {3, 1}), 2, Math.sqrt(2.0 / 3), 0.375, 1.5));
  }

  @ParameterizedTest
  @MethodSource("families")
  void matchesClosedForms(
      Distribution distribution, double mean, double std, double p, double quantile) {
    // Root finding, and the quadrature behind a truncated normal's moments, end near 1e-12.
    assertEquals(mean, distribution.mean(), 1e-10 * std);
    assertEquals(std, distribution.std(), 1e-10 * std);
    assertEquals(quantile, distribution.quantile(p), 1e-10 * std);
    assertEquals(p, distribution.cumulative(quantile), 1e-10);
    if (!(distribution instanceof Empirical)) {
      double x = distribution.quantile(0.6);
      double step = 1e-5 * std;
      assertEquals(
          (distribution.cumulative(x + step) - distribution.cumulative(x - step)) / (2 * step),
          distribution.density(x),
          1e-7 / std);
    }
  }

  @ParameterizedTest
  @MethodSource("families")
  void twoGaussNodesHoldMeanAndVariance(Distribution distribution, double mean, double std) {
    double[] nodes = OrthogonalPolynomials.of(distribution, 1).gaussNodes();
    // For any two-point rule with the right mean, this product is the variance. A kink in the
    // quantile function leaves the trapezoidal rule its h² = 6e-5.
    assertEquals(1, (mean - nodes[0]) * (nodes[1] - mean) / (std * std), 6e-5);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.05, 1, 300, 1e6})
  void quantilesHoldInTheFarTails(double shape) {
    for (Distribution distribution : List.of(UnitScale.gamma(shape), UnitScale.beta(shape, 3))) {
      assertEquals(1, distribution.cumulative(distribution.quantile(1e-15)) / 1e-15, 1e-6);
      assertTrue(distribution.quantile(1 - 6e-16) < distribution.mean() + 200 * distribution.std());
    }
  }

  @Test
  void gaussNodesMatchTheTables() {
    // Abramowitz and Stegun, tables 25.4, 25.9 and 25.10 (times √2).
    assertEquals(
        0.949107912342759, OrthogonalPolynomials.of(new Uniform(-1, 1), 6).gaussNodes()[6], 1e-14);
    assertEquals(
        Math.sqrt(2) * 2.651961356835233,
        OrthogonalPolynomials.of(Normal.STANDARD, 6).gaussNodes()[6],
        1e-13);
    // The discretisation ends at a probability of 1e-15, which the fifth moment feels near 1e-9.
    assertArrayEquals(
        new double[] {0.415774556783, 2.294280360279, 6.289945082937},
        OrthogonalPolynomials.of(UnitScale.gamma(1), 2).gaussNodes(),
        1e-7);
  }

  @Property(seed = "4", tries = 30)
  void familiesConvertIntoEachOther(@ForAll @DoubleRange(min = -2, max = 2) double x) {
    OrthogonalPolynomials legendre = OrthogonalPolynomials.of(new Uniform(-2, 1), 6);
    OrthogonalPolynomials hermite = OrthogonalPolynomials.of(new Normal(0.3, 0.5), 6);
    double[][] rows = legendre.inTermsOf(hermite);
    for (int k = 0; k <= 6; k++) {
      assertEquals(legendre.values(x)[k], Dense.dot(rows[k], hermite.values(x)), 1e-9);
    }
  }

  @Property(seed = "5", tries = 20)
  void scrambledSobolPointsStayANet(@ForAll long seed) {
    double[][] points = Sampler.SOBOL.points(256, 20, seed);
    for (double[] column : Dense.transpose(points)) {
      assertEquals(256, Arrays.stream(column).mapToInt(x -> (int) (256 * x)).distinct().count());
    }
    assertEquals(
        256,
        Arrays.stream(points)
            .mapToInt(x -> 16 * (int) (16 * x[0]) + (int) (16 * x[1]))
            .distinct()
            .count());
  }

  @Test
  void scramblingMakesEachPointUniform() {
    double mean =
        IntStream.range(0, 400)
            .mapToDouble(seed -> Sampler.SOBOL.points(1, 1, seed)[0][0])
            .average()
            .orElseThrow();
    assertEquals(0.5, mean, 4 * Math.sqrt(1.0 / 12 / 400)); // Four standard errors.
  }

  @Test
  void quasiRandomNormalSamplesAreFinite() {
    double[][] points =
        new JointDistribution(Collections.nCopies(18, Normal.STANDARD))
            .sample(Sampler.SOBOL, 1024, 0);
    assertEquals(
        18 * 1024,
        Arrays.stream(points).flatMapToDouble(Arrays::stream).filter(Double::isFinite).count());
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, -0.3, 0.6, 1})
  void copulaGivesTheRankCorrelation(double rank) {
    Copula copula =
        Copula.withRanks(new int[] {0, 1}, new double[][] {{1, rank}, {rank, 1}}).orElseThrow();
    double[][] columns =
        Dense.transpose(
            new JointDistribution(List.of(UnitScale.weibull(1.5), new Uniform(0, 9)), copula)
                .sample(Sampler.SOBOL, 8192, 1));
    // Using the rank correlation for the normal scores would be off by 0.014 and 0.018.
    assertEquals(rank, new SpearmansCorrelation().correlation(columns[0], columns[1]), 0.002);
  }
}
