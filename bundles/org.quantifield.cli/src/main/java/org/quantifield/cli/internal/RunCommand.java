package org.quantifield.cli.internal;

import org.quantifield.study.internal.Pipeline;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.result.ResultJson;
import org.quantifield.study.internal.result.StudyResult;
import picocli.CommandLine.Command;

/** The command {@code run}. */
@Command(name = "run", description = "Screens, builds the surrogate, and computes the statistics.")
final class RunCommand extends StudyAction {
  @Override
  Answer perform(Study study, Pipeline pipeline) {
    return answer(pipeline.run());
  }

  private static Answer answer(StudyResult result) {
    return new Answer(ResultJson.of(result), ResultText.of(result) + wrote(result.files()));
  }

  /** The command {@code screen}. */
  @Command(name = "screen", description = "Ranks the parameters by their effect.")
  static final class Screen extends StudyAction {
    @Override
    Answer perform(Study study, Pipeline pipeline) {
      return answer(pipeline.screen());
    }
  }
}
