package org.quantifield.benchmarks.prediction;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.quantifield.benchmarks.prediction.PublishedFunction.Input.geometric;
import static org.quantifield.benchmarks.prediction.PublishedFunction.Input.lognormal;
import static org.quantifield.benchmarks.prediction.PublishedFunction.Input.normal;
import static org.quantifield.benchmarks.prediction.PublishedFunction.Input.uniform;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantifield.benchmarks.Problems;
import org.quantifield.benchmarks.TestFunction;

/**
 * Functions as Surjanovic and Bingham's Virtual Library of Simulation Experiments and Wicaksono and
 * Hecht's UQTestFuns collect them. No setting of the method was chosen on them.
 */
final class PublishedFunctions {
  private static final double[] WELCH_SLOPES = {
    0, 0.05, 0.08, 0, 1, -0.03, 0.03, 0, -0.09, -0.01, -0.07, 0, 0, -0.04, 0.06, 0, -0.01, -0.03,
    -5, 0
  };
  private static final double[] HARTMANN_HEIGHTS = {1, 1.2, 3, 3.2};
  private static final double[][] HARTMANN_RATES = {
    {10, 3, 17, 3.5, 1.7, 8},
    {0.05, 10, 17, 0.1, 8, 14},
    {3, 3.5, 1.7, 10, 17, 8},
    {17, 8, 0.05, 10, 0.1, 14}
  };
  private static final double[][] HARTMANN_CENTRES = {
    {1312, 1696, 5569, 124, 8283, 5886},
    {2329, 4135, 8307, 3736, 1004, 9991},
    {2348, 1451, 3522, 2883, 3047, 6650},
    {4047, 8828, 8732, 5743, 1091, 381}
  };

  static final List<PublishedFunction> ALL =
      List.of(
          new PublishedFunction("Franke", unit(2), PublishedFunctions::franke),
          new PublishedFunction(
              "Lim",
              unit(2),
              x -> ((30 + 5 * x[0] * sin(5 * x[0])) * (4 + exp(-5 * x[1])) - 100) / 6),
          new PublishedFunction("Currin", unit(2), PublishedFunctions::currin),
          new PublishedFunction("Cheng-Sandu", unit(2), x -> cos(x[0] + x[1]) * exp(x[0] * x[1])),
          new PublishedFunction(
              "Oakley-O'Hagan",
              Collections.nCopies(2, normal(0, 1)),
              x -> 5 + x[0] + x[1] + 2 * cos(x[0]) + 2 * sin(x[1])),
          new PublishedFunction("Dette-Pepelyshev curved", unit(3), PublishedFunctions::curved),
          new PublishedFunction(
              "Dette-Pepelyshev exponential",
              unit(3),
              x -> 100 * sum(3, j -> exp(-2 / pow(x[j], 1.75 - 0.25 * j)))),
          new PublishedFunction("Park 1", unit(4), PublishedFunctions::park),
          new PublishedFunction(
              "Park 2", unit(4), x -> 2 * exp(x[0] + x[1]) / 3 - x[3] * sin(x[2]) + x[2]),
          new PublishedFunction("Hartmann", unit(6), PublishedFunctions::hartmann),
          new PublishedFunction(
              "damped oscillator",
              List.of(
                  lognormal(1.5, 0.1),
                  lognormal(0.01, 0.1),
                  lognormal(1, 0.2),
                  lognormal(0.01, 0.2),
                  lognormal(0.05, 0.4),
                  lognormal(0.02, 0.5),
                  lognormal(100, 0.1)),
              PublishedFunctions::dampedOscillator),
          new PublishedFunction(
              "Dette-Pepelyshev 8",
              unit(8),
              x -> curved(x) + sum(5, i -> (i + 4) * log(1 + sum(i + 2, j -> x[j + 2])))),
          new PublishedFunction(
              "sulfur",
              List.of(
                  geometric(71, 1.15),
                  geometric(0.5, 1.5),
                  geometric(5.5, 1.5),
                  geometric(5, 1.4),
                  geometric(0.3, 1.3),
                  geometric(1.7, 1.2),
                  geometric(0.58, 1.4),
                  geometric(0.39, 1.1),
                  geometric(0.72, 1.2)),
              x -> -1.5 * 1361e12 / (365 * 5.1e14) * Arrays.stream(x).reduce(1, (a, b) -> a * b)),
          new PublishedFunction(
              "Welch", Collections.nCopies(20, uniform(-0.5, 0.5)), PublishedFunctions::welch));

  /** Well-known functions of which the tuning problems hold a version. */
  static final List<PublishedFunction> SEEN =
      List.of(
          new PublishedFunction(
              "Ishigami", Collections.nCopies(3, uniform(-PI, PI)), tuned("ishigami")),
          withRanges("OTL circuit", "transistor-circuit"),
          withRanges("piston", "piston"),
          new PublishedFunction(
              "borehole",
              List.of(
                  normal(0.1, 0.0161812),
                  new PublishedFunction.Input("lognormal", 7.71, 1.0056),
                  uniform(63070, 115600),
                  uniform(990, 1110),
                  uniform(63.1, 116),
                  uniform(700, 820),
                  uniform(1120, 1680),
                  uniform(9855, 12045)),
              tuned("borehole")),
          withRanges("Sobol g", "g-function"),
          new PublishedFunction(
              "robot arm",
              IntStream.range(0, 8).mapToObj(j -> uniform(0, j < 4 ? 2 * PI : 1)).toList(),
              tuned("robot-arm")),
          withRanges("Friedman", "friedman"),
          withRanges("wing weight", "wing-weight"));

  private PublishedFunctions() {}

  /** Those of both lists. */
  static List<PublishedFunction> both() {
    return Stream.concat(ALL.stream(), SEEN.stream()).toList();
  }

  private static ToDoubleFunction<double[]> tuned(String name) {
    TestFunction function = Problems.named(name);
    return x -> function.formula().apply(x)[0];
  }

  private static PublishedFunction withRanges(String title, String name) {
    return new PublishedFunction(
        title,
        Problems.named(name).parameters().stream()
            .map(range -> uniform(range.min(), range.max()))
            .toList(),
        tuned(name));
  }

  private static List<PublishedFunction.Input> unit(int dimension) {
    return Collections.nCopies(dimension, uniform(0, 1));
  }

  private static double sum(int count, IntToDoubleFunction term) {
    return IntStream.range(0, count).mapToDouble(term).sum();
  }

  private static double franke(double[] x) {
    double a = 9 * x[0];
    double b = 9 * x[1];
    return 0.75 * exp(-(pow(a - 2, 2) + pow(b - 2, 2)) / 4)
        + 0.75 * exp(-pow(a + 1, 2) / 49 - (b + 1) / 10)
        + 0.5 * exp(-(pow(a - 7, 2) + pow(b - 3, 2)) / 4)
        - 0.2 * exp(-pow(a - 4, 2) - pow(b - 7, 2));
  }

  private static double currin(double[] x) {
    double a = x[0];
    return (1 - exp(-0.5 / abs(x[1])))
        * (((2300 * a + 1900) * a + 2092) * a + 60)
        / (((100 * a + 500) * a + 4) * a + 20);
  }

  private static double curved(double[] x) {
    return 4 * pow(x[0] - 2 + 8 * x[1] - 8 * x[1] * x[1], 2)
        + pow(3 - 4 * x[1], 2)
        + 16 * sqrt(x[2] + 1) * pow(2 * x[2] - 1, 2);
  }

  /** Rearranged so that it holds where the first input is 0. */
  private static double park(double[] x) {
    return (sqrt(x[0] * x[0] + (x[1] + x[2] * x[2]) * x[3]) - x[0]) / 2
        + (x[0] + 3 * x[3]) * exp(1 + sin(x[2]));
  }

  private static double hartmann(double[] x) {
    return -sum(
        4,
        i ->
            HARTMANN_HEIGHTS[i]
                * exp(
                    -sum(
                        6,
                        j -> HARTMANN_RATES[i][j] * pow(x[j] - 1e-4 * HARTMANN_CENTRES[i][j], 2))));
  }

  /** Two masses, two stiffnesses, two damping ratios and the intensity of the base's noise. */
  private static double dampedOscillator(double[] x) {
    double primary = sqrt(x[2] / x[0]);
    double secondary = sqrt(x[3] / x[1]);
    double frequency = (primary + secondary) / 2;
    double damping = (x[4] + x[5]) / 2;
    double detuning = (primary - secondary) / frequency;
    double coupling =
        x[4] * x[5] * (4 * damping * damping + detuning * detuning)
            + x[1] / x[0] * damping * damping;
    return sqrt(
        PI
            * x[6]
            * primary
            * (x[4] * pow(primary, 3) + x[5] * pow(secondary, 3))
            / (16 * pow(secondary, 3) * pow(frequency, 4) * coupling));
  }

  private static double welch(double[] x) {
    return 5 * x[11] / (1 + x[0])
        + 5 * pow(x[3] - x[19], 2)
        + 40 * pow(x[18], 3)
        + 0.25 * x[12] * x[12]
        + sum(20, j -> WELCH_SLOPES[j] * x[j]);
  }
}
