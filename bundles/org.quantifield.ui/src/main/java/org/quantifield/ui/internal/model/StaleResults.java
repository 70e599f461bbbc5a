package org.quantifield.ui.internal.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.quantifield.ui.internal.parts.Worker;

/** Watches which of the listed studies no longer match their results. For the UI thread alone. */
public final class StaleResults {
  /** The {@link #reason} of a study may have changed. */
  public static final Signal<StudyFiles> CHANGED = new Signal<>();

  private static final Map<StudyFiles, Staleness> STALENESS = new HashMap<>();

  private StaleResults() {}

  /**
   * Compares again whenever a study is saved or run, and when the user returns from another
   * program.
   */
  public static void watch(Shell shell) {
    Worker worker = new Worker(shell);
    Runnable compare =
        () -> {
          List<StudyFiles> studies = Studies.all();
          worker.follow(
              progress -> {
                for (StudyFiles study : studies) {
                  Staleness found = Staleness.of(study);
                  worker.post(progress, () -> note(study, found));
                }
                return studies;
              },
              compared -> {},
              fault -> {});
        };
    Studies.LISTED.listen(shell, study -> compare.run());
    Studies.SAVED.listen(shell, study -> compare.run());
    Studies.CHOSEN.listen(shell, study -> compare.run());
    Studies.COMPUTED.listen(
        shell,
        study -> {
          Staleness.forget(study);
          compare.run();
        });
    shell.addListener(SWT.Activate, event -> compare.run());
    compare.run();
  }

  private static void note(StudyFiles study, Staleness found) {
    if (!found.equals(STALENESS.put(study, found))) {
      CHANGED.send(study);
    }
  }

  /** Why a study's results are not to be relied on, as a sentence; empty if they match it. */
  public static String reason(StudyFiles study) {
    Staleness saved = STALENESS.getOrDefault(study, Staleness.NONE);
    return !saved.isStale() && Parts.isDirty(study)
        ? "These results do not hold the study's unsaved changes."
        : saved.reason();
  }
}
