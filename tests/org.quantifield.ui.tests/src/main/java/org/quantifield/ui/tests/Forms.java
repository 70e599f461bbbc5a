package org.quantifield.ui.tests;

import static org.quantifield.ui.tests.Bench.HOME;
import static org.quantifield.ui.tests.Bench.await;
import static org.quantifield.ui.tests.Bench.command;
import static org.quantifield.ui.tests.Bench.find;
import static org.quantifield.ui.tests.Bench.get;
import static org.quantifield.ui.tests.Bench.page;
import static org.quantifield.ui.tests.Bench.poll;
import static org.quantifield.ui.tests.Bench.press;
import static org.quantifield.ui.tests.Bench.screen;
import static org.quantifield.ui.tests.Bench.ui;
import static org.quantifield.ui.tests.Bench.write;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Text;
import org.quantifield.ui.internal.model.Parts;

/** Works the wizard and the study editor. */
final class Forms {
  private Forms() {}

  /** Opens the wizard on one of its sources. */
  static void begin(String source, String name) {
    command("new");
    press(source);
    fill("Name", name);
    fill("Folder", HOME.toString());
  }

  /** Types into a field without pressing Enter, which would finish a dialog. */
  static void fill(String id, String value) {
    Text text = find(Text.class, id);
    ui(() -> text.setText(value));
  }

  /** Puts the caret into the first place where a text has these characters. */
  static void point(String id, String characters) {
    StyledText text = find(StyledText.class, id);
    await(characters, () -> text.getText().contains(characters));
    ui(() -> text.setCaretOffset(text.getText().indexOf(characters) + 1));
  }

  static void seeNot(String text) {
    await("the end of '" + text + "'", () -> !screen().contains(text));
  }

  /** Turns to the Source page, and gives its text. */
  static String source() {
    page("Source");
    StyledText text = find(StyledText.class, "source");
    return get(text::getText);
  }

  static boolean isDirty() {
    return get(() -> Parts.page().getActiveEditor().isDirty());
  }

  static void save() {
    command("file.save");
    poll("the save", () -> !isDirty());
  }

  /** A mesh of the unit square in Gmsh's format, with two quadrilaterals side by side. */
  static Path bar() throws IOException {
    return write(
        "bar.msh",
        """
        $MeshFormat
        2.2 0 8
        $EndMeshFormat
        $PhysicalNames
        3
        1 1 "cooled"
        1 2 "heated"
        2 3 "bar"
        $EndPhysicalNames
        $Nodes
        6
        1 0 0 0
        2 0.5 0 0
        3 1 0 0
        4 0 1 0
        5 0.5 1 0
        6 1 1 0
        $EndNodes
        $Elements
        4
        1 1 2 1 1 1 4
        2 1 2 2 2 3 6
        3 3 2 3 3 1 2 5 4
        4 3 2 3 3 2 3 6 5
        $EndElements
        """);
  }
}
