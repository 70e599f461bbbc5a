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
import static org.quantifield.benchmarks.TestFunction.product;
import static org.quantifield.benchmarks.TestFunction.smooth;
import static org.quantifield.benchmarks.TestFunction.sum;

import java.util.List;
import java.util.stream.IntStream;

/** Models of loads and processes; they serve for tuning too. */
final class ProcessProblems {
  static final List<TestFunction> ALL =
      List.of(
          smooth(
              "resonance",
              box(0.5, 1.5, 0.1, 0.3),
              x -> 1 / Math.hypot(1 - x[0] * x[0], 2 * x[0] * x[1])),
          kinked(
              "principal-stress",
              cube(3, -1, 1),
              x -> (x[0] + x[1]) / 2 + Math.hypot((x[0] - x[1]) / 2, x[2])),
          smooth(
              "reaction",
              box(330, 370, 7000, 8000, 0.5, 2, 0.8, 1.2),
              x -> x[3] * (1 - exp(-x[2] * exp(21.4 - x[1] / x[0])))),
          new TestFunction(
              "plume",
              false,
              box(7, 13, 0.02, 0.12, 0.5, 1.5, 0.1, 0.4, 0, 0.05),
              ProcessProblems::plume),
          kinked(
              "buckle-or-yield",
              box(0.8, 1.2, 0.7, 1.3, 0.9, 1.1, 0.8, 1.2, 0.9, 1.1, 0.5, 1),
              x -> Math.min(x[0] * pow(x[2], 4) / pow(x[1], 2), x[3] * pow(x[2], 2) * x[4]) / x[5]),
          smooth(
              "pipe-loss",
              normals(8),
              x ->
                  (1 + 0.1 * x[0] + 0.2 * exp(0.3 * x[1]))
                          * pow(1 + 0.08 * x[2], 1.8)
                          / pow(1 + 0.03 * x[3], 5)
                      + 0.02 * (x[4] + x[5] * x[6] + x[7])),
          kinked(
              "dead-band",
              cube(10, -1, 1),
              x -> Math.max(0, abs(sum(x, j -> x[j] * pow(0.75, j))) - 0.4) + 0.3 * x[3] * x[0]),
          smooth(
              "interference",
              cube(13, -1, 1),
              x ->
                  Math.hypot(
                      2 + sum(x, j -> cos(x[j] + j) / (j + 1)),
                      sum(x, j -> sin(x[j] + j) / (j + 1)))),
          kinked(
              "two-routes",
              normals(20),
              x ->
                  Math.max(
                      sum(x, j -> j % 2 * x[j] / (j + 1)),
                      0.2 + sum(x, j -> (1 - j % 2) * x[j] / (j + 2)))),
          new TestFunction("layered-wall", false, cube(24, 0.5, 1.5), ProcessProblems::wall),
          kinked(
              "overtime",
              cube(40, 0, 1),
              x -> sum(x, j -> (x[j] + 2 * Math.max(0, x[j] - 0.7)) / (j + 1))),
          smooth(
              "compound-growth", cube(50, -1, 1), x -> product(x, j -> 1 + 0.6 * x[j] / (j + 1))));

  private ProcessProblems() {}

  /** Mass, diffusivity, time, speed and decay give the concentration at 30 places. */
  private static double[] plume(double[] x) {
    double width = 4 * x[1] * x[2];
    return IntStream.range(0, 30)
        .mapToDouble(
            i ->
                x[0]
                    / sqrt(PI * width)
                    * exp(-pow(0.03 * i - 0.2 - x[3] * x[2], 2) / width - x[4] * x[2]))
        .toArray();
  }

  /** The conductivities of ever thinner layers give the temperature behind each but the last. */
  private static double[] wall(double[] x) {
    double whole = sum(x, j -> 1 / ((j + 1) * x[j]));
    return IntStream.range(1, x.length)
        .mapToDouble(i -> sum(x, j -> j < i ? 1 / ((j + 1) * x[j]) : 0) / whole)
        .toArray();
  }
}
