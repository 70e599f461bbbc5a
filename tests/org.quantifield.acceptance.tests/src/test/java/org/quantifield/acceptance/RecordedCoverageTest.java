package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Tables as people have them, whose leave-one-out errors are tiny although the surrogate is wrong.
 */
class RecordedCoverageTest {
  @TempDir Path folder;

  private Path study(Stream<double[]> points, DoubleBinaryOperator f, String more) {
    Cli.write(
        folder,
        "runs.csv",
        points
            .map(x -> x[0] + "," + x[1] + "," + f.applyAsDouble(x[0], x[1]) + "\n")
            .collect(Collectors.joining("", "a,b,f\n", "")));
    return Cli.write(
        folder,
        "s.study.yaml",
        """
        simulator: {type: recorded, table: runs.csv, parameters: [a, b], outputs: {f: {column: f}}}
        statistics: {samples: 256}
        """
            + more);
  }

  private static Stream<double[]> random(int count) {
    Random random = new Random(1);
    return Stream.generate(() -> random.doubles(2).toArray()).limit(count);
  }

  private static Stream<double[]> oneAtATime(double baseline) {
    return IntStream.rangeClosed(0, 10)
        .mapToObj(k -> k / 10.0)
        .flatMap(x -> Stream.of(new double[] {x, baseline}, new double[] {baseline, x}));
  }

  private static JsonNode answer(Object... arguments) {
    return Cli.run(Stream.concat(Stream.of(arguments), Stream.of("--json")).toArray()).json();
  }

  private static List<String> findings(Object... arguments) {
    return Reply.findings(answer(arguments));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.4, 0.5})
  void oneParameterAtATimeGivesNoEstimate(double baseline) {
    JsonNode result =
        Cli.run("run", study(oneAtATime(baseline), (a, b) -> a + b + 5 * a * b, ""), "--json")
            .json();
    assertTrue(result.at("/surrogate/estimatedError").isNull());
    Reply.assertFinds(result, "no-error-estimate", "");
  }

  /** Such runs do determine a sum of one-parameter terms; 5 % is the default tolerance. */
  @ParameterizedTest
  @ValueSource(doubles = {0.4, 0.5})
  void oneParameterAtATimeStillFitsAnAdditiveResponse(double baseline) {
    Path study = study(oneAtATime(baseline), (a, b) -> Math.exp(2 * a) + Math.sin(6 * b), "");
    double first = (Math.exp(4) - 1) / 4 - Math.pow((Math.exp(2) - 1) / 2, 2);
    double second = 0.5 - Math.sin(12) / 24 - Math.pow((1 - Math.cos(6)) / 6, 2);
    double std = Cli.run("run", study, "--json").json().at("/scenarios/base/f/0/std").asDouble();
    assertEquals(1, std / Math.sqrt(first + second), 0.05);
  }

  @Test
  void aParameterAtTwoLevelsIsKnownOnlyThere() {
    Path study =
        study(random(30).map(x -> new double[] {x[0], Math.rint(x[1])}), (a, b) -> a + b * b, "");
    JsonNode result = answer("run", study);
    Reply.assertFinds(result, "between-runs", "base");
    assertTrue(result.get("warnings").toString().contains("b between 0 and 1."));
    Reply.assertFinds(answer("predict", study, "--at", "b=0.5"), "between-runs", "");
    assertEquals(List.of(), findings("predict", study, "--at", "b=1"));
  }

  @Test
  void runsAlongADiagonalServeOnlyAScenarioThatFollowsIt() {
    Path study =
        study(
            random(60).map(x -> new double[] {x[0], 0.9 * x[0] + 0.1 * x[1]}),
            (a, b) -> a + b * b,
            "scenarios: {free: {}, tied: {correlations: [[a, b, 0.995]]}}");
    JsonNode result = answer("run", study);
    Reply.assertFinds(result, "far-from-runs", "free");
    assertFalse(result.get("findings").findValuesAsText("subject").contains("tied"));
    Reply.assertFinds(answer("predict", study, "--at", "a=0.9,b=0.1"), "far-from-runs", "");
  }

  @Test
  void suggestionsGoWithTheirRun() {
    Path study = study(random(12), (a, b) -> a + b, "");
    Path list = folder.resolve("s.results/suggested-runs.csv");
    answer("run", study);
    assertTrue(Files.exists(list));
    answer("run", study, "--set", "method.suggest=0");
    assertFalse(Files.exists(list));
  }

  @Test
  void scatteredRunsGetNoFinding() {
    Path study = study(random(40), (a, b) -> a + b * b, "parameters: {a: {range: [0, 1]}}");
    assertEquals(List.of(), findings("run", study));
    assertEquals(1, findings("check", study, "--set", "parameters.a.range=[0, 2]").size());
  }
}
