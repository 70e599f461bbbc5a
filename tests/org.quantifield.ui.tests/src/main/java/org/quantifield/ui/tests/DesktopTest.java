package org.quantifield.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.quantifield.ui.tests.Bench.HOME;
import static org.quantifield.ui.tests.Bench.await;
import static org.quantifield.ui.tests.Bench.command;
import static org.quantifield.ui.tests.Bench.find;
import static org.quantifield.ui.tests.Bench.get;
import static org.quantifield.ui.tests.Bench.open;
import static org.quantifield.ui.tests.Bench.page;
import static org.quantifield.ui.tests.Bench.poll;
import static org.quantifield.ui.tests.Bench.press;
import static org.quantifield.ui.tests.Bench.run;
import static org.quantifield.ui.tests.Bench.see;
import static org.quantifield.ui.tests.Bench.slide;
import static org.quantifield.ui.tests.Bench.ui;
import static org.quantifield.ui.tests.Bench.write;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.quantifield.core.Progress;
import org.quantifield.core.internal.TextFiles;
import org.quantifield.report.internal.render.Camera;
import org.quantifield.report.internal.render.Frame;
import org.quantifield.report.internal.render.Scene;
import org.quantifield.study.internal.commands.StudyCommands;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.runs.RunSet;
import org.quantifield.ui.internal.model.Parts;
import org.quantifield.ui.internal.model.Studies;
import org.quantifield.ui.internal.model.StudyFiles;

/** Shortcuts, the pointer, the system's dialogs and the browser, through the X server. */
@ExtendWith(Session.class)
class DesktopTest {
  @BeforeEach
  void needsAPrivateDisplay() {
    Desktop.require();
  }

  private static void active(String title) {
    await(
        title,
        () ->
            Parts.page().getActiveEditor() != null
                && Parts.page().getActiveEditor().getTitle().equals(title));
  }

  private static void holds(StudyFiles study, String text) {
    poll(text, () -> TextFiles.read(study.file(), 1 << 20).contains(text));
  }

  @Test
  void shortcutsEditAndSave() throws IOException {
    StudyFiles study = StudyFiles.of(write("keys.study.yaml", Ramp.study("")));
    Desktop.key("ctrl+n");
    Desktop.dismiss("New Study", "Escape");
    Desktop.choose(() -> Desktop.key("ctrl+o"), "Open Study", study.file());
    see("a|1 … 3|uniform");

    Desktop.click("parameters.a.range.1", new Point(9, 9), 1);
    Desktop.key("ctrl+a");
    Desktop.write("7");
    Desktop.key("Return");
    see("a|1 … 7|uniform");
    Desktop.key("ctrl+z");
    see("a|1 … 3|uniform");
    Desktop.key("ctrl+y");
    see("a|1 … 7|uniform");
    Desktop.key("ctrl+s");
    holds(study, "a: {range: [1, 7]}");

    page("Source");
    StyledText source = find(StyledText.class, "source");
    String text = get(source::getText);
    Desktop.click("source", new Point(200, 9), 1);
    Desktop.key("ctrl+a");
    Desktop.key("ctrl+x");
    await("the cut", () -> source.getText().isEmpty());
    Desktop.key("ctrl+v");
    await("the paste", () -> source.getText().equals(text));
    ui(() -> source.setSelection(0, text.indexOf('\n') + 1));
    Desktop.key("ctrl+c");
    Desktop.key("Left");
    Desktop.key("ctrl+v");
    String twice = text.substring(0, text.indexOf('\n') + 1) + text;
    await("the copy", () -> source.getText().equals(twice));
    Desktop.key("ctrl+z");
    await("the undo", () -> !source.getText().equals(twice));
    Desktop.key("ctrl+shift+z");
    Desktop.key("ctrl+shift+s");
    holds(study, twice);

    await("the save", () -> !Parts.page().getActiveEditor().isDirty());
    write("keys.study.yaml", Ramp.study(", gain: 4"));
    Desktop.key("F5");
    await("the refresh", () -> source.getText().contains("gain: 4"));
    Desktop.key("ctrl+w");
    await("the editor's end", source::isDisposed);
  }

  @Test
  void shortcutsRunCancelAndSwitch() throws IOException {
    open("slow", Ramp.study(", pause: 1000").replace("rbf", "collocation, level: 4"));
    Desktop.key("ctrl+r");
    see("Simulating");
    Desktop.key("ctrl+q");
    see("Stop it and exit?");
    press("No");
    Desktop.focus(Desktop.MAIN);
    Desktop.key("ctrl+period");
    see("Cancelled.");
    Desktop.key("ctrl+2");
    active("slow results");
    see("There are no results in");
    Desktop.key("ctrl+1");
    active("slow");
    Control bar = find(Control.class, "check");
    int width = get(() -> bar.getSize().x);
    Desktop.key("ctrl+m");
    await("a wider editor", () -> bar.getSize().x > width + 200);
    Desktop.key("ctrl+m");
    await("the old width", () -> bar.getSize().x < width + 50);
  }

  @Test
  void aSolidFollowsThePointerAndTheKeysAndIsExported() throws IOException {
    open("turned", Ramp.study(", solid: true"));
    run();
    Frame first = Viewer.drawn("u: Standard deviation");
    Camera start = first.scene().camera();
    Desktop.key("Right");
    Viewer.drawn("a turn without a click", shown -> shown.camera().equals(start.rotate(20, 0)));
    Desktop.key("Home");
    Viewer.drawn("the first view", shown -> shown.camera().equals(start));
    Point middle = Viewer.pixel(first, 0.5, 0.5, 0.5);
    Desktop.drag("field", middle, new Point(middle.x + 30, middle.y));
    Camera turned = start.rotate(30, 0);
    Scene scene = Viewer.drawn("a turn", shown -> shown.camera().equals(turned)).scene();
    assertEquals(first.scene().marks().size(), scene.marks().size(), "A drag is no click");
    Desktop.key("Up");
    Viewer.drawn("a tilt", shown -> shown.camera().equals(turned.rotate(0, -20)));
    Desktop.key("shift+Left");
    Camera moved = turned.rotate(0, -20).pan(-20, 0, first.viewport());
    Viewer.drawn("a move", shown -> shown.camera().equals(moved));
    Desktop.key("plus");
    Viewer.drawn("a zoom", shown -> shown.camera().halfWidth() < start.halfWidth());
    Desktop.key("minus");
    Desktop.key("minus");
    Viewer.drawn("a zoom out", shown -> shown.camera().halfWidth() > 1.2 * start.halfWidth());
    Desktop.key("Home");
    Frame frame = Viewer.drawn("the first view", shown -> shown.camera().equals(start));

    Path png = HOME.resolve("turned.png");
    Desktop.choose(() -> Desktop.key("ctrl+e"), "Export Picture", png);
    poll("the picture", () -> Files.exists(png));
    BufferedImage image = ImageIO.read(png.toFile());
    assertEquals(2 * frame.picture().width(), image.getWidth());
    assertTrue(
        Viewer.isNear(
            frame.picture().rgb(middle.x + 20, middle.y),
            image.getRGB(2 * middle.x + 40, 2 * middle.y)));

    ui(() -> Parts.reveal(Parts.CHARTS));
    Bench.select("charts", 0);
    Viewer.charted("chart");
    Canvas chart = find(Canvas.class, "chart");
    Desktop.click("chart", new Point(50, 50), 3);
    await("the menu", () -> chart.getMenu().isVisible());
    Desktop.key("Down");
    Path bars = HOME.resolve("bars.png");
    Desktop.choose(() -> Desktop.key("Return"), "Export Picture", bars);
    poll("the chart", () -> Files.exists(bars));
    assertEquals(2 * get(chart::getSize).y, ImageIO.read(bars.toFile()).getHeight());
  }

  @Test
  void resultsMadeElsewhereOpenAloneOrWithTheirStudy() throws IOException {
    Path file = write("cluster.study.yaml", Ramp.study(", gain: 6"));
    Path out = HOME.resolve("fetched");
    try (RunSet runs = new RunSet(Study.read(file, List.of()), out, 1, Progress.NONE)) {
      StudyCommands.run(runs);
    }
    int simulations = Ramp.STARTED.get();
    Desktop.choose(() -> Bench.start("openResults"), "Open Results Folder", out);
    Viewer.drawn("u: Standard deviation", 1e-2, 0, Math.sqrt(12));
    see("these results came without their study");
    command("remove");

    ui(() -> Parts.open(file));
    see("Run will start 5");
    Desktop.choose(() -> Bench.start("useFolder"), "Results Folder of cluster", out);
    await("the other folder", () -> Studies.isCurrent(new StudyFiles(file, out)));
    slide("slider.a", 200);
    Viewer.drawn("u: What-if prediction", 1e-9, 0, 18, 21, 3);
    command("report");
    see("There is no report yet.");
    press("OK");
    run();
    assertEquals(simulations, Ramp.STARTED.get());
    assertFalse(Files.exists(Study.resultsOf(file)));

    command("report");
    String report = Files.readString(out.resolve("report.html"));
    poll(
        "the browser",
        () ->
            Files.exists(Desktop.BROWSED)
                && TextFiles.read(Desktop.BROWSED, 1 << 24).equals(report));
  }
}
