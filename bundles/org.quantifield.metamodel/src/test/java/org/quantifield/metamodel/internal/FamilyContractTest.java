package org.quantifield.metamodel.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.quantifield.core.Progress;
import org.quantifield.distributions.Normal;
import org.quantifield.distributions.internal.JointDistribution;
import org.quantifield.distributions.internal.Sampler;
import org.quantifield.metamodel.internal.search.ParameterAxes;
import org.quantifield.metamodel.internal.search.RbfFamily;
import org.quantifield.metamodel.internal.search.RbfOptions;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.surrogate.internal.Archive;
import org.quantifield.surrogate.internal.DesignSpace;
import org.quantifield.surrogate.internal.ParameterOrigin;
import org.quantifield.surrogate.internal.Residuals;
import org.quantifield.surrogate.internal.Responses;
import org.quantifield.surrogate.internal.family.Family;
import org.quantifield.surrogate.internal.family.FittedForm;
import org.quantifield.surrogate.internal.family.PredictiveVariance;

/** What a growing design needs of a family. Every family gets a line in {@link #families}. */
class FamilyContractTest {
  private static final List<double[]> POINTS =
      List.of(
          new JointDistribution(Collections.nCopies(2, Normal.STANDARD))
              .sample(Sampler.SOBOL, 24, 1));

  private static final ParameterAxes PLAIN = ParameterAxes.of(DesignSpace.continuous(2));

  static List<Family> families() {
    return List.of(
        new RbfFamily(RbfOptions.automatic(false), PLAIN),
        new RbfFamily(
            RbfOptions.automatic(false),
            new ParameterAxes(
                DesignSpace.continuous(2),
                List.of(new ParameterOrigin("a", -9), new ParameterOrigin("b", 12)))),
        new RbfFamily(
            new RbfOptions(
                RbfOptions.combine(List.of(NamedKernel.of("matern")), List.of(Trend.LINEAR), false),
                OptionalDouble.of(1),
                RbfOptions.Measure.UNIFORM,
                false,
                j -> 1),
            PLAIN));
  }

  private static double[][] values(List<double[]> points) {
    return points.stream()
        .map(x -> new double[] {Math.sin(2 * x[0]) + Math.abs(x[1] - x[0])})
        .toArray(double[][]::new);
  }

  private static FittedForm fit(Family family, int threads) {
    Responses responses = new Responses(POINTS.size(), List.<double[][]>of(values(POINTS)));
    return family.search(new Parallel(threads, Progress.NONE)).fit(POINTS, responses).orElseThrow();
  }

  /**
   * Leave-one-out is defined by this: with the run's value replaced by its prediction, it errs by
   * 0.
   */
  @ParameterizedTest
  @MethodSource("families")
  void residualsDoNotUseTheRunThatIsLeftOut(Family family) {
    Residuals residuals = fit(family, 1).leaveOneOut().orElseThrow();
    assertEquals(POINTS.size(), residuals.runs().length);
    for (int c = 0; c < residuals.runs().length; c++) {
      assertEquals(1, residuals.rows()[c][residuals.runs()[c]], 1e-12);
      // A constant is predicted exactly, up to the rounding of the solve.
      assertEquals(0, Arrays.stream(residuals.rows()[c]).sum(), 1e-6);
    }
  }

  @ParameterizedTest
  @MethodSource("families")
  void varianceIsLeastAtTheRunsAndIsTheDiagonalOfTheCovariance(Family family) {
    PredictiveVariance variance = fit(family, 1).variance().orElseThrow();
    double[][] points = {POINTS.get(3), {0.1, 0.2}, {6, -6}};
    double[] variances = variance.at(points);
    assertTrue(variances[0] < 1e-3 * variances[1] && variances[1] < variances[2]);
    for (int i = 0; i < points.length; i++) {
      assertEquals(variances[i], variance.covariance(points)[i][i], 1e-9 * variances[2]);
    }
  }

  @ParameterizedTest
  @MethodSource("families")
  void aStoredBasisAndAnotherNumberOfThreadsGiveTheSameBits(Family family, @TempDir Path folder) {
    Path file = folder.resolve("basis");
    Archive.write(file, fit(family, 1).basis()::write);
    Archive.Reader in = Archive.open(file, Progress.NONE).orElseThrow();
    assertTrue(family.read("foreign", in).isEmpty());
    double[][] points = {{0.1, 0.2}, {-1, 2}};
    assertArrayEquals(
        fit(family, 2).basis().evaluate(points),
        family.read(in.text(), in).orElseThrow().evaluate(points));
  }
}
