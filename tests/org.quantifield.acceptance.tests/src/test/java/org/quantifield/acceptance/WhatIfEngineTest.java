package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quantifield.core.Progress;
import org.quantifield.core.internal.Finding;
import org.quantifield.distributions.Distribution;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.internal.Locator;
import org.quantifield.mesh.internal.Probe;
import org.quantifield.report.internal.fields.ResultField;
import org.quantifield.results.internal.FieldName;
import org.quantifield.results.internal.LimitSummary;
import org.quantifield.results.internal.PointStatistics;
import org.quantifield.results.internal.ScenarioSummary;
import org.quantifield.results.internal.Statistic;
import org.quantifield.results.internal.folder.FieldFiles;
import org.quantifield.results.internal.folder.StoredResults;
import org.quantifield.simulation.internal.Output;
import org.quantifield.study.internal.input.Scenario;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.whatif.ScatterMap;
import org.quantifield.study.internal.whatif.WhatIf;

/** The what-if engine against what {@code run} writes. */
class WhatIfEngineTest {
  private static final Statistic QUANTILE = Statistic.Kind.QUANTILE.of("0.9");

  @TempDir Path folder;

  private Study run(String method, String samples) {
    Path file =
        Cli.write(
            folder,
            "s.study.yaml",
            """
        simulator:
          type: fem
          mesh: {shape: l-shape, cells: 4}
          regions:
            D1: {conductivity: {mean: 30, std: 6, correlationLength: 2, terms: 2}, source: 1}
            D2: {conductivity: {mean: 5, std: 1, correlationLength: 2, terms: 2}}
            D3: {conductivity: {mean: 100, std: 20, correlationLength: 2, terms: 2}}
          boundaries: {top: {value: 0}, right: {value: 1}}
        method: %s
        statistics: {quantiles: [0.9], sobol: true, samples: %s}
        probes: [[0.31, 0.67]]
        """
                .formatted(method, samples));
    Reply reply = Cli.run("run", file, "--out", folder.resolve("out"));
    assertEquals(0, reply.exit(), reply.toString());
    return Study.read(file, List.of());
  }

  /** Both use the same samples, so only rounding remains. Auto widens; collocation is exact. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "{type: auto, maxSolves: 30}; 2048",
        "{type: auto, maxSolves: 30}; null",
        "{type: collocation, rule: gauss, level: 1}; 8192"
      })
  @Tag("slow")
  void mapsAndPointsAgreeWithRun(String method, String samples) {
    Study study = run(method, samples);
    StoredResults results = StoredResults.read(folder.resolve("out"));
    ScenarioSummary written = results.summary().scenarios().get(0);
    Map<String, double[]> fields = new HashMap<>();
    try (FieldFiles files = results.openStatistics(written)) {
      files.names().forEach(name -> fields.put(name.name(), files.read(name).values()));
    }
    WhatIf engine = WhatIf.open(study, results.folder(), 2, Progress.NONE);
    Output u = engine.outputs().get(0);
    Scenario scenario = study.scenarios().get(0);
    List<ScatterMap> maps = new ArrayList<>();
    engine.maps(u, scenario, QUANTILE, Progress.NONE, maps::add);
    ScatterMap last = maps.get(maps.size() - 1);
    for (Field map : List.of(last.mean(), last.std(), last.asked())) {
      assertArrayEquals(fields.get(map.name()), map.values(), 1e-10, map.name());
    }
    for (int node = 0; node < u.size(); node += 23) {
      assertEquals(
          last.std().values()[node], engine.at(u, node, scenario, Progress.NONE).std(), 1e-10);
    }
    Probe probe =
        new Locator(study.simulator().mesh().orElseThrow())
            .locate(new double[] {0.31, 0.67, 0})
            .orElseThrow();
    PointStatistics point = engine.at(u, probe, scenario, Progress.NONE);
    PointStatistics expected = written.outputs().get(0).places().get(0).statistics();
    assertEquals(expected.mean(), point.mean(), 1e-10);
    assertEquals(expected.std(), point.std(), 1e-10);
    assertEquals(expected.get(QUANTILE), point.get(QUANTILE), 1e-10);
    assertEquals(3, point.sobol().size());
    for (Statistic statistic : expected.values().keySet()) {
      assertEquals(expected.get(statistic), point.get(statistic), 1e-10, statistic.name());
    }
  }

  /** The same samples again, so only rounding remains. */
  @Test
  @Tag("slow")
  void everyStatisticAndTheLimitsAgreeWithRun() {
    Path file =
        Cli.write(
            folder,
            "s.study.yaml",
            """
            parameters: {q: {range: [1, 3]}, k: {range: [1, 2]}}
            simulator:
              type: fem
              mesh: {shape: l-shape, cells: 2}
              regions: {default: {conductivity: k, source: q}}
              boundaries: {top: {value: 0}}
            method: {type: rbf, extraPoints: 10}
            statistics: {quantiles: [0.9], exceedance: [0.9], sobol: true, samples: 512}
            quantities: {peak: {of: u, space: max}}
            limits: {hot: {of: u, above: 0.9, allowed: 0.01}}
            """);
    assertEquals(0, Cli.run("run", file).exit());
    Study study = Study.read(file, List.of());
    StoredResults results = StoredResults.read(Study.resultsOf(file));
    ScenarioSummary written = results.summary().scenarios().get(0);
    WhatIf engine = WhatIf.open(study, results.folder(), 2, Progress.NONE);
    Scenario scenario = study.scenarios().get(0);
    try (FieldFiles files = results.openStatistics(written)) {
      for (Output output : engine.outputs()) {
        for (Statistic.Group group : List.of(Statistic.Group.STATISTICS, Statistic.Group.SOBOL)) {
          assertTrue(files.names(output.name(), group).size() >= 5);
          for (FieldName name : files.names(output.name(), group)) {
            List<ScatterMap> maps = new ArrayList<>();
            engine.maps(output, scenario, name.statistic(), Progress.NONE, maps::add);
            assertArrayEquals(
                ResultField.read(files, name).field().values(),
                maps.get(maps.size() - 1).asked().values(),
                1e-10,
                name.name());
          }
        }
      }
    }
    LimitSummary limit = engine.limits(scenario, Progress.NONE).answers().get(0);
    assertEquals(written.limits().get(0).probability().value(), limit.probability().value(), 1e-10);
    assertEquals(written.limits().get(0).verdict(), limit.verdict());
  }

  @Test
  void cancelsBetweenMapsAndWarnsBeyondTheRuns() {
    Study study = run("{type: auto, maxSolves: 20}", "2048");
    WhatIf engine = WhatIf.open(study, folder.resolve("out"), 2, Progress.NONE);
    Output u = engine.outputs().get(0);
    Scenario scenario = study.scenarios().get(0);
    List<ScatterMap> maps = new ArrayList<>();
    Progress impatient =
        new Progress() {
          @Override
          public boolean isCancelled() {
            return !maps.isEmpty();
          }
        };
    assertThrows(
        CancellationException.class,
        () -> engine.maps(u, scenario, QUANTILE, impatient, maps::add));
    assertEquals(List.of(false), maps.stream().map(ScatterMap::last).toList());
    assertThrows(CancellationException.class, () -> engine.at(u, 5, scenario, impatient));
    assertThrows(
        CancellationException.class, () -> WhatIf.open(study, folder.resolve("out"), 2, impatient));
    assertEquals(List.of(), engine.findings(scenario));
    assertEquals(List.of(), engine.findings(new double[6]));
    assertEquals(
        "outside-runs",
        engine.findings(engine.edit(scenario, 0, Distribution.normal(4, 1))).get(0).id());
    Finding outside = engine.findings(new double[] {0, 9, 0, 0, 0, 0}).get(0);
    assertEquals(List.of("outside-runs", "D1_2"), List.of(outside.id(), outside.subject()));
  }
}
