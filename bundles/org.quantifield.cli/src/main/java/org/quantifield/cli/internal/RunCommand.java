package org.quantifield.cli.internal;

import java.nio.file.Path;
import org.quantifield.core.InputException;
import org.quantifield.core.Progress;
import org.quantifield.report.internal.Report;
import org.quantifield.results.internal.json.SummaryJson;
import org.quantifield.study.internal.commands.StudyCommands;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.runs.RunSet;
import picocli.CommandLine.Command;

/** The command {@code run}. */
@Command(
    name = "run",
    description = "Screens, builds the surrogate, and computes the statistics.",
    footer = {
      "  quantifield run plate.study.yaml",
      "  quantifield run plate.study.yaml --set method.tolerance=0.01 --json"
    })
final class RunCommand extends StudyAction {
  @Override
  Answer perform(Study study, RunSet runs) {
    Report report = new Report(study.settings(), study.simulator().mesh(), threads);
    StudyCommands.StudyResult result = StudyCommands.run(runs);
    Answer answer = answer(result);
    try {
      Path file = report.write(results(), result.mesh(), Progress.NONE);
      return new Answer(answer.json(), answer.text() + "Wrote " + file + "\n");
    } catch (RuntimeException | LinkageError | OutOfMemoryError e) {
      // The results are complete, and worth more than their pictures.
      String note =
          "There is no report.html: " + (e instanceof InputException ? e.getMessage() : e);
      return new Answer(answer.json().put("reportProblem", note), answer.text() + note + "\n");
    }
  }

  private static Answer answer(StudyCommands.StudyResult result) {
    return new Answer(
        SummaryJson.write(result.summary()),
        ResultText.of(result.summary()) + wrote(result.files()));
  }

  /** The command {@code screen}. */
  @Command(
      name = "screen",
      description = "Ranks the parameters by their effect.",
      footer = {"  quantifield screen plate.study.yaml --set screening.keep=3"})
  static final class Screen extends StudyAction {
    @Override
    Answer perform(Study study, RunSet runs) {
      return answer(StudyCommands.screen(runs));
    }
  }
}
