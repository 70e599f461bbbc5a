package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quantifield.distributions.Normal;

/** Distributions, correlations and reductions on linear responses, and the warnings about them. */
class ScenarioTest {
  private static final String RBF = "method: {type: rbf, validation: 4}\n";

  @TempDir Path folder;

  private JsonNode run(ToDoubleFunction<double[]> f, String yaml) {
    return Cli.run("run", Formula.study(folder, f, yaml), "--json").json();
  }

  /** Mean, std and median in closed form; the tolerance is five stated sampling errors. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          type: uniform, min: 2, max: 8                   | 5        | 1.7320508 | 5
          type: normal, mean: 52, std: 2                  | 52       | 2         | 52
          type: truncated-normal, mean: 0, std: 2, min: 0 | 1.595769 | 1.205621  | 1.348980
          type: lognormal, mean: 4, std: 3                | 4        | 3         | 3.2
          type: lognormal, mu: 0, sigma: 0.5              | 1.133148 | 0.603901  | 1
          type: triangular, min: 0, mode: 0, max: 6       | 2        | 1.4142136 | 1.757359
          type: beta, alpha: 2, beta: 1, min: 1, max: 4   | 3        | 0.7071068 | 3.121320
          type: gamma, shape: 1, scale: 3                 | 3        | 3         | 2.079442
          type: gamma, mean: 3, std: 3                    | 3        | 3         | 2.079442
          type: weibull, shape: 2, scale: 10              | 8.862269 | 4.632514  | 8.325546
          type: empirical, file: k.csv, column: k         | 2        | 0.8164966 | 2
          """)
  @Tag("slow")
  void everyDistributionWorksWithSamplingAndGaussRules(
      String distribution, double mean, double std, double median) {
    Cli.write(folder, "k.csv", "part;k\na;1,0\nb;3,0\n");
    String parameters = Formula.parameters(1, "{distribution: {" + distribution + "}}");
    JsonNode sampled = run(x -> x[0], parameters + RBF);
    assertEquals("[]", sampled.get("warnings").toString());
    JsonNode f = sampled.at("/scenarios/base/f/0");
    Map.of("/mean", mean, "/std", std, "/quantiles/0.5", median)
        .forEach(
            (key, value) ->
                assertEquals(
                    value,
                    f.at(key).asDouble(),
                    1e-6 + 5 * f.at("/samplingError" + key).asDouble(),
                    key));
    JsonNode exact =
        run(x -> x[0] * x[0], parameters + "method: {type: collocation}").at("/scenarios/base/f/0");
    assertEquals(
        1, exact.get("mean").asDouble() / (mean * mean + std * std), 1e-5); // The table's digits.
  }

  @Test
  void exceedanceAndCurvesOfANormalResponse() {
    JsonNode f =
        run(
                x -> 0.6 * x[0] + 0.8 * x[1],
                Formula.parameters(2, "{distribution: {type: normal, mean: 0, std: 1}}")
                    + RBF
                    + "statistics: {exceedance: [1.0]}")
            .at("/scenarios/base/f/0");
    assertEquals(
        0.158655254,
        f.at("/exceedance/1.0").asDouble(),
        5 * f.at("/samplingError/exceedance/1.0").asDouble());
    JsonNode curve = f.get("curve");
    assertEquals(65, curve.get("values").size());
    for (int k = 0; k < 65; k++) {
      double value = curve.get("values").get(k).asDouble();
      // Plain sampling with 16,384 points would have standard errors of 0.004 and 0.011.
      assertEquals(
          Normal.STANDARD.cumulative(value), curve.get("cumulative").get(k).asDouble(), 0.004);
      assertEquals(Normal.STANDARD.density(value), curve.get("density").get(k).asDouble(), 0.011);
    }
  }

  @Test
  void correlationChangesTheSpreadAndRulesOutSobolIndices() {
    JsonNode result =
        run(
            x -> x[0] + x[1],
            Formula.parameters(2, "{range: [0, 1]}")
                + "method: {type: collocation}\nstatistics: {sobol: true}\n"
                + "scenarios: {base: {}, tied: {correlations: [[x1, x2, 0.6]]}}");
    // For uniform marginals the rank correlation is the ordinary one.
    JsonNode tied = result.at("/scenarios/tied/f/0");
    assertEquals(
        Math.sqrt(3.2 / 12),
        tied.get("std").asDouble(),
        5 * tied.at("/samplingError/std").asDouble());
    assertFalse(tied.has("sobol"));
    assertEquals(0.5, result.at("/scenarios/base/f/0/sobol/first/x1").asDouble(), 0.005);
    Reply.assertFinds(result, "no-sobol-indices", "tied");
  }

  @Test
  @Tag("slow")
  void scenarioFarOutsideTheRangesIsWarnedOf() {
    JsonNode result =
        run(
            x -> x[0],
            Formula.parameters(1, "{range: [500, 1000]}")
                + RBF
                + "scenarios: {inside: {distributions: {x1: {type: uniform, min: 800}}}, far: {distributions: {x1: {type: normal, mean: 1000, std: 50}}}}");
    Reply.assertFinds(result, "outside-runs", "far");
    assertEquals(1, Collections.frequency(Reply.findings(result), "outside-runs"));
    assertTrue(result.get("warnings").toString().contains("50 %"));
  }

  @ParameterizedTest
  @CsvSource({
    "linear,collocation,26",
    "mean,collocation,25",
    "linear,rbf,26",
    "mean,rbf,25",
    "linear,auto,26"
  })
  @Tag("slow")
  void droppedParametersStayLinearOrAreFixed(String dropped, String method, double variance) {
    JsonNode result =
        run(
            x -> x[0] + 3 * x[1] + 4 * x[2],
            Formula.parameters(3, "{distribution: {type: normal, mean: 1, std: 1}}")
                + "screening: {threshold: 0.5, dropped: "
                + dropped
                + "}\nmethod: {type: "
                + method
                + "}");
    assertEquals("[\"x3\",\"x2\"]", result.at("/screening/kept").toString());
    JsonNode f = result.at("/scenarios/base/f/0");
    assertEquals(
        Math.sqrt(variance),
        f.get("std").asDouble(),
        1e-12 + 5 * f.at("/samplingError/std").asDouble());
  }

  @Test
  @Tag("slow")
  void starGivesNoEstimateButShowsABadShape() {
    Function<String, JsonNode> run =
        method ->
            Cli.run(
                    "run",
                    Cli.example("lshape-uniform.study.yaml"),
                    "--json",
                    "--out",
                    folder,
                    "--set",
                    "simulator.mesh.cells=16",
                    "--set",
                    "method=" + method)
                .json();
    JsonNode good = run.apply("{type: rbf}");
    assertTrue(good.at("/surrogate/estimatedError").isNull());
    assertTrue(Reply.findings(good).contains("no-error-estimate"));
    assertFalse(Reply.findings(good).contains("poor-surrogate"));
    assertTrue(
        Reply.findings(run.apply("{type: rbf, trend: constant, kernel: gaussian, shape: 1}"))
            .contains("poor-surrogate"));
    assertTrue(
        Reply.findings(run.apply("{type: rbf, trend: none, shape: 1}")).contains("poor-surrogate"));
  }
}
