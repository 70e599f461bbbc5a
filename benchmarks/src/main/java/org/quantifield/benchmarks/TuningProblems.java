package org.quantifield.benchmarks;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.quantifield.benchmarks.TestFunction.box;
import static org.quantifield.benchmarks.TestFunction.cube;
import static org.quantifield.benchmarks.TestFunction.kinked;
import static org.quantifield.benchmarks.TestFunction.normals;
import static org.quantifield.benchmarks.TestFunction.smooth;
import static org.quantifield.benchmarks.TestFunction.sum;

import java.util.Arrays;
import java.util.List;
import org.quantifield.numerics.internal.Dense;

/** The problems on which the constants of the method auto are chosen. */
final class TuningProblems {
  static final List<TestFunction> ALL =
      List.of(
          smooth("two-peaks", cube(2, 0, 1), x -> peak(x, 0.25, 12) + 0.6 * peak(x, 0.7, 30)),
          smooth(
              "rosenbrock",
              cube(3, -2, 2),
              x ->
                  sum(
                      x,
                      j -> j == 2 ? 0 : 100 * pow(x[j + 1] - x[j] * x[j], 2) + pow(1 - x[j], 2))),
          kinked("tent", cube(4, 0, 1), x -> exp(-sum(x, j -> 3.0 / (j + 1) * abs(x[j] - 0.4)))),
          smooth("cantilever", normals(4), TuningProblems::cantilever),
          smooth("oscillatory", cube(5, 0, 1), x -> cos(1 + sum(x, j -> 4.0 / (j + 1) * x[j]))),
          kinked(
              "larger-load",
              cube(6, 0, 1),
              x -> Math.max(x[0] + x[1] * x[2], 1.3 * x[3] + 0.3 * x[4]) + 0.1 * x[5]),
          smooth(
              "piston",
              box(30, 60, 0.005, 0.02, 0.002, 0.01, 1000, 5000, 90000, 110000, 290, 296, 340, 360),
              TuningProblems::piston),
          smooth(
              "corner-peak", cube(10, 0, 1), x -> pow(1 + sum(x, j -> 0.5 / (j + 1) * x[j]), -5)),
          smooth(
              "friedman",
              cube(10, 0, 1),
              x -> 10 * sin(PI * x[0] * x[1]) + 20 * pow(x[2] - 0.5, 2) + 10 * x[3] + 5 * x[4]),
          new TestFunction("rod", false, normals(12), x -> rod(x, 0.4, 1)),
          new TestFunction("mild-rod", false, normals(20), x -> rod(x, 0.1, 1)),
          kinked(
              "contact",
              cube(16, -1, 1),
              x -> Math.max(0, sum(x, j -> x[j] / (j + 1))) + 0.2 * x[15]),
          smooth("decay", cube(30, -1, 1), x -> exp(sum(x, j -> x[j] / pow(j + 1, 1.2)))));

  private TuningProblems() {}

  private static double peak(double[] x, double centre, double sharpness) {
    return exp(-sharpness * sum(x, j -> pow(x[j] - centre, 2)));
  }

  private static double cantilever(double[] x) {
    return Math.hypot((1000 + 100 * x[0]) / 9, (500 + 100 * x[1]) / 4)
        / (1 + 0.05 * x[2])
        / pow(1 + 0.04 * x[3], 3);
  }

  private static double piston(double[] x) {
    double load = x[4] * x[1] + 19.62 * x[0] - x[3] * x[2] / x[1];
    double gas = x[4] * x[2] * x[5] / x[6];
    double volume = x[1] / (2 * x[3]) * (sqrt(load * load + 4 * x[3] * gas) - load);
    return 2 * PI * sqrt(x[0] / (x[3] + x[1] * x[1] * gas / (volume * volume)));
  }

  /** The temperature along a rod held at 0 and 1, whose conductivity is lognormal. */
  private static double[] rod(double[] x, double size, double decay) {
    double[] resistance = new double[40];
    for (int i = 0; i < resistance.length; i++) {
      double at = (i + 0.5) / resistance.length;
      double segment = exp(-size * sum(x, j -> x[j] * cos((j + 1) * PI * at) / pow(j + 1, decay)));
      resistance[i] = segment + (i > 0 ? resistance[i - 1] : 0);
    }
    return Dense.scaled(1 / resistance[39], Arrays.copyOf(resistance, 39));
  }
}
