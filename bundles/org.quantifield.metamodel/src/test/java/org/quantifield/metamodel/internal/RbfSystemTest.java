package org.quantifield.metamodel.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.quantifield.distributions.Uniform;
import org.quantifield.distributions.internal.JointDistribution;
import org.quantifield.distributions.internal.Sampler;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.surrogate.internal.Coefficients;
import org.quantifield.surrogate.internal.Residuals;
import org.quantifield.surrogate.internal.Star;
import org.quantifield.surrogate.internal.growth.VarianceReduction;

/** The closed forms against their definitions. Condition numbers stay below 1e5. */
class RbfSystemTest {
  static List<double[]> points(int count, int dimension) {
    return List.of(
        new JointDistribution(Collections.nCopies(dimension, new Uniform(-1.7, 1.7)))
            .sample(Sampler.SOBOL, count, 3));
  }

  static double[][] values(List<double[]> points, ToDoubleFunction<double[]> f) {
    return points.stream().map(z -> new double[] {f.applyAsDouble(z)}).toArray(double[][]::new);
  }

  static RbfSystem system(String kernel, Trend trend, List<double[]> points) {
    return system(kernel, trend, 0, points);
  }

  static RbfSystem system(String kernel, Trend trend, double nugget, List<double[]> points) {
    Polynomial terms = trend.terms(points.get(0).length);
    double[] ones = DoubleStream.generate(() -> 1).limit(points.get(0).length).toArray();
    return RbfSystem.of(
            new RbfBasis.Form(
                NamedKernel.of(kernel), 1.5, terms, Metric.of(ones), MainEffects.NONE, nugget),
            Detrending.of(terms, points).orElseThrow())
        .orElseThrow();
  }

  private static double predict(RbfSystem system, ToDoubleFunction<double[]> f, double... point) {
    return Coefficients.fit(system, values(system.points(), f))
        .at(new double[][] {point}, Parallel.SERIAL)[0][0];
  }

  @ParameterizedTest
  @EnumSource(Trend.class)
  void leaveOneOutEqualsFittingAgain(Trend trend) {
    List<double[]> points = points(20, 3);
    ToDoubleFunction<double[]> f = z -> Math.exp(z[0] - z[1] * z[2]);
    Residuals residuals = system("multiquadric", trend, points).leaveOneOut().orElseThrow();
    double[][] errors = Dense.multiply(residuals.rows(), values(points, f));
    for (int left = 0; left < points.size(); left++) {
      List<double[]> rest = new ArrayList<>(points);
      double[] point = rest.remove(left);
      assertEquals(
          f.applyAsDouble(point) - predict(system("multiquadric", trend, rest), f, point),
          errors[left][0],
          1e-8);
    }
  }

  @Test
  void cardinalWeightsAreThoseOfASolve() {
    RbfSystem system = system("multiquadric", Trend.LINEAR, 0.01, points(20, 3));
    int[] runs = {3, 17};
    double[][] solved = system.solve(Dense.transpose(Dense.pick(Dense.identity(20), runs)));
    assertEquals(0, Dense.squares(Dense.subtract(solved, system.cardinalWeights(runs))), 1e-18);
  }

  @Test
  void trendsAreReproducedEverywhere() {
    assertEquals(
        14,
        predict(system("gaussian", Trend.LINEAR, points(9, 2)), z -> 1 + 2 * z[0] - z[1], 5, -3),
        1e-10);
    assertEquals(
        22,
        predict(
            system("multiquadric", Trend.DIAGONAL, Star.points(2)), z -> z[0] * z[0] + z[1], 5, -3),
        1e-10);
    assertEquals(
        -15,
        predict(system("thin-plate", Trend.QUADRATIC, points(12, 2)), z -> z[0] * z[1], 5, -3),
        1e-9);
    assertTrue(Detrending.of(Trend.QUADRATIC.terms(3), Star.points(3)).isEmpty());
    assertTrue(system("multiquadric", Trend.DIAGONAL, Star.points(2)).leaveOneOut().isEmpty());
  }

  @ParameterizedTest
  @CsvSource({"gaussian,0", "multiquadric,0", "gaussian,0.01", "multiquadric,0.01"})
  void krigingVarianceIsThatOfLeavingThePointOut(String kernel, double nugget) {
    List<double[]> points = points(15, 2);
    double[][] last = {points.get(14), points.get(0)};
    double[] variances =
        new Kriging(system(kernel, Trend.LINEAR, nugget, points.subList(0, 14)), last).variances();
    assertEquals(
        1, variances[0] * system(kernel, Trend.LINEAR, nugget, points).inverse()[14][14], 1e-7);
    // A repeated run has its own noise, and at most as much again from the first.
    assertEquals(1.5 * nugget, variances[1], nugget / 2 + 1e-12);
  }

  @Test
  void greedyPointFillsTheGapAndAvoidsFailures() {
    RbfSystem system =
        system(
            "matern",
            Trend.CONSTANT,
            List.of(new double[] {-2}, new double[] {-1.5}, new double[] {2}));
    double[][] candidates = {{0.3}, {-1.7}, {0.25}, {1.2}, {-0.6}};
    assertTrue(
        Math.abs(
                candidates[
                    VarianceReduction.pick(
                        new Kriging(system, candidates).covariance(),
                        100 * Kriging.noise(system),
                        0,
                        1)[0]][
                    0])
            < 0.5);
    assertTrue(
        VarianceReduction.pick(
                new Kriging(system, candidates).covariance(), 100 * Kriging.noise(system), 1, 1)[0]
            > 2);
  }
}
