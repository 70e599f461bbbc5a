package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quantifield.benchmarks.HeldOutProblems;
import org.quantifield.benchmarks.IntervalCoverage;

/**
 * A quick part of {@code benchmarks/run intervals}, on problems that the intervals were not tuned
 * on.
 */
class IntervalsTest {
  @TempDir Path folder;

  /** The product promises 85 %, and a median half-width of at most 5 times the error. */
  @Test
  @Tag("slow")
  void intervalsHoldTheTruthWithoutBeingWide() {
    List<IntervalCoverage.Case> cases =
        HeldOutProblems.ALL.stream()
            // The four largest problems take long, and are left to the benchmark.
            .filter(problem -> problem.parameters().size() <= 21)
            .flatMap(
                problem -> IntervalCoverage.cases(problem, "auto", List.of(30), folder).stream())
            .toList();
    double coverage = IntervalCoverage.coverage(cases);
    double ratio = IntervalCoverage.medianRatio(cases);
    assertTrue(
        coverage >= 0.85 && ratio <= 5, coverage + " hold, at " + ratio + " times the error");
  }

  /**
   * With sigma = 2, the interval of the std from 1,024 samples holds the truth in under half of the
   * seeds.
   */
  @Test
  void aTailThatFewSamplesCannotShowIsReported() {
    Path study =
        Formula.study(
            folder,
            x -> x[0],
            Formula.parameters(1, "{distribution: {type: lognormal, mu: 0, sigma: 2}}")
                + "statistics: {samples: 1024}");
    Reply.assertFinds(Cli.run("run", study, "--json").json(), "extreme-samples", "f");
  }

  @Test
  void aDesignWithoutAnErrorEstimateHasNone() {
    Path study =
        Formula.study(
            folder,
            x -> x[0] * x[1],
            Formula.parameters(2, "{range: [1, 2]}")
                + "method: {type: rbf}\nstatistics: {samples: 256, exceedance: [2]}");
    assertTrue(Cli.run("run", study, "--json").json().at("/scenarios/base/f/0/interval").isNull());
  }

  /** The moments and quantiles are those of SciPy's gumbel_r and expon. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "{type: gumbel, mean: 1500, std: 350}; 1500; 350; 1956.593",
        "{type: exponential, mean: 2}; 2; 2; 4.605170"
      })
  void gumbelAndExponentialHaveTheirMomentsAndQuantile(
      String distribution, double mean, double std, double quantile) {
    Path study =
        Formula.study(
            folder,
            x -> x[0],
            Formula.parameters(1, "{distribution: " + distribution + "}")
                + "method: {type: collocation}\nstatistics: {quantiles: [0.9]}");
    JsonNode f = Cli.run("run", study, "--json").json().at("/scenarios/base/f/0");
    assertEquals(mean, f.get("mean").asDouble(), 1e-6 * std);
    assertEquals(std, f.get("std").asDouble(), 1e-6 * std);
    assertEquals(
        quantile,
        f.at("/quantiles/0.9").asDouble(),
        5 * f.at("/samplingError/quantiles/0.9").asDouble());
  }
}
