package org.quantifield.benchmarks;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.quantifield.benchmarks.TestFunction.box;
import static org.quantifield.benchmarks.TestFunction.cube;
import static org.quantifield.benchmarks.TestFunction.kinked;
import static org.quantifield.benchmarks.TestFunction.normals;
import static org.quantifield.benchmarks.TestFunction.product;
import static org.quantifield.benchmarks.TestFunction.smooth;
import static org.quantifield.benchmarks.TestFunction.sum;

import java.util.List;
import java.util.stream.IntStream;

/** Models of machines and their parts; they serve for tuning too. */
final class MachineProblems {
  static final List<TestFunction> ALL =
      List.of(
          smooth(
              "slider-crank",
              box(0, 2 * PI, 1.2, 3),
              x -> cos(x[0]) + sqrt(x[1] * x[1] - pow(sin(x[0]), 2))),
          kinked(
              "stick-slip", box(0, 2, 0.3, 0.9), x -> Math.max(0, x[0] - x[1]) * (1 + x[0] * x[1])),
          smooth(
              "band-pass",
              box(0.7, 1.3, 0.8, 1.2, 0.3, 0.7),
              x -> x[2] / Math.hypot(x[2], 1.5 * (x[0] - 1 / (x[0] * x[1])))),
          new TestFunction(
              "travelling-front",
              false,
              box(0.3, 0.6, 0.05, 0.15, 0.8, 1.2, 0, 0.2),
              MachineProblems::front),
          kinked(
              "choked-valve",
              box(2, 5, 1, 1.9, 280, 400, 0.6, 0.8, 0.9, 1.1),
              x -> x[3] * x[4] * x[0] * sqrt(Math.min(0.5, 1 - x[1] / x[0]) / x[2])),
          smooth(
              "fatigue-life",
              normals(6),
              x ->
                  exp(0.15 * x[0])
                      * pow((1 + 0.05 * x[1]) * (1 + 0.04 * x[2]), -3 - 0.2 * x[3])
                      * (1 + 0.03 * x[4] - 0.05 * x[5])),
          kinked(
              "tresca",
              cube(7, -1, 1),
              x ->
                  Math.max(
                          abs(1 + x[0] - 0.5 * x[1]),
                          abs(0.8 + 0.7 * x[2] * (1 + 0.3 * x[3]) - 0.5 * x[1]))
                      * (1 + 0.1 * x[4] + 0.05 * x[5] * x[6])),
          smooth(
              "heat-exchanger",
              box(300, 900, 2, 4, 0.2, 0.5, 3900, 4200, 0.3, 0.95, 70, 95, 5, 25, 0, 0.0005),
              MachineProblems::exchanger),
          smooth(
              "potential-well",
              cube(11, -1, 1),
              x -> -1 / sqrt(0.5 + sum(x, j -> pow((x[j] - 0.2) / (j + 1), 2)))),
          new TestFunction("sagging-beam", false, normals(15), MachineProblems::beam),
          kinked(
              "bundle-of-fibres",
              cube(16, 0.5, 1.5),
              x -> sum(x, j -> Math.min(x[j], 0.6 + 0.5 * x[0]) * pow(0.8, j))),
          smooth(
              "phased-array",
              cube(22, -1, 1),
              x -> pow(sum(x, j -> cos(1.2 * x[j] + 0.3) / (j + 1)), 2)),
          kinked(
              "clearance",
              normals(28),
              x ->
                  Math.max(
                      0,
                      Math.hypot(
                              1 + sum(x, j -> 0.3 * x[j] / (j + 1)),
                              sum(x, j -> 0.3 * x[j] / (28 - j)))
                          - 0.8)),
          smooth(
              "soft-maximum", cube(36, -1, 1), x -> log(sum(x, j -> exp(2 * x[j]) * pow(0.7, j)))),
          kinked(
              "stacked-shims",
              cube(45, -1, 1),
              x -> abs(x[0] + 0.5 * x[1]) + sum(x, j -> x[j] * (1 + 0.3 * x[0]) / (j + 2))),
          smooth(
              "filter-chain",
              cube(50, 0, 1),
              x -> 1 - product(x, j -> 1 - 0.7 * x[j] * x[j] / (j + 1))));

  private MachineProblems() {}

  /** Place, width, height and slope of a front give the concentration at 40 places. */
  private static double[] front(double[] x) {
    return IntStream.range(0, 40)
        .mapToDouble(i -> x[2] / (1 + exp((i / 39.0 - x[0]) / x[1])) + x[3] * i / 39)
        .toArray();
  }

  /**
   * The heat flow of a counterflow exchanger, from its coefficient, area, mass flow, heat capacity,
   * ratio of capacities, both inlet temperatures, and fouling.
   */
  private static double exchanger(double[] x) {
    double capacity = x[2] * x[3];
    double decay = exp(-x[1] / (1 / x[0] + x[7]) / capacity * (1 - x[4]));
    return (1 - decay) / (1 - x[4] * decay) * capacity * (x[5] - x[6]);
  }

  /** The deflection along a cantilever whose height varies as a sum of sines. */
  private static double[] beam(double[] x) {
    double[] deflection = new double[30];
    double slope = 0;
    for (int i = 0; i < deflection.length; i++) {
      double at = (i + 0.5) / deflection.length;
      slope += (1 - at) * exp(-0.45 * sum(x, j -> x[j] * sin((j + 0.5) * PI * at) / (j + 1)));
      deflection[i] = slope + (i > 0 ? deflection[i - 1] : 0);
    }
    return deflection;
  }
}
