package org.quantifield.benchmarks;

import static java.lang.Math.cos;
import static java.lang.Math.exp;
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

/** The problems on which results are reported. No constant of a method is chosen on them. */
public final class HeldOutProblems {
  public static final List<TestFunction> ALL =
      List.of(
          smooth(
              "projectile",
              box(10, 30, 0.2, 1.3),
              x -> x[0] * cos(x[1]) * (x[0] * sin(x[1]) + sqrt(pow(x[0] * sin(x[1]), 2) + 200))),
          kinked(
              "bolted-joint",
              box(0, 2, 0.6, 1.4),
              x -> Math.max(x[1] + 0.25 * x[0], x[0]) * (1 + 0.1 * x[1])),
          smooth(
              "tunnel-diode",
              box(0, 0.6, 0.08, 0.14, 0.8, 1.2),
              x -> x[2] * x[0] / x[1] * exp(1 - x[0] / x[1]) + 0.002 * exp(10 * x[0])),
          new TestFunction(
              "two-step-reaction",
              false,
              box(0.5, 2, 2.2, 4, 0.8, 1.2, 0, 0.3),
              HeldOutProblems::intermediate),
          kinked(
              "wind-turbine",
              box(3, 16, 1.1, 1.3, 0.38, 0.48, 11, 13, -0.3, 0.3),
              x -> x[1] * x[2] * pow(Math.min(x[0] * cos(x[4]), x[3]), 3)),
          smooth(
              "creep-strain",
              normals(6),
              x ->
                  exp(0.1 * x[0] - 9 / (1 + 0.02 * x[1]) + 9) * pow(1 + 0.06 * x[2], 4 + 0.3 * x[3])
                      + 0.3 * (1 + 0.1 * x[4]) / (1 + 0.05 * x[5])),
          kinked(
              "soil-slope",
              cube(7, -1, 1),
              x ->
                  Math.min(
                          (1.3 + 0.4 * x[0] + 0.2 * x[1]) / (1 + 0.2 * x[2]),
                          1.5 + 0.3 * x[3] * (1 + 0.5 * x[4]) - 0.2 * x[2])
                      + 0.05 * (x[5] - x[6])),
          smooth(
              "gear-train",
              cube(9, -1, 1),
              x ->
                  sin(0.8 + sum(x, j -> 0.9 * x[j] / (j + 1)))
                      * (1 + 0.2 * x[1] * x[1] + 0.1 * x[8])),
          smooth(
              "parallel-pipes",
              cube(12, 0.7, 1.3),
              x -> pow(sum(x, j -> pow(x[j], 2.5) * pow(0.7, j)), -2)),
          new TestFunction("stirred-tanks", false, normals(14), HeldOutProblems::tanks),
          kinked(
              "leaf-spring",
              cube(18, -1, 1),
              x ->
                  Math.min(sum(x, j -> x[j] / (j + 1)), 0.2 + 0.4 * sum(x, j -> x[j] / (j + 1)))
                      + 0.2 * x[2] * x[2]),
          smooth(
              "rough-mirror",
              normals(21),
              x -> exp(-sum(x, j -> pow(0.4 + 0.4 * x[j], 2) * pow(0.6, j)))),
          kinked(
              "imbalance",
              cube(26, -1, 1),
              x ->
                  Math.hypot(
                      0.8 + sum(x, j -> x[j] * cos(j) / (j + 1)),
                      sum(x, j -> x[j] * sin(j) / (j + 1)))),
          smooth(
              "mixture-viscosity",
              cube(34, 0, 1),
              x -> pow(sum(x, j -> sqrt(0.3 + x[j]) / pow(j + 1, 1.3)), 3)),
          kinked(
              "peak-tariff",
              cube(42, 0, 1),
              x -> sum(x, j -> x[j] / (j + 1)) + 1.5 * Math.max(0, x[0] + 0.5 * x[1] - 0.9)),
          smooth(
              "laminate",
              cube(50, -1, 1),
              x -> product(x, j -> 1 + 0.5 * sin(1.5 * x[j]) / (j + 1)) / (2 + 0.5 * x[1])));

  private HeldOutProblems() {}

  /** Two rates, the charge and a delay give the intermediate's concentration at 30 times. */
  private static double[] intermediate(double[] x) {
    return IntStream.range(0, 30)
        .mapToDouble(i -> 0.4 + 0.1 * i - x[3])
        .map(t -> x[2] * x[0] / (x[1] - x[0]) * (exp(-x[0] * t) - exp(-x[1] * t)))
        .toArray();
  }

  /** The rates in a row of ever smaller tanks give what is left after each. */
  private static double[] tanks(double[] x) {
    return IntStream.range(0, x.length)
        .mapToDouble(i -> product(x, j -> j > i ? 1 : 1 / (1 + exp(0.4 * x[j]) / (j + 1))))
        .toArray();
  }
}
