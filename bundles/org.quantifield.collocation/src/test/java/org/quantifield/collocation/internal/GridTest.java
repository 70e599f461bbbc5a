package org.quantifield.collocation.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quantifield.collocation.QuadratureRule;
import org.quantifield.distributions.Distribution;
import org.quantifield.distributions.Normal;
import org.quantifield.distributions.Uniform;
import org.quantifield.distributions.internal.Affine;
import org.quantifield.distributions.internal.UnitScale;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.surrogate.internal.Basis;
import org.quantifield.surrogate.internal.Coefficients;
import org.quantifield.surrogate.internal.DesignException;
import org.quantifield.surrogate.internal.Interpolation;
import org.quantifield.surrogate.internal.Star;

/** Grids against published counts and weights, and against polynomials that they must reproduce. */
class GridTest {
  private static final Distribution UNIFORM = new Uniform(-Star.REACH, Star.REACH);

  private static Grid sparse(
      String rule, Growth growth, int level, List<Distribution> distributions) {
    QuadratureRule quadrature = Growth.RULES.byId().get(rule).create();
    return Grid.sparse(quadrature, growth.sizes(quadrature, level), distributions);
  }

  private static Grid sparse(String rule, int level, int dimension) {
    return sparse(rule, Growth.RULE, level, Collections.nCopies(dimension, UNIFORM));
  }

  private static double[][] values(Interpolation grid, ToDoubleFunction<double[]> f) {
    return grid.points().stream()
        .map(z -> new double[] {f.applyAsDouble(z)})
        .toArray(double[][]::new);
  }

  private static Basis.Moments moments(Interpolation grid, double[][] values, Distribution each) {
    return grid.basis()
        .moments(grid.solve(values), Collections.nCopies(grid.points().get(0).length, each))
        .orElseThrow();
  }

  /** The cubature weight of a point, given on -1 to 1. */
  private static double weight(Grid grid, double... point) {
    double[] scaled = Dense.scaled(Star.REACH, point);
    ToDoubleFunction<double[]> indicator =
        z -> IntStream.range(0, z.length).allMatch(j -> Math.abs(z[j] - scaled[j]) < 1e-12) ? 1 : 0;
    return moments(grid, values(grid, indicator), UNIFORM).mean()[0];
  }

  /** Table 2 of Steffes-lai, Rosseel and Clees. */
  @ParameterizedTest
  @CsvSource({"18,37,685,37,757", "6,13,85,13,109", "3,7,25,7,37"})
  void countsAreThePapers(int dimension, int scc, int scc2, int sg, int sg2) {
    assertEquals(scc, sparse("clenshaw-curtis", 1, dimension).points().size());
    assertEquals(scc2, sparse("clenshaw-curtis", 2, dimension).points().size());
    for (Distribution each : List.of(UNIFORM, Normal.STANDARD)) {
      assertEquals(
          sg,
          sparse("gauss", Growth.RULE, 1, Collections.nCopies(dimension, each)).points().size());
      assertEquals(
          sg2,
          sparse("gauss", Growth.RULE, 2, Collections.nCopies(dimension, each)).points().size());
    }
  }

  @ParameterizedTest
  @CsvSource({"2,5,145", "3,5,441", "6,4,1457", "10,4,8801", "18,3,8509", "4,0,1"})
  void higherLevelsHaveTheKnownCounts(int dimension, int level, int count) {
    assertEquals(count, sparse("clenshaw-curtis", level, dimension).points().size());
  }

  @Test
  void otherGrowthMergesSharedPoints() {
    assertEquals(
        61, sparse("gauss", Growth.LINEAR, 2, Collections.nCopies(5, UNIFORM)).points().size());
    assertEquals(
        721, sparse("gauss", Growth.ODD, 2, Collections.nCopies(18, UNIFORM)).points().size());
  }

  @Test
  void weightsAreTheKnownFractions() {
    Grid line = sparse("clenshaw-curtis", 1, 1);
    assertArrayEquals(
        new double[] {1.0 / 6, 2.0 / 3, 1.0 / 6},
        new double[] {weight(line, -1), weight(line, 0), weight(line, 1)},
        1e-14);
    Grid square = sparse("clenshaw-curtis", 2, 2);
    assertEquals(-4.0 / 45, weight(square, 0, 0), 1e-14);
    assertEquals(-1.0 / 45, weight(square, 0, 1), 1e-14);
    assertEquals(4.0 / 15, weight(square, -Math.sqrt(0.5), 0), 1e-14);
    assertEquals(1.0 / 36, weight(square, 1, -1), 1e-14);
    // As in OpenTURNS's test of its SmolyakExperiment.
    Grid gauss = sparse("gauss", Growth.LINEAR, 2, List.of(UNIFORM, UNIFORM));
    assertEquals(8.0 / 9, weight(gauss, 0, 0), 1e-14);
    assertEquals(5.0 / 18, weight(gauss, Math.sqrt(0.6), 0), 1e-14);
    assertEquals(-0.5, weight(gauss, 0, Math.sqrt(1.0 / 3)), 1e-14);
    assertEquals(0.25, weight(gauss, Math.sqrt(1.0 / 3), -Math.sqrt(1.0 / 3)), 1e-14);
  }

  @Test
  void varianceIsRightWhereCubatureOfTheSquareGivesMinusTwo() {
    Grid grid = sparse("clenshaw-curtis", 1, 6);
    Basis.Moments moments = moments(grid, values(grid, z -> Dense.dot(z, z) / 3), UNIFORM);
    assertEquals(2, moments.mean()[0], 1e-14);
    assertEquals(8.0 / 15, Dense.squares(moments.factor()), 1e-14);
  }

  @Test
  void momentsHoldForAnotherDistribution() {
    Grid grid = Grid.tensor(new GaussRule(), new int[] {1, 3}, List.of(UNIFORM, UNIFORM));
    assertEquals(9, grid.points().size());
    // For independent normals with mean 1 and std 2, E[z²] = 5 and E[z⁴] = 73.
    Basis.Moments moments = moments(grid, values(grid, z -> z[0] * z[0] * z[1]), new Normal(1, 2));
    assertEquals(5, moments.mean()[0], 1e-12);
    assertEquals(73 * 5 - 25, Dense.squares(moments.factor()), 1e-11);
  }

  /**
   * Smolyak's formula of level L is exact for total degree L (Barthelmann, Novak and Ritter, 2000).
   */
  @Property(seed = "6", tries = 40)
  void reproducesPolynomialsOfItsLevel(
      @ForAll @IntRange(min = 1, max = 4) int dimension,
      @ForAll @IntRange(max = 4) int level,
      @ForAll long seed) {
    Random random = new Random(seed);
    double[] slopes = random.doubles(dimension, -0.5, 0.5).toArray();
    ToDoubleFunction<double[]> f = z -> Math.pow(1 + Dense.dot(slopes, z), level);
    List<Distribution> choices =
        List.of(UNIFORM, Normal.STANDARD, Affine.of(UnitScale.weibull(2), -1.9, 2.1));
    List<Distribution> distributions = random.ints(dimension, 0, 3).mapToObj(choices::get).toList();
    double[][] at = {random.doubles(dimension, -1.5, 1.5).toArray()};
    for (String rule : Growth.RULES.byId().keySet()) {
      Grid grid =
          sparse(rule, rule.equals("gauss") ? Growth.ODD : Growth.RULE, level, distributions);
      assertEquals(
          f.applyAsDouble(at[0]),
          Coefficients.fit(grid, values(grid, f)).at(at, Parallel.SERIAL)[0][0],
          1e-10,
          rule);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gauss", "clenshaw-curtis"})
  void highLevelsStayStable(String rule) {
    Grid grid = sparse(rule, 7, 1);
    assertEquals(
        Math.sinh(Star.REACH) / Star.REACH,
        moments(grid, values(grid, z -> Math.exp(z[0])), UNIFORM).mean()[0],
        1e-12);
    Grid hermite = sparse("gauss", Growth.RULE, 5, List.of(Normal.STANDARD));
    assertEquals(
        Math.exp(-0.5),
        moments(hermite, values(hermite, z -> Math.cos(z[0])), Normal.STANDARD).mean()[0],
        1e-12);
  }

  @Test
  void lejaGridInterpolatesAsItGrows() {
    LejaGrid grid = new LejaGrid(List.of(UNIFORM, Normal.STANDARD, UNIFORM));
    assertArrayEquals(Dense.of(Star.points(3)), Dense.of(grid.points()));
    Random random = new Random(1);
    while (grid.points().size() < 80) {
      List<MultiIndex> frontier = List.copyOf(grid.frontier());
      grid.indices().add(frontier.get(random.nextInt(frontier.size())));
    }
    double[][] values = values(grid, z -> random.nextDouble());
    double[][] found = Coefficients.fit(grid, values).at(Dense.of(grid.points()), Parallel.SERIAL);
    assertArrayEquals(Dense.transpose(values)[0], Dense.transpose(found)[0], 1e-10);
    // The fourth Leja point maximises |z (z² - 3)|; candidates are 0.0009 apart.
    assertEquals(1, new LejaRule().nodes(4, UNIFORM)[3], 0.0009);
  }

  @Test
  void gridsPastTheLimitAreRefused() {
    assertThrows(DesignException.class, () -> sparse("gauss", 7, 500));
    assertThrows(DesignException.class, () -> sparse("gauss", 30, 1));
    assertThrows(
        DesignException.class,
        () -> Grid.tensor(new GaussRule(), new int[] {1, 3}, Collections.nCopies(19, UNIFORM)));
  }
}
