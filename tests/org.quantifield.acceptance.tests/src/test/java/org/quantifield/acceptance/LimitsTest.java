package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quantifield.benchmarks.limits.LimitProblem;
import org.quantifield.benchmarks.limits.LimitProblems;
import org.quantifield.distributions.Normal;
import org.quantifield.distributions.internal.JointDistribution;
import org.quantifield.distributions.internal.Sampler;
import org.quantifield.study.LimitResult;
import org.quantifield.study.Verdict;

/** The probability of exceeding a limit, against closed forms and published values. */
class LimitsTest {
  private static final String NORMALS =
      Formula.parameters(2, "{distribution: {type: normal, mean: 0, std: 1}}")
          + "statistics: {samples: 256}\n";

  // The method stops once the interval lies within 10 % of the probability.
  private static final double SHARP = 0.1;

  @TempDir Path folder;

  private static LimitProblem named(List<LimitProblem> problems, String name) {
    return problems.stream().filter(known -> known.name().equals(name)).findFirst().orElseThrow();
  }

  private static double tail(double index) {
    return Normal.STANDARD.cumulative(-index);
  }

  private static JsonNode run(Path study, String... settings) {
    return Cli.run(
            Stream.concat(
                    Stream.of("run", study, "--json"),
                    Stream.of(settings).flatMap(setting -> Stream.of("--set", setting)))
                .toArray())
        .json();
  }

  private static void assertHolds(double truth, JsonNode limit) {
    assertEquals(1, limit.get("probability").asDouble() / truth, SHARP, limit.toString());
    // One 90 % interval in ten misses, by a part of the sampling error of 1 %.
    assertTrue(
        limit.at("/interval/0").asDouble() < 1.01 * truth
            && 0.99 * truth < limit.at("/interval/1").asDouble(),
        limit.toString());
  }

  /** f = (3 x1 + 4 x2) / 5 is standard normal, with the shares 0.36 and 0.64. */
  private Path plane(String yaml) {
    return Formula.study(folder, x -> 0.6 * x[0] + 0.8 * x[1], NORMALS + yaml);
  }

  @ParameterizedTest
  @ValueSource(strings = {"four branches", "RP14", "RP28"})
  @Tag("slow")
  void publishedProblemsTakeAHundredRunsAtMost(String name) {
    LimitProblem problem = named(LimitProblems.PUBLISHED, name);
    LimitResult limit = problem.run("{maxSolves: 100}", "", folder, 1).limit("base", "failure");
    assertEquals(1, limit.probability() / problem.probability(), SHARP);
  }

  /** With this seed the surrogate stays poor, and shows the four modes as narrow pockets. */
  @Test
  @Tag("slow")
  void runsBeyondTheLimitCountWhereTheSurrogateBelittlesThem() {
    LimitProblem problem = named(LimitProblems.PUBLISHED, "RP111");
    LimitResult limit =
        problem.run("{maxSolves: 100, seed: 10}", "", folder, 1).limit("base", "failure");
    assertTrue(limit.interval().orElseThrow().contains(problem.probability()), limit.toString());
  }

  @ParameterizedTest
  @CsvSource({
    "far second mode, 30",
    "contact on a plateau, 25",
    "contact on a plateau, 60",
    "jump, 60",
    "oblique jump, 60",
    "flag, 50",
    "jump beside a bound, 120",
    "small product of lognormals, 30"
  })
  @Tag("slow")
  void aHiddenFailureIsNeverMet(String name, int budget) {
    LimitProblem problem = named(LimitProblems.DECEPTIVE, name);
    LimitResult limit =
        problem
            .run(
                "{maxSolves: " + budget + ", seed: 2}",
                ", allowed: " + problem.probability() / 3,
                folder,
                1)
            .limit("base", "failure");
    assertNotEquals(Verdict.MET, limit.verdict().orElseThrow());
    assertTrue(
        limit.verdict().orElseThrow() == Verdict.UNDECIDED
            || limit.interval().orElseThrow().contains(problem.probability()));
  }

  /**
   * With this seed the surrogate levels off, and no exploring run goes where all inputs are large.
   */
  @Test
  @Tag("slow")
  void aRoughSurrogateNeedsARunTowardsFailure() {
    LimitProblem problem = named(LimitProblems.DECEPTIVE, "product of lognormals");
    assertNotEquals(
        Verdict.MET,
        problem
            .run("{maxSolves: 30, seed: 8}", ", allowed: " + problem.probability() / 3, folder, 1)
            .limit("base", "failure")
            .verdict()
            .orElseThrow());
  }

  @Test
  void eachScenarioGetsItsProbabilityVerdictPointAndShares() {
    JsonNode result =
        run(
            plane(
                """
        limits: {high: {above: 6}, both: {above: 3, below: -3, allowed: 0.01}}
        scenarios: {base: {}, tied: {correlations: [[x1, x2, 0.9]]}}
        """));
    JsonNode high = result.at("/limits/base/high");
    assertHolds(tail(6), high);
    assertTrue(high.get("verdict").isNull());
    assertEquals(3.6, high.at("/likeliestFailure/x1").asDouble(), 0.01);
    assertEquals(0.64, high.at("/drivers/x2").asDouble(), 1e-3);
    assertHolds(2 * tail(3), result.at("/limits/base/both"));
    assertEquals("met", result.at("/limits/base/both/verdict").asText());
    double std = Math.sqrt(1 + 0.96 * 2 * Math.sin(0.9 * Math.PI / 6));
    assertHolds(tail(6 / std), result.at("/limits/tied/high"));
    assertEquals("missed", result.at("/limits/tied/both/verdict").asText());
    assertEquals("limits", result.at("/surrogate/stopped").asText());
    assertEquals(List.of(), Reply.findings(result));
  }

  @Test
  @Tag("slow")
  void aNewQuestionStartsFromTheStoredRuns() {
    Path study = plane("");
    int plain = run(study).at("/solves/new").asInt();
    assertEquals(
        0,
        run(study, "quantities={peak: {space: max}}", "outputs={f: {unit: m}}")
            .at("/solves/new")
            .asInt(-1));
    JsonNode first = run(study, "limits={high: {above: 4}}");
    assertEquals(plain, first.at("/solves/reused").asInt());
    assertEquals(0, run(study, "limits={high: {above: 4}}").at("/solves/new").asInt(-1));
    assertEquals(
        0, run(study, "limits={other: {above: 4, allowed: 1e-3}}").at("/solves/new").asInt(-1));
    assertEquals(0, run(study).at("/solves/new").asInt(-1));
  }

  @Test
  @Tag("slow")
  void aLargerBudgetAndOtherThreadsGiveTheSameAnswer() {
    Path study =
        Formula.study(
            folder,
            x -> x[0] + Math.sin(x[1]) + 0.1 * x[0] * x[1],
            NORMALS + "limits: {high: {above: 4}}");
    JsonNode early = run(study, "method.maxSolves=19");
    assertEquals("maxSolves", early.at("/surrogate/stopped").asText());
    assertFalse(early.get("findings").isEmpty());
    JsonNode resumed = run(study);
    assertEquals(19, resumed.at("/solves/reused").asInt());
    assertEquals(
        resumed.get("limits"),
        Cli.run("run", study, "--json", "--threads", 1, "--out", folder.resolve("afresh"))
            .json()
            .get("limits"));
  }

  @Test
  void whatCannotFailGetsABoundAndNeverZero() {
    Path study =
        Formula.study(
            folder,
            x -> x[0] + x[1],
            Formula.parameters(2, "{range: [0, 1]}")
                + "statistics: {samples: 256, exceedance: [3]}\nlimits: {high: {above: 2.5, allowed: 1e-6}}");
    JsonNode result = run(study);
    JsonNode limit = result.at("/limits/base/high");
    assertEquals(
        List.of(1e-12, 0.0, true, "met"),
        List.of(
            limit.get("probability").asDouble(),
            limit.at("/interval/0").asDouble(),
            limit.get("bound").asBoolean(),
            limit.get("verdict").asText()));
    assertEquals(1e-12, result.at("/scenarios/base/f/0/exceedance/3").asDouble());
    assertTrue(Cli.run("run", study).out().contains("< 1e-12"));
    // Of 256 samples none fails, which leaves 3 / 256 at a confidence of 95 %.
    JsonNode counted = run(study, "method={type: sampling}");
    assertEquals(3.0 / 256, counted.at("/limits/base/high/probability").asDouble());
    assertEquals(3.0 / 256, counted.at("/scenarios/base/f/0/exceedance/3").asDouble());
    assertEquals("undecided", counted.at("/limits/base/high/verdict").asText());
  }

  @Test
  void aRareExceedanceIsFoundAndSaysThatItExtrapolates() {
    JsonNode f = run(plane(""), "statistics.exceedance=[1, 5]").at("/scenarios/base/f/0");
    assertEquals(1, f.at("/exceedance/5").asDouble() / tail(5), SHARP);
    assertEquals("[\"5\"]", f.get("extrapolated").toString());
  }

  @Test
  void runsThatFailWhereThePartWouldAreNamed() {
    JsonNode result =
        run(
            Formula.study(
                folder,
                x -> x[0] > 3 ? Double.NaN : x[0] + 0.01 * x[1],
                NORMALS + "method: {maxSolves: 60}\nlimits: {high: {above: 3.8, allowed: 1e-3}}"));
    Reply.assertFinds(result, "failed-run-near-limit", "high");
    assertEquals("undecided", result.at("/limits/base/high/verdict").asText());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "{type: collocation, level: 2, validation: 10}; true",
        "{type: rbf}; false",
        "{type: sampling}; true"
      })
  void otherMethodsAnswerAsTheyCan(String method, boolean interval) {
    JsonNode limit =
        run(plane("limits: {high: {above: 1, allowed: 0.5}}\nmethod: " + method))
            .at("/limits/base/high");
    // Scrambled Sobol points count a half-plane to a few of the 256 samples.
    assertEquals(tail(1), limit.get("probability").asDouble(), 5.0 / 256);
    assertEquals(interval, limit.get("interval").isArray());
    assertEquals(interval ? "met" : "undecided", limit.get("verdict").asText());
    assertEquals(1, limit.at("/drivers/x1").asDouble() + limit.at("/drivers/x2").asDouble(), 1e-12);
    assertTrue(limit.at("/drivers/x1").asDouble() < limit.at("/drivers/x2").asDouble());
  }

  /** The corner without runs holds a tenth of the probability, and anything may happen there. */
  @Test
  void recordedRunsThatLeaveACornerEmptyDecideNothing() {
    Cli.write(
        folder,
        "runs.csv",
        IntStream.range(0, 36)
            .mapToObj(k -> new double[] {k % 6 / 5.0, k / 6 / 5.0})
            .filter(x -> x[0] + x[1] < 1.5)
            .map(x -> x[0] + "," + x[1] + "," + (x[0] + x[1]) + "\n")
            .collect(Collectors.joining("", "x1,x2,f\n", "")));
    JsonNode result =
        run(
            Cli.write(
                folder,
                "s.study.yaml",
                Formula.parameters(2, "{range: [0, 1]}")
                    + "simulator: {type: recorded, table: runs.csv, parameters: [x1, x2], outputs: {f: f}}\nlimits: {high: {above: 3, allowed: 1e-6}}\nstatistics: {samples: 256}"));
    assertEquals("undecided", result.at("/limits/base/high/verdict").asText());
    assertTrue(result.at("/limits/base/high/extrapolated").asBoolean());
    Reply.assertFinds(result, "extrapolated-probability", "high");
  }

  @Test
  @Tag("slow")
  void recordedRunsGetTheRunsThatWouldDecide() {
    List<double[]> points =
        new ArrayList<>(
            List.of(
                new JointDistribution(Collections.nCopies(2, Normal.STANDARD))
                    .sample(Sampler.SOBOL, 32, 1)));
    Path study =
        Cli.write(
            folder,
            "s.study.yaml",
            NORMALS
                + "simulator: {type: recorded, table: runs.csv, parameters: [x1, x2], outputs: {f: f}}\nlimits: {high: {above: 4.5, allowed: 1e-4}}\nmethod: {suggest: 12}");
    Supplier<JsonNode> answer =
        () -> {
          Cli.write(
              folder,
              "runs.csv",
              points.stream()
                  .map(x -> x[0] + "," + x[1] + "," + (0.6 * x[0] + 0.8 * x[1]) + "\n")
                  .collect(Collectors.joining("", "x1,x2,f\n", "")));
          return run(study);
        };
    JsonNode before = answer.get();
    assertHolds(tail(4.5), before.at("/limits/base/high"));
    assertEquals("undecided", before.at("/limits/base/high/verdict").asText());
    Reply.assertFinds(before, "extrapolated-probability", "high");
    before
        .at("/surrogate/suggestions")
        .forEach(
            point ->
                points.add(new double[] {point.get("x1").asDouble(), point.get("x2").asDouble()}));
    assertEquals("met", answer.get().at("/limits/base/high/verdict").asText());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "limits: {a: {of: T, above: 1}}; there is no output 'T'",
        "limits: {a: {above: 1, region: D9}}; no region 'D9'",
        "limits: {a: {of: u}}; needs above, below or both",
        "limits: {a: {above: 1, below: 2}}; below is the smaller one",
        "limits: {a: {above: 1, allowed: 0}}; not a probability",
        "quantities: {u: {space: max}}; has an output of this name",
        "quantities: {a: {at: [9, 9]}}; outside the mesh",
        "quantities: {a: {space: median}}; median",
        "outputs: {T: {unit: K}}; there is no output 'T'"
      })
  void aFaultIsRefusedWithItsLineBeforeAnyRun(String yaml, String message) {
    Path study =
        Cli.write(
            folder,
            "s.study.yaml",
            "parameters: {k: {range: [1, 2]}}\nsimulator: {type: fem, mesh: {shape: l-shape, cells: 2}, regions: {default: {conductivity: k}}, boundaries: {top: {value: 0}}}\n"
                + yaml);
    Cli.run("check", study).assertFails(2, "s.study.yaml:3", message);
  }
}
