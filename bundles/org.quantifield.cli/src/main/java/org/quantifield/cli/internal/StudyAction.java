package org.quantifield.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.Progress;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.runs.RunSet;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** A command on a study file. */
abstract class StudyAction extends Action {
  private static final int MAX_THREADS = 1024;

  @CommandLine.Parameters(index = "0", paramLabel = "STUDY", description = "The study file.")
  Path file = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder of runs and results (default: NAME.results beside the study).")
  @Nullable
  Path out;

  @Option(names = "--threads", paramLabel = "N", description = "Threads (default: all cores).")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Override a key, as in --set method.level=2.")
  List<String> overrides = new ArrayList<>();

  abstract Answer perform(Study study, RunSet runs);

  /** The results folder. */
  Path results() {
    Path given = out;
    return given != null ? given : Study.resultsOf(file);
  }

  @Override
  final Answer perform(Progress progress) {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new InputException(
          new Origin("--threads " + threads, 0),
          "this is not allowed",
          "Give 1 to " + MAX_THREADS + ".");
    }
    Study study = Study.read(file, overrides);
    try (RunSet runs = new RunSet(study, results(), threads, progress)) {
      return perform(study, runs);
    }
  }
}
