package org.quantifield.reliability.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quantifield.distributions.Distribution;
import org.quantifield.distributions.Normal;
import org.quantifield.distributions.internal.Copula;
import org.quantifield.distributions.internal.JointDistribution;
import org.quantifield.distributions.internal.UnitScale;
import org.quantifield.numerics.internal.Dense;

/**
 * Exact limit states against closed forms. The sampling error is about 1 %, so 5 % is five of them.
 */
class FailureSamplerTest {
  private static final double TOLERANCE = 0.05;

  private record Exact(ToDoubleFunction<double[]> function, double error) implements LimitState {
    @Override
    public double[] excess(double[][] points) {
      return Arrays.stream(points).mapToDouble(function).toArray();
    }

    @Override
    public List<Excess> withErrors(double[][] points) {
      return Arrays.stream(excess(points))
          .mapToObj(
              value ->
                  new Excess(value, value - ERRORS * error, value + ERRORS * error, value / error))
          .toList();
    }
  }

  private static NormalSpace normals(int dimension) {
    return new NormalSpace(new JointDistribution(Collections.nCopies(dimension, Normal.STANDARD)));
  }

  private static double tail(double index) {
    return Normal.STANDARD.cumulative(-index);
  }

  private static FailureRegion estimate(
      NormalSpace space, ToDoubleFunction<double[]> excess, double error) {
    return new FailureSampler(new Exact(excess, error), space, FailureSampler.THOROUGH, 1)
        .estimate(List.of());
  }

  /**
   * The surrogate knows only a limit on the first parameter; runs show one at 2.5 on the second.
   */
  @Test
  void bisectionFindsAModeThatOnlyARunShows() {
    NormalSpace space = normals(2);
    List<double[]> safe = new ArrayList<>(List.of(new double[2], new double[] {4, 0}));
    List<double[]> exceeding = new ArrayList<>(List.of(new double[] {0, 6}, new double[] {5.9, 0}));
    Supplier<List<UnmodelledMode>> modes =
        () -> UnmodelledMode.of(new Exact(u -> u[0] - 6, 0), space, safe, exceeding);
    for (Optional<double[]> next = modes.get().get(0).probe(space);
        next.isPresent();
        next = modes.get().get(0).probe(space)) {
      (next.get()[1] > 2.5 ? exceeding : safe).add(next.get());
    }
    assertEquals(1, modes.get().size());
    FailureProbability found = modes.get().get(0).addedTo(FailureProbability.below(1e-9));
    assertTrue(0 < found.low() && found.value() <= tail(2.5) && tail(2.5) <= found.high());
    assertTrue(tail(2.5 + Bracket.SLACK) <= found.value());
  }

  private static FailureRegion assertProbability(
      double expected, NormalSpace space, ToDoubleFunction<double[]> excess) {
    FailureRegion region = estimate(space, excess, 0);
    assertEquals(1, region.probability().value() / expected, TOLERANCE);
    return region;
  }

  @ParameterizedTest
  @CsvSource({"1, 0.3", "2, 2", "2, 6", "10, 4", "60, 5"})
  void aPlaneHasItsTailItsFootAndItsDirection(int dimension, double index) {
    double[] normal = IntStream.rangeClosed(1, dimension).asDoubleStream().toArray();
    double[] unit = Dense.scaled(1 / Dense.norm(normal), normal);
    ToDoubleFunction<double[]> excess = u -> Dense.dot(unit, u) - index;
    FailureRegion region = assertProbability(tail(index), normals(dimension), excess);
    // The ray is searched to 12^-5 of its length.
    assertArrayEquals(Dense.scaled(index, unit), region.designPoints().get(0), 1e-3);
    assertArrayEquals(
        Arrays.stream(unit).map(x -> x * x).toArray(),
        region.shares(new Exact(excess, 0), normals(dimension)),
        1e-3);
  }

  @Test
  void allFourModesOfAProductAreFound() {
    // RP111 of otbenchmark, by integrating the Bessel density of the product.
    assertProbability(8.0351e-7, normals(2), u -> Math.abs(u[0] * u[1]) - 12.5);
  }

  @Test
  void aModeIsFoundThoughTheSlopeLeadsAway() {
    assertProbability(
        tail(4.5) + tail(6), normals(4), u -> u[1] + u[2] < -4.5 * Math.sqrt(2) ? 1 : u[0] - 6);
  }

  @Test
  void aSumOfExponentialsHasTheGammaTail() {
    // RP54 of otbenchmark: the regularised incomplete gamma function P(20, 8.951).
    NormalSpace space =
        new NormalSpace(new JointDistribution(Collections.nCopies(20, UnitScale.gamma(1))));
    assertProbability(9.906e-4, space, x -> 8.951 - Arrays.stream(x).sum());
  }

  @Test
  void aCornerOfBoundedParametersHasItsArea() {
    NormalSpace space =
        new NormalSpace(new JointDistribution(Collections.nCopies(2, Distribution.uniform(0, 1))));
    assertProbability(0.5e-8, space, x -> x[0] + x[1] - (2 - 1e-4));
    assertEquals(
        FailureProbability.below(0), estimate(space, x -> x[0] + x[1] - 2.1, 0).probability());
    assertEquals(FailureProbability.below(0), estimate(space, x -> -1, 0).probability());
  }

  @Test
  void correlatedParametersAddTheirCovariance() {
    Copula copula =
        Copula.withRanks(new int[] {0, 2}, new double[][] {{1, 0.5}, {0.5, 1}}).orElseThrow();
    NormalSpace space =
        new NormalSpace(new JointDistribution(Collections.nCopies(3, Normal.STANDARD), copula));
    double std = Math.sqrt(2 + 4 * Math.sin(Math.PI / 12));
    assertProbability(tail(8 / std), space, x -> x[0] + x[2] - 8);
    assertArrayEquals(
        new double[] {1, -2, 3}, space.normal(space.scaled(new double[] {1, -2, 3})), 1e-9);
  }

  @Test
  void theIntervalMovesTheLimitByTheSurrogatesError() {
    FailureProbability probability = estimate(normals(3), u -> u[0] - 4, 0.1).probability();
    assertEquals(1, probability.low() / tail(4.2), TOLERANCE);
    assertEquals(1, probability.high() / tail(3.8), TOLERANCE);
  }
}
