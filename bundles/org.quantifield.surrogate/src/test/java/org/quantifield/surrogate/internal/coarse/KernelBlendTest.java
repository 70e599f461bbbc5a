package org.quantifield.surrogate.internal.coarse;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.quantifield.numerics.internal.Dense;

/** The closed forms for leaving out a run, against fits that really lack it. */
class KernelBlendTest {
  private static final int RUNS = 9;
  // The closed forms are exact, so only rounding and the jitter of 1e-11 remain.
  private static final double ROUNDING = 1e-7;

  private final SplittableRandom random = new SplittableRandom(1);
  private final double[][] coarse = random(RUNS, 4);

  private double[][] random(int rows, int columns) {
    return Stream.generate(() -> random.doubles(columns, -1, 1).toArray())
        .limit(rows)
        .toArray(double[][]::new);
  }

  private static Discrepancy withNoise(double[][] fine, double[][] coarse) {
    return KernelBlend.fit(
            List.of(new KernelBlend.Part(Dense::identity, 1)),
            new PairedRuns.Coordinates(fine, coarse),
            fine.length)
        .orElseThrow();
  }

  @Test
  void theFactorAndALinearDifferenceAreFoundExactly() {
    double[][] points = random(RUNS + 3, 2);
    ToDoubleFunction<double[]> difference = point -> 5 + point[0] - 3 * point[1];
    double[][] fine = new double[RUNS][];
    Arrays.setAll(
        fine,
        run ->
            Arrays.stream(coarse[run])
                .map(value -> -2 * value + difference.applyAsDouble(points[run]))
                .toArray());
    List<KernelBlend.Part> kernels =
        List.of(
            new KernelBlend.Part(
                size -> Dense.gram(Dense.transpose(Arrays.copyOf(points, size))), 1),
            new KernelBlend.Part(Dense::identity, 1e-4));
    Discrepancy model =
        KernelBlend.fit(kernels, new PairedRuns.Coordinates(fine, coarse), points.length)
            .orElseThrow();
    assertEquals(-2, model.scale().common(), ROUNDING);
    double[] known = Arrays.stream(points).limit(RUNS).mapToDouble(difference).toArray();
    double[][] weights = model.prediction().get().weights();
    for (int k = RUNS; k < points.length; k++) {
      // The kernel's condition of 1e11 costs as many digits.
      assertEquals(difference.applyAsDouble(points[k]), Dense.dot(weights[k], known), 1e-3);
    }
  }

  @Test
  void theFactorsOfEntriesLeaveOutARunAsAFitWithoutItDoes() {
    double[][] fine = random(RUNS, 4);
    IntStream.range(0, RUNS)
        .forEach(
            run -> Arrays.setAll(fine[run], i -> (1 + i) * coarse[run][i] + 0.1 * fine[run][i]));
    Scale scale = withNoise(fine, coarse).byEntry().scale();
    Scale.Local all = scale.at(fine, coarse);
    // The noise of 0.06 over √9 runs of size 0.6 gives a standard error of 0.03.
    assertArrayEquals(new double[] {1, 2, 3, 4}, all.factors(), 0.15);
    double[][] lessFine = Arrays.copyOf(fine, RUNS - 1);
    double[][] lessCoarse = Arrays.copyOf(coarse, RUNS - 1);
    Scale less =
        new Scale(scale.common(), withNoise(lessFine, lessCoarse).byEntry().scale().precision());
    assertArrayEquals(
        less.at(lessFine, lessCoarse).factors(), all.without(RUNS - 1, fine, coarse), ROUNDING);
  }
}
