package org.quantifield.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.quantifield.ui.tests.Bench.HOME;
import static org.quantifield.ui.tests.Bench.await;
import static org.quantifield.ui.tests.Bench.choose;
import static org.quantifield.ui.tests.Bench.command;
import static org.quantifield.ui.tests.Bench.finish;
import static org.quantifield.ui.tests.Bench.page;
import static org.quantifield.ui.tests.Bench.press;
import static org.quantifield.ui.tests.Bench.run;
import static org.quantifield.ui.tests.Bench.screen;
import static org.quantifield.ui.tests.Bench.see;
import static org.quantifield.ui.tests.Bench.select;
import static org.quantifield.ui.tests.Bench.type;
import static org.quantifield.ui.tests.Bench.ui;
import static org.quantifield.ui.tests.Bench.write;
import static org.quantifield.ui.tests.Forms.begin;
import static org.quantifield.ui.tests.Forms.fill;
import static org.quantifield.ui.tests.Forms.point;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.quantifield.ui.internal.model.Parts;
import org.quantifield.ui.internal.model.Studies;

@ExtendWith(Session.class)
class WizardTest {
  @Test
  void theWelcomePageGivesAPictureInOneClick() {
    command("welcome");
    press("Run an Example");
    await(
        "the example",
        () -> Studies.current().filter(study -> study.name().equals("quickstart")).isPresent());
    finish();
    Viewer.drawn("u: Standard deviation");
    Viewer.onScreen(
        "field",
        pixels ->
            Arrays.stream(pixels)
                    .flatMapToInt(Arrays::stream)
                    .filter(rgb -> (rgb >> 16) < 100)
                    .count()
                > 20_000);
  }

  @Test
  void anExampleAndItsMeshBecomeStudies() {
    command("new");
    see("t4|");
    select("examples", 1);
    press("Finish");
    see("cooled|convection");
    begin("A mesh", "plain-mesh");
    fill("Mesh", HOME.resolve("missing.msh").toString());
    press("Finish");
    see("missing.msh");
    fill("Mesh", "~/Quantifield/t4/t4.msh");
    press("Finish");
    see("4 values are made up");
    page("Method");
    type("statistics.samples", "1024");
    run();
    // With one conductivity, it alone explains the scatter.
    choose("Show", "Sobol indices");
    choose("Field", "Total Sobol index of k_plate");
    assertEquals(1, Viewer.drawn("u: Total Sobol index of k_plate").scene().scale().max(), 0.01);
  }

  @Test
  void aCommandRunsAndShowsItsLog() {
    begin("Your solver", "echo");
    fill("Command", "echo \"load (kN) = {load}\"");
    press("Finish");
    press("simulator:try");
    point("trial.text", "1.0");
    press("Add as Output");
    see("outputs are now: load.");
    press("Close");
    run();
    see("done|");
    select("runs", 0);
    await("the log", () -> Pattern.compile("load \\(kN\\) = [01]\\.").matcher(screen()).find());
  }

  @Test
  void aTableOfRunsIsFitted() throws IOException {
    Path table =
        write("runs.csv", "x;y;sum\n0;0;0\n1;0;1\n0;1;1\n1;1;2\n0,5;0,25;0,75\n0,25;0,75;1\n");
    begin("A table of runs", "sums");
    fill("Table", table.toString());
    see("sum|output");
    press("Finish");
    see("All runs");
    see("y|input");
    run();
    ui(() -> Parts.reveal(Parts.POINT));
    await(
        "the mean of 1",
        () -> Pattern.compile("Mean\\|(1|1\\.000\\d*|0\\.999\\d*)\n").matcher(screen()).find());
  }
}
