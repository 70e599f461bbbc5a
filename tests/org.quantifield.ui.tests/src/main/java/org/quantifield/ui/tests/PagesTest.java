package org.quantifield.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.quantifield.ui.tests.Bench.HOME;
import static org.quantifield.ui.tests.Bench.choose;
import static org.quantifield.ui.tests.Bench.command;
import static org.quantifield.ui.tests.Bench.find;
import static org.quantifield.ui.tests.Bench.get;
import static org.quantifield.ui.tests.Bench.open;
import static org.quantifield.ui.tests.Bench.page;
import static org.quantifield.ui.tests.Bench.poll;
import static org.quantifield.ui.tests.Bench.press;
import static org.quantifield.ui.tests.Bench.see;
import static org.quantifield.ui.tests.Bench.type;
import static org.quantifield.ui.tests.Bench.ui;
import static org.quantifield.ui.tests.Bench.write;
import static org.quantifield.ui.tests.Forms.fill;
import static org.quantifield.ui.tests.Forms.save;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.quantifield.core.internal.TextFiles;
import org.quantifield.ui.internal.model.StudyFiles;

/** What the pages of forms write, and the help on the Source page. */
@ExtendWith(Session.class)
class PagesTest {
  private static final String BAR =
      """
      parameters:
        k: {range: [40, 60]}
      simulator:
        type: fem
        mesh: {file: bar.msh}
        regions:
          bar: {conductivity: k, source: 200}
        boundaries:
          cooled: {value: 20}
      """;

  private static void assertHolds(String text, String... parts) {
    Stream.of(parts).forEach(part -> assertTrue(text.contains(part), part + " in\n" + text));
  }

  @Test
  void everyQuestionHasItsForm() throws IOException {
    Forms.bar();
    write("fine.msh", Files.readString(HOME.resolve("bar.msh")) + "\n");
    StudyFiles study = open("pages", BAR);
    press("simulator.regions.bar.source:vary");
    choose("parameters.q_bar.distribution.type", "log-uniform");
    choose("simulator.regions.bar.conductivity:kind", "from place to place");
    type("simulator.regions.bar.conductivity.terms", "2");
    page("Time");
    choose("simulator.time:kind", "transient");
    type("simulator.time.end", "30");
    page("Quantities");
    press("quantities.add");
    choose("quantities.quantity1.time:kind", "max");
    type("outputs.quantity1.unit", "K");
    page("Limits");
    press("limits.add");
    type("limits.limit1.above", "90");
    choose("limits.limit1.of", "quantity1");
    page("Quantities");
    type("quantities:name", "peak");
    page("Outputs");
    choose("outputs.u.transform", "log");
    page("Coarse");
    type("coarse.simulator.mesh.file", "fine.msh");
    type("coarse.cost", "0.1");
    see("6 values are made up");
    save();
    String text = Files.readString(study.file());
    assertFalse(text.contains(" k: "), text);
    assertHolds(
        text,
        "  q_bar: {distribution: {type: log-uniform, min: 180, max: 220}}   # made up: min, max\n",
        "conductivity: {mean: 50, std: 5,",
        "source: q_bar, capacity: 1}   # made up: std, correlationLength, capacity\n",
        "  time: {end: 30}\n  initial: 20   # made up: initial\n",
        "quantities:\n  peak: {of: u, space: max, time: max}\n",
        "limits:\n  limit1: {of: peak, above: 90}\n",
        "outputs:\n  peak: {unit: K}\n  u: {transform: log}\n",
        "coarse:\n  simulator: {mesh: {file: fine.msh}}\n  cost: 0.1\n");
  }

  @Test
  void undoTakesARenameBackInTheDeckToo() throws IOException {
    Path deck = write("load.template", "force = {2 * f:.3f}\n");
    StudyFiles study =
        open(
            "undone",
            "parameters:\n  f: {range: [1, 2]}\nsimulator: {type: command, command: [cat, load],"
                + " templates: [load.template], outputs: {y: {pattern: force}}}\n");
    see("Run will start");
    page("Parameters");
    type("parameters:name", "load");
    poll("the saved study", () -> TextFiles.read(study.file(), 999).contains("  load: {"));
    assertEquals("force = {2 * load:.3f}\n", Files.readString(deck));
    command("edit.undo");
    poll("the saved study", () -> TextFiles.read(study.file(), 999).contains("  f: {"));
    assertEquals("force = {2 * f:.3f}\n", Files.readString(deck));
  }

  @Test
  void theSourceMarksEveryFaultAndFindsAndCompletes() throws IOException {
    Forms.bar();
    open(
        "faults",
        BAR.replace("40, 60", "60, 40").replace("200", "2 * q").replace("cooled", "coled")
            + "method: {type: rbff, shape: 2}\n"
            + "quantities: {peak: {of: u, space: most}}\n"
            + "limits: {hot: {of: peak, above: 9}}\n"
            + "statistics: {quantils: [0.5]}\n");
    see("The first of 6 faults");
    page("Source");
    Table faults = find(Table.class, "faults");
    assertEquals(
        List.of("2", "7", "9", "10", "11", "13"),
        get(() -> Stream.of(faults.getItems()).map(TableItem::getText).toList()));

    StyledText source = find(StyledText.class, "source");
    command("edit.findReplace");
    fill("find", "PEAK");
    see("1 of 2");
    press("Next");
    see("2 of 2");
    assertEquals(11, get(() -> source.getLineAtOffset(source.getSelection().x)));

    ui(
        () -> {
          source.replaceTextRange(source.getText().indexOf("coled"), 5, "hea");
          source.setSelection(source.getText().indexOf("hea") + 3);
        });
    press("Complete");
    see("heated");
  }
}
