package org.quantifield.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.quantifield.ui.tests.Bench.HOME;
import static org.quantifield.ui.tests.Bench.choose;
import static org.quantifield.ui.tests.Bench.find;
import static org.quantifield.ui.tests.Bench.get;
import static org.quantifield.ui.tests.Bench.page;
import static org.quantifield.ui.tests.Bench.press;
import static org.quantifield.ui.tests.Bench.run;
import static org.quantifield.ui.tests.Bench.see;
import static org.quantifield.ui.tests.Bench.select;
import static org.quantifield.ui.tests.Bench.type;
import static org.quantifield.ui.tests.Bench.write;
import static org.quantifield.ui.tests.Forms.begin;
import static org.quantifield.ui.tests.Forms.fill;
import static org.quantifield.ui.tests.Forms.point;
import static org.quantifield.ui.tests.Forms.seeNot;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.YamlWords;

/** From a user's own files to a verdict, with the forms alone. */
@ExtendWith(Session.class)
class SetUpTest {
  /** A cube of one element that is free to shrink, with no lateral strain: u = -p L / E. */
  private static final String CUBE =
      """
      *INCLUDE, INPUT=cube-mesh.inp
      *MATERIAL, NAME=STEEL
      *ELASTIC
      200000., 0.
      *SOLID SECTION, ELSET=CUBE, MATERIAL=STEEL
      *BOUNDARY
      BASE, 1, 3
      *STEP
      *STATIC
      *DLOAD
      1, P2, 400.
      *NODE FILE
      U
      *NODE PRINT, NSET=TOP
      U
      *END STEP
      """;

  private static void addLimit(String side, String value, String allowed) {
    page("Limits");
    press("limits.add");
    type("limits.limit1." + side, value);
    type("limits.limit1.allowed", allowed);
  }

  /**
   * Runs the study. The method auto stops once the interval is clear of what is allowed, so the
   * probability is asked to be within the 10 % that it aims at otherwise.
   */
  private static void assertVerdict(String name, String verdict, double probability) {
    page("Method");
    type("statistics.samples", "1024");
    run();
    see("“limit1” is " + verdict);
    Setting summary = Setting.read(HOME.resolve(name + ".results/summary.json"));
    Setting limit = summary.get("limits").get("base").get("limit1");
    assertEquals(verdict, limit.get("verdict").asText());
    assertEquals(probability, limit.get("probability").asNumber(), 0.1 * probability);
    assertFalse(YamlWords.of(summary.get("findings")).contains("made-up-values"));
  }

  /** Waits until the preview's coloured pixels lie at the left or the right edge of the square. */
  private static void seeEdge(boolean left) {
    Viewer.onScreen(
        "mesh",
        pixels -> {
          int[] row = pixels[pixels.length / 2];
          int[] marked =
              IntStream.range(0, row.length).filter(x -> Viewer.isNear(0xf08018, row[x])).toArray();
          return marked.length > 2
              && Arrays.stream(marked)
                  .allMatch(x -> left ? x < row.length / 4 : x > 3 * row.length / 4);
        });
  }

  /** The hot end is at 20 + 1000 / 500 + 1000 / k, which passes 44 for k < 1000 / 22. */
  @Test
  void fromAGmshMesh() throws IOException {
    begin("A mesh", "bar");
    fill("Mesh", Forms.bar().toString());
    press("Finish");
    see("4 values are made up");
    type("parameters.k_bar.range.1", "60");
    type("parameters.k_bar.range.0", "40");
    type("simulator.regions.bar.source", "0");
    see("2 values are made up");

    press("Review");
    see("Boundary cooled");
    seeEdge(true);
    choose("simulator.boundaries.cooled.type", "convection");
    type("simulator.boundaries.cooled.convection.coefficient", "500");
    see("2 values are made up");
    press("simulator.boundaries.cooled.convection.ambient:confirm");
    select("groups", 2);
    seeEdge(false);
    type("simulator.boundaries.heated.flux", "1000");
    seeNot("made up");

    page("Parameters");
    type("parameters:name", "k");
    see("k|40 … 60|uniform");
    page("Outputs");
    type("outputs.u.title", "Temperature");
    addLimit("above", "44", "0.01");
    choose("limits.limit1.region", "heated");
    assertVerdict("bar", "missed", (1000.0 / 22 - 40) / 20);
  }

  /** The stress 300 + 2 load - depth passes 385 in a triangle of 7.5 by 15, of 40 by 40. */
  @Test
  void fromACsv() throws IOException {
    StringBuilder text = new StringBuilder("Run,Load [kN],Depth [mm],Stress [MPa],Hours\n");
    Random random = new Random(1);
    for (int run = 0; run < 25; run++) {
      int load = 20 + 10 * (run / 5);
      int depth = 20 + 10 * (run % 5);
      text.append(
          "%d,%d,%d,%d,%s\n"
              .formatted(run + 1, load, depth, 300 + 2 * load - depth, random.nextDouble()));
    }
    begin("A table of runs", "sheet");
    fill("Table", write("sheet.csv", text.toString()).toString());
    see("Run|ignore|numbers the runs");
    see("Depth [mm]|input");
    see("Hours|output");
    select("columns", 4);
    press("ignored");
    press("Finish");
    see("All runs");
    see("Stress [MPa]|output");
    see("Hours|ignore");
    select("columns", 2);
    see("Column Depth [mm]");
    choose("role", "output");
    see("Depth [mm]|output");
    choose("role", "input");
    see("Depth [mm]|input");
    page("Outputs");
    see("Stress||MPa");
    addLimit("above", "385", "0.2");
    assertVerdict("sheet", "met", 7.5 * 15 / 2 / 1600);
  }

  /** The top sinks by 400 * 10 / E, which passes 0.021 for E < 4000 / 0.021. */
  @Test
  void fromACalculixDeck() throws IOException {
    assumeTrue(
        Files.isExecutable(Path.of("/usr/bin/ccx")) || System.getenv("QUANTIFIELD_CI") != null,
        "CalculiX is not installed.");
    write(
        "cube-mesh.inp",
        "*NODE\n1,0,0,0\n2,10,0,0\n3,10,10,0\n4,0,10,0\n5,0,0,10\n6,10,0,10\n7,10,10,10\n8,0,10,10\n"
            + "*ELEMENT, TYPE=C3D8, ELSET=CUBE\n1,1,2,3,4,5,6,7,8\n"
            + "*NSET, NSET=BASE\n1,2,3,4\n*NSET, NSET=TOP\n5,6,7,8\n");
    Path deck = write("cube.inp", CUBE);
    begin("Your solver", "cube");
    fill("Input deck", deck.toString());
    see("ccx -i cube");
    press("Finish");
    see("Next, on the Model page: click a number");
    point("deck", "200000.");
    press("simulator:mark");
    press("parameters.modulus.range.0:confirm");

    press("simulator:try");
    see("DISP|magnitude|0 … 0.02 in 8 nodes");
    select("trial.fields", 0);
    press("Add as Output");
    see("outputs are now: DISP.");
    Table files = find(Table.class, "trial.files");
    select(
        "trial.files",
        get(() -> Stream.of(files.getItems()).map(TableItem::getText).toList())
            .indexOf("cube.dat"));
    point("trial.text", "-2.000000E-02");
    see("-2.000000E-02 will be found");
    fill("trial.name", "sink");
    press("Add as Output");
    see("outputs are now: DISP, sink.");
    press("Close");

    page("Parameters");
    type("parameters:name", "E");
    see("E|180000 … 220000");
    addLimit("below", "-0.021", "0.01");
    choose("limits.limit1.of", "sink");
    assertVerdict("cube", "missed", (4000 / 0.021 - 180000) / 40000);
    assertEquals(CUBE, Files.readString(deck));
    assertEquals(
        CUBE.replace("200000.", "{E:20}"), Files.readString(HOME.resolve("cube.inp.template")));
  }
}
