package org.quantifield.external.internal.dakota;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.quantifield.external.internal.SolverBench.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quantifield.external.internal.SolverBench;
import org.quantifield.external.internal.outputs.LenientJson;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.SimulationException;
import org.quantifield.simulation.internal.Outcome;
import org.quantifield.simulation.internal.Tally;

class DakotaTest {
  private static final String DRIVER = "{type: dakota, command: [sh, solver.sh], responses: [f]}";

  private SolverBench bench;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    bench = new SolverBench(folder);
  }

  private void driver(String body) throws IOException {
    bench.write(
        "solver.sh",
        "x=$(awk 'NR == 2 {print $1 + 0}' \"$1\")\nstudy=../../../..\necho $x >> $study/starts\n"
            + body);
  }

  @Test
  void writesTheStandardLayout() {
    DakotaParameters file =
        new DakotaParameters(
            DakotaParameters.Style.STANDARD,
            List.of(new Parameter("k", 0, 1)),
            Map.of("n", "3"),
            List.of("t"),
            List.of("a.msh"),
            "go");
    assertEquals(
        Stream.of(
                "2 variables",
                "-5.200000000000000e+01 k",
                "3 n",
                "1 functions",
                "1 ASV_1:t",
                "1 derivative_variables",
                "1 DVV_1:k",
                "1 analysis_components",
                "a.msh AC_1:go",
                "7 eval_id",
                "0 metadata")
            .map(line -> " ".repeat(43 - line.indexOf(' ')) + line + "\n")
            .collect(Collectors.joining()),
        file.text(new double[] {-52}, 7));
  }

  /** Dakota's samples put their string variable first, which moves its line and the DVV values. */
  @ParameterizedTest
  @CsvSource({"STANDARD, dakota_default.1", "APREPRO, dakota_aprepro.1"})
  void matchesDakotasOwnFilesToTheByte(DakotaParameters.Style style, String name)
      throws IOException, SimulationException {
    Path data = Path.of(System.getProperty("quantifield.root"), "../shared/data/dakota");
    assumeTrue(Files.isDirectory(data), "Dakota's sample files are not here");
    List<LenientJson> all =
        LenientJson.parse(Files.readString(data.resolve("dakota_json.1")), "")
            .get("variables")
            .items();
    List<LenientJson> reals = all.subList(1, all.size());
    DakotaParameters file =
        new DakotaParameters(
            style,
            reals.stream().map(v -> new Parameter(v.get("label").text(), 0, 1)).toList(),
            Map.of("ddssv_1", "double  space"),
            List.of("response_fn_1"),
            List.of(),
            "");
    List<String> expected = new ArrayList<>(Files.readAllLines(data.resolve(name)));
    expected.add(7, expected.remove(1));
    for (int i = 1; i <= 6; i++) {
      expected.set(10 + i, expected.get(10 + i).replace(" " + (i + 1) + " ", " " + i + " "));
    }
    double[] point =
        reals.stream().mapToDouble(v -> Double.parseDouble(v.get("value").text())).toArray();
    assertEquals(String.join("\n", expected) + "\n", file.text(point, 1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1500 1.5e-103",
        "1.5D+03 f\n1.5-103 g\n",
        "  1500\r\n\r\n1.5e-103 other",
        "1.5e-103 g 1500 f",
        "1500 e1 1.5e-103 2nd",
        "1500 f 1.5e-103 g [ 1 2 ] [[3 4]]",
        "{\"functions\": {\"g\": 1.5e-103, \"f\": 1500}}"
      })
  void readsResults(String text) throws SimulationException {
    assertArrayEquals(
        new double[] {1500, 1.5e-103},
        DakotaResults.parse("r", text).inOrder("r", List.of("f", "g"), false));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      FaIl: no mesh          | the driver reported 'FaIl: no mesh'
      {"fail": "true"}       | the driver reported
      {"functions": {"f": 1  | not whole JSON
      1 f ***** g            | '*****' is not a number
      1 ***** 2              | '*****' is not a number
      1,5 f 2 g              | decimal point
      1 2.5e                 | '2.5e' is not a number
      1 f                    | has 1 value instead of 2
      1 2 3                  | has 3 values instead of 2
      1 f 2 h                | the labels in r are not f, g
      """)
  void refusesResults(String text, String cause) {
    assertContains(
        cause,
        assertThrows(
                SimulationException.class,
                () -> DakotaResults.parse("r", text).inOrder("r", List.of("f", "g"), true))
            .getMessage());
  }

  @Test
  void callsTheDriverAsDakotaDoes() throws IOException {
    bench.write("helper", "#!/bin/sh\necho 1 2 3").toFile().setExecutable(true);
    bench
        .write(
            "go",
            "#!/bin/sh\necho \"$* $DAKOTA_PARAMETERS_FILE\" > call; helper > $DAKOTA_RESULTS_FILE")
        .toFile()
        .setExecutable(true);
    String plain = "{type: dakota, command: [go, -v], responses: [a, {b: {size: 2}}]}";
    assertArrayEquals(new double[] {2, 3}, bench.values(bench.at(plain, 1), 1));
    assertEquals(
        "-v params.in results.out params.in\n",
        Files.readString(bench.lastFolder(plain).resolve("call")));
    assertContains(" ASV_3:b_2\n", Files.readString(bench.lastFolder(plain).resolve("params.in")));
    String tagged =
        "{type: dakota, command: [./go, '-i={PARAMETERS}', '{RESULTS}'], responses: [a, b, c], verbatim: true, fileTag: true, parametersFile: p, resultsFile: r, parametersFormat: aprepro}";
    assertEquals(1, bench.value(bench.run(tagged, 2).get(1)));
    assertEquals("-i=p.2 r.2 p.2\n", Files.readString(bench.lastFolder(tagged).resolve("call")));
    assertContains(
        "{ DAKOTA_EVAL_ID  =" + " ".repeat(22) + "2 }",
        Files.readString(bench.lastFolder(tagged).resolve("p.2")));
  }

  @Test
  void exitCodeOneCountsWithAWarningUnlessTheUserDecides() throws IOException {
    driver("echo $x > $2; exit 1");
    assertEquals(4, bench.value(bench.at(DRIVER, 4)));
    bench.at(DRIVER, 4);
    assertEquals(2, bench.findingIds.size());
    assertContains("exit code 1", bench.at(DRIVER.replace("}", ", exitCodes: [0]}"), 4).failure());
  }

  @Test
  @Tag("slow")
  void aRestartRepeatsOnlyTheRunThatFailedAndTheOneThatHung() throws IOException {
    driver(
        "[ -f $study/mended ] || case $x in 3) echo FAIL > $2; exit ;; 5) sleep 600 ;; esac; echo $x > $2");
    List<Outcome> first = bench.run(DRIVER.replace("}", ", timeout: 2}"), 7);
    assertContains("The run at x=3 failed: the driver reported 'FAIL'", first.get(2).failure());
    assertContains("time-out of 2 s", first.get(4).failure());
    assertEquals(new Tally(7, 0, 2), bench.tally);
    bench.write("mended", "");
    assertEquals(5, bench.value(bench.run(DRIVER, 7).get(4)));
    assertEquals(new Tally(2, 5, 0), bench.tally);
    assertEquals(Set.of("3", "5"), Set.copyOf(bench.starts().subList(7, bench.starts().size())));
  }

  @Test
  void oneNanAmongThirteenIsNamed() throws IOException {
    driver("[ $x = 6 ] && x=nan; echo $x f > $2");
    assertContains(
        "The run at x=6 failed: the output 'f' is NaN", bench.run(DRIVER, 13).get(5).failure());
    assertEquals(new Tally(13, 0, 1), bench.tally);
  }

  @Test
  void aRenamedResponseIsReadAgainWithAWarning() throws IOException {
    driver("echo $x > $2");
    bench.run(DRIVER, 3);
    assertEquals(3, bench.value(bench.run(DRIVER.replace("[f]", "[g]"), 3).get(2)));
    assertEquals(3, bench.starts().size());
    assertEquals("doubtful-run", bench.findingIds.get(0));
  }

  @Test
  void theOrderOfTheParametersIsPartOfTheDefinition() throws IOException {
    driver("");
    bench.parameters = List.of(new Parameter("a", 0, 1), new Parameter("b", 0, 1));
    String before = bench.simulator(DRIVER).definition();
    bench.parameters = List.of(bench.parameters.get(1), bench.parameters.get(0));
    assertNotEquals(before, bench.simulator(DRIVER).definition());
  }

  @Test
  void anAbsurdSizeIsRefusedAndALargeOneNeedsNoLabelsYet() {
    String study = "{type: dakota, command: ['true'], responses: [%s]}";
    assertContains(
        "the limit is 5,000,000", bench.refusal(study.formatted("{f: {size: 100000000}}")));
    assertContains(
        "6,000,000 values",
        bench.refusal(study.formatted("{f: {size: 3000000}, g: {size: 3000000}}")));
    assertContains(
        "a field's entry", bench.refusal(study.formatted("{f: {size: 4999999}}, f_4999999")));
  }
}
