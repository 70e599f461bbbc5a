package org.quantifield.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.quantifield.ui.tests.Bench.await;
import static org.quantifield.ui.tests.Bench.choose;
import static org.quantifield.ui.tests.Bench.command;
import static org.quantifield.ui.tests.Bench.find;
import static org.quantifield.ui.tests.Bench.get;
import static org.quantifield.ui.tests.Bench.open;
import static org.quantifield.ui.tests.Bench.press;
import static org.quantifield.ui.tests.Bench.run;
import static org.quantifield.ui.tests.Bench.see;
import static org.quantifield.ui.tests.Bench.slide;
import static org.quantifield.ui.tests.Bench.type;
import static org.quantifield.ui.tests.Bench.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.quantifield.report.internal.render.Frame;
import org.quantifield.results.internal.conclusion.Conclusion;
import org.quantifield.ui.internal.model.Parts;
import org.quantifield.ui.internal.model.StudyFiles;
import org.quantifield.ui.internal.results.ResultEditor;
import org.quantifield.ui.internal.results.Shown;

/**
 * The largest value of {@link Ramp} is a + b, at x = y = 1. With a in [1, 3] and b in [0, 1] it
 * exceeds 4 - d with the probability d² / 4.
 */
@ExtendWith(Session.class)
class VerdictTest {
  // 4,096 scrambled Sobol points give moments and a smooth quantile to about 1/4096 of the range.
  private static final double SAMPLING = 2e-3;
  private static final String LIMITED =
      Ramp.study(", solid: true")
              .replace("rbf", "rbf, extraPoints: 6")
              .replace("sobol: true", "exceedance: [3.98]")
          + "limits: {high: {of: u, above: 3.8}}\n";

  private static double number(String before) {
    see(before);
    Matcher found =
        Pattern.compile(Pattern.quote(before) + "([0-9][0-9.e-]*)").matcher(get(Bench::screen));
    assertTrue(found.find(), get(Bench::screen));
    return Double.parseDouble(found.group(1));
  }

  private static String tree() {
    Tree tree = find(Tree.class, "studies");
    return get(
        () ->
            Arrays.stream(tree.getItems())
                .flatMap(study -> Arrays.stream(study.getItems()))
                .map(TreeItem::getText)
                .collect(Collectors.joining("|")));
  }

  @Test
  void theVerdictFacesItsPlaceAndFollowsAWhatIf() throws IOException {
    open("verdict", LIMITED);
    run();
    Frame first = Viewer.drawn("u: 90 % quantile");
    Shown shown = get(() -> ResultEditor.current().orElseThrow().shown().orElseThrow());
    see(Conclusion.of(shown.summary(), shown.scenario()).answers().get(0).headline());
    double[] worst = first.scene().marks().get(0).at();
    assertArrayEquals(new double[] {1, 1}, Arrays.copyOf(worst, 2));
    Point pixel = Viewer.pixel(first, worst);
    assertArrayEquals(worst, first.pick(pixel.x, pixel.y).orElseThrow().point(), 0.05);

    // A map counts in steps of 1 / 4,096, and the point says so. Searches are good to 10 %, and one
    // digit may be shown.
    choose("Field", "Probability above 3.98");
    double[] map = Viewer.drawn("u: Probability above 3.98").scene().field().values();
    Viewer.click(first, worst);
    assertEquals(1e-4, number("by a search|"), 2e-5);
    assertEquals(map[2], number("P(above 3.98)|"), 1e-8);

    press("Distributions");
    assertEquals(0.01, number("high: "), 1e-3);
    String keys = "scenarios.what-if.distributions.a.";
    choose(keys + "type", "uniform");
    type(keys + "min", "2");
    choose("Field", "Mean");
    Viewer.drawn("u: What-if mean", SAMPLING, 0, 2.5, 3, 0.5);
    assertEquals(0.02, number("high: "), 2e-3);
    see("What-if: ");
    choose("map", "a probability");
    type("above", "2.25");
    Viewer.drawn("u: What-if probability above 2.25", SAMPLING, 0, 0.75);
    choose("Show", "Statistics");
    Viewer.drawn("u: What-if mean");
    press("Reset");
    Viewer.drawn("u: Mean", SAMPLING, 0, 2);
    assertFalse(get(Bench::screen).contains("What-if: "));
  }

  @Test
  void theMaximumBecomesAProbeAndAChangeMakesResultsStale() throws IOException {
    StudyFiles study = open("stale", Ramp.study(""));
    run();
    Viewer.drawn("u: Standard deviation");
    Viewer.tool("maximum");
    see("the node at (1, 1, 0)");
    int simulations = Ramp.STARTED.get();
    Viewer.follow("Keep as Probe");
    see("Finished: 0 new");
    assertTrue(Files.readString(study.file()).contains("probes: [[1, 1, 0]]"));
    assertEquals(simulations, Ramp.STARTED.get());
    Bench.poll("fresh results", () -> tree().equals("Results|Report"));

    Files.writeString(
        study.file(), Files.readString(study.file()).replace("type: ramp", "type: ramp, gain: 2"));
    command("refresh");
    see("out of date. The study has changed in: simulator.");
    assertEquals("Results (stale)|Report (stale)", tree());
    Viewer.follow("Run again");
    Viewer.drawn("u: Standard deviation", 2 * SAMPLING, 0, 4 / Math.sqrt(12));
    Bench.poll("fresh results", () -> tree().equals("Results|Report"));
    assertFalse(get(Bench::screen).contains("out of date"));

    command("edit");
    Bench.page("Parameters");
    type("parameters.a.unit", "m");
    Bench.poll("unsaved changes", () -> tree().contains("(stale)"));
    ui(() -> Parts.page().closeEditor(Parts.page().getActiveEditor(), false));
    Bench.poll("dropped changes", () -> tree().equals("Results|Report"));
  }

  @Test
  void aSingleNumberRespondsToAnIntegerAndAChoice() throws IOException {
    open(
        "scalar",
        """
        parameters:
          a: {distribution: {type: integer, min: 1, max: 3}}
          b: {distribution: {type: choice, values: [none, full]}}
        simulator: {type: ramp}
        method: {type: rbf, extraPoints: 4}
        statistics: {samples: 256}
        quantities: {peak: {of: u, space: max}}
        """);
    run();
    see("|full|");
    choose("Output", "peak");
    slide("slider.a", 2);
    choose("value.b", "full");
    await(
        "the prediction",
        () ->
            ResultEditor.current()
                .flatMap(ResultEditor::supposed)
                .filter(live -> Math.abs(live.field().field().values()[0] - 4) < 1e-6)
                .isPresent());
    // Only the response curves have orange dots.
    Viewer.hasColour("field", 0xd9731a);
    type("value.a", "2.5");
    see("It is an integer");
  }
}
