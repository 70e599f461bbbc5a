package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Noise, repeats, runs that went wrong and too few runs. Most use y = 100 + 20 a + 10 b² + 5 a c on
 * the unit cube, whose mean is 114.583 and whose standard deviation is 7.195.
 */
class UnrulyRunsTest {
  private static final double MEAN = 114.583;
  private static final double STD = 7.195;
  // Three standard errors of the standard deviation of 4,096 independent samples.
  private static final double SAMPLING = 3 * STD / Math.sqrt(2 * 4096);
  private static final String QUICK = "statistics: {samples: 4096, sobol: false}\n";
  private static final String CUBE =
      "parameters: {a: {range: [0, 1]}, b: {range: [0, 1]}, c: {range: [0, 1]}}\n" + QUICK;

  @TempDir Path folder;

  private static double response(double[] x) {
    return 100 + 20 * x[0] + 10 * x[1] * x[1] + 5 * x[0] * x[2];
  }

  private static List<double[]> points(int count, int dimension) {
    Random random = new Random(7);
    return Stream.generate(() -> random.doubles(dimension).toArray())
        .limit(count)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** A study of a table, whose run k stands on line k + 2. */
  private Path recorded(String header, List<double[]> points, IntToDoubleFunction y, String yaml) {
    Cli.write(
        folder,
        "runs.csv",
        IntStream.range(0, points.size())
            .mapToObj(
                k ->
                    Arrays.toString(points.get(k)).replaceAll("[\\[\\] ]", "")
                        + ","
                        + y.applyAsDouble(k)
                        + "\n")
            .collect(Collectors.joining("", header + ",y\n", "")));
    return Cli.write(
        folder,
        "case.study.yaml",
        "simulator: {type: recorded, table: runs.csv, outputs: {y: {column: y}}}\n" + yaml);
  }

  private static Reply run(Path study, String... overrides) {
    return Cli.run(
        Stream.concat(
                Stream.of("run", study, "--json"),
                Stream.of(overrides).flatMap(key -> Stream.of("--set", key)))
            .toArray());
  }

  private static void assertRight(JsonNode answer, String output) {
    assertEquals(MEAN, answer.at("/scenarios/base/" + output + "/0/mean").asDouble(), SAMPLING);
    assertEquals(STD, answer.at("/scenarios/base/" + output + "/0/std").asDouble(), SAMPLING);
    assertEquals(List.of(), Reply.findings(answer));
  }

  /** The value of the key leaveOut that a finding proposes. */
  private static String remedy(JsonNode answer) {
    assertTrue(
        Reply.findings(answer).contains("contradicting-run"), answer.get("findings").toString());
    assertFalse(Reply.findings(answer).contains("poor-surrogate"));
    return answer.get("warnings").toString().replaceAll(".*'leaveOut: (\\[.*?])'.*", "$1");
  }

  @Test
  void nearlyRepeatedRunsAreSmoothedUnderRbfUnlessThatIsSwitchedOff() {
    List<double[]> points = points(30, 3);
    IntStream.range(0, 3)
        .forEach(k -> points.add(Arrays.stream(points.get(k)).map(x -> x + 1e-5).toArray()));
    Random noise = new Random(1);
    Path study =
        recorded(
            "a,b,c",
            points,
            k -> response(points.get(k)) + 0.05 * noise.nextGaussian(),
            CUBE + "method: {type: rbf}");
    assertRight(run(study).json(), "y");
    Reply.assertFinds(run(study, "method.smoothing=false").json(), "poor-surrogate", "y");
  }

  @Test
  void repeatsAreAveragedOnceTheStudyCallsThemNoise() {
    List<double[]> points = points(30, 3);
    points.addAll(List.copyOf(points));
    Path study =
        recorded(
            "a,b,c",
            points,
            k -> response(points.get(k)) + (k < 30 ? 3 : -3) * Math.cos(k % 30),
            CUBE);
    run(study).assertFails(2, "runs.csv:32", "noise: true");
    assertRight(run(study, "simulator.noise=true").json(), "y");
  }

  @Test
  void recordedRunsThatWentWrongAreNamedByTheirLinesAndCanBeLeftOut() {
    List<double[]> points = points(50, 3);
    Path study =
        recorded("a,b,c", points, k -> k == 17 ? 0 : k == 40 ? 160 : response(points.get(k)), CUBE);
    assertEquals("[19, 42]", remedy(run(study).json()));
    assertRight(run(study, "leaveOut=[19, 42]").json(), "y");
    run(study, "leaveOut=[1]").assertFails(2, "leaveOut", "line 1");
  }

  @Test
  void manyZerosAreAllNamed() {
    List<double[]> points = points(60, 3);
    String named =
        remedy(
            run(recorded("a,b,c", points, k -> k % 8 == 0 ? 0 : response(points.get(k)), CUBE))
                .json());
    assertEquals(
        Set.of("2", "10", "18", "26", "34", "42", "50", "58"),
        Set.of(named.replaceAll("[\\[\\]]", "").split(", ")));
  }

  @Test
  void aZeroAmongDecadesIsNamed() {
    List<double[]> points = points(40, 3);
    Path study =
        recorded(
            "a,b,c", points, k -> k == 5 ? 0 : Math.exp(response(points.get(k)) / 3 - 30), CUBE);
    assertEquals("[7]", remedy(run(study).json()));
  }

  @Test
  void aSimulationThatWentWrongIsLeftOutByItsParametersWithoutANewRun() {
    AtomicInteger count = new AtomicInteger();
    Path study =
        Formula.study(
            folder,
            x -> count.incrementAndGet() == 20 ? 0 : response(x),
            CUBE + "method: {maxSolves: 40}\nexecutor: {jobs: 1}");
    JsonNode mended = run(study, "leaveOut=" + remedy(run(study).json())).json();
    assertRight(mended, "f");
    assertEquals(40, count.get());
    Reply.assertFinds(run(study, "leaveOut=[{a: 0.123}]").json(), "nothing-left-out", "");
    run(study, "leaveOut=[{a: 0.5, b: 0.5, c: 0.5}]", "method={type: collocation}")
        .assertFails(2, "leaveOut", "needed");
  }

  @Test
  void threeOfThirtyParametersAreFoundInTwentyRuns() {
    List<double[]> points = points(20, 30);
    String names =
        IntStream.rangeClosed(1, 30).mapToObj(j -> "x" + j).collect(Collectors.joining(","));
    Path study =
        recorded(
            names,
            points,
            k -> 10 * points.get(k)[0] + 5 * points.get(k)[1] + points.get(k)[2],
            Formula.parameters(30, "{range: [0, 1]}") + QUICK);
    JsonNode answer = run(study).json();
    assertEquals(8, answer.at("/scenarios/base/y/0/mean").asDouble(), SAMPLING / 2);
    assertEquals(
        Math.sqrt(126.0 / 12), answer.at("/scenarios/base/y/0/std").asDouble(), SAMPLING / 2);
    assertEquals(0, answer.at("/surrogate/estimatedError").asDouble(1), 1e-8);
    assertTrue(
        answer.at("/screening/ranking").toString().startsWith("[\"x1\",\"x2\",\"x3\""),
        answer.get("screening").toString());
  }

  @Test
  void pureNoiseInFewRunsIsNoFit() {
    Random noise = new Random(3);
    String names =
        IntStream.rangeClosed(1, 30).mapToObj(j -> "x" + j).collect(Collectors.joining(","));
    Reply.assertFinds(
        run(recorded(
                names,
                points(20, 30),
                k -> noise.nextGaussian(),
                Formula.parameters(30, "{range: [0, 1]}") + QUICK))
            .json(),
        "poor-surrogate",
        "y");
  }
}
