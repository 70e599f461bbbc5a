package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quantifield.core.Progress;
import org.quantifield.core.Setting;
import org.quantifield.mesh.CellType;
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
import org.quantifield.study.internal.commands.StudyCommands;
import org.quantifield.study.internal.input.Scenario;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.runs.RunSet;
import org.quantifield.study.internal.whatif.ScatterMap;
import org.quantifield.study.internal.whatif.WhatIf;

/**
 * Histories through the whole pipeline, on a line of five nodes where u = a (1 - x / 4) pulse(t) +
 * b x t / 40. The pulse rises to 1 at 3.7 and is 0 again at 10. Each run has its own times, among
 * them that corner. The model is linear in a and b, which every method fits exactly.
 */
class HistoryTest {
  private static final double CORNER = 3.7;
  private static final String INPUTS = "parameters: {a: {range: [1, 2]}, b: {range: [0, 0.2]}}\n";

  /** Four standard errors of a mean of 4,096 independent samples of a. */
  private static final double SAMPLING = 4 * Math.sqrt(1.0 / 12 / 4096);

  @TempDir Path folder;

  private static double pulse(double t) {
    return Math.min(t / CORNER, (10 - t) / (10 - CORNER));
  }

  static Mesh line(int nodes) {
    double[] coordinates = new double[3 * nodes];
    Arrays.setAll(coordinates, i -> i % 3 == 0 ? 4.0 * (i / 3) / (nodes - 1) : 0);
    return new Mesh(
        coordinates,
        Collections.nCopies(nodes - 1, CellType.LINE).toArray(CellType[]::new),
        IntStream.range(0, nodes).map(cell -> 2 * cell).toArray(),
        IntStream.range(0, 2 * nodes - 2).map(i -> (i + 1) / 2).toArray(),
        Map.of("far", new int[] {nodes - 2}));
  }

  private static Dataset simulate(Mesh mesh, Map<String, Double> point, double end) {
    double a = point.get("a");
    double b = point.get("b");
    double[] times =
        DoubleStream.concat(
                DoubleStream.of(0, CORNER, end),
                new Random(Double.hashCode(a + b)).doubles(4 + (int) (3 * a), 0, end))
            .sorted()
            .toArray();
    int nodes = mesh.nodeCount();
    double[] values = new double[nodes * times.length];
    Arrays.setAll(
        values,
        i ->
            a * (1 - mesh.coordinate(i % nodes, 0) / 4) * pulse(times[i / nodes])
                + b * mesh.coordinate(i % nodes, 0) * times[i / nodes] / 40);
    List<Field> fields = new ArrayList<>(new History("u", Location.NODE, times, values).fields());
    fields.add(Field.scalar("sum", a + b));
    return new Dataset(Optional.of(mesh), fields);
  }

  private Analysis analysis(String yaml) {
    Mesh mesh = line(5);
    return Analysis.parse(INPUTS + yaml, folder.resolve("s.study.yaml"))
        .withModel("pulse", point -> simulate(mesh, point, 10));
  }

  private static Statistics at(List<Statistics> all, double time) {
    return all.stream().filter(item -> item.time().orElseThrow() == time).findFirst().orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "rbf", "collocation", "adaptive", "sampling"})
  @Tag("slow")
  void everyMethodKeepsThePeakAndAnswersOverTime(String method) {
    int samples = method.equals("sampling") ? 256 : 4096;
    Results results =
        analysis(
                """
        quantities:
          peak: {of: u, space: max, time: max}
          when: {of: u, at: [0], time: time-of-max}
          peakMap: {of: u, time: max}
          farPeaks: {of: u, time: max, region: far}
          hottest: {of: u, space: max}
          sensor: {of: u, at: [2]}
          dose: {of: u, at: [0], time: integral}
          early: {of: u, space: max, time: 1.85}
          meanMap: {of: u, time: mean}
          coolest: {of: u, space: mean, time: last}
        limits:
          anywhere: {of: u, above: 1.75}
          ofMap: {of: peakMap, above: 1.75}
          lowPeak: {of: peakMap, below: 0.05}
          late: {of: when, above: 3}
        probes: [[0], [4]]
        """)
            .with("method.type", method)
            .with(
                "statistics",
                "{samples: %d, quantiles: [0.9], sobol: %s}".formatted(samples, samples > 256))
            .run();
    double tolerance = SAMPLING * Math.sqrt(4096.0 / samples);
    assertEquals(
        method.matches("rbf|collocation") ? List.of("no-error-estimate") : List.of(),
        results.findingIds());
    Statistics top = at(results.statistics("base", "u"), CORNER);
    assertEquals(1.5, top.mean(), tolerance);
    assertEquals(1.9, top.quantile(0.9), tolerance);
    assertEquals(2 * results.times("u").length, results.statistics("base", "u").size());
    assertEquals(CORNER, results.hotSpots("base", "u").get(0).time().orElseThrow());
    Map.of(
            "sum", 1.6, "peak", 1.5, "when", CORNER, "peakMap", 1.5, "early", 0.75, "meanMap", 0.75,
            "coolest", 0.05)
        .forEach(
            (name, mean) ->
                assertEquals(
                    mean, results.statistics("base", name).get(0).mean(), tolerance, name));
    assertEquals(7.5, results.statistics("base", "dose").get(0).mean(), 5 * tolerance);
    assertEquals(1.5, at(results.statistics("base", "hottest"), CORNER).mean(), tolerance);
    assertEquals(0.1, at(results.statistics("base", "hottest"), 10).mean(), tolerance);
    assertEquals(0.05, at(results.statistics("base", "sensor"), 10).mean(), tolerance);
    double[] far = results.field("base", "farPeaks", "mean").values();
    assertTrue(Double.isNaN(far[2]));
    assertEquals(0.1, far[4], tolerance);
    History mean = results.history("base", "u", "mean");
    assertArrayEquals(
        new double[] {0, 0.025, 0.05, 0.075, 0.1},
        mean.frame(mean.times().length - 1).values(),
        tolerance);
    // The standard deviation of a share of 1/4 is 1.5 times that of a.
    Map.of("anywhere", 0.25, "ofMap", 0.25, "lowPeak", 0.25, "late", 1.0)
        .forEach(
            (name, probability) ->
                assertEquals(
                    probability, results.limit("base", name).probability(), 1.5 * tolerance, name));
    assertEquals(CORNER, results.limit("base", "anywhere").worst().time().orElseThrow());
    if (samples > 256) {
      assertEquals(0, top.sobolTotal("b"), 1e-9);
      assertEquals(0, results.statistics("base", "peakMap").get(1).sobolTotal("a"), 1e-9);
      assertEquals(1, results.statistics("base", "peakMap").get(1).sobolTotal("b"), 0.02);
      assertEquals(1.2, results.predict(Map.of("a", 1.2)).values("peak")[0], 1e-6);
    }
  }

  @Test
  void theSeriesIsReadBackAndGoesWithItsRun() throws IOException {
    Analysis analysis =
        analysis("method: {type: rbf}\nprobes: [[0]]\nscenarios: {base: {}, other: {}}");
    Results first = analysis.run();
    Path results = folder.resolve("s.results");
    JsonNode series = Cli.run("inspect", results.resolve("statistics.pvd"), "--json").json();
    assertEquals(first.times("u").length, series.get("times").size());
    assertEquals(0.1, series.at("/fields/u_mean/max").asDouble(), SAMPLING);
    assertEquals(
        first.times("u").length + 1,
        Files.readAllLines(results.resolve("scenarios/other/histories.csv")).size());
    // The pulse of the second is 1 higher in every sample, which shows most at its corner.
    Path higher = folder.resolve("higher");
    analysis.with("parameters.a", "{range: [2, 3]}").withFolder(higher).run();
    JsonNode compared =
        Cli.run("compare", results, higher, "--out", folder.resolve("difference"), "--json").json();
    assertEquals(1, compared.at("/fields/u_mean/maxAbsolute").asDouble(), SAMPLING);
    Results again = analysis.with("quantities", "{peak: {of: u, space: max, time: max}}").run();
    assertEquals(0, again.newSolves());
    assertArrayEquals(first.times("u"), again.times("u"));

    Analysis.parse(INPUTS, folder.resolve("s.study.yaml"))
        .withModel("steady", point -> Dataset.of(Field.scalar("u", point.get("a"))))
        .run();
    for (String gone :
        List.of(
            "statistics.pvd",
            "statistics.frames",
            "histories.csv",
            "scenarios/other",
            "screening.vtu")) {
      assertFalse(Files.exists(results.resolve(gone)), gone);
    }
  }

  @Test
  void runsOnOtherMeshesAreCarriedAtEachTimeAndOneThatEndsEarlyFails() {
    Results results =
        Analysis.parse(
                INPUTS + "method: {type: auto, maxSolves: 20}\nprobes: [[0]]",
                folder.resolve("s.study.yaml"))
            .withModel(
                "remeshed",
                point ->
                    simulate(
                        line(point.get("b") > 0.1 ? 9 : 5),
                        point,
                        point.get("a") > 1.99 && point.get("b") == 0.1 ? 6 : 10))
            .run();
    assertEquals(1.5, at(results.statistics("base", "u"), CORNER).mean(), SAMPLING);
    assertEquals(10, results.times("u")[results.times("u").length - 1]);
    assertEquals(List.of("failed-runs"), results.findingIds());
    assertTrue(results.warnings().get(0).contains("ended early"), results.warnings().get(0));
  }

  /**
   * The spike is a hundredth of the duration wide, on one node of many, and lower than the rest.
   */
  @Test
  void aNarrowSpikeIsKeptWhereverItLies() {
    Mesh mesh = line(200);
    Random random = new Random(17);
    for (int trial = 0; trial < 3; trial++) {
      int node = random.nextInt(1, 199);
      double middle = random.nextDouble(1, 8);
      Results results =
          Analysis.parse(
                  INPUTS
                      + "method: {type: sampling}\nstatistics: {samples: 16}\nquantities: {peak: {of: u, time: max}}",
                  folder.resolve(trial + ".study.yaml"))
              .withModel(
                  "spike",
                  point -> {
                    double top = middle + point.get("a") / 2;
                    double[] times = {0, top - 0.05, top, top + 0.05, 10};
                    double[] values = new double[5 * 200];
                    Arrays.setAll(
                        values,
                        i -> i % 200 == 0 ? 5 + times[i / 200] / 10 : i == 400 + node ? 1 : 0);
                    return new Dataset(
                        Optional.of(mesh), new History("u", Location.NODE, times, values).fields());
                  })
              .run();
      // The common times keep a peak within 0.05 % of its range.
      assertEquals(1, results.field("base", "peak", "mean").values()[node], 5e-4);
    }
  }

  private Path recorded(String output, IntFunction<String> file) {
    StringBuilder runs = new StringBuilder("a,file\n");
    for (int run = 1; run <= 9; run++) {
      Cli.write(folder, run + ".csv", file.apply(run));
      runs.append(run + "," + run + ".csv\n");
    }
    Cli.write(folder, "runs.csv", runs.toString());
    return Cli.write(
        folder,
        "r.study.yaml",
        "simulator: {type: recorded, table: runs.csv, parameters: [a], outputs: {T: {fileColumn: file%s}}}"
            .formatted(output));
  }

  @Test
  void aTableOverTimeIsAHistoryWithNoKey() {
    Path study =
        recorded(
            "",
            run ->
                IntStream.rangeClosed(0, run + 2)
                    .mapToDouble(k -> 2.0 * k / (run + 2))
                    .mapToObj(t -> t + "," + run * t + "\n")
                    .collect(Collectors.joining("", "time,T\n", "")));
    JsonNode summary = Cli.run("run", study, "--json").json();
    assertEquals(List.of(), Reply.findings(summary));
    for (JsonNode entry : summary.at("/scenarios/base/T")) {
      assertEquals(5 * entry.get("time").asDouble(), entry.get("mean").asDouble(), 16 * SAMPLING);
    }
    JsonNode predicted =
        Cli.run(
                "predict",
                study,
                "--at",
                "a=2.5",
                "--set",
                "simulator.outputs.T.time=[0.5, 2]",
                "--json")
            .json();
    assertEquals("[0.5,2.0]", predicted.at("/times/T").toString().replace("2]", "2.0]"));
    assertEquals(5, predicted.at("/outputs/T/1").asDouble(), 1e-6);
    Cli.run("run", study, "--set", "quantities={late: {of: T, time: 3}}")
        .assertFails(2, "nothing is extrapolated");
    Cli.run(
            "run",
            study,
            "--set",
            "simulator.outputs.T.time=1",
            "--set",
            "quantities={peak: {of: T, time: max}}")
        .assertFails(2, "is no history");
  }

  @Test
  void aStepThatMeansDifferentTimesIsPointedOut() {
    IntFunction<String> file =
        run ->
            "time,x,T\n%1$s,0,1\n%1$s,1,%1$s\n%2$s,0,1\n%2$s,1,%3$s\n"
                .formatted(run / 10.0, run == 4 ? 0.95 : 1, run);
    Reply.assertFinds(
        Cli.run("run", recorded(", step: 1", file), "--json").json(), "mixed-times", "T");
    Reply.assertFinds(Cli.run("run", recorded("", file), "--json").json(), "mixed-times", "T");
    JsonNode atEnd = Cli.run("run", recorded(", time: 1", file), "--json").json();
    assertEquals(1, atEnd.at("/solves/failed").asInt());
    assertFalse(Reply.findings(atEnd).contains("mixed-times"));
  }

  @Test
  void aPeakBetweenTheChosenTimesIsPointedOutWhereALimitNeedsIt() {
    Path study = recorded(", time: [0, 2]", run -> "t,T\n0,0\n1,%s\n2,0.%1$s\n".formatted(run));
    Reply.assertFinds(
        Cli.run("run", study, "--set", "limits={hot: {above: 5}}", "--json").json(),
        "peak-between-times",
        "T");
    assertEquals(List.of(), Reply.findings(Cli.run("run", study, "--json").json()));
  }

  @Test
  void aFewLongerRunsDoNotHideThatMostHaveStopped() {
    Path study =
        recorded("", run -> "t,T\n0,0\n1,%1$s\n".formatted(run) + (run == 5 ? "2,7\n3,8\n" : ""));
    Reply.assertFinds(Cli.run("run", study, "--json").json(), "history-cut", "T");
  }

  @Test
  void whatIfAnswersAtOneTimeAndOverAll() {
    Path file = folder.resolve("w.study.yaml");
    Study study =
        Study.of(
            file,
            Setting.parse(
                """
        parameters: {q: {range: [1, 3]}}
        simulator:
          type: fem
          mesh: {shape: l-shape, cells: 1}
          time: {end: 4, count: 5}
          initial: 0
          regions: {default: {conductivity: 1, capacity: 1, source: q}}
        quantities: {peak: {of: u, time: max}}
        method: {type: collocation}
        """,
                file));
    try (RunSet runs = new RunSet(study, folder.resolve("w.results"), 1, Progress.NONE)) {
      StudyCommands.run(runs);
    }
    WhatIf engine = WhatIf.open(study, folder.resolve("w.results"), 1, Progress.NONE);
    Scenario scenario = study.scenarios().get(0);
    Output atThree = WhatIf.shownAt(engine.outputs().get(0), 3.2);
    // An insulated body warms as q t.
    assertEquals(7.5, engine.predict(atThree, new double[] {2.5}).values()[3], 1e-6);
    List<ScatterMap> maps = new ArrayList<>();
    engine.maps(atThree, scenario, Statistic.Kind.QUANTILE.of("0.75"), Progress.NONE, maps::add);
    assertEquals(7.5, maps.get(maps.size() - 1).asked().values()[3], 6 * SAMPLING);
    engine.maps(
        engine.outputs().get(1),
        scenario,
        Statistic.Kind.QUANTILE.of("0.75"),
        Progress.NONE,
        maps::add);
    assertEquals(10, maps.get(maps.size() - 1).asked().values()[3], 8 * SAMPLING);
    assertEquals(
        4,
        engine
            .overTime(engine.outputs().get(0), 3, scenario, Progress.NONE)
            .get(2)
            .statistics()
            .mean(),
        4 * SAMPLING);
    assertEquals(
        8, engine.at(engine.outputs().get(1), 3, scenario, Progress.NONE).mean(), 8 * SAMPLING);
  }
}
