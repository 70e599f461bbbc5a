package org.quantifield.metamodel.internal.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quantifield.distributions.Uniform;
import org.quantifield.distributions.internal.Discrete;
import org.quantifield.distributions.internal.JointDistribution;
import org.quantifield.distributions.internal.Sampler;
import org.quantifield.metamodel.internal.Axes;
import org.quantifield.metamodel.internal.NamedKernel;
import org.quantifield.metamodel.internal.Trend;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.surrogate.internal.Coefficients;
import org.quantifield.surrogate.internal.DesignSpace;
import org.quantifield.surrogate.internal.ParameterOrigin;
import org.quantifield.surrogate.internal.Responses;
import org.quantifield.surrogate.internal.Star;
import org.quantifield.surrogate.internal.family.Family;
import org.quantifield.surrogate.internal.family.FittedForm;

/** Responses of each kind that the automatic search has a form for, against their formulas. */
class LikelihoodSearchTest {
  private static List<double[]> sample(DesignSpace space, int count, long seed) {
    return List.of(new JointDistribution(space.distributions()).sample(Sampler.SOBOL, count, seed));
  }

  private static double[][] values(List<double[]> points, ToDoubleFunction<double[]> f) {
    return points.stream().map(z -> new double[] {f.applyAsDouble(z)}).toArray(double[][]::new);
  }

  private static FittedForm fit(ParameterAxes axes, List<double[]> points, double[][] values) {
    return new RbfFamily(RbfOptions.automatic(true), axes)
        .search(Parallel.SERIAL)
        .fit(points, new Responses(points.size(), List.<double[][]>of(values)))
        .orElseThrow();
  }

  /** The RMS error at new points, as a fraction of the standard deviation. */
  private static double error(
      FittedForm form, double[][] values, DesignSpace space, ToDoubleFunction<double[]> f) {
    List<double[]> points = sample(space, 256, 99);
    double[][] exact = values(points, f);
    double[][] errors =
        Dense.subtract(Coefficients.fit(form, values).at(Dense.of(points), Parallel.SERIAL), exact);
    return Math.sqrt(Dense.squares(errors) / errors.length) / Responses.spread(exact);
  }

  private static double error(
      ParameterAxes axes, int runs, long seed, ToDoubleFunction<double[]> f) {
    List<double[]> points = sample(axes.space(), runs, seed);
    double[][] values = values(points, f);
    return error(fit(axes, points, values), values, axes.space(), f);
  }

  /** Exact but for rounding, which the trend's condition of at most 1e8 bounds. */
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void findsThreeTermsAmongMoreParametersThanRuns(long seed) {
    assertEquals(
        0,
        error(
            ParameterAxes.of(DesignSpace.continuous(40)),
            25,
            seed,
            z -> 10 * z[7] + 5 * z[30] + z[7] * z[12]),
        1e-8);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1.7321, 1.8})
  void aPlaneInALogarithmIsExactOnEitherSideOfZero(double zero) {
    ParameterAxes axes =
        new ParameterAxes(
            DesignSpace.continuous(2),
            List.of(new ParameterOrigin("k", zero), new ParameterOrigin("h", -3)));
    assertEquals(0, error(axes, 14, 1, z -> Math.log(Math.abs(z[0] - zero)) + z[1]), 1e-8);
  }

  @Test
  void aLogarithmGoesOnBeyondZero() {
    Axes axes = new Axes(List.of(Axes.Logarithmic.between(-1, 1, -2, 0.05)));
    double[][] mapped = axes.map(new double[][] {{-3}, {-2}, {-1}, {1}});
    assertTrue(
        Double.isFinite(mapped[0][0])
            && mapped[0][0] < mapped[1][0]
            && mapped[1][0] < mapped[2][0]);
    assertArrayEquals(
        new double[] {-Star.REACH, Star.REACH}, new double[] {mapped[2][0], mapped[3][0]}, 1e-15);
  }

  /** A fit through every run would err by the noise itself, which is a tenth of the spread. */
  @Test
  void noiseIsSmoothed() {
    DesignSpace space = DesignSpace.continuous(2);
    List<double[]> points = sample(space, 60, 1);
    ToDoubleFunction<double[]> f = z -> Math.sin(z[0]) + 0.5 * z[0] * z[1];
    Random random = new Random(1);
    double noise = 0.1 * Responses.spread(values(points, f));
    double[][] noisy = values(points, z -> f.applyAsDouble(z) + noise * random.nextGaussian());
    FittedForm form = fit(ParameterAxes.of(space), points, noisy);
    assertEquals("true", form.choices().get("smoothing"));
    assertEquals(0, error(form, noisy, space, f), 0.07);
  }

  /** A smooth kernel overshoots a jump by a tenth or more (Gibbs), and a broken line not at all. */
  @Test
  void aMovingShockIsNotOvershot() {
    DesignSpace space = DesignSpace.continuous(1);
    List<double[]> points = sample(space, 20, 1);
    double[][] fields =
        points.stream()
            .map(
                z ->
                    IntStream.range(0, 60)
                        .mapToDouble(i -> Math.tanh(2 * (i - 30 - 15 * z[0])))
                        .toArray())
            .toArray(double[][]::new);
    double[][] predicted =
        Coefficients.fit(fit(ParameterAxes.of(space), points, fields), fields)
            .at(Dense.of(sample(space, 256, 9)), Parallel.SERIAL);
    assertEquals(
        1,
        Arrays.stream(predicted).flatMapToDouble(Arrays::stream).map(Math::abs).max().orElseThrow(),
        0.05);
  }

  /** With a fixed kernel, only the rounding of a system with a condition below 1e6 differs. */
  @Test
  void theOrderOfAChoiceDoesNotMatter() {
    double[] levels = {-1.5, 0, 1.5};
    DesignSpace space =
        new DesignSpace(
            List.of(
                Discrete.weighted(levels, new double[] {0.3, 0.4, 0.3}, false),
                new Uniform(-1.7, 1.7)));
    List<double[]> points = sample(space, 24, 1);
    double[][] values = values(points, z -> Math.exp(z[1] * (z[0] == 0 ? -0.5 : 0.3 + z[0] / 4)));
    UnaryOperator<double[]> renamed = z -> new double[] {z[0] > 0 ? -1.5 : z[0] + 1.5, z[1]};
    List<double[]> at = sample(space, 64, 5);
    Family family =
        new RbfFamily(
            new RbfOptions(
                RbfOptions.combine(
                    List.of(NamedKernel.of("matern")), List.of(Trend.DIAGONAL), false),
                OptionalDouble.of(1),
                RbfOptions.Measure.SENSITIVITY,
                false,
                j -> 1),
            ParameterAxes.of(space));
    Responses responses = new Responses(points.size(), List.<double[][]>of(values));
    Function<UnaryOperator<double[]>, double[]> predictions =
        names -> {
          FittedForm form =
              family
                  .search(Parallel.SERIAL)
                  .fit(points.stream().map(names).toList(), responses)
                  .orElseThrow();
          return Dense.transpose(
              Coefficients.fit(form, values)
                  .at(Dense.of(at.stream().map(names).toList()), Parallel.SERIAL))[0];
        };
    assertArrayEquals(predictions.apply(z -> z), predictions.apply(renamed), 1e-9);
  }
}
