package org.quantifield.ui.internal.editor;

import java.util.List;
import java.util.Optional;
import org.quantifield.core.InputException;
import org.quantifield.core.Progress;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Finding;
import org.quantifield.study.internal.commands.StudyCommands;
import org.quantifield.study.internal.fit.Plan;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.runs.RunSet;
import org.quantifield.ui.internal.model.StudyFiles;

/**
 * What the command {@code check} says about a text. It runs no simulation.
 *
 * @param problem the fault without its place, which starts with its key; empty if there is none
 * @param line that of the fault, from 1; 0 where none applies
 */
record StudyCheck(
    Optional<Study> study, String message, String problem, int line, List<String> warnings) {
  static StudyCheck of(StudyFiles files, String text, Progress progress) {
    Optional<Study> study = Optional.empty();
    try {
      Study read = Study.of(files.file(), Setting.parse(text, files.file()));
      study = Optional.of(read);
      try (RunSet runs = new RunSet(read, files.results(), 1, progress)) {
        return new StudyCheck(
            study, describe(StudyCommands.check(runs)), "", 0, Finding.messages(runs.findings()));
      }
    } catch (InputException e) {
      boolean here = e.origin().name().equals(files.file().toString());
      int line = here ? e.origin().line() : 0;
      String fault = e.problem() + ". " + e.remedy();
      return new StudyCheck(
          study,
          (line > 0 ? "Line " + line + ": " : here ? "" : e.origin() + ": ") + fault,
          fault,
          line,
          List.of());
    }
  }

  static StudyCheck failed(String message) {
    return new StudyCheck(Optional.empty(), message, message, 0, List.of());
  }

  private static String describe(Plan plan) {
    if (plan.isEmpty()) {
      return "Run will start no simulation: the stored ones are enough.";
    }
    return "Run will start "
        + plan.count()
        + (plan.solves() == 1 && plan.coarse().isEmpty() ? " simulation: " : " simulations: ")
        + plan.design()
        + ".";
  }

  boolean isFaulty() {
    return !problem.isEmpty();
  }
}
