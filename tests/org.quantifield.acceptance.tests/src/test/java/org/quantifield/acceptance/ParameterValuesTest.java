package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Integers and labels on their way to solvers, and from and to tables. */
class ParameterValuesTest {
  private static final String RECORDED =
      "simulator: {type: recorded, table: runs.csv, parameters: [material, a, b], outputs: {y: y}}\n"
          + "statistics: {samples: 4096}\n";

  @TempDir Path folder;

  private Path command(String values, String command) {
    return Cli.write(
        folder,
        "s.study.yaml",
        """
        parameters:
          material: {distribution: {type: choice, values: %s}}
          bolts: {distribution: {type: integer, min: 4, max: 5}}
        simulator:
          type: command
          command: %s
          outputs: {f: {file: out, pattern: f}}
        statistics: {samples: 256}
        """
            .formatted(values, command));
  }

  @Test
  void aCommandGetsTextAndItsRunsOutliveAChangeToTheList() throws IOException {
    Cli.write(
        folder,
        "solver.sh",
        "printf '%s|%s\\n' \"$1\" \"$2\" >> ../../../../got\necho \"f = $((${#1} * $2))\" > out\n");
    String solver = "[sh, solver.sh, '{material}', '{bolts}']";
    Path study = command("[\"it's $HOME; x\", '=1+1']", solver);
    assertEquals(4, Cli.run("run", study, "--json").json().at("/solves/new").asInt());
    assertEquals(
        Set.of("it's $HOME; x|4", "it's $HOME; x|5", "=1+1|4", "=1+1|5"),
        Set.copyOf(Files.readAllLines(folder.resolve("got"))));

    command("[cast iron, '=1+1', \"it's $HOME; x\"]", solver);
    JsonNode answer = Cli.run("run", study, "--json").json();
    assertEquals(2, answer.at("/solves/new").asInt());
    assertEquals((9 + 4 + 13) / 3.0 * 4.5, answer.at("/scenarios/base/f/0/mean").asDouble(), 1e-12);
    assertTrue(
        Cli.run("status", study, "--json")
            .json()
            .findValuesAsText("material")
            .contains("cast iron"));
    assertEquals(
        20,
        Cli.run("solve", study, "--at", "material==1+1,bolts=5", "--json")
            .json()
            .at("/outputs/f/0")
            .asDouble());

    // A spreadsheet must not take the label for a formula, and the table must read back.
    Path runs = folder.resolve("s.results/all-runs.csv");
    assertTrue(Files.readAllLines(runs).contains("\"'=1+1\",4,16"), Files.readString(runs));
    JsonNode row = Cli.run("predict", study, "--table", runs, "--json").json().at("/rows/0");
    assertEquals("{\"material\":\"=1+1\",\"bolts\":4}", row.get("parameters").toString());
    assertEquals(16, row.at("/outputs/f/0").asDouble(), 1e-9);
    Cli.run("solve", study, "--at", "bolts=4.5").assertFails(2, "bolts cannot be '4.5'");
    Cli.run(
            "predict",
            study,
            "--table",
            Cli.write(folder, "p.csv", "material,bolts\ncast iron,4\niron,5\n"))
        .assertFails(2, "p.csv:3", "cast iron");
  }

  @Test
  void aLabelNeverBecomesCodeOfAShell() {
    Cli.run("check", command("[a, 'b; c']", "[sh, -c, 'echo {material} {bolts}']"))
        .assertFails(2, "as code");
  }

  @Test
  void aDriverGetsDakotasLayoutOfIntegersAndStrings() throws IOException {
    Cli.write(folder, "driver.sh", "cp $1 ../../../../got\necho 1 > $2\n");
    Path study =
        Cli.write(
            folder,
            "s.study.yaml",
            """
            parameters:
              bolts: {distribution: {type: integer, min: 4, max: 8}}
              a: {range: [0, 1]}
              material: {distribution: {type: choice, values: [steel, alu]}}
            simulator: {type: dakota, command: [sh, driver.sh], responses: [f]}
            """);
    Cli.run("solve", study, "--at", "material=Steel", "--json").json();
    assertEquals(
        List.of(
            "3 variables",
            "6 bolts",
            "5.000000000000000e-01 a",
            "steel material",
            "1 functions",
            "1 ASV_1:f",
            "1 derivative_variables",
            "2 DVV_1:a"),
        Files.readAllLines(folder.resolve("got")).stream().map(String::strip).limit(8).toList());
  }

  /** The temperature of NAFEMS T4 is 18.25 for the conductivity 52. */
  @Test
  void theBuiltInSolverTakesANumberForEachLabel() throws IOException {
    Files.copy(Cli.example("t4.msh"), folder.resolve("t4.msh"));
    Path study =
        Cli.write(
            folder,
            "s.study.yaml",
            Files.readString(Cli.example("t4.study.yaml"))
                .replace(
                    "{type: normal, mean: 52, std: 2}", "{type: choice, values: [alu, cast iron]}")
                .replace("{conductivity: k}", "{conductivity: 'k(cast iron = 52, alu = 237)'}"));
    assertEquals(
        18.25,
        Cli.run("solve", study, "--at", "k=cast iron", "--json")
            .json()
            .at("/outputs/u/0")
            .asDouble(),
        0.02);
    String key = "simulator.regions.plate.conductivity=";
    Cli.run("check", study, "--set", key + "k").assertFails(2, "k(alu = ..., cast iron = ...)");
    Cli.run("check", study, "--set", key + "k(alu = 1)").assertFails(2, "no number for cast iron");
  }

  /** A table of y = m (1 + a) + b with m = 1, 2, 3, in turn for the given labels. */
  private Path table(int rows, String... labels) {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder text = new StringBuilder("material,a,b,y\n");
    for (int row = 0; row < rows; row++) {
      String label = labels[row % labels.length];
      double a = random.nextDouble();
      double b = random.nextDouble();
      text.append(
          label
              + ","
              + a
              + ","
              + b
              + ","
              + ((1 + List.of(labels).indexOf(label) % 3) * (1 + a) + b)
              + "\n");
    }
    return Cli.write(folder, "runs.csv", text.toString());
  }

  @Test
  void aTextColumnBecomesAChoice() throws IOException {
    table(45, "steel", "none", "ti");
    Path study =
        Cli.write(
            folder,
            "s.study.yaml",
            RECORDED + "parameters: {a: {range: [0, 1]}, b: {range: [0, 1]}}\n");
    JsonNode answer = Cli.run("run", study, "--json").json();
    assertEquals(3.5, answer.at("/scenarios/base/y/0/mean").asDouble(), 0.01);
    assertEquals(
        Math.sqrt(17 / 9.0 + 1 / 12.0), answer.at("/scenarios/base/y/0/std").asDouble(), 0.01);
    assertEquals(List.of(), Reply.findings(answer));
    for (String line : Files.readAllLines(folder.resolve("s.results/suggested-runs.csv"))) {
      assertTrue(line.matches(".*,(material|steel|none|ti)"), line);
    }
  }

  @Test
  void aScenarioThatRestsOnAFewRunsIsFound() {
    table(
        40, "steel", "alu", "steel", "steel", "steel", "steel", "steel", "steel", "steel", "steel");
    Path study =
        Cli.write(
            folder,
            "s.study.yaml",
            RECORDED.replace("type: recorded", "type: recorded, distributions: observed")
                + "scenarios: {base: {}, light: {distributions: {material: alu}}}");
    JsonNode answer = Cli.run("run", study, "--json").json();
    Reply.assertFinds(answer, "rare-label", "light");
    assertEquals(1, Collections.frequency(Reply.findings(answer), "rare-label"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Steel | {}                                                               | runs.csv:4
          a lu  | {}                                                                | runs.csv:4
          ''    | {}                                                               | holds nothing
          ti    | {material: {distribution: {type: choice, values: [steel, alu]}}} | cannot be 'ti'
          alu   | {material: {distribution: {type: choice, values: [steel, alu, ti]}}} | 'ti' in no run
          ti    | {a: {distribution: {type: integer, min: 0, max: 1}}}             | runs.csv:2
          """)
  void aTableThatContradictsItsKindsIsRefused(String third, String parameters, String message) {
    table(12, "steel", "alu", third);
    Cli.run("check", Cli.write(folder, "s.study.yaml", RECORDED + "parameters: " + parameters))
        .assertFails(2, message);
  }

  @Test
  void initFindsEachKindInATable() {
    SplittableRandom random = new SplittableRandom(2);
    StringBuilder text = new StringBuilder("coating,layers,k [m2],y\n");
    for (int row = 0; row < 36; row++) {
      double exponent = row < 2 ? -16 + 5 * row : random.nextDouble(-16, -11);
      text.append(
          "%s,%d,%s,%s\n"
              .formatted(
                  row % 3 == 0 ? "none" : "epoxy",
                  1 + row % 4,
                  Math.pow(10, exponent),
                  exponent + 1 + row % 4 + (row % 3 == 0 ? 0 : 9)));
    }
    Cli.run("init", Cli.write(folder, "runs.csv", text.toString()), "--out", folder, "--json")
        .json();
    JsonNode answer =
        Cli.run(
                "run",
                folder.resolve("runs.study.yaml"),
                "--set",
                "statistics.samples=4096",
                "--json")
            .json();
    assertEquals(
        List.of("integer", "logarithmic", "choice"),
        answer.get("inputs").findValuesAsText("kind"),
        answer.get("inputs").toString());
    assertEquals(-13.5 + 2.5 + 4.5, answer.at("/scenarios/base/y/0/mean").asDouble(), 0.01);
  }
}
