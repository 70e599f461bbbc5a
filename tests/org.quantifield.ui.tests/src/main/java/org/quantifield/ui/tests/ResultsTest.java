package org.quantifield.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.quantifield.ui.tests.Bench.HOME;
import static org.quantifield.ui.tests.Bench.await;
import static org.quantifield.ui.tests.Bench.choose;
import static org.quantifield.ui.tests.Bench.command;
import static org.quantifield.ui.tests.Bench.get;
import static org.quantifield.ui.tests.Bench.open;
import static org.quantifield.ui.tests.Bench.poll;
import static org.quantifield.ui.tests.Bench.press;
import static org.quantifield.ui.tests.Bench.run;
import static org.quantifield.ui.tests.Bench.see;
import static org.quantifield.ui.tests.Bench.select;
import static org.quantifield.ui.tests.Bench.slide;
import static org.quantifield.ui.tests.Bench.type;
import static org.quantifield.ui.tests.Bench.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.quantifield.core.Progress;
import org.quantifield.report.internal.render.Camera;
import org.quantifield.report.internal.render.Frame;
import org.quantifield.report.internal.render.Scene;
import org.quantifield.report.internal.render.Surface;
import org.quantifield.study.internal.commands.StudyCommands;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.runs.RunSet;
import org.quantifield.ui.internal.model.Parts;
import org.quantifield.ui.internal.model.Studies;
import org.quantifield.ui.internal.model.StudyFiles;
import org.quantifield.ui.internal.results.ResultEditor;

/** Values are those of {@link Ramp} at its corners (0, 0), (1, 0), (1, 1) and (0, 1). */
@ExtendWith(Session.class)
class ResultsTest {
  // 4,096 scrambled Sobol points give moments and a smooth quantile to about 1/4096 of the range.
  private static final double SAMPLING = 2e-3;
  private static final double SIGMA = 1 / Math.sqrt(12);

  private static double reading(String name) {
    Matcher row = Pattern.compile(name + "\\|(.*)").matcher(get(Bench::screen));
    assertTrue(row.find());
    return Double.parseDouble(row.group(1));
  }

  private static void runElsewhere(StudyFiles study, String... changes) {
    Study other = Study.read(study.file(), List.of(changes));
    try (RunSet runs = new RunSet(other, study.results(), 1, Progress.NONE)) {
      StudyCommands.run(runs);
    }
  }

  @Test
  void aRunEndsInAFieldThatCanBeProbed() throws IOException {
    StudyFiles study = open("view", Ramp.study(""));
    run();
    see("Finished: 5 new, 0 reused, 0 failed");
    see("Stored: 5 done.");
    assertTrue(Files.exists(study.report()));
    Viewer.drawn("u: Standard deviation", SAMPLING, 0, 2 * SIGMA, Math.sqrt(5) * SIGMA, SIGMA);
    choose("Field", "Mean");
    Frame mean = Viewer.drawn("u: Mean", SAMPLING, 0, 2, 2.5, 0.5);
    // The middle has half the largest value, and viridis has #21918c half way.
    Point middle = Viewer.pixel(mean, 0.5, 0.5);
    Viewer.onScreen("field", pixels -> Viewer.isNear(0x21918c, pixels[middle.y][middle.x]));

    Point corner = Viewer.pixel(mean, 0.98, 0.02);
    Viewer.drag(corner, corner);
    see("Scenario base, the node at (1, 0, 0)");
    assertEquals(2, reading("Mean"), SAMPLING);
    assertEquals(2.8, reading("90 % quantile"), SAMPLING);
    Viewer.charted("distribution");
    Viewer.charted("sobol");

    // From 0.025 to 2.5, the logarithm of 0.25 lies half way, where this grey has #7e7e7e.
    choose("Colours", "Grey");
    press("Log");
    type("range0", "0.025");
    Point low = Viewer.pixel(mean, 0.1, 0.1);
    Viewer.onScreen("field", pixels -> Viewer.isNear(0x7e7e7e, pixels[low.y][low.x]));
    choose("Colours", "Automatic");
    press("Log");

    type("range1", "1.25");
    Viewer.onScreen("field", pixels -> Viewer.isNear(0xfde725, pixels[middle.y][middle.x]));
    choose("Show", "Sobol indices");
    choose("Field", "First-order Sobol index of a");
    Scene sobol = Viewer.drawn("u: First-order Sobol index of a").scene();
    assertEquals(0.8, sobol.field().values()[2], 0.02);
    assertEquals(1.25, sobol.scale().max());

    ui(() -> Parts.reveal(Parts.CHARTS));
    see("Screening\nSingular values\nPredicted against simulated\nConvergence");
    Viewer.charted("chart");
    Viewer.follow("Warnings");
    see("Simulations: 5 new");
    see("Warning: This design cannot give an error estimate");
  }

  /** An insulated body with the source q t and a capacity of 1 warms as q t² / 2. */
  @Test
  void aHistoryHasASliderThatWhatIfFollows() throws IOException {
    open(
        "history",
        """
       parameters: {q: {range: [1, 3]}}
       simulator:
         type: fem
         mesh: {shape: l-shape, cells: 1}
         time: {end: 4, count: 5}
         initial: 0
         regions: {default: {conductivity: 1, capacity: 1, source: q * t}}
       method: {type: rbf}
       statistics: {quantiles: [0.9], samples: 4096, sobol: true}
       probes: [[0, 0]]
       """);
    run();
    Viewer.drawn("u: Standard deviation at time 4", 8 * SAMPLING, 16 * SIGMA);
    choose("Field", "Mean");
    Viewer.drawn("u: Mean at time 4");
    slide("Time", 2);
    assertEquals(16, Viewer.drawn("u: Mean at time 2", 2 * SAMPLING, 4).scene().scale().max(), 0.5);
    ui(() -> Parts.reveal(Parts.POINT));
    see("from the last run at time 2");
    assertEquals(4, reading("Mean"), 2 * SAMPLING);
    Viewer.charted("distribution");
    Viewer.charted("sobol");
    press("Values");
    type("value.q", "3");
    Viewer.drawn("u: What-if prediction at time 2", 1e-3, 6);
    slide("Time", 3);
    Viewer.drawn("u: What-if prediction at time 3", 1e-3, 13.5);

    press("Regions");
    press("region.D1");
    Viewer.drawn(
        "two of three regions",
        scene ->
            3 * scene.surface().triangleCount()
                == 2 * Surface.of(scene.surface().mesh()).triangleCount());
  }

  @Test
  void aSolidTurnsZoomsAndOpens() throws IOException {
    open("solid", Ramp.study(", solid: true"));
    run();
    Camera first = Viewer.drawn("u: Standard deviation").scene().camera();
    Viewer.drag(new Point(200, 200), new Point(230, 200));
    Viewer.drawn("a turn", scene -> scene.camera().axes()[0][0] != first.axes()[0][0]);
    Viewer.mouse(SWT.MouseVerticalWheel, new Point(200, 200), 3);
    Viewer.drawn("a zoom", scene -> scene.camera().halfWidth() < first.halfWidth());
    press("Edges");
    choose("Cut", "across z");
    slide("Cut position", 150);
    see("0.75");
    type("Cut at", "7");
    see("from 0 to 1.");
    type("Cut at", "0.25");
    Viewer.drawn("edges", Scene::edges);
    poll(
        "the section at z = 0.25",
        () -> {
          Frame frame = Viewer.drawn("u: Standard deviation");
          Point at = Viewer.pixel(frame, 0.5, 0.5, 0.25);
          return frame
              .pick(at.x, at.y)
              .filter(pick -> Math.abs(pick.point()[2] - 0.25) < 1e-4)
              .isPresent();
        });
  }

  @Test
  void whatIfAnswersWithoutASimulationAndIsKeptInOneClick() throws IOException {
    StudyFiles study = open("what-if", Ramp.study(""));
    run();
    int simulations = Ramp.STARTED.get();
    press("Values");
    slide("slider.a", 0);
    slide("slider.b", 150);
    Viewer.drawn("u: What-if prediction", 1e-9, 0, 1, 1.75, 0.75);
    type("value.a", "2.345");
    Viewer.drawn("u: What-if prediction", 1e-9, 0, 2.345, 3.095, 0.75);
    type("value.a", "2,5");
    see("a cannot be '2,5'");
    press("Distributions");
    Viewer.drawn("u: What-if standard deviation", SAMPLING, 0, 2 * SIGMA);
    choose("map", "a quantile");
    Viewer.drawn("u: What-if 90 % quantile", SAMPLING, 0, 2.8);
    String keys = "scenarios.what-if.distributions.a.";
    choose(keys + "type", "uniform");
    type(keys + "max", "0");
    see("are swapped");
    type(keys + "max", "2");
    Viewer.drawn("u: What-if 90 % quantile", SAMPLING, 0, 1.9);
    see("From 4,096 samples.");

    press("Keep as Scenario");
    type("scenarioName", "Base");
    see("has a scenario of this name");
    type("scenarioName", "gentle");
    press("OK");
    see("Finished: 0 new");
    assertFalse(get(Bench::screen).contains("Another Quantifield"));
    assertTrue(
        Files.readString(study.file())
            .endsWith("gentle: {distributions: {a: {type: uniform, min: 1, max: 2}}}\n"));
    Viewer.drawn("u: Standard deviation", SAMPLING, 0, SIGMA);
    choose("Field", "Mean");
    choose("Minus", "base");
    Viewer.drawn("u: Mean minus base", 2 * SAMPLING, 0, -0.5, -0.5, 0);
    assertEquals(simulations, Ramp.STARTED.get());
  }

  @Test
  void keepingAScenarioTriesNoFailedSimulationAgain() throws IOException {
    StudyFiles study =
        open("failed", Ramp.study(", corner: fails").replace("rbf", "rbf, extraPoints: 8"));
    run();
    int simulations = Ramp.STARTED.get();
    press("Distributions");
    choose("scenarios.what-if.distributions.a.type", "uniform");
    press("Keep as Scenario");
    see("The scenario's name");
    press("OK");
    see("missing or have failed");
    press("OK");
    assertTrue(Files.readString(study.file()).contains("what-if-1"));
    assertEquals(simulations, Ramp.STARTED.get());
  }

  @Test
  void closingWhatIfEndsIt() throws IOException {
    open("closed", Ramp.study(""));
    run();
    press("Distributions");
    // The Point view is made only now, and must still know of the what-if.
    Viewer.click(Viewer.drawn("u: What-if standard deviation"), 0.98, 0.02);
    see("The what-if, the node at (1, 0, 0)");
    ui(() -> Parts.page().hideView(Parts.page().findView(Parts.WHAT_IF)));
    see("Scenario base, the node at (1, 0, 0)");
    Viewer.drawn("u: Standard deviation");
  }

  @Test
  void resultsThatAnotherProcessReplacesAreNotMixed() throws IOException {
    StudyFiles study = open("replaced", Ramp.study(""));
    run();
    Viewer.drawn("u: Standard deviation");
    runElsewhere(study, "simulator.gain=2", "statistics.quantiles=[0.25]");
    choose("Field", "Mean");
    Viewer.drawn("u: Mean", 2 * SAMPLING, 0, 4, 5, 1);
    choose("Field", "25 % quantile");
    Viewer.drawn("u: 25 % quantile", 2 * SAMPLING, 0, 3);
  }

  @Test
  void aFolderOpensAlthoughItsStudyIsListedWithAnother() throws IOException {
    StudyFiles study = open("twice", Ramp.study(""));
    run();
    ui(
        () -> {
          Parts.close(study);
          Studies.remove(study);
          Studies.add(new StudyFiles(study.file(), HOME.resolve("elsewhere")));
          Parts.open(study.results());
        });
    await("that folder", () -> Studies.isCurrent(new StudyFiles(study.results(), study.results())));
    Viewer.drawn("u: Standard deviation", SAMPLING, 0, 2 * SIGMA);
  }

  /** The means are gain (2 x + y / 2), which both meshes hold exactly. */
  @Test
  void anotherStudyIsSubtractedOnThisMesh() throws IOException {
    open("never-run", Ramp.study(""));
    open("coarse", Ramp.study(""));
    run();
    open("fine", Ramp.study(", gain: 3, cells: 2"));
    run();
    choose("Field", "Mean");
    choose("Minus", "study coarse");
    Viewer.drawn("u: Mean minus study coarse", 4 * SAMPLING, 0, 2, 4, 5, 3, 1);
    choose("Show", "Sobol indices");
    choose("Field", "Dominant parameter");
    see("The other result has no such field to subtract.");
    choose("Show", "Statistics");
    Viewer.drawn("u: Mean minus study coarse");

    ui(() -> Parts.openResults(StudyFiles.of(HOME.resolve("coarse.study.yaml"))));
    choose("Field", "Mean");
    choose("Minus", "study never-run");
    await("the refusal", () -> ResultEditor.current().flatMap(ResultEditor::frame).isEmpty());
    choose("Minus", "study fine");
    Viewer.drawn("u: Mean minus study fine", 4 * SAMPLING, 0, -4, -5, -1);

    StudyFiles fine = StudyFiles.of(HOME.resolve("fine.study.yaml"));
    runElsewhere(fine, "simulator.gain=2");
    ui(() -> ResultEditor.current().orElseThrow().setFocus());
    Viewer.drawn("u: Mean minus study fine", 4 * SAMPLING, 0, -2, -2.5, -0.5);
  }

  @Test
  void aDragThatReportsNoMoveIsNoClick() throws IOException {
    open("flick", Ramp.study(""));
    run();
    Frame first = Viewer.drawn("u: Standard deviation");
    Point from = Viewer.pixel(first, 0.5, 0.5);
    Viewer.mouse(SWT.MouseDown, from, 1);
    Viewer.mouse(SWT.MouseUp, new Point(from.x + 30, from.y), 1);
    Camera moved = first.scene().camera().pan(30, 0, first.viewport());
    assertEquals(
        first.scene().marks().size(),
        Viewer.drawn("a move", scene -> scene.camera().equals(moved)).scene().marks().size());
  }

  @Test
  void withoutASurrogateAPointStillHasItsNumbers() throws IOException {
    open("sampling", Ramp.study("").replace("rbf", "sampling").replace("4096", "64"));
    run();
    Point corner = Viewer.pixel(Viewer.drawn("u: Standard deviation"), 0.98, 0.02);
    Viewer.drag(corner, corner);
    see("at (1, 0, 0), from the last run");
    see("Mean|");
    assertEquals(2, reading("Mean"), 2.0 / 64);
    see("builds no surrogate");
  }

  @Test
  void aCancelledRunKeepsItsSimulations() throws IOException {
    StudyFiles study =
        open("cancel", Ramp.study(", pause: 300").replace("rbf", "collocation, level: 4"));
    command("run");
    see("done|");
    press("Cancel");
    see("Cancelled. Finished runs are kept.");
    assertFalse(study.hasResults());
    select("runs", 0);
    see("a = ");
  }
}
