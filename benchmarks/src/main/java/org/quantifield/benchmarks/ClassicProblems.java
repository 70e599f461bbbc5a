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

/** Problems with published statistics, and some akin to them; they serve for tuning too. */
final class ClassicProblems {
  private static final double[] G_WEIGHTS = {0, 1, 4.5, 9, 99, 99, 99, 99};

  static final List<TestFunction> ALL =
      List.of(
          smooth("branin", box(-5, 10, 0, 15), ClassicProblems::branin),
          kinked("cone", cube(2, -1, 1), x -> Math.hypot(x[0] - 0.2, x[1] + 0.3)),
          smooth(
              "ishigami",
              cube(3, -PI, PI),
              x -> sin(x[0]) * (1 + 0.1 * pow(x[2], 4)) + 7 * pow(sin(x[1]), 2)),
          new TestFunction(
              "damped-spring",
              false,
              box(0.8, 1.2, 20, 30, 0.3, 0.9, -1, 1),
              ClassicProblems::spring),
          smooth(
              "product-peak",
              cube(6, 0, 1),
              x -> product(x, j -> 1 / (0.15 * (j + 1) + pow(x[j] - 0.35, 2)))),
          smooth(
              "borehole",
              box(
                  0.05, 0.15, 100, 50000, 63070, 115600, 990, 1110, 63.1, 116, 700, 820, 1120, 1680,
                  9855, 12045),
              ClassicProblems::borehole),
          kinked(
              "g-function",
              cube(8, 0, 1),
              x -> product(x, j -> (abs(4 * x[j] - 2) + G_WEIGHTS[j]) / (1 + G_WEIGHTS[j]))),
          smooth(
              "wing-weight",
              box(
                  150, 200, 220, 300, 6, 10, -10, 10, 16, 45, 0.5, 1, 0.08, 0.18, 2.5, 6, 1700,
                  2500, 0.025, 0.08),
              ClassicProblems::wingWeight),
          kinked(
              "weakest-link",
              normals(12),
              x -> IntStream.range(0, 12).mapToDouble(j -> 0.4 * j + x[j]).min().orElseThrow()),
          smooth(
              "coupled-chain",
              cube(20, -1, 1),
              x -> sum(x, j -> (x[j] + sin(2 * x[j]) * x[(j + 1) % 20]) / (j + 1))),
          kinked("folded-ridge", cube(25, -1, 1), x -> abs(0.3 + sum(x, j -> x[j] * pow(0.7, j)))),
          smooth(
              "series-springs",
              cube(50, -1, 1),
              x -> 1 / sum(x, j -> 1 / ((1 + 0.5 * x[j]) * (j + 1)))));

  private ClassicProblems() {}

  private static double branin(double[] x) {
    double valley = x[1] - 5.1 * pow(x[0] / (2 * PI), 2) + 5 * x[0] / PI - 6;
    return valley * valley + 10 * (1 - 1 / (8 * PI)) * cos(x[0]) + 10;
  }

  /** Mass, stiffness, damping and starting speed give the displacement at 50 times. */
  private static double[] spring(double[] x) {
    double rate = x[2] / (2 * x[0]);
    double omega = sqrt(x[1] / x[0] - rate * rate);
    return IntStream.range(0, 50)
        .mapToDouble(i -> 0.1 * i)
        .map(t -> exp(-rate * t) * (cos(omega * t) + (x[3] + rate) / omega * sin(omega * t)))
        .toArray();
  }

  /** In the order rw, r, Tu, Hu, Tl, Hl, L, Kw. */
  private static double borehole(double[] x) {
    double spread = log(x[1] / x[0]);
    return 2
        * PI
        * x[2]
        * (x[3] - x[5])
        / (spread * (1 + 2 * x[6] * x[2] / (spread * x[0] * x[0] * x[7]) + x[2] / x[4]));
  }

  private static double wingWeight(double[] x) {
    double sweep = cos(Math.toRadians(x[3]));
    double wing = 0.036 * pow(x[0], 0.758) * pow(x[1], 0.0035) * pow(x[2] / (sweep * sweep), 0.6);
    return wing
            * pow(x[4], 0.006)
            * pow(x[5], 0.04)
            * pow(100 * x[6] / sweep, -0.3)
            * pow(x[7] * x[8], 0.49)
        + x[0] * x[9];
  }
}
