package org.quantifield.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.quantifield.ui.tests.Bench.HOME;
import static org.quantifield.ui.tests.Bench.get;
import static org.quantifield.ui.tests.Bench.slide;
import static org.quantifield.ui.tests.Bench.ui;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.quantifield.report.internal.render.Sheet;
import org.quantifield.ui.internal.model.Parts;
import org.quantifield.ui.internal.model.Studies;
import org.quantifield.ui.internal.model.StudyFiles;
import org.quantifield.ui.internal.model.StudyInput;

/** Runs in a second process with a dark desktop, after {@link BeforeRestartTest}. */
@ExtendWith(Session.class)
class AfterRestartTest {
  @Test
  void studiesAndEditorsComeBack() {
    StudyFiles study = StudyFiles.of(HOME.resolve("kept.study.yaml"));
    assertTrue(get(() -> Studies.all().contains(study)));
    ui(() -> Parts.page().activate(Parts.page().findEditor(new StudyInput(study, true))));
    Viewer.drawn("u: Standard deviation", 1e-2, 0, Math.sqrt(3));
    slide("slider.a", 200);
    Viewer.drawn("u: What-if prediction", 1e-9, 0, 9, 10.5, 1.5);
    assertEquals(0, Ramp.STARTED.get());

    Viewer.onScreen("field", pixels -> pixels[1][1] == Sheet.DARK_PAPER);
    assertLegible();
    ui(() -> Parts.openStudy(study));
    Bench.find(Button.class, "Run");
    assertLegible();
  }

  /** A contrast of 4.5 is what WCAG 2 asks of text. */
  private static void assertLegible() {
    ui(
        () ->
            Bench.visible()
                .filter(
                    control ->
                        control instanceof Label
                            || control instanceof Text
                            || control instanceof Table
                            || control instanceof Tree)
                .forEach(
                    control ->
                        assertTrue(
                            (luminance(control.getForeground()) + 0.05)
                                    / (luminance(control.getBackground()) + 0.05)
                                >= 4.5,
                            control::toString)));
  }

  /** As WCAG 2 defines it. */
  private static double luminance(Color colour) {
    return 0.2126 * linear(colour.getRed())
        + 0.7152 * linear(colour.getGreen())
        + 0.0722 * linear(colour.getBlue());
  }

  private static double linear(int channel) {
    double share = channel / 255.0;
    return share <= 0.04045 ? share / 12.92 : Math.pow((share + 0.055) / 1.055, 2.4);
  }
}
