package org.quantifield.screening.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quantifield.distributions.internal.Discrete;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.surrogate.internal.DesignSpace;
import org.quantifield.surrogate.internal.Snapshots;
import org.quantifield.surrogate.internal.Star;

/** Screening on a quadratic with two entries, whose differences are exact but for rounding. */
class ScreeningTest {
  private static final double[] WEIGHTS = {1, 4};

  private static Snapshots at(List<double[]> points) {
    return Snapshots.of(
        points.stream()
            .map(
                z ->
                    new double[] {
                      7 + 3 * z[0] + z[1] * z[1] + 5 * z[0] * z[2], 2 * z[0] + 0.5 * z[2]
                    })
            .toArray(double[][]::new));
  }

  /** The centre of 0 to 3 is 1, so its steps differ; differences of a parabola are still exact. */
  @Test
  void starAndRegressionAgreeOnIntegersAndLabels() {
    double step = 2 * Star.REACH / 3;
    DesignSpace space =
        new DesignSpace(
            List.of(
                Discrete.even(4, k -> (k - 1) * step),
                Discrete.weighted(new double[] {-1, 0, 1}, new double[] {0.25, 0.5, 0.25}, false),
                Discrete.even(2, k -> 3 * step * k)));
    List<double[]> star = space.star();
    assertEquals(6, star.size());
    double[] values =
        star.stream().mapToDouble(z -> z[0] * z[0] + 4 * Math.abs(z[1]) + 5 * z[2]).toArray();
    for (Stencil stencil : List.of(Stencil.star(space), Stencil.regression(star, space))) {
      assertEquals(2, Dense.dot(stencil.curvatures()[0], values), 1e-12);
      assertEquals(5, Dense.dot(stencil.slopes()[2], values), 1e-12);
      assertEquals(
          4,
          Arrays.stream(stencil.contrasts().get(1))
              .mapToDouble(row -> Math.pow(Dense.dot(row, values), 2))
              .sum(),
          1e-12);
      assertEquals(
          4, Dense.dot(stencil.taylor(new double[][] {{0, -1, 0}}, space)[0], values), 1e-12);
    }
  }

  @Test
  void starGivesSlopesCurvaturesAndTheirTests() {
    Snapshots star = at(Star.points(3));
    for (Stencil stencil : List.of(Stencil.star(3), Stencil.regression(Star.points(3)))) {
      Sensitivities measures = Sensitivities.of(star, stencil, WEIGHTS, Parallel.SERIAL);
      assertArrayEquals(new double[] {5, 0, 1}, measures.first(), 1e-13);
      assertArrayEquals(new double[] {0, 2, 0}, measures.second(), 1e-13);
      assertArrayEquals(new int[] {0, 2, 1}, measures.ranking());
      assertEquals(
          List.of(1), IntStream.range(0, 3).filter(measures::isNonlinear).boxed().toList());
    }
    List<SensitivityMap> maps =
        SensitivityMap.of(star, Stencil.star(3), new int[] {0, 1}, Parallel.SERIAL);
    assertArrayEquals(new double[] {3, 2}, maps.get(0).slope(), 1e-13);
    assertArrayEquals(new double[] {1, 0}, maps.get(1).nonlinear());
  }

  @Test
  void fullHessianSeesTheProduct() {
    Sensitivities star =
        Sensitivities.of(at(Star.points(3)), Stencil.star(3), WEIGHTS, Parallel.SERIAL);
    GlobalHessian hessian =
        GlobalHessian.of(at(GlobalHessian.points(DesignSpace.continuous(3))), star, WEIGHTS);
    assertEquals(5, hessian.norms()[2][0], 1e-13);
    assertEquals(5, hessian.alphaMax(), 1e-13);
    assertEquals(Math.sqrt(26) - Math.sqrt(3) * 5 / 4, hessian.linearity(), 1e-13);
    assertEquals(612, GlobalHessian.points(DesignSpace.continuous(18)).size());
  }

  @Test
  void regressionSaysWhatItCannotTell() {
    List<double[]> points =
        List.of(
            new double[] {0, 0, 0},
            new double[] {1, 0, 0},
            new double[] {-1, 0, 0},
            new double[] {0, 0, 1});
    Sensitivities measures =
        Sensitivities.of(at(points), Stencil.regression(points), WEIGHTS, Parallel.SERIAL);
    assertArrayEquals(new double[] {5, Double.NaN, 1}, measures.first(), 1e-13);
    assertArrayEquals(new int[] {0, 2, 1}, measures.ranking());
  }
}
