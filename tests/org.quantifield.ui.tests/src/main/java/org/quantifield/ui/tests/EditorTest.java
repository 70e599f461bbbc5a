package org.quantifield.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.quantifield.ui.tests.Bench.choose;
import static org.quantifield.ui.tests.Bench.command;
import static org.quantifield.ui.tests.Bench.find;
import static org.quantifield.ui.tests.Bench.get;
import static org.quantifield.ui.tests.Bench.open;
import static org.quantifield.ui.tests.Bench.page;
import static org.quantifield.ui.tests.Bench.press;
import static org.quantifield.ui.tests.Bench.run;
import static org.quantifield.ui.tests.Bench.see;
import static org.quantifield.ui.tests.Bench.slide;
import static org.quantifield.ui.tests.Bench.type;
import static org.quantifield.ui.tests.Bench.ui;
import static org.quantifield.ui.tests.Forms.isDirty;
import static org.quantifield.ui.tests.Forms.save;
import static org.quantifield.ui.tests.Forms.source;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Set;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.quantifield.ui.internal.model.StudyFiles;

@ExtendWith(Session.class)
class EditorTest {
  @Test
  void formsAndSourceKeepInStepAndSavingKeepsAllElse() throws IOException {
    int before = Ramp.STARTED.get();
    String text = Ramp.study("");
    StudyFiles study = open("edit", "\ufeff" + text.replace("\n", "\r\n"));
    see("Run will start 5 simulations");
    Viewer.charted("preview");
    assertFalse(isDirty());
    type("parameters.a.range.1", "4");
    see("a|1 … 4|uniform");
    assertTrue(isDirty());
    command("edit.undo");
    see("a|1 … 3|uniform");
    assertFalse(isDirty());
    command("edit.redo");
    press("parameters.add");
    see("Run will start 7 simulations");
    String edited =
        text.replace("[1, 3]", "[1, 4]")
            .replace("simulator:", "  p1: {range: [0.9, 1.1]}   # made up: range\nsimulator:");
    assertEquals(edited, source());

    StyledText source = find(StyledText.class, "source");
    ui(() -> source.replaceTextRange(edited.indexOf("p1"), 2, "c"));
    page("Parameters");
    see("c|0.9 … 1.1|uniform");
    save();
    assertEquals(
        "\ufeff" + edited.replace("p1", "c").replace("\n", "\r\n"), Files.readString(study.file()));
    assertEquals(before, Ramp.STARTED.get());
    assertFalse(Files.exists(study.results()));
  }

  @Test
  void aPlugInsSettingsReachItAndItsStoredFit() throws IOException {
    PowerKernel.CONFIGURED.clear();
    open("plug-in", Ramp.study(""));
    see("Run will start 5");
    page("Simulator");
    type("simulator.gain", "10");
    page("Method");
    choose("method.kernel", "power");
    see("exponent: this is missing");
    type("method.kernel.exponent", "1.5");
    see("Run will start 5");
    assertTrue(source().contains("method: {type: rbf, kernel: {type: power, exponent: 1.5}}"));
    run();
    choose("Field", "Mean");
    Viewer.drawn("u: Mean", 1e-2, 0, 20, 25, 5);
    press("Values");
    slide("slider.a", 200);
    Viewer.drawn("u: What-if prediction", 1e-9, 0, 30, 35, 5);
    assertEquals(Set.of(1.5), Set.copyOf(PowerKernel.CONFIGURED));
  }

  /** The reach is in standard deviations, and that of a is 1 / sqrt(3). */
  @Test
  void aPlugInRulesSettingPlacesTheRuns() throws IOException {
    open("rule", Ramp.study(""));
    page("Method");
    choose("method.type", "collocation");
    choose("method.rule", "even");
    see("reach: this is missing");
    type("method.rule.reach", "1.5");
    see("Run will start 5");
    assertTrue(source().contains("method: {type: collocation, rule: {type: even, reach: 1.5}}"));
    run();
    see("done|2.866|");
    see("done|1.134|");
    press("Values");
    slide("slider.a", 200);
    Viewer.drawn("u: What-if prediction", 1e-9, 0, 3, 3.5, 0.5);
  }

  @Test
  void anotherMethodOrScenarioLeavesAValidStudy() throws IOException {
    open("methods", Ramp.study("").replace("rbf", "rbf, shape: 2"));
    see("Run will start 5");
    page("Method");
    choose("method.type", "collocation");
    choose("method.grid", "tensor");
    see("Run will start 9 simulations");
    page("Scenarios");
    press("scenarios.add");
    see("scenario1|nothing");
    choose("scenarios.change", "a");
    choose("scenarios.scenario1.distributions.a.type", "triangular");
    find(Text.class, "scenarios.scenario1.distributions.a.mode");
    assertTrue(
        source()
            .endsWith(
                "scenarios:\n  base: {}\n  scenario1: {distributions: {a: {type: triangular, mode: 2, min: 1, max: 3}}}\n"),
        source());
  }

  @Test
  void aChoiceKeepsEverySettingThatStillApplies() throws IOException {
    String text =
        Ramp.study("")
                .replace("{range: [1, 3]}", "{distribution: {type: normal, mean: 2, std: 0.123}}")
                .replace("rbf", "auto, seed: 7")
            + "executor: {type: local, jobs: 3}\n";
    StudyFiles study = open("choices", text);
    see("Run will start");
    choose("parameters.a.distribution.type", "normal");
    page("Method");
    choose("method.type", "adaptive");
    page("Simulator");
    choose("executor.type", "slurm");
    save();
    assertEquals(
        text.replace("auto", "adaptive").replace("local", "slurm"), Files.readString(study.file()));
  }

  @Test
  void aBrokenStudyOpensWithItsFaultOnItsLine() throws IOException {
    open("broken", Ramp.study("").replace("method", "\tmethod"));
    see("Line 6: this is not valid YAML: a tab is used for indentation");
    see("The forms need valid YAML");
    press("Show Line");
    StyledText source = find(StyledText.class, "source");
    assertEquals(5, get(() -> source.getLineAtOffset(source.getCaretOffset())));
    int y = get(() -> source.getLinePixel(5) + 2);
    Viewer.onScreen("source", pixels -> pixels[y][pixels[y].length - 40] == 0xffe4e1);
    ui(() -> source.replaceTextRange(source.getCaretOffset(), 7, "metod"));
    see("Line 6: unknown key 'metod'. The nearest is 'method'");
    command("run");
    press("OK");
  }

  @Test
  void savingAsksBeforeItOverwritesAnotherProgramsChanges() throws IOException {
    StudyFiles study = open("shared", Ramp.study(""));
    type("parameters.a.range.1", "9");
    Files.writeString(study.file(), "# theirs\n");
    command("file.save");
    press("No");
    assertTrue(isDirty());
    assertEquals("# theirs\n", Files.readString(study.file()));
  }
}
