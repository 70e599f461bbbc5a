package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quantifield.benchmarks.Problems;
import org.quantifield.benchmarks.Trial;
import org.quantifield.benchmarks.Truth;
import org.quantifield.core.Progress;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.study.internal.input.Study;

/** The methods that refine, against closed forms and direct simulation. */
@Tag("slow")
class AccuracyTest {
  private static final Parallel PARALLEL = new Parallel(2, Progress.NONE);

  private static final Map<Boolean, Truth> L_SHAPES = new HashMap<>();

  @TempDir Path folder;

  private JsonNode function(String name, String method) {
    String yaml =
        "simulator: {type: function, name: %s}\nmethod: %s\nstatistics: {sobol: true}"
            .formatted(name, method);
    return Cli.run("run", Cli.write(folder, "f.study.yaml", yaml), "--json").json();
  }

  private static void assertIndices(
      JsonNode result, String kind, double tolerance, double... expected) {
    for (int j = 0; j < expected.length; j++) {
      assertEquals(
          expected[j],
          result.at("/scenarios/base/f/0/sobol/" + kind + "/x" + (j + 1)).asDouble(-1),
          tolerance,
          kind + " " + j);
    }
  }

  /** Closed forms; 0.02 is the accuracy that the manual promises. */
  @ParameterizedTest
  @ValueSource(strings = {"auto", "adaptive"})
  void ishigamiDoesNotFoolThem(String type) {
    JsonNode result = function("ishigami", "{type: " + type + ", maxSolves: 300}");
    assertIndices(result, "first", 0.02, 0.3139051911, 0.4424111448, 0);
    assertIndices(result, "total", 0.02, 0.5575888552, 0.4424111448, 0.2436836641);
    assertTrue(Reply.findings(result).contains("constant-on-star"));
    JsonNode f = result.at("/scenarios/base/f/0");
    double third = f.at("/sobol/first/x3").asDouble();
    double error = f.at("/samplingError/sobol/first/x3").asDouble();
    assertTrue(third >= 0 && error > 0 && third < 4 * error + 1e-4, third + " +- " + error);
  }

  /** A radial kernel alone is 29 % off here; the additive part learns x2 from every run. */
  @Test
  void wavyMainEffectNeedsFewRuns() {
    Study study = Problems.function("ishigami");
    Truth truth = Truth.of(study, 4096, PARALLEL);
    Trial trial = Trial.of(study, "{maxSolves: 100}", truth, folder, PARALLEL);
    assertTrue(trial.errors().overall() < 0.05, trial.toString()); // The default tolerance.

    Trial stored = Trial.of(study, "{maxSolves: 100}", truth, folder, PARALLEL);
    assertEquals(trial.errors(), stored.errors());
  }

  /** The indices come from two tensor Gauss rules that agree. */
  @Test
  void boreholeIndicesFrom150Runs() {
    JsonNode result = function("borehole", "{maxSolves: 150}");
    assertIndices(result, "first", 0.02, 0.8289, 0, 0, 0.0414, 0, 0.0414, 0.0393, 0.0095);
    assertIndices(result, "total", 0.02, 0.8668, 0, 0, 0.0541, 0, 0.0541, 0.0521, 0.0127);
  }

  @Test
  void gFunctionIsSeenAndNotCalledAccurate() {
    JsonNode result = function("g-function", "{tolerance: 0.05, maxSolves: 130}");
    assertEquals("maxSolves", result.at("/surrogate/stopped").asText());
    assertFalse(
        Collections.disjoint(
            Reply.findings(result), List.of("poor-surrogate", "tolerance-missed")));
    // An error of e standard deviations can move the standard deviation by as much.
    double error = result.at("/surrogate/estimatedError").asDouble();
    assertEquals(
        1, result.at("/scenarios/base/f/0/std").asDouble() / Math.sqrt(0.4654244319), error);
    assertTrue(result.at("/scenarios/base/f/0/sobol/total/x2").asDouble() > 0.1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "adaptive"})
  void pureProductIsFound(String type) {
    Path study =
        Formula.study(
            folder,
            x -> x[0] * x[1],
            Formula.parameters(3, "{range: [-1, 1]}") + "method: {type: " + type + "}");
    JsonNode result = Cli.run("run", study, "--json").json();
    assertEquals("tolerance", result.at("/surrogate/stopped").asText());
    assertEquals(
        1.0 / 3,
        result.at("/scenarios/base/f/0/std").asDouble(),
        0.05 / 3); // The default tolerance.
  }

  /** The promised errors, in per cent of the local standard deviation. */
  @ParameterizedTest
  @CsvSource({"false,100,2.0", "false,250,1.0", "true,100,0.1"})
  void lShapeNeedsFewRuns(boolean gaussian, int budget, double limit) {
    Study study = Problems.lShape(Cli.ROOT.resolve("examples"), gaussian);
    // The gaps between 4,096 samples blur a quantile by 0.1 %, which the tightest limit would feel.
    int samples = gaussian ? 1 << 14 : 1 << 12;
    Trial trial =
        Trial.of(
            study,
            "{maxSolves: " + budget + "}",
            L_SHAPES.computeIfAbsent(gaussian, key -> Truth.of(study, samples, PARALLEL)),
            folder,
            PARALLEL);
    assertTrue(
        100 * Math.max(trial.errors().quantile(), trial.errors().std()) < limit, trial.toString());
    assertTrue(trial.ratio() > 0.5 && trial.ratio() < 2, trial.toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{type: rbf, extraPoints: 60}",
        "{type: rbf, extraPoints: 60, placement: space-filling, metric: fitted}",
        "{type: rbf, validation: 40}",
        "{type: collocation, level: 2, validation: 40}",
        "{type: adaptive, maxSolves: 80}"
      })
  void everyEstimateIsWithinAFactorOfTwo(String method) {
    Study study = Problems.function("wing-weight");
    Trial trial = Trial.of(study, method, Truth.of(study, 4096, PARALLEL), folder, PARALLEL);
    assertTrue(trial.ratio() > 0.5 && trial.ratio() < 2, trial.toString());
  }
}
