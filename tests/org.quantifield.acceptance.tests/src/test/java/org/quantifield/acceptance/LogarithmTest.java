package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quantifield.core.Progress;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.History;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;
import org.quantifield.results.internal.Statistic;
import org.quantifield.simulation.internal.Output;
import org.quantifield.study.Analysis;
import org.quantifield.study.Results;
import org.quantifield.study.Statistics;
import org.quantifield.study.internal.input.Scenario;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.whatif.ScatterMap;
import org.quantifield.study.internal.whatif.WhatIf;

/**
 * Outputs that are fitted by their logarithm, against the closed forms of the lognormal
 * distribution. The parameters a and b are standard normal, and each logarithm is linear in them,
 * so that only the sampling errs.
 */
class LogarithmTest {

  private static final String INPUTS =
      """
      parameters:
        a: {distribution: {type: normal, mean: 0, std: 1}}
        b: {distribution: {type: normal, mean: 0, std: 1}}
      """;

  /**
   * The 0.95-quantile of the standard normal distribution, and the probability beyond 4 (Abramowitz
   * and Stegun, table 26.1).
   */
  private static final double Z95 = 1.644854;

  private static final double BEYOND_FOUR = 3.1671e-5;

  /**
   * Relative; three standard errors of a 0.05-quantile of 16,384 independent samples with a log-std
   * of 0.5.
   */
  private static final double SAMPLING = 0.025;

  @TempDir Path folder;

  private Path study(ToDoubleFunction<double[]> f, String yaml) {
    return Formula.study(folder, f, INPUTS + yaml);
  }

  private static JsonNode run(Path study, Object... more) {
    return Cli.run(Stream.concat(Stream.of("run", study, "--json"), Stream.of(more)).toArray())
        .json();
  }

  private static void assertNear(double expected, double actual, double share) {
    assertEquals(expected, actual, share * Math.abs(expected));
  }

  private static String transform(JsonNode answer, String output) {
    return answer.at("/surrogate/outputs/" + output + "/transform").asText();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void aLognormalOutputIsFoundAndKeptInTheStoredFit(int sign) {
    Path study =
        study(
            x -> sign * 1e4 * Math.exp(0.4 * x[0] + 0.3 * x[1]),
            """
        method: {type: auto, maxSolves: 20}
        statistics: {quantiles: [0.05, 0.95], sobol: true, exceedance: [%s]}
        """
                .formatted(sign * 1e4 * Math.exp(sign * 2.0)));
    JsonNode answer = run(study);
    assertEquals("log", transform(answer, "f"));
    assertEquals(List.of(), Reply.findings(answer));
    JsonNode f = answer.at("/scenarios/base/f/0");
    assertNear(sign * 1e4 * Math.exp(0.125), f.get("mean").asDouble(), SAMPLING);
    assertNear(
        1e4 * Math.sqrt(Math.exp(0.25) * Math.expm1(0.25)), f.get("std").asDouble(), SAMPLING);
    assertNear(
        sign * 1e4 * Math.exp(-sign * 0.5 * Z95), f.at("/quantiles/0.05").asDouble(), SAMPLING);
    // The sampler of rare failures aims at 10 %.
    assertNear(BEYOND_FOUR, f.get("exceedance").elements().next().asDouble(), 0.1);
    JsonNode again = run(study);
    assertTrue(again.at("/surrogate/reused").asBoolean());
    assertEquals(answer.get("scenarios"), again.get("scenarios"));
  }

  /** Of the logarithm, a would have 0.8 of the variance alone and in total. */
  @ParameterizedTest
  @ValueSource(strings = {"rbf", "collocation", "adaptive", "auto"})
  void everyMethodTakesALogarithmThatIsAskedFor(String method) {
    Results results =
        Analysis.parse(
                INPUTS
                    + "outputs: {f: {transform: log}}\nstatistics: {quantiles: [0.05], sobol: true, samples: 16384}",
                folder.resolve("s.study.yaml"))
            .withModel(
                "lognormal",
                point ->
                    Dataset.of(
                        Field.scalar("f", Math.exp(0.8 * point.get("a") + 0.4 * point.get("b")))))
            .with(
                "method",
                method.startsWith("a")
                    ? "{type: " + method + ", maxSolves: 20}"
                    : "{type: " + method + "}")
            .run();
    Statistics f = results.statistics("base", "f").get(0);
    assertNear(Math.exp(-Math.sqrt(0.8) * Z95), f.quantile(0.05), 2 * SAMPLING);
    // Half of the distance to the logarithm's indices.
    assertEquals(Math.expm1(0.64) / Math.expm1(0.8), f.sobolFirst("a"), 0.034);
    assertEquals(1 - Math.expm1(0.16) / Math.expm1(0.8), f.sobolTotal("a"), 0.029);
    assertNear(
        Math.exp(0.8 * 3 - 0.4), results.predict(Map.of("a", 3.0, "b", -1.0)).values("f")[0], 1e-9);
    assertTrue(Double.isFinite(results.predict(Map.of("a", 1e4)).values("f")[0]));
  }

  @Test
  void eachOutputGetsItsScaleAndItsForm() {
    JsonNode answer =
        run(
            Formula.studyOfFields(
                folder,
                x ->
                    Dataset.of(
                        Field.scalar("plane", 10 + x[0] + x[1]),
                        Field.scalar("fixed", 3),
                        Field.scalar("life", Math.exp(2 * x[0] - x[1])),
                        Field.scalar("kink", Math.abs(x[0] - 0.3) + x[1])),
                INPUTS + "method: {type: auto, maxSolves: 24}"));
    assertEquals(
        List.of("none", "none", "log", "none"),
        Stream.of("plane", "fixed", "life", "kink").map(name -> transform(answer, name)).toList());
    assertEquals(0, answer.at("/surrogate/outputs/life/estimatedError").asDouble(), 1e-6);
    assertEquals(0, answer.at("/surrogate/outputs/plane/estimatedError").asDouble(), 1e-6);
    assertEquals(
        answer.at("/surrogate/outputs/kink/estimatedError"),
        answer.at("/surrogate/estimatedError"));
  }

  @Test
  @Tag("slow")
  void aLogarithmThatGainsLittleIsLeftToSmallOutputs() {
    JsonNode answer =
        run(
            Formula.studyOfFields(
                folder,
                x -> {
                  double value =
                      Math.exp(0.4 * x[0] + 0.2 * x[1] + 0.05 * Math.sin(40 * x[0] * x[1]));
                  return Dataset.of(
                      Field.scalar("small", value),
                      new Field(
                          "large",
                          Location.GLOBAL,
                          DoubleStream.generate(() -> value).limit(10_001).toArray()));
                },
                INPUTS
                    + "method: {type: rbf, extraPoints: 14, placement: space-filling, trend: linear}\nstatistics: {samples: 16}"));
    assertEquals(
        List.of("log", "none"), List.of(transform(answer, "small"), transform(answer, "large")));
  }

  @Test
  void manyOutputsShareAFormOnScalesOfTheirOwn() {
    JsonNode answer =
        run(
            Formula.studyOfFields(
                folder,
                x ->
                    Dataset.of(
                        IntStream.range(0, 10)
                            .mapToObj(
                                k ->
                                    Field.scalar(
                                        "f" + k,
                                        k % 2 == 0
                                            ? 50 + k * x[0] + x[1]
                                            : Math.exp(0.1 * k * x[0] + x[1])))
                            .toArray(Field[]::new)),
                INPUTS + "method: {type: auto, maxSolves: 20}\nstatistics: {samples: 256}"));
    IntStream.range(0, 10)
        .forEach(k -> assertEquals(k % 2 == 0 ? "none" : "log", transform(answer, "f" + k)));
    assertEquals(0, answer.at("/surrogate/estimatedError").asDouble(), 1e-6);
  }

  @Test
  void aQuantileOfTheOtherSignIsFoundAndItsRemedyWorks() {
    Path study =
        study(
            x -> Math.exp(2 * x[0] + x[1]),
            "outputs: {f: {transform: none}}\nmethod: {type: auto, maxSolves: 20}\nstatistics: {quantiles: [0.05]}");
    Reply.assertFinds(run(study), "quantile-of-other-sign", "f");
    JsonNode mended = run(study, "--set", "outputs.f.transform=log");
    assertFalse(Reply.findings(mended).contains("quantile-of-other-sign"));
    assertEquals(0, mended.at("/solves/new").asInt());
    assertNear(
        Math.exp(-Math.sqrt(5) * Z95),
        mended.at("/scenarios/base/f/0/quantiles/0.05").asDouble(),
        4.5 * SAMPLING);
  }

  @Test
  void aPlaneMayCrossZeroWhereNoRunHas() {
    JsonNode answer =
        run(
            study(
                x -> 1 + 0.1 * x[0],
                """
        method: {type: auto, maxSolves: 20}
        scenarios: {wide: {distributions: {a: {type: normal, mean: 0, std: 10}}}}
        statistics: {quantiles: [0.05]}
        """));
    assertTrue(answer.at("/scenarios/wide/f/0/quantiles/0.05").asDouble() < 0);
    assertFalse(Reply.findings(answer).contains("quantile-of-other-sign"));
  }

  /**
   * All runs of this margin are positive, and nearly lognormal. It is negative for a below -5.3.
   */
  @Test
  void aLimitAtZeroRulesOutTheLogarithm() {
    Path study =
        study(
            x -> Math.exp(x[0] + 0.1 * x[1]) - 0.005,
            "method: {type: rbf, extraPoints: 14}\nstatistics: {samples: 256}");
    assertEquals("log", transform(run(study), "f"));
    JsonNode asked = run(study, "--set", "limits.safe.below=0");
    assertEquals("none", transform(asked, "f"));
    assertEquals(0, asked.at("/solves/new").asInt());
  }

  @Test
  void whatHasNoLogarithmIsRefused() {
    Cli.run("run", study(x -> Math.max(0, 1 + x[0]), "outputs: {f: {transform: log}}"))
        .assertFails(2, "f has no logarithm: it is 0 in the run with a=-");
    Cli.run("run", study(x -> 1, "quantities: {q: {space: max}}\noutputs: {q: {transform: log}}"))
        .assertFails(2, "is not fitted itself");
  }

  @Test
  void tablesAndWhatIfGiveTheOutputItself() {
    Mesh mesh = HistoryTest.line(5);
    Path study =
        Formula.studyOfFields(
            folder,
            x ->
                new Dataset(
                    Optional.of(mesh),
                    List.of(
                        new Field(
                            "u",
                            Location.NODE,
                            IntStream.range(0, 5)
                                .mapToDouble(node -> u(node, 3, x[0], x[1]))
                                .toArray()))),
            INPUTS
                + "outputs: {u: {transform: log}}\nmethod: {type: rbf}\nprobes: [[3.5]]\nstatistics: {samples: 4096}");
    run(study);
    JsonNode rows =
        Cli.run(
                "predict",
                study,
                "--table",
                Cli.write(folder, "points.csv", "a,b\n1,-2\n"),
                "--json")
            .json();
    assertNear(
        (u(3, 3, 1, -2) + u(4, 3, 1, -2)) / 2, rows.at("/rows/0/outputs/u/0").asDouble(), 1e-9);
    WhatIf engine =
        WhatIf.open(Study.read(study, List.of()), Study.resultsOf(study), 1, Progress.NONE);
    Output u = engine.outputs().get(0);
    Scenario base = engine.study().scenarios().get(0);
    assertNear(mean(4, 3), engine.at(u, 4, base, Progress.NONE).mean(), SAMPLING);
    List<ScatterMap> maps = new ArrayList<>();
    engine.maps(u, base, Statistic.Kind.QUANTILE.of("0.05"), Progress.NONE, maps::add);
    assertNear(
        16 * Math.exp(-0.5 * Z95), maps.get(maps.size() - 1).asked().values()[4], 2 * SAMPLING);
  }

  /**
   * On a line from 0 to 4, u = x (1 + t) exp(0.1 x a + 0.1 t b), which is always 0 at the first
   * node.
   */
  private static double u(double x, double t, double a, double b) {
    return x * (1 + t) * Math.exp(0.1 * x * a + 0.1 * t * b);
  }

  private Results history(int nodes, String yaml) {
    Mesh mesh = HistoryTest.line(nodes);
    double[] times = {0, 1, 2, 3};
    return Analysis.parse(INPUTS + yaml, folder.resolve("s.study.yaml"))
        .withModel(
            "history",
            point -> {
              double[] values = new double[nodes * times.length];
              Arrays.setAll(
                  values,
                  i ->
                      u(
                          mesh.coordinate(i % nodes, 0),
                          times[i / nodes],
                          point.get("a"),
                          point.get("b")));
              return new Dataset(
                  Optional.of(mesh), new History("u", Location.NODE, times, values).fields());
            })
        .run();
  }

  private static double mean(double x, double t) {
    return x * (1 + t) * Math.exp(0.005 * (x * x + t * t));
  }

  @Test
  void aHistoryWithAFixedBoundaryHasAllItsQuantities() {
    Results results =
        history(
            5,
            """
        quantities:
          peak: {space: max, time: max}
          floor: {space: min, time: max}
          peakMap: {time: max}
          when: {space: mean, time: time-of-max}
          hottest: {space: max}
          between: {space: max, time: 2.5}
          meanMap: {time: mean}
          dose: {at: [3.5], time: integral}
          largestMean: {space: mean, time: max}
        probes: [[4], [0.5], [0]]
        method: {type: auto, maxSolves: 20}
        statistics: {quantiles: [0.05], sobol: true, exceedance: [0], samples: 4096}
        """);
    assertEquals(List.of(), results.findingIds());
    List<Statistics> u = results.statistics("base", "u");
    assertNear(16 * Math.exp(-0.5 * Z95), u.get(3).quantile(0.05), 2 * SAMPLING);
    assertNear(mean(1, 3) / 2, u.get(7).mean(), SAMPLING);
    assertEquals(0, u.get(11).mean());
    assertEquals(0, results.statistics("base", "floor").get(0).mean());
    assertArrayEquals(
        new double[] {0, mean(1, 3), mean(2, 3), mean(3, 3), mean(4, 3)},
        results.history("base", "u", "mean").frame(3).values(),
        SAMPLING);
    assertEquals(
        Math.expm1(0.16) / Math.expm1(0.25),
        results.history("base", "u", "sobol_first_a").frame(3).values()[4],
        0.03);
    // A peak lies elsewhere only once in 500 samples, and then hardly higher.
    Map.of(
            "peak",
            mean(4, 3),
            "peakMap",
            mean(4, 3),
            "when",
            3.0,
            "hottest",
            mean(4, 0),
            "between",
            (mean(4, 2) + mean(4, 3)) / 2,
            "meanMap",
            (mean(4, 0) / 2 + mean(4, 1) + mean(4, 2) + mean(4, 3) / 2) / 3,
            "dose",
            DoubleStream.of(3, 4)
                    .map(x -> mean(x, 0) / 2 + mean(x, 1) + mean(x, 2) + mean(x, 3) / 2)
                    .sum()
                / 2,
            "largestMean",
            (mean(1, 3) + mean(2, 3) + mean(3, 3) + mean(4, 3) / 2) / 4)
        .forEach(
            (name, mean) ->
                assertEquals(
                    mean, results.statistics("base", name).get(0).mean(), 0.005 * mean, name));
  }

  /**
   * The mean over 2,001 nodes is merged into fewer terms. Its expectation is the integral of x
   * exp(0.005 x²) / 4.
   */
  @Test
  @Tag("slow")
  void aMeanOverManyNodesKeepsItsValue() {
    Results results =
        history(
            2001,
            "quantities: {level: {space: mean, time: 0}}\nmethod: {type: auto, maxSolves: 20}\nstatistics: {samples: 4096}");
    assertNear(25 * Math.expm1(0.08), results.statistics("base", "level").get(0).mean(), 0.002);
  }

  @Test
  @Tag("slow")
  void runsAreAimedAtLimitsInBothTails() {
    Results results =
        history(
            5,
            """
        quantities: {end: {at: [4], time: last}}
        limits:
          high: {of: u, above: %s}
          low: {of: end, below: %s}
          negative: {of: u, below: 0, allowed: 1e-6}
        outputs: {u: {transform: log}}
        statistics: {samples: 256}
        method: {type: auto, maxSolves: 40}
        """
                .formatted(16 * Math.exp(2), 16 * Math.exp(-2)));
    assertNear(BEYOND_FOUR, results.limit("base", "high").probability(), 0.1);
    assertNear(BEYOND_FOUR, results.limit("base", "low").probability(), 0.1);
    assertEquals(0, results.limit("base", "negative").probability(), 1e-6);
  }
}
