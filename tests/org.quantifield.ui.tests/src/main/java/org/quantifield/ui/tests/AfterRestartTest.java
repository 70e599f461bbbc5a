package org.quantifield.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.quantifield.ui.tests.Bench.HOME;
import static org.quantifield.ui.tests.Bench.get;
import static org.quantifield.ui.tests.Bench.slide;
import static org.quantifield.ui.tests.Bench.ui;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.quantifield.ui.internal.model.Parts;
import org.quantifield.ui.internal.model.Studies;
import org.quantifield.ui.internal.model.StudyFiles;
import org.quantifield.ui.internal.model.StudyInput;

/** Runs in a second process, after {@link BeforeRestartTest}. */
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
  }
}
