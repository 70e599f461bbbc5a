package org.quantifield.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.quantifield.ui.tests.Bench.get;
import static org.quantifield.ui.tests.Bench.ui;
import static org.quantifield.ui.tests.Bench.write;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.quantifield.core.Progress;
import org.quantifield.study.internal.commands.StudyCommands;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.runs.RunSet;
import org.quantifield.ui.internal.model.Parts;
import org.quantifield.ui.internal.model.Studies;
import org.quantifield.ui.internal.model.StudyFiles;

/** Leaves a study and its viewer open for {@link AfterRestartTest}, so it runs last. */
@ExtendWith(Session.class)
class BeforeRestartTest {
  @Test
  void resultsOfTheCommandLineOpenWithTheirStudy() throws IOException {
    StudyFiles study = StudyFiles.of(write("kept.study.yaml", Ramp.study(", gain: 3")));
    try (RunSet runs =
        new RunSet(Study.read(study.file(), List.of()), study.results(), 1, Progress.NONE)) {
      StudyCommands.run(runs);
    }
    ui(() -> Parts.open(study.results()));
    Viewer.drawn("u: Standard deviation", 1e-2, 0, Math.sqrt(3));
    assertTrue(get(() -> Studies.all().contains(study)));
  }
}
