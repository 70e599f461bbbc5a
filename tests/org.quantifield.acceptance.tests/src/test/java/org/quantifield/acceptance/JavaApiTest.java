package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.quantifield.core.InputException;
import org.quantifield.core.Progress;
import org.quantifield.mesh.CellType;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;
import org.quantifield.simulation.SimulationException;
import org.quantifield.study.Analysis;
import org.quantifield.study.MissingRunsException;
import org.quantifield.study.Prediction;
import org.quantifield.study.Results;
import org.quantifield.study.Statistics;

/** The package {@code org.quantifield.study}, as a program sees it. */
class JavaApiTest {
  /** A grid of level 1 reproduces a linear model, and its moments are exact but for rounding. */
  private static final double EXACT = 1e-12;

  /** Of quantiles, probabilities and Sobol indices, from 4,096 scrambled Sobol points. */
  private static final double SAMPLED = 0.01;

  private static final String STUDY =
      """
      parameters: {a: {range: [0, 1]}, b: {range: [0, 2]}}
      method: {type: collocation, rule: clenshaw-curtis, level: 1}
      statistics: {quantiles: [0.25], exceedance: [0.9], sobol: true, samples: 4096}
      scenarios:
        base: {}
        high: {distributions: {a: {type: uniform, min: 0.5, max: 1}}}
      probes: [[0.5], [0]]
      """;
  private static final Mesh BAR =
      new Mesh(
          new double[] {0, 0, 0, 1, 0, 0},
          new CellType[] {CellType.LINE},
          new int[] {0, 2},
          new int[] {0, 1},
          Map.of());

  @TempDir Path folder;

  private static Dataset model(Map<String, Double> point) {
    double a = point.get("a");
    double b = point.get("b");
    return Dataset.on(
        BAR,
        new Field("u", Location.NODE, new double[] {0, a + b}),
        Field.scalar("s", a),
        new Field("list", Location.GLOBAL, new double[] {a, b, 7}));
  }

  private Analysis linear() {
    return Analysis.parse(STUDY, folder.resolve("bar.study.yaml"))
        .withModel("1", JavaApiTest::model);
  }

  @Test
  void statisticsAndFieldsAreThoseOfTheClosedForm() {
    Results results = linear().run();
    assertEquals(List.of("base", "high"), results.scenarios());
    assertEquals(List.of("u", "s", "list"), results.outputs());
    assertEquals(2, results.mesh().orElseThrow().nodeCount());

    Statistics middle = results.statistics("base", "u").get(0);
    assertArrayEquals(new double[] {0.5}, middle.at());
    assertEquals(0.75, middle.mean(), EXACT);
    assertEquals(Math.sqrt(5 / 12.0) / 2, middle.std(), EXACT);
    assertEquals(0.2, middle.sobolFirst("a"), SAMPLED);
    assertEquals(0.8, middle.sobolTotal("b"), SAMPLED);
    assertEquals(Double.NaN, results.statistics("base", "u").get(1).sobolTotal("b"));
    Statistics scalar = results.statistics("high", "s").get(0);
    assertEquals(0.625, scalar.quantile(0.25), SAMPLED);
    assertEquals(0.2, scalar.exceedance(0.9), SAMPLED);

    assertArrayEquals(new double[] {0, 1.75}, results.field("high", "u", "mean").values(), EXACT);
    assertArrayEquals(new double[] {0.5}, results.field("base", "s", "mean").values(), EXACT);
    assertArrayEquals(
        new double[] {0.5, 1, 7}, results.field("base", "list", "mean").values(), EXACT);
  }

  @Test
  void predictsAndWarnsOfExtrapolation() {
    Results results = linear().run();
    Prediction inside = results.predict(Map.of("a", 0.2));
    assertArrayEquals(new double[] {0, 1.2}, inside.field("u").values(), EXACT);
    assertArrayEquals(new double[] {0.6, 0}, inside.values("u"), EXACT);
    assertArrayEquals(new double[] {0.2, 1, 7}, inside.values("list"), EXACT);
    assertEquals(List.of(), inside.warnings());
    assertEquals(1, results.predict(Map.of("b", 3.0)).warnings().size());
  }

  @Test
  void runsAreReusedWhileTheDefinitionStays() {
    assertEquals(5, linear().run().newSolves());
    assertEquals(0, linear().with("statistics.quantiles", "[0.1, 0.9]").run().newSolves());
    assertEquals(5, linear().withModel("2", JavaApiTest::model).run().newSolves());
  }

  @Test
  void agreesWithTheCommandLineAndSharesItsFolder() throws IOException {
    Path study = Cli.example("quickstart.study.yaml");
    String mesh = "simulator.mesh.cells";
    JsonNode command =
        Cli.run(
                "run",
                study,
                "--out",
                folder,
                "--json",
                "--set",
                mesh + "=3",
                "--set",
                "method={type: rbf, validation: 4}")
            .json();
    Analysis analysis =
        Analysis.read(study).with(mesh, "3").with("method", "{type: rbf, validation: 4}");
    assertEquals("D1_1", analysis.parameters().get(0).name());
    Results results = analysis.withFolder(folder).withThreads(1).run();
    assertEquals(0, results.newSolves());
    assertEquals(command.get("scenarios"), Reply.MAPPER.readTree(results.json()).get("scenarios"));
    assertEquals(command.at("/surrogate/estimatedError").asDouble(), results.estimatedError());
    assertEquals(
        command.at("/scenarios/base/u/1/estimatedError").asDouble(),
        results.statistics("base", "u").get(1).estimatedError());
    assertFalse(Files.exists(folder.resolve("report.html")));
  }

  @Test
  void fieldsOfALaterRunAreNeverPassedOff() {
    Results first = linear().run();
    linear().with("parameters.a.range", "[0, 3]").run();
    assertSays(IllegalStateException.class, "replaced", () -> first.field("base", "u", "mean"));
    assertEquals(0.2, first.predict(Map.of("a", 0.2)).values("s")[0], EXACT);
  }

  @Test
  void aScenarioThatALaterRunDroppedCountsAsReplaced() {
    Results first = linear().run();
    linear().with("scenarios", "{base: {}}").run();
    assertSays(IllegalStateException.class, "replaced", () -> first.field("high", "u", "mean"));
  }

  @Test
  void anOutputHasNoStatisticsOfOneWhoseNameItBegins() {
    Results results =
        linear()
            .withModel(
                "2",
                point -> Dataset.on(BAR, Field.scalar("s", point.get("a")), Field.scalar("s_x", 2)))
            .with("probes", "[]")
            .run();
    assertEquals(2, results.field("base", "s_x", "mean").values()[0], EXACT);
    assertSays(
        IllegalArgumentException.class, "x_mean", () -> results.field("base", "s", "x_mean"));
  }

  @Test
  void predictionsStayThoseOfTheRunWhenALaterOneMendsAFailure() {
    AtomicBoolean broken = new AtomicBoolean(true);
    Analysis analysis =
        linear()
            .with("method", "{type: rbf, extraPoints: 6}")
            .withModel(
                "3",
                point -> {
                  if (broken.get() && point.get("a") > 0.5 && point.get("b") != 1) {
                    throw new SimulationException("no licence");
                  }
                  return Dataset.on(
                      BAR, Field.scalar("s", Math.sin(2 * point.get("a") * point.get("b"))));
                })
            .with("probes", "[]");
    Map<String, Double> corner = Map.of("a", 0.9, "b", 1.8);
    double then = analysis.run().predict(corner).values("s")[0];
    Results lacking = analysis.run();
    broken.set(false);
    assertNotEquals(then, analysis.run().predict(corner).values("s")[0], 0.01);
    assertEquals(then, lacking.predict(corner).values("s")[0], EXACT);
  }

  @Test
  void aNodeWhoseOnlyParameterIsPinnedDoesNotVary() {
    Results results =
        linear()
            .withModel(
                "4",
                point -> {
                  double a = point.get("a");
                  double[] u = {0.7 * a, 1.3 * a + point.get("b")};
                  return Dataset.on(BAR, new Field("u", Location.NODE, u));
                })
            .with("scenarios.high.distributions.a", "{type: normal, mean: 0.4, std: 1e-12}")
            .with("probes", "[[0]]")
            .run();
    // Rounding of values near 1 leaves a few 1e-16.
    assertEquals(0.7e-12, results.field("high", "u", "std").values()[0], 1e-14);
    assertArrayEquals(new double[] {0, 1}, results.field("high", "u", "varies").values());
    assertFalse(results.findingIds().contains("oscillating-polynomial"));
  }

  /** By the rule of three, an event that none of n samples shows is rarer than 3 / n. */
  @Test
  void aMapBoundsAnExceedanceThatNoSampleShows() {
    Results results =
        linear().with("statistics.exceedance", "[100]").with("statistics.samples", "1024").run();
    assertArrayEquals(
        new double[] {0, 3.0 / 1024}, results.field("base", "u", "exceedance_100_upper").values());
  }

  @Test
  void oneSampleHasNoSamplingErrorAndLeavesExactMomentsAlone() {
    Results results = linear().with("statistics.samples", "1").run();
    assertEquals(Math.sqrt(1 / 12.0), results.statistics("base", "s").get(0).std(), EXACT);
    JsonNode scalar = new Reply(0, results.json(), "").json().at("/scenarios/base/s/0");
    assertTrue(scalar.at("/samplingError/quantiles/0.25").isNull(), scalar.toString());
  }

  @Test
  void unknownNamesAreRefusedWithTheChoice() {
    Results results = linear().run();
    Class<IllegalArgumentException> wrong = IllegalArgumentException.class;
    assertSays(wrong, "base, high", () -> results.statistics("low", "u"));
    assertSays(wrong, "u, s, list", () -> results.statistics("base", "v"));
    assertSays(wrong, "q0.25", () -> results.field("base", "u", "median"));
    assertSays(wrong, "0.25", () -> results.statistics("base", "u").get(0).quantile(0.5));
    assertSays(wrong, "a, b", () -> results.predict(Map.of("c", 1.0)));
    assertSays(wrong, "NaN", () -> results.predict(Map.of("a", Double.NaN)));
    assertSays(InputException.class, "'level'", () -> linear().with("method.levl", "2").run());
    assertSays(InputException.class, "'mesh'", () -> linear().with("simulator.mesh", "m").run());
    Results sampled =
        linear().with("method.type", "sampling").with("statistics.samples", "8").run();
    assertSays(InputException.class, "no surrogate", () -> sampled.predict(Map.of()));
  }

  @Test
  void failedAndPendingRunsAreToldApart() {
    Analysis failing =
        linear()
            .withModel(
                "1",
                point -> {
                  throw new SimulationException("it diverged");
                });
    assertFalse(assertSays(MissingRunsException.class, "it diverged", failing::run).isPending());
    Analysis manual =
        Analysis.parse(STUDY, folder.resolve("manual.study.yaml"))
            .with("simulator", "{type: dakota, command: [sh], responses: [f]}")
            .with("executor.type", "manual");
    assertTrue(assertThrows(MissingRunsException.class, manual::run).isPending());
  }

  @Test
  void cancellingKeepsFinishedRuns() {
    AtomicInteger done = new AtomicInteger();
    Progress impatient =
        new Progress() {
          @Override
          public void advance(long steps) {
            done.incrementAndGet();
          }

          @Override
          public boolean isCancelled() {
            return done.get() >= 2;
          }
        };
    assertThrows(CancellationException.class, linear().withThreads(1).withProgress(impatient)::run);
    assertEquals(3, linear().run().newSolves());
  }

  private static <E extends Throwable> E assertSays(Class<E> type, String part, Executable call) {
    E thrown = assertThrows(type, call);
    assertTrue(thrown.getMessage().contains(part), thrown.getMessage());
    return thrown;
  }
}
