package org.quantifield.ui.internal.runs;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Widget;
import org.quantifield.study.internal.input.Study;
import org.quantifield.ui.internal.model.RunJob;
import org.quantifield.ui.internal.model.Studies;
import org.quantifield.ui.internal.model.StudyFiles;
import org.quantifield.ui.internal.parts.Worker;

/**
 * Keeps a view supplied with the runs of the current study: first with their inputs, and when no
 * run is under way with their outputs too.
 */
final class RunLister {
  // While a study runs, its stored simulations are listed at most this often.
  private static final long POLL_NANOS = 1_000_000_000;

  private record Listed(Study study, RunList runs) {}

  private final Worker lister;
  private final Worker reader;
  private final Consumer<RunList> found;
  private final Consumer<String> failed;
  private long polled;

  /**
   * @param failed hears why the study cannot be read
   */
  RunLister(Widget owner, Consumer<RunList> found, Consumer<String> failed) {
    this.found = found;
    this.failed = failed;
    lister = new Worker(owner);
    reader = new Worker(owner);
    Studies.SAVED.listen(owner, this::changed);
    Studies.COMPUTED.listen(owner, this::changed);
    RunJob.CHANGED.listen(
        owner,
        study -> {
          if (RunJob.isRunning(study) && System.nanoTime() - polled > POLL_NANOS) {
            changed(study);
          }
        });
  }

  /** Drops what is under way, and lists the runs of the study that is current now. */
  void restart() {
    lister.cancel();
    reader.cancel();
    Studies.current().ifPresent(this::changed);
  }

  private void changed(StudyFiles files) {
    if (!Studies.isCurrent(files) || !files.hasStudy()) {
      return;
    }
    polled = System.nanoTime();
    reader.cancel(); // It holds the results folder, for which a run would wait.
    Optional<Study> running =
        RunJob.of(files).filter(job -> RunJob.isRunning(files)).flatMap(RunJob::study);
    lister.follow(
        progress -> {
          Study study = running.orElseGet(() -> Study.read(files.file(), List.of()));
          return new Listed(
              study, RunList.read(study, files.results(), running.isEmpty(), progress));
        },
        listed -> {
          found.accept(listed.runs);
          if (!RunJob.isRunning(files)) {
            // Results that cannot be read, as in a folder without the right to write, leave the
            // inputs.
            reader.submit(
                progress -> listed.runs.withOutputs(listed.study, files.results(), progress),
                found,
                fault -> {});
          }
        },
        failed);
  }
}
