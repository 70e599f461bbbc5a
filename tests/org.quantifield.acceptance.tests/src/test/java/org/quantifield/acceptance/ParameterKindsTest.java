package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quantifield.distributions.Normal;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;
import org.quantifield.simulation.Parameter;
import org.quantifield.study.Analysis;
import org.quantifield.study.Results;

/** Every method with log-uniform, integer and choice parameters, against closed forms. */
class ParameterKindsTest {
  private static final String DISCRETE =
      """
      parameters:
        material: {distribution: {type: choice, values: [steel, alu, ti]}}
        bolts: {distribution: {type: integer, min: 4, max: 7}}
      """;
  private static final String MIXED =
      DISCRETE
          + """
            a: {range: [0, 1]}
            k: {distribution: {type: log-uniform, min: 1e-16, max: 1e-10}}
          """;
  private static final double[] FACTORS = {1, 3, 2};
  // Of the function below: that of m (1 + a), of the bolts, and of the logarithm.
  private static final double VARIANCE = 14.0 / 3 * 7 / 3 - 9 + 15.0 / 12 / 4 + 3;

  @TempDir Path folder;
  private final List<double[]> sent = new CopyOnWriteArrayList<>();

  private static double mixed(double[] x) {
    return FACTORS[(int) x[0]] * (1 + x[2]) + x[1] / 2 + Math.log10(x[3]);
  }

  private static double discrete(double[] x) {
    return FACTORS[(int) x[0]] / x[1];
  }

  private Path study(ToDoubleFunction<double[]> f, String yaml) {
    return Formula.study(
        folder,
        x -> {
          sent.add(x);
          return f.applyAsDouble(x);
        },
        yaml.contains("statistics") ? yaml : yaml + "\nstatistics: {samples: 1024}");
  }

  /** Runs a study that begins with material and bolts, and checks what the solver got. */
  private JsonNode run(Path study) {
    JsonNode answer = Cli.run("run", study, "--json").json();
    for (double[] x : sent) {
      assertTrue(List.of(0.0, 1.0, 2.0).contains(x[0]), Arrays.toString(x));
      assertTrue(List.of(4.0, 5.0, 6.0, 7.0).contains(x[1]), Arrays.toString(x));
    }
    assertEquals(sent.size(), sent.stream().map(Arrays::toString).distinct().count());
    return answer;
  }

  /** A grid of level 2 holds the function. The others may be off by a tenth of auto's tolerance. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          method: {type: collocation, level: 2}                            | 1e-9
          method: {type: collocation, grid: tensor, rule: clenshaw-curtis} | 1e-9
          method: {type: auto, maxSolves: 40}                              | 5e-3
          method: {type: rbf, extraPoints: 50, placement: space-filling}   | 5e-3
          """)
  void surrogatesMeetTheClosedForm(String method, double tolerance) {
    JsonNode answer =
        run(
            study(
                ParameterKindsTest::mixed,
                MIXED + "statistics: {sobol: true, samples: 4096}\n" + method));
    JsonNode f = answer.at("/scenarios/base/f/0");
    double std = Math.sqrt(VARIANCE);
    assertEquals(-7.25, f.get("mean").asDouble(), tolerance * std);
    assertEquals(std, f.get("std").asDouble(), tolerance * std);
    assertEquals(4, f.at("/sobol/first").size(), f.toString());
    assertEquals(1.5 / VARIANCE, f.at("/sobol/first/material").asDouble(), 0.01);
    assertEquals(3 / VARIANCE, f.at("/sobol/total/k").asDouble(), 0.01);
    assertFalse(
        Reply.findings(answer).stream().anyMatch(id -> !id.equals("no-error-estimate")),
        answer.get("findings").toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{type: auto}",
        "{type: rbf, extraPoints: 30}",
        "{type: collocation, level: 3}",
        "{type: sampling}"
      })
  void aSpaceSmallerThanTheBudgetIsSimulatedOnce(String method) {
    Path study = study(ParameterKindsTest::discrete, DISCRETE + "method: " + method);
    assertTrue(Cli.run("check", study).out().contains(" 12 "));
    JsonNode answer = run(study);
    assertEquals(12, sent.size());
    double mean = 2 * (1 / 4.0 + 1 / 5.0 + 1 / 6.0 + 1 / 7.0) / 4;
    // 1,024 Sobol points give each of twelve cells its share to within a few points.
    assertEquals(
        mean,
        answer.at("/scenarios/base/f/0/mean").asDouble(),
        method.contains("sampl") ? 2e-3 : 1e-12);
    if (!method.contains("sampling")) {
      assertEquals(0, answer.at("/surrogate/estimatedError").asDouble(-1), 1e-14);
      assertEquals(List.of(), Reply.findings(answer));
      assertEquals(0, run(study).at("/solves/new").asInt());
    }
  }

  @Test
  void aLabelWhoseRunsAllFailIsNamed() {
    JsonNode answer = run(study(x -> x[0] == 2 ? Double.NaN : x[0] + x[1], DISCRETE));
    assertEquals(12, sent.size());
    Reply.assertFinds(answer, "label-without-runs", "base");
  }

  @Test
  void anAdaptiveGridTakesIntegersAndTwoLabels() {
    String method = "method: {type: adaptive, tolerance: 1e-3}\n";
    Cli.run("check", study(x -> 0, MIXED + method)).assertFails(2, "material has 3", "method auto");
    JsonNode answer =
        run(study(ParameterKindsTest::discrete, DISCRETE.replace(", ti", "") + method));
    assertEquals(8, sent.size());
    assertEquals(List.of(), Reply.findings(answer));
    assertEquals(319.0 / 840, answer.at("/scenarios/base/f/0/mean").asDouble(), 1e-12);
  }

  @Test
  void screeningTriesEveryLabelAndKeepsTheChoice() {
    JsonNode answer =
        run(
            study(
                ParameterKindsTest::mixed,
                MIXED + "screening: {keep: 1}\nmethod: {type: collocation, grid: tensor}"));
    // The effect of the material at a = 0.5 has the standard deviation of 1.5, 4.5 and 3.
    assertEquals(
        Math.sqrt(1.5),
        answer.at("/screening/S/material").asDouble(),
        1e-12,
        answer.get("screening").toString());
    assertEquals("[\"k\",\"material\"]", answer.at("/screening/kept").toString());
    // The dropped a stays as a line through the centre, where alu has the factor 3.
    assertEquals(-7.25, answer.at("/scenarios/base/f/0/mean").asDouble(), 1e-9);
    Cli.run("check", study(x -> 0, MIXED + "screening: {fullHessian: true}"))
        .assertFails(2, "material is a choice");
  }

  @Test
  void scenariosReweighFixAndNarrowWithoutNewRuns() {
    JsonNode answer =
        run(
            study(
                ParameterKindsTest::mixed,
                MIXED
                    + """
                    method: {type: collocation, level: 2, validation: 5}
                    scenarios:
                      fixed: {distributions: {material: ti, bolts: 6}}
                      subset: {distributions: {material: [steel, ti], bolts: {type: integer, min: 6}}}
                      weighted: {distributions: {material: {type: choice, weights: [3, 1, 0]}}}
                      narrow: {distributions: {k: {type: lognormal, mu: -30, sigma: 1}}}
                      even: {distributions: {k: {type: uniform, min: 1e-14, max: 1e-12}}}
                      beyond: {distributions: {bolts: 9}}
                    """));
    Map.of(
            "fixed", -7.0,
            "subset", -7.5,
            "weighted", -8.0,
            "narrow", 5.75 - 30 / Math.log(10),
            "even", 5.75 - 12 + 2.0 / 99 - 1 / Math.log(10),
            "beyond", -5.5)
        .forEach(
            (name, mean) ->
                assertEquals(
                    mean, answer.at("/scenarios/" + name + "/f/0/mean").asDouble(), 1e-9, name));
    assertEquals(Math.sqrt(4 / 12.0 + 3), answer.at("/scenarios/fixed/f/0/std").asDouble(), 1e-9);
    Reply.assertFinds(answer, "outside-runs", "beyond");
    assertEquals(List.of("outside-runs"), Reply.findings(answer));
  }

  @Test
  void theOrderOfTheValuesChangesNothing() {
    List<Double> predictions = new ArrayList<>();
    for (String values : List.of("steel, alu, ti", "ti, steel, alu")) {
      Analysis analysis =
          Analysis.parse(
              MIXED.replace("steel, alu, ti", values)
                  + "method: {maxSolves: 16}\nstatistics: {samples: 256}",
              folder.resolve("s.study.yaml"));
      Parameter material = analysis.withModel("", x -> Dataset.of()).parameters().get(0);
      Results results =
          analysis
              .withModel(
                  "length",
                  x ->
                      Dataset.of(
                          Field.scalar(
                              "f",
                              Math.sin(material.text(x.get("material")).length() * x.get("a")))))
              .run();
      predictions.add(
          results.predict(Map.of("material", material.parse("ti").orElseThrow(), "a", 0.3))
              .values("f")[0]);
      assertThrows(IllegalArgumentException.class, () -> results.predict(Map.of("bolts", 4.5)));
    }
    assertEquals(predictions.get(0), predictions.get(1));
  }

  /** A rare weak label decides. The sum over the twelve combinations is exact. */
  @Test
  @Tag("slow")
  void runsAimedAtALimitFindItsProbabilityAndItsLikeliestLabel() {
    double[] weakness = {0, 2.5, 0.5};
    double[] weights = {0.7, 0.01, 0.29};
    JsonNode answer =
        run(
            study(
                x -> weakness[(int) x[0]] + 4 / x[1] + x[2],
                DISCRETE.replace("ti]", "ti], weights: [70, 1, 29]")
                    + """
                      load: {distribution: {type: normal, mean: 0, std: 1}}
                    limits: {yield: {of: f, above: 5}}
                    """));
    double exact = 0;
    for (int k = 0; k < 12; k++) {
      exact +=
          weights[k % 3] / 4 * Normal.STANDARD.cumulative(weakness[k % 3] + 4.0 / (4 + k / 3) - 5);
    }
    JsonNode limit = answer.at("/limits/base/yield");
    assertEquals(exact, limit.get("probability").asDouble(), 0.1 * exact); // What auto promises.
    assertTrue(sent.size() < 100, sent.size() + " runs");
    assertEquals("alu", limit.at("/likeliestFailure/material").asText());
    assertEquals("4", limit.at("/likeliestFailure/bolts").toString());
    assertEquals(1.5, limit.at("/likeliestFailure/load").asDouble(), 0.1);
    assertTrue(limit.at("/drivers/material").asDouble() > limit.at("/drivers/bolts").asDouble());
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "sampling"})
  void aLimitInASmallSpaceIsCounted(String method) {
    JsonNode answer =
        run(
            study(
                ParameterKindsTest::discrete,
                DISCRETE
                    + "limits: {high: {of: f, above: 0.7, allowed: 0.2}}\nmethod: {type: "
                    + method
                    + "}"));
    JsonNode limit = answer.at("/limits/base/high");
    assertEquals(1 / 12.0, limit.get("probability").asDouble(), 0.004);
    assertEquals("met", limit.get("verdict").asText(), limit.toString());
    assertEquals("{\"material\":\"alu\",\"bolts\":4}", limit.get("likeliestFailure").toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          parameters.k.distribution.min=-16                     | has no logarithm
          parameters.bolts.distribution.max=7.5                 | whole number
          parameters.bolts.distribution.max=4                   | nothing to vary
          parameters.bolts.range=[3, 9]                         | Remove this range
          parameters.material.distribution.values=[a, b, a]     | given twice
          parameters.material.distribution.weights=[1, 2]       | 2 weights for 3 values
          parameters.material.distribution.weights=[1, 0, 2]    | would get no runs
          scenarios.s.distributions.material=stel               | nearest is 'steel'
          scenarios.s.distributions.material={type: uniform}    | is a choice
          scenarios.s.distributions.bolts={type: uniform}       | fractions
          scenarios.s.distributions.bolts=[4, 4.5]              | whole number
          scenarios.s.distributions.k={type: normal, mean: 1, std: 1} | reaches zero
          scenarios.s.correlations=[[material, a, 0.5]]         | has no order
          method={type: rbf, scaling: false}                    | no distances
          """)
  void refusesWhatAKindCannotTake(String setting, String message) {
    Cli.run("check", study(x -> 0, MIXED), "--set", setting).assertFails(2, message);
  }
}
