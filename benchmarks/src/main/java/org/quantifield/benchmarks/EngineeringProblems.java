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

/** Small engineering models and some with many parameters; they serve for tuning too. */
final class EngineeringProblems {
  static final List<TestFunction> ALL =
      List.of(
          smooth(
              "camel",
              box(-2, 2, -1, 1),
              x ->
                  pow(x[0], 2) * (4 - 2.1 * pow(x[0], 2) + pow(x[0], 4) / 3)
                      + x[0] * x[1]
                      + 4 * pow(x[1], 2) * (pow(x[1], 2) - 1)),
          kinked(
              "yielding-bar",
              box(0.5, 2, 0.9, 1.3, 0.05, 0.3),
              x -> x[0] + Math.max(0, x[0] - x[1]) / x[2]),
          smooth(
              "short-column",
              normals(3),
              x ->
                  1
                      - 4.4 * (1 + 0.2 * x[0]) / exp(0.1 * x[2])
                      - pow((1 + 0.2 * x[1]) / exp(0.1 * x[2]), 2)),
          new TestFunction(
              "cooling-fin",
              false,
              box(20, 200, 10, 100, 0.001, 0.004, 60, 120, 10, 40),
              EngineeringProblems::fin),
          smooth(
              "transistor-circuit",
              box(50, 150, 25, 70, 0.5, 3, 1.2, 2.5, 0.25, 1.2, 50, 300),
              EngineeringProblems::circuit),
          kinked(
              "clipped-sum",
              cube(7, -1, 1),
              x -> Math.max(-0.8, Math.min(0.8, sum(x, j -> x[j] / sqrt(j + 1))))),
          kinked(
              "robot-arm",
              box(0, PI, 0, PI, 0, PI, 0, PI, 0, 1, 0, 1, 0, 1, 0, 1),
              EngineeringProblems::reach),
          smooth("attenuation", normals(9), x -> product(x, j -> exp(0.35 * x[j] / (j + 1)))),
          kinked(
              "tolerance-stack", cube(14, -1, 1), x -> sum(x, j -> abs(x[j] - 0.2) * pow(0.6, j))),
          smooth(
              "radial-bump",
              cube(18, 0, 1),
              x -> exp(-sum(x, j -> 4 * pow((x[j] - 0.3) / (j + 1), 2)))),
          smooth(
              "saturation",
              normals(32),
              x -> Math.tanh(sum(x, j -> 0.5 * x[j] / (j + 1))) + 0.1 * x[1] * x[2]),
          smooth(
              "weighted-log",
              cube(50, 0, 1),
              x -> log(0.2 + sum(x, j -> x[j] * x[j] * pow(0.85, j)))));

  private EngineeringProblems() {}

  /**
   * Conductivity, film coefficient, thickness, and base and air temperature give 30 temperatures.
   */
  private static double[] fin(double[] x) {
    double decay = 0.08 * sqrt(2 * x[1] / (x[0] * x[2]));
    return IntStream.range(0, 30)
        .mapToDouble(
            i -> x[4] + (x[3] - x[4]) * Math.cosh(decay * (1 - i / 29.0)) / Math.cosh(decay))
        .toArray();
  }

  private static double circuit(double[] x) {
    double gain = x[5] * (x[4] + 9);
    return ((12 * x[1] / (x[0] + x[1]) + 0.74) * gain + 11.35 * x[2] + 0.74 * x[2] * gain / x[3])
        / (gain + x[2]);
  }

  /** Four angles and four lengths give the distance of the hand from the shoulder. */
  private static double reach(double[] x) {
    double angle = 0;
    double across = 0;
    double up = 0;
    for (int link = 0; link < 4; link++) {
      angle += x[link];
      across += x[4 + link] * cos(angle);
      up += x[4 + link] * sin(angle);
    }
    return Math.hypot(across, up);
  }
}
