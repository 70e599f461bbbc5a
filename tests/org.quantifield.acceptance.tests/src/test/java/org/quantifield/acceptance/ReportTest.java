package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quantifield.core.InputException;
import org.quantifield.core.Progress;
import org.quantifield.core.Setting;
import org.quantifield.distributions.Distribution;
import org.quantifield.results.internal.PointStatistics;
import org.quantifield.results.internal.Statistic;
import org.quantifield.simulation.internal.Output;
import org.quantifield.study.internal.input.Scenario;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.whatif.ScatterMap;
import org.quantifield.study.internal.whatif.WhatIf;

class ReportTest {
  @TempDir Path folder;

  @Test
  @Tag("slow")
  void theProductWritesAStarterAndItsReport() throws IOException {
    assertEquals(0, Product.run("init", "recorded-fin", "--out", folder).exit());
    Path study = folder.resolve("recorded-fin.study.yaml");
    Reply reply =
        Product.run("run", study, "--set", "title=<b>&", "--set", "scenarios={a: {}, <i>: {}}");
    assertTrue(
        reply.out().contains("Wrote " + Study.resultsOf(study).resolve("report.html")),
        reply.toString());
    String html = Files.readString(Study.resultsOf(study).resolve("report.html"));
    assertTrue(html.contains("<h1>&lt;b&gt;&amp;</h1>") && html.contains("Distribution of heat"));
    assertTrue(html.contains("temperature: mean and quantiles"), "A line mesh is charted");
    assertFalse(html.contains("<b>") || html.contains("<i>"));
    Files.writeString(study, "mine");
    Product.run("init", "recorded-fin", "--out", folder).assertFails(2, "exists already");
    assertEquals("mine", Files.readString(study));
  }

  /** Tolerances: Sobol's points leave an error near 1e-4 of the range, and 0.01 in an index. */
  @Test
  void whatIfMatchesTheClosedFormOfASum() {
    StringBuilder table = new StringBuilder("a,b,y\n");
    for (int k = 0; k < 16; k++) {
      table.append(k % 4 + "," + k / 4 + "," + (100 + k % 4 + 2 * (k / 4)) + "\n");
    }
    Cli.write(folder, "runs.csv", table.toString());
    Study study =
        Study.read(
            Cli.write(
                folder,
                "s.study.yaml",
                "simulator: {type: recorded, table: runs.csv, parameters: [a, b], outputs: {y: {column: y}}}\nmethod: {type: rbf, trend: linear}\n"),
            List.of());
    WhatIf engine = WhatIf.open(study, folder.resolve("out"), 2, Progress.NONE);
    Output y = engine.outputs().get(0);
    assertEquals(103.5, engine.predict(y, new double[] {0.5, 1.5}).values()[0], 1e-6);
    Scenario edited =
        engine.edit(
            engine.edit(study.scenarios().get(0), 0, Distribution.uniform(0, 1)),
            1,
            Distribution.uniform(1, 2));
    List<ScatterMap> maps = new ArrayList<>();
    engine.maps(y, edited, Statistic.Kind.QUANTILE.of("0.875"), Progress.NONE, maps::add);
    assertEquals(105 - Math.sqrt(0.5), maps.get(maps.size() - 1).asked().values()[0], 0.01);
    PointStatistics point = engine.at(y, 0, edited, Progress.NONE);
    assertEquals(Math.sqrt(5.0 / 12), point.std(), 1e-3);
    assertEquals(0.8, point.sobol().get(1).total(), 0.01);
  }

  @Test
  void whatIfNeverSimulates() throws IOException {
    Study study = Study.read(Cli.ROOT.resolve("examples/quickstart.study.yaml"), List.of());
    assertThrows(
        InputException.class, () -> WhatIf.open(study, folder.resolve("out"), 1, Progress.NONE));
    assertFalse(Files.exists(folder.resolve("out")));

    // The fit is there, but the runs that it is made of are gone.
    Path results = folder.resolve("run");
    assertEquals(
        0, Cli.run("run", study.file(), "--out", results, "--set", "statistics.samples=64").exit());
    Files.move(results.resolve("store"), folder.resolve("elsewhere"));
    InputException refusal =
        assertThrows(InputException.class, () -> WhatIf.open(study, results, 1, Progress.NONE));
    assertTrue(refusal.problem().contains("simulations are missing"), refusal.problem());
  }

  @Test
  @Tag("slow")
  void everyExampleIsAStarterWithAllItsFiles() throws IOException {
    String list = Product.run("init", "--list").out();
    List<String> offered = new ArrayList<>();
    for (String name : names(Cli.ROOT.resolve("examples"))) {
      if (name.endsWith(".study.yaml")) {
        offered.add(name.replace(".study.yaml", ""));
      }
    }
    assertTrue(offered.size() > 1 && offered.stream().allMatch(list::contains), list);
    Setting index =
        Setting.parse(
            Files.readString(Cli.ROOT.resolve("examples/starters.yaml")), Path.of("starters.yaml"));
    for (String name : offered) {
      Path starter = Files.createDirectory(folder.resolve(name));
      List<String> files = new ArrayList<>(List.of(name + ".study.yaml"));
      index.get(name).get("files").asList().forEach(file -> files.add(file.asText()));
      for (String file : files) {
        Files.createDirectories(starter.resolve(file).getParent());
        Files.copy(Cli.ROOT.resolve("examples").resolve(file), starter.resolve(file));
      }
      assertFalse(
          Study.read(starter.resolve(files.get(0)), List.of()).parameters().isEmpty(), name);
    }
  }

  private static List<String> names(Path directory) throws IOException {
    try (Stream<Path> all = Files.list(directory)) {
      return all.map(file -> file.getFileName().toString()).toList();
    }
  }
}
