package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quantifield.core.Progress;
import org.quantifield.core.internal.FindingLog;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.study.internal.input.MadeUp;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.whatif.WhatIf;

/** Results that could mislead are either right or come with a warning. */
class FindingsTest {
  private static final String UNIT = "{range: [0, 1]}";

  @TempDir Path folder;

  private JsonNode run(ToDoubleFunction<double[]> f, String yaml) {
    return Cli.run("run", Formula.study(folder, f, yaml), "--json").json();
  }

  @Test
  void theManualListsEveryIdAndNoOther() throws IOException {
    Pattern raised =
        Pattern.compile("(?:Finding\\.of|new Finding|findings\\.add)\\(\\s*\"([a-z-]+)\"");
    Set<String> ids = new TreeSet<>(Set.of(FindingLog.SIMULATOR_WARNING, MadeUp.FINDING));
    try (Stream<Path> files = Files.walk(Cli.ROOT.resolve("bundles"))) {
      for (Path file :
          files.filter(path -> path.toString().matches(".*src.main.*\\.java")).toList()) {
        raised.matcher(Files.readString(file)).results().forEach(match -> ids.add(match.group(1)));
      }
    }
    assertEquals(
        ids,
        Pattern.compile("(?m)^\\| `([a-z-]+)` \\|")
            .matcher(Files.readString(Cli.ROOT.resolve("docs/findings.md")))
            .results()
            .map(match -> match.group(1))
            .collect(Collectors.toCollection(TreeSet::new)));
  }

  @Test
  void polynomialsThatSwingInTheTailsDoNotGiveTheMoments() {
    JsonNode result =
        run(
            x -> 1 / x[0] + 1 / x[1],
            Formula.parameters(2, "{distribution: {type: lognormal, mean: 1, std: 0.3}}")
                + "method: {type: adaptive, maxSolves: 80}");
    // 1 / x is lognormal with mean 1.09 and std 0.327. The polynomial's own std is 36 times that.
    assertEquals(
        0.327 * Math.sqrt(2), result.at("/scenarios/base/f/0/std").asDouble(), 0.05 * 0.46);
    Reply.assertFinds(result, "oscillating-polynomial", "f");
    Reply.assertFinds(
        run(
            x -> Math.hypot(1, x[0]),
            Formula.parameters(1, "{distribution: {type: normal, mean: 0, std: 1}}")
                + "method: {type: collocation, rule: clenshaw-curtis, level: 4}"),
        "extreme-samples",
        "f");
  }

  @ParameterizedTest
  @ValueSource(strings = {"adaptive", "collocation"})
  void anEntryTooSmallForTheModesIsNamed(String type) {
    Path study =
        Formula.studyOfFields(
            folder,
            x ->
                Dataset.of(
                    new Field(
                        "v",
                        Location.GLOBAL,
                        new double[] {2e8 + 2e7 * x[0], 1e-3 * x[1], 5, 1e-3 * x[0]})),
            Formula.parameters(2, UNIT) + "method: {type: " + type + "}");
    Reply.assertFinds(Cli.run("run", study, "--json").json(), "small-entries", "v");
  }

  @Test
  void anExceedanceOfAPlateauIsFlaggedAndOneOfASlopeIsNot() {
    String yaml =
        Formula.parameters(2, "{range: [-1, 1]}")
            + "method: {maxSolves: 60}\nstatistics: {exceedance: [0, 0.5], samples: 4096}";
    JsonNode result = run(x -> Math.max(0, x[0] + x[1] - 1), yaml);
    Reply.assertFinds(result, "uncertain-exceedance", "f");
    assertEquals(1, Collections.frequency(Reply.findings(result), "uncertain-exceedance"));
  }

  @Test
  void aPartOfTheMeshThatTheModesMissIsFlagged() {
    Path study =
        Cli.write(
            folder,
            "faint.study.yaml",
            Formula.parameters(3, "{range: [-1, 1]}")
                + """
                simulator:
                  type: fem
                  mesh: {shape: l-shape, cells: 3}
                  regions: {default: {conductivity: 1}}
                  boundaries:
                    D1: {value: '100 * (x1 + abs(x1 + x3)) * max(0, 0.4 - x) + 0.002 * x2 * x'}
                    D2: {value: '0.002 * x2 * x'}
                    D3: {value: '0.002 * x2 * x + 0.0002 * x1 * x'}
                method: {maxSolves: 50}
                statistics: {samples: 1024}
                """);
    Reply.assertFinds(Cli.run("run", study, "--json").json(), "unreliable-map", "u");
    JsonNode all = Cli.run("run", study, "--json", "--set", "method.svdThreshold=0").json();
    assertFalse(Reply.findings(all).contains("unreliable-map"));
  }

  @Test
  void samplingFlagsRareQuantilesAndConstantOutputs() {
    JsonNode result =
        run(
            x -> 1,
            Formula.parameters(1, UNIT)
                + "method: {type: sampling}\nstatistics: {samples: 10, quantiles: [0.05, 0.9]}");
    Reply.assertFinds(result, "too-few-samples", "");
    Reply.assertFinds(result, "constant-output", "f");
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "collocation", "sampling"})
  void aHugeValueThatMarksAFailureIsRefused(String type) {
    Path study =
        Formula.study(
            folder,
            x -> x[0] > 0.8 ? 1e300 : x[0],
            Formula.parameters(2, UNIT)
                + "statistics: {samples: 16}\nmethod: {type: "
                + type
                + "}");
    Cli.run("run", study).assertFails(2, "for a variance");
  }

  @Test
  void adaptiveConfirmsBeforeItStopsAndRareQuantilesAreFlagged() {
    JsonNode result =
        run(
            x -> x[0] + x[1],
            Formula.parameters(2, UNIT)
                + "method: {type: adaptive}\nstatistics: {quantiles: [0.9, 0.999]}");
    assertEquals(5 + 150 + 4, result.at("/solves/new").asInt());
    Reply.assertFinds(result, "rare-quantile", "");
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "adaptive"})
  void tinyBudgetGivesNoEstimate(String type) {
    JsonNode result =
        run(
            x -> Math.exp(2 * x[0] * x[1]) + Math.sin(6 * x[2] * x[0]),
            Formula.parameters(3, UNIT) + "method: {type: " + type + ", maxSolves: 10}");
    assertTrue(result.at("/surrogate/estimatedError").isNull());
    Reply.assertFinds(result, "no-error-estimate", "");
  }

  @Test
  void errorIsHeldAgainstANarrowScenario() {
    JsonNode result =
        run(
            x -> Math.hypot(x[0] - 0.01, x[1]) + 2 * Math.pow(x[1], 3),
            Formula.parameters(2, "{range: [-1, 1]}")
                + "scenarios: {base: {}, tight: {distributions: {'*': {type: normal, mean: 0, std: 0.02}}}}");
    Reply.assertFinds(result, "large-local-error", "f");
    assertEquals(1, result.get("warnings").size());
  }

  @Test
  void smallEntryOfAVectorIsNotLostSilently() {
    Path study =
        Formula.studyOfFields(
            folder,
            x ->
                Dataset.of(
                    new Field(
                        "f",
                        Location.GLOBAL,
                        new double[] {2e8 * x[0], 1e-3 * (x[0] + 3 * x[1] * x[1])})),
            Formula.parameters(2, UNIT));
    Reply.assertFinds(Cli.run("run", study, "--json").json(), "small-entries", "f");
  }

  @Test
  void droppedParametersAreBlamedForTheirError() {
    JsonNode result =
        run(
            x -> 3 * x[0] + 2 * x[1] + 5 * (x[0] - 0.5) * (x[2] - 0.5),
            Formula.parameters(3, UNIT) + "screening: {keep: 2}");
    assertEquals("dropped", result.at("/surrogate/stopped").asText());
    Reply.assertFinds(result, "poor-surrogate", "f");
  }

  @Test
  void trendIsCountedInTheKeptParameters() {
    String yaml =
        Formula.parameters(6, UNIT)
            + "screening: {keep: 2}\nmethod: {type: rbf, extraPoints: 10, trend: quadratic}";
    JsonNode f = run(x -> x[0] * x[1], yaml).at("/scenarios/base/f/0");
    assertEquals(
        Math.sqrt(7) / 12, f.get("std").asDouble(), 5 * f.at("/samplingError/std").asDouble());
  }

  @Test
  @Tag("slow")
  void predictRepeatsNoFailureAndKnowsWhereTheyAre() {
    Path study =
        Formula.study(
            folder,
            x -> x[0] > 0.7 ? Double.NaN : x[0] + x[1],
            Formula.parameters(2, UNIT) + "method: {maxSolves: 30}");
    int failed = Cli.run("run", study, "--json").json().at("/solves/failed").asInt();
    JsonNode prediction = Cli.run("predict", study, "--at", "x1=1", "--json").json();
    assertEquals(0, prediction.at("/solves/new").asInt());
    Reply.assertFinds(prediction, "near-failed-run", "");
    WhatIf whatIf =
        WhatIf.open(Study.read(study, List.of()), Study.resultsOf(study), 1, Progress.NONE);
    assertEquals(
        0.7, whatIf.predict(whatIf.outputs().get(0), new double[] {0.3, 0.4}).values()[0], 1e-6);
    assertEquals(failed, Cli.run("run", study, "--json").json().at("/solves/new").asInt());
  }

  @Test
  void fitIsMadeAgainWhenAnyValueOfItsRunsChanges() throws IOException {
    AtomicInteger power = new AtomicInteger(1);
    Function<double[], Dataset> f =
        x ->
            Dataset.of(
                new Field(
                    "f",
                    Location.GLOBAL,
                    Arrays.copyOf(new double[] {Math.pow(x[0], power.get()), x[0]}, 1000)));
    Path study =
        Formula.studyOfFields(
            folder, f, Formula.parameters(1, UNIT) + "method: {type: collocation}");
    assertEquals(
        0.9,
        Cli.run("predict", study, "--at", "x1=0.9", "--json").json().at("/outputs/f/0").asDouble(),
        1e-12);

    Path other = Files.createDirectory(folder.resolve("other"));
    Files.move(Study.resultsOf(study).resolve("surrogates"), other.resolve("surrogates"));
    power.set(2);
    assertEquals(
        0.81,
        Cli.run("predict", study, "--at", "x1=0.9", "--json", "--out", other)
            .json()
            .at("/outputs/f/0")
            .asDouble(),
        1e-12);
  }
}
