package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quantifield.distributions.Distribution;
import org.quantifield.distributions.Normal;
import org.quantifield.distributions.internal.JointDistribution;
import org.quantifield.distributions.internal.Sampler;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.History;
import org.quantifield.mesh.Location;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.study.Analysis;
import org.quantifield.study.Model;
import org.quantifield.study.Results;

/** A coarse model beside the fine one, against closed forms. */
class CoarseModelTest {
  private static final String CUBE = Formula.parameters(3, "{range: [0, 1]}");
  private static final String QUICK = "statistics: {samples: 4096, quantiles: [0.9]}\n";

  // Those of the fine model on the unit cube: sin(2π x) has the mean 0 and the variance 1/2, and x
  // z
  // has the mean 1/4 and the variance 7/144. The product's parameters are not in the waves.
  private static final double MEAN = 0.25;
  private static final double STD = Math.sqrt(0.5 + 7 / 144.0);

  @TempDir Path folder;

  /** Too wavy for a dozen runs. */
  private static double fine(double[] x) {
    return Math.sin(2 * Math.PI * x[0]) + x[1] * x[2];
  }

  /** In other units, and with a trend of its own. */
  private static double coarse(double[] x) {
    return 100 - 40 * fine(x) + 6 * x[1];
  }

  private static Function<double[], Dataset> scalar(ToDoubleFunction<double[]> f) {
    return x -> Dataset.of(Field.scalar("f", f.applyAsDouble(x)));
  }

  private Path study(
      Function<double[], Dataset> fine, Function<double[], Dataset> coarse, String keys) {
    return Formula.studyOfFields(
        folder, fine, "coarse: {cost: 0.1, simulator: " + Formula.simulator(coarse) + "}\n" + keys);
  }

  private Path study(ToDoubleFunction<double[]> coarse, int budget) {
    return study(
        scalar(CoarseModelTest::fine),
        scalar(coarse),
        CUBE + QUICK + "method: {maxSolves: " + budget + "}\n");
  }

  private static JsonNode run(Path study, Object... options) {
    return Cli.run(Stream.concat(Stream.of("run", study, "--json"), Stream.of(options)).toArray())
        .json();
  }

  /** The statistics are within the estimated error of single predictions, which is small. */
  private static void assertAccurate(JsonNode result, double mostError) {
    double error = result.at("/surrogate/estimatedError").asDouble(Double.NaN);
    assertTrue(error < mostError, result.get("surrogate").toString());
    // 4,096 Sobol points leave a sampling error of about a thousandth.
    assertEquals(MEAN, result.at("/scenarios/base/f/0/mean").asDouble(), (error + 1e-3) * STD);
    assertEquals(STD, result.at("/scenarios/base/f/0/std").asDouble(), (error + 1e-3) * STD);
  }

  @Test
  void theBudgetIsDividedAsPlannedAndALargerOneReusesAll() {
    Path study = study(CoarseModelTest::coarse, 12);
    JsonNode plan = Cli.run("check", study, "--json").json().get("solves");
    JsonNode first = run(study);
    assertEquals(List.of(), Reply.findings(first));
    assertAccurate(first, 0.1);
    assertEquals(plan.get("planned"), first.at("/solves/new"));
    // The last tenth of the budget buys a coarse run only if that model has the larger error.
    assertEquals(plan.at("/coarse/planned").asInt(), first.at("/solves/coarse/new").asInt(), 1);
    assertEquals(12, first.at("/solves/cost").asDouble(), 0.1);
    assertEquals(first.at("/solves/new"), first.at("/surrogate/points"));
    assertEquals(0, Cli.run("check", study, "--json").json().at("/solves/cost").asDouble(-1));
    assertEquals(
        first.at("/solves/coarse/new"),
        Cli.run("status", study, "--json").json().at("/coarse/counts/done"));

    JsonNode again = run(study);
    assertTrue(again.at("/surrogate/reused").asBoolean());
    assertEquals(first.get("scenarios"), again.get("scenarios"));
    JsonNode predicted = Cli.run("predict", study, "--at", "x1=0.3,x2=0.6,x3=0.4", "--json").json();
    assertEquals(
        fine(new double[] {0.3, 0.6, 0.4}), predicted.at("/outputs/f/0").asDouble(), 0.1 * STD);
    assertEquals(
        0, predicted.at("/solves/new").asInt() + predicted.at("/solves/coarse/new").asInt());

    JsonNode more = run(study, "--set", "method.maxSolves=17");
    assertEquals(first.at("/solves/new"), more.at("/solves/reused"));
    assertEquals(first.at("/solves/coarse/new"), more.at("/solves/coarse/reused"));
    assertTrue(more.at("/solves/cost").asDouble() <= 17, more.get("solves").toString());
    assertAccurate(more, first.at("/surrogate/estimatedError").asDouble());
  }

  @Test
  void aUselessModelIsSetAsideEarly() {
    JsonNode result = run(study(x -> Math.sin(1e4 * (x[0] + 2 * x[1] + 3 * x[2])), 40));
    Reply.assertFinds(result, "coarse-set-aside", "");
    assertEquals(12, result.at("/solves/coarse/new").asInt());
    assertFalse(result.get("surrogate").has("coarsePoints"));
    assertAccurate(result, 0.1);
  }

  @Test
  @Tag("slow")
  void failedRunsOfEitherModelAreLeftOut() {
    Path study =
        study(
            scalar(x -> x[2] > 0.87 ? Double.NaN : fine(x)),
            scalar(x -> x[1] > 0.87 ? Double.NaN : coarse(x)),
            CUBE + QUICK + "method: {maxSolves: 18}\n");
    JsonNode result = run(study);
    Reply.assertFinds(result, "failed-runs", "");
    Reply.assertFinds(result, "failed-runs", "coarse");
    assertTrue(result.at("/surrogate/coarsePoints").asInt() > 40);
    assertAccurate(result, 0.1);
  }

  /** The coarse model alone is too high by 4, and would miss the limit. */
  @Test
  @Tag("slow")
  void aLimitRefersToTheFineModel() {
    // It is positive where a standard normal variable exceeds 3.
    ToDoubleFunction<double[]> f =
        x -> (0.6 * x[0] + 0.8 * x[1] - 3) * (2 + Math.sin(1.6 * x[0] - 1.2 * x[1]));
    Path study =
        study(
            scalar(f),
            scalar(x -> 0.9 * f.applyAsDouble(x) + 0.3 * x[0] + 4),
            Formula.parameters(2, "{distribution: {type: normal, mean: 0, std: 1}}")
                + "statistics: {samples: 256}\nmethod: {maxSolves: 70}\nlimits: {high: {above: 0, allowed: 0.005}}\n");
    JsonNode result = run(study);
    JsonNode limit = result.at("/limits/base/high");
    // The method stops once the interval lies within 10 % of the probability.
    assertEquals(
        1,
        limit.get("probability").asDouble() / Normal.STANDARD.cumulative(-3),
        0.1,
        limit.toString());
    assertEquals("met", limit.get("verdict").asText());
    assertEquals(
        "limits", result.at("/surrogate/stopped").asText(), result.get("solves").toString());
    assertTrue(result.at("/surrogate/coarsePoints").asInt() > 0, result.get("findings").toString());
  }

  /** A life of exp(6 f) spans seven decades, and the coarse model is off by a varying factor. */
  @Test
  void anOutputThatSpansDecadesIsLiftedInLogarithms() {
    Path study =
        study(
            scalar(x -> Math.exp(6 * fine(x))),
            scalar(x -> Math.exp(5.5 * fine(x) + x[1])),
            CUBE + QUICK + "method: {maxSolves: 16}\n");
    for (double[] x : new double[][] {{0.75, 0.2, 0.3}, {0.25, 0.8, 0.7}}) {
      JsonNode predicted =
          Cli.run("predict", study, "--at", "x1=" + x[0] + ",x2=" + x[1] + ",x3=" + x[2], "--json")
              .json();
      // A twentieth of the logarithm's standard deviation.
      assertEquals(6 * fine(x), Math.log(predicted.at("/outputs/f/0").asDouble()), 0.3 * STD);
    }
  }

  @Test
  void historiesAndListsMayDifferInTheirTimesAndSizes() {
    BiFunction<Integer, ToDoubleFunction<double[]>, Function<double[], Dataset>> model =
        (count, f) ->
            x -> {
              double[] times =
                  IntStream.range(0, count).mapToDouble(k -> k / (count - 1.0)).toArray();
              double[] values =
                  Arrays.stream(times).map(time -> time * f.applyAsDouble(x)).toArray();
              List<Field> fields =
                  new ArrayList<>(new History("f", Location.GLOBAL, times, values).fields());
              fields.add(new Field("list", Location.GLOBAL, values));
              return new Dataset(Optional.empty(), fields);
            };
    Path study =
        study(
            model.apply(5, CoarseModelTest::fine),
            model.apply(3, CoarseModelTest::coarse),
            CUBE + QUICK + "method: {maxSolves: 16}\n");
    JsonNode result = run(study);
    assertEquals(List.of(), Reply.findings(result));
    // At the fourth of five times, the model has three quarters of its final value.
    for (String output : List.of("f", "list")) {
      assertEquals(
          0.75 * STD,
          result.at("/scenarios/base/" + output + "/3/std").asDouble(),
          0.03 * STD,
          output);
    }
  }

  private String table(String name, ToDoubleFunction<double[]> f, int count, long seed) {
    List<Distribution> cube = Collections.nCopies(3, Distribution.uniform(0, 1));
    Cli.write(
        folder,
        name,
        Arrays.stream(new JointDistribution(cube).sample(Sampler.SOBOL, count, seed))
            .map(x -> x[0] + "," + x[1] + "," + x[2] + "," + f.applyAsDouble(x) + "\n")
            .collect(Collectors.joining("", "x1,x2,x3,f\n", "")));
    return "{type: recorded, table: " + name + ", outputs: {f: {column: f}}}";
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"true, true, 1", "true, true, 2", "true, false, 1", "false, true, 1"})
  void eitherModelMayBeATable(boolean fineRecorded, boolean coarseRecorded, long coarseSeed) {
    String fine =
        fineRecorded
            ? table("fine.csv", CoarseModelTest::fine, 10, 1)
            : Formula.simulator(scalar(CoarseModelTest::fine));
    String coarse =
        coarseRecorded
            ? table("coarse.csv", CoarseModelTest::coarse, 64, coarseSeed)
            : Formula.simulator(scalar(CoarseModelTest::coarse)) + ", cost: 0.1";
    Path study =
        Cli.write(
            folder,
            "tables.study.yaml",
            CUBE
                + QUICK
                + "simulator: "
                + fine
                + "\ncoarse: {simulator: "
                + coarse
                + "}\n"
                + (fineRecorded ? "" : "method: {maxSolves: 10}\n"));
    JsonNode result = run(study);
    assertEquals(10, result.at("/surrogate/points").asInt());
    assertTrue(
        result.at("/surrogate/coarsePoints").asInt() >= 50, result.get("findings").toString());
    assertAccurate(result, 0.1);
    assertEquals(fineRecorded ? 10 : 0, result.at("/surrogate/suggestions").size());
  }

  /**
   * The last round's fine runs lie where lifted ones were, and must replace them in the estimate.
   */
  @Test
  void theErrorsAreThoseAtTheFineRuns() {
    JsonNode output =
        run(study(
                scalar(x -> fine(x) + 0.05 * Math.sin(1e4 * x[0])),
                scalar(CoarseModelTest::coarse),
                CUBE + QUICK + "method: {maxSolves: 20}\n"))
            .at("/surrogate/outputs/f");
    // Each run has an error of 0.05 / √2 that nothing predicts; one that was lifted would have
    // none.
    double[] errors =
        IntStream.range(8, output.get("simulated").size())
            .mapToDouble(
                k ->
                    output.at("/simulated/" + k).asDouble()
                        - output.at("/predicted/" + k).asDouble())
            .toArray();
    assertEquals(
        0,
        Math.log(Dense.norm(errors) / Math.sqrt(errors.length) / (0.05 / Math.sqrt(2))),
        Math.log(3),
        output.toString());
    assertEquals(
        0,
        Math.log(output.get("estimatedError").asDouble() * STD / (0.05 / Math.sqrt(2))),
        Math.log(2));
  }

  @Test
  void aUselessTableIsSetAsideWhenItsPointsAreUsedUp() {
    String coarse = table("coarse.csv", x -> 1, 9, 1);
    JsonNode result =
        run(
            Formula.study(
                folder,
                CoarseModelTest::fine,
                CUBE + QUICK + "method: {maxSolves: 13}\ncoarse: {simulator: " + coarse + "}"));
    Reply.assertFinds(result, "coarse-set-aside", "");
    assertEquals(13, result.at("/solves/new").asInt());
  }

  @Test
  void aFineTableMayHaveFewerRunsThanParameters() {
    List<Distribution> cube = Collections.nCopies(8, Distribution.uniform(0, 1));
    double[][] points = new JointDistribution(cube).sample(Sampler.SOBOL, 30, 1);
    for (int count : new int[] {6, 30}) {
      Cli.write(
          folder,
          count + ".csv",
          Arrays.stream(points)
              .limit(count)
              .map(
                  x ->
                      Arrays.toString(x).replaceAll("[\\[\\] ]", "")
                          + ","
                          + (count == 6 ? 2 : 1) * Arrays.stream(x).sum()
                          + "\n")
              .collect(Collectors.joining("", "x1,x2,x3,x4,x5,x6,x7,x8,f\n", "")));
    }
    JsonNode result =
        run(
            Cli.write(
                folder,
                "few.study.yaml",
                Formula.parameters(8, "{range: [0, 1]}")
                    + QUICK
                    + "simulator: {type: recorded, table: 6.csv, outputs: {f: {column: f}}}\ncoarse: {simulator: {table: 30.csv}}"));
    // Twice a sum of eight uniform variables; the tolerance is for the sampling.
    assertEquals(2 * Math.sqrt(8 / 12.0), result.at("/scenarios/base/f/0/std").asDouble(), 0.01);
  }

  @Test
  void bothModelsWaitInOneManualQueue() {
    ShellStudy study =
        ShellStudy.write(
            folder,
            "",
            "executor: {type: manual}\nmethod: {maxSolves: 6}\ncoarse: {cost: 0.5, simulator: {command: [sh, solver.sh, '{a}', '{b}', 0]}}");
    Reply reply =
        Cli.run("run", study.file()).assertFails(4, "The coarse model: 4 runs are waiting");
    assertEquals(2, reply.err().lines().filter(line -> line.contains("while read")).count());
  }

  @Test
  void javaCodeCanBeEitherModel() {
    Function<ToDoubleFunction<double[]>, Model> model =
        f ->
            point -> scalar(f).apply(point.values().stream().mapToDouble(value -> value).toArray());
    Results results =
        Analysis.parse(CUBE + QUICK + "method: {maxSolves: 12}", folder.resolve("java.study.yaml"))
            .withModel("fine", model.apply(CoarseModelTest::fine))
            .withCoarseModel("coarse", 0.1, model.apply(CoarseModelTest::coarse))
            .run();
    assertEquals(STD, results.statistics("base", "f").get(0).std(), 0.05 * STD);
  }
}
