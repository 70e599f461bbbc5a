package org.quantifield.benchmarks.limits;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.quantifield.distributions.Normal;

/** Published reliability problems, and some that are made to deceive. */
public final class LimitProblems {
  private static final double SQRT2 = Math.sqrt(2);

  /**
   * Four branches is from Waarts (2000), the oscillator from Echard, Gayton and Lemaire (2011) with
   * a smaller force, and the RP problems from otbenchmark. RP14's probability is otbenchmark's,
   * those of the oscillator and the bar are from importance sampling, to 0.5 %, and the others are
   * exact.
   */
  public static final List<LimitProblem> PUBLISHED =
      List.of(
          LimitProblem.margin(
              "four branches",
              normals(2),
              u ->
                  Math.min(
                      3 + 0.1 * Math.pow(u[0] - u[1], 2) - Math.abs(u[0] + u[1]) / SQRT2,
                      7 / SQRT2 - Math.abs(u[0] - u[1])),
              2.2228e-3),
          LimitProblem.margin(
              "RP14",
              List.of(
                  "{type: uniform, min: 70, max: 80}",
                  LimitProblem.normal(39, 0.1),
                  "{type: gumbel, mean: 1500, std: 350}",
                  LimitProblem.normal(400, 0.1),
                  LimitProblem.normal(250000, 35000)),
              x -> x[0] - 32 / (Math.PI * Math.pow(x[1], 3)) * Math.hypot(x[2] * x[3] / 4, x[4]),
              7.7285e-4),
          LimitProblem.margin(
              "oscillator",
              List.of(
                  LimitProblem.normal(1, 0.05),
                  LimitProblem.normal(1, 0.1),
                  LimitProblem.normal(0.1, 0.01),
                  LimitProblem.normal(0.5, 0.05),
                  LimitProblem.normal(0.6, 0.1),
                  LimitProblem.normal(1, 0.2)),
              x ->
                  3 * x[3]
                      - Math.abs(
                          2
                              * x[4]
                              * Math.sin(Math.sqrt((x[1] + x[2]) / x[0]) * x[5] / 2)
                              / (x[1] + x[2])),
              9.13e-6),
          LimitProblem.margin(
              "RP28",
              List.of(LimitProblem.normal(78064, 11710), LimitProblem.normal(0.0104, 0.00156)),
              x -> x[0] * x[1] - 146.14,
              1.4533e-7),
          LimitProblem.margin("RP111", normals(2), u -> 12.5 - Math.abs(u[0] * u[1]), 8.0351e-7),
          new LimitProblem("bar", normals(9), LimitProblems::bar, "above: 2.2", 1.227e-6),
          LimitProblem.margin(
              "RP54",
              Collections.nCopies(20, "{type: exponential, mean: 1}"),
              x -> Arrays.stream(x).sum() - 8.951,
              9.906e-4));

  /** Each has a closed form, and hides its failure from a surrogate of the bulk. */
  public static final List<LimitProblem> DECEPTIVE =
      List.of(
          LimitProblem.margin(
              "far second mode",
              normals(3),
              u -> Math.min(5 - u[0], 8 * (3.3 + (u[1] + u[2]) / SQRT2)),
              tail(5) + tail(3.3)),
          LimitProblem.margin(
              "slope that leads away",
              normals(4),
              u -> 6 - u[0] - 40 * Math.max(0, -u[0] - 3.2),
              tail(6) + tail(134.0 / 39)),
          LimitProblem.margin(
              "contact on a plateau", normals(5), u -> 1 - 5 * Math.max(0, u[3] - 3.3), tail(3.5)),
          LimitProblem.margin(
              "jump", normals(6), u -> u[4] < -3.4 ? -1 : 10 + u[0] + 0.5 * u[1], tail(3.4)),
          LimitProblem.margin(
              "heavy tail",
              List.of(lognormal(1.5), lognormal(0.3)),
              x -> Math.exp(3.5 * Math.hypot(1.5, 0.3)) - x[0] / x[1],
              tail(3.5)),
          LimitProblem.margin(
              "product of lognormals",
              Collections.nCopies(6, lognormal(0.5)),
              x -> Math.exp(3.8 * 0.5 * Math.sqrt(6)) - Arrays.stream(x).reduce(1, (a, b) -> a * b),
              tail(3.8)),
          LimitProblem.margin(
              "small product of lognormals",
              Collections.nCopies(4, lognormal(0.6)),
              x -> Arrays.stream(x).reduce(1, (a, b) -> a * b) - Math.exp(-3.5 * 1.2),
              tail(3.5)),
          LimitProblem.margin(
              "corner of a box",
              Collections.nCopies(3, "{type: uniform, min: 0, max: 1}"),
              x -> 1 - Math.exp(12 * (x[0] + x[1] + x[2] - 2.85)),
              Math.pow(0.15, 3) / 6),
          LimitProblem.margin(
              "two of eight together",
              normals(8),
              u -> Math.min(7 - u[0], 6 * (3.3 - (u[2] - u[5]) / SQRT2)),
              tail(3.3)),
          LimitProblem.margin(
              "oblique jump",
              normals(4),
              u -> u[0] - u[1] + u[3] > 3.4 * Math.sqrt(3) ? -1 : 8 + u[2],
              tail(3.4)),
          LimitProblem.margin(
              "flag", normals(2), u -> u[0] + u[1] > 3 ? -0.5 : 0.5, tail(3 / SQRT2)),
          LimitProblem.margin(
              "jump beside a bound",
              List.of("{type: exponential, mean: 1}", LimitProblem.NORMAL),
              x -> 8 - x[1] - (x[0] < 0.005 ? 20 : 0),
              -Math.expm1(-0.005)));

  private LimitProblems() {}

  private static List<String> normals(int count) {
    return Collections.nCopies(count, LimitProblem.NORMAL);
  }

  private static String lognormal(double sigma) {
    return "{type: lognormal, mu: 0, sigma: " + sigma + "}";
  }

  private static double tail(double index) {
    return Normal.STANDARD.cumulative(-index);
  }

  /** The stress along a bar with three notches and a random section. Its hot spot moves. */
  private static double[] bar(double[] u) {
    return IntStream.rangeClosed(0, 100)
        .mapToDouble(node -> node / 100.0)
        .map(
            x ->
                (1 + 0.05 * u[0])
                    * (1 + 0.3 * Math.pow(Math.sin(3 * Math.PI * x), 2))
                    * Math.exp(
                        0.1
                            * IntStream.rangeClosed(1, 8)
                                .mapToDouble(k -> u[k] * Math.cos(k * Math.PI * x) / k)
                                .sum()))
        .toArray();
  }
}
