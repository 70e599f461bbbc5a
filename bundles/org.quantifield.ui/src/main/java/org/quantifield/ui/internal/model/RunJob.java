package org.quantifield.ui.internal.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.report.internal.Report;
import org.quantifield.simulation.internal.RunsPendingException;
import org.quantifield.study.internal.commands.StudyCommands;
import org.quantifield.study.internal.fit.Plan;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.runs.RunSet;
import org.quantifield.ui.internal.parts.Faults;

/** Does what the command {@code run} does, in the background. One at a time for each study. */
public final class RunJob extends Job {
  /** A study's run has started, advanced or ended. */
  public static final Signal<StudyFiles> CHANGED = new Signal<>();

  /** How a run stands. */
  public enum Phase {
    RUNNING,
    FINISHED,
    CANCELLED,
    WAITING,
    FAILED
  }

  private static final int PATIENCE_SECONDS = 30;
  private static final int TICK_MILLIS = 200;
  private static final Map<StudyFiles, RunJob> LATEST = new ConcurrentHashMap<>();

  private final StudyFiles study;
  private final boolean simulates;
  private final RunProgress progress = new RunProgress();
  private volatile String verdict = "Cancelled. Finished runs are kept.";
  private volatile Optional<Study> loaded = Optional.empty();
  private volatile Phase outcome = Phase.CANCELLED;
  private Phase phase = Phase.RUNNING;

  private RunJob(StudyFiles study, boolean simulates) {
    super("Running " + study.name());
    this.study = study;
    this.simulates = simulates;
  }

  /** Saves the study if it has changed, and runs it unless it is running. */
  public static void start(StudyFiles study) {
    start(study, true);
  }

  /** The same, but it fails rather than start a simulation. */
  public static void startWithoutSimulations(StudyFiles study) {
    start(study, false);
  }

  private static void start(StudyFiles study, boolean simulates) {
    if (isRunning(study) || !study.hasStudy()) {
      return;
    }
    IEditorPart editor = Parts.page().findEditor(new StudyInput(study, false));
    if (editor != null
        && editor.isDirty()
        && (!Parts.page().saveEditor(editor, false) || editor.isDirty())) {
      return;
    }
    if (isRunning(study)) {
      return; // Started again while it was being saved.
    }
    RunJob job = new RunJob(study, simulates);
    LATEST.put(study, job);
    Studies.choose(study);
    Parts.reveal(Parts.RUNS);
    job.schedule();
    job.tick();
  }

  /** A study's latest run since the workbench started. */
  public static Optional<RunJob> of(StudyFiles study) {
    return Optional.ofNullable(LATEST.get(study));
  }

  /** Whether a study is running. */
  public static boolean isRunning(StudyFiles study) {
    return of(study).filter(job -> job.phase == Phase.RUNNING).isPresent();
  }

  /** Asks the run to stop. */
  public void stop() {
    progress.stop();
    cancel();
  }

  /** Stops every run, and gives solvers some time to end. Any thread may call this. */
  public static void stopAll() {
    LATEST.values().forEach(job -> job.progress.stop());
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (LATEST.values().stream().anyMatch(job -> job.getState() == RUNNING)
        && System.nanoTime() < deadline) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(TICK_MILLIS));
    }
  }

  /** As the UI thread last saw it. */
  public Phase phase() {
    return phase;
  }

  /** The study as this run read it, once it has. */
  public Optional<Study> study() {
    return loaded;
  }

  /** One line on how it goes or went. */
  public String headline() {
    return phase == Phase.RUNNING ? progress.headline() : verdict;
  }

  /** What it has reported. */
  public RunProgress progress() {
    return progress;
  }

  /** Polling keeps a fast simulator from flooding the UI thread with events. */
  private void tick() {
    if (PlatformUI.getWorkbench().isClosing()) {
      Display.getCurrent().timerExec(TICK_MILLIS, this::tick); // The user may still decide to stay.
      return;
    }
    if (getState() != NONE) {
      CHANGED.send(study);
      Display.getCurrent().timerExec(TICK_MILLIS, this::tick);
      return;
    }
    phase = outcome;
    CHANGED.send(study);
    Studies.COMPUTED.send(study);
    if (phase == Phase.FINISHED && Studies.isCurrent(study)) {
      Parts.openResults(study);
    } else if (phase == Phase.FAILED) {
      List<String> messages = progress.messages();
      Faults.show("The Run of " + study.name() + " Failed", messages.get(messages.size() - 1));
    }
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    monitor.beginTask(getName(), 100);
    progress.relayTo(monitor);
    try {
      Study read = Study.read(study.file(), List.of());
      loaded = Optional.of(read);
      int threads = Runtime.getRuntime().availableProcessors();
      try (RunSet runs = new RunSet(read, study.results(), threads, progress)) {
        if (!simulates) {
          StudyCommands.forbidSimulations(
              runs,
              new InputException(
                  Origin.of(study.file()),
                  "the study is saved, but a run would start simulations that are missing or have failed",
                  "Choose Study > Run to start them."));
        }
        Plan plan = StudyCommands.check(runs);
        progress.expect(
            plan.solves() + plan.coarse().map(Plan.Coarse::solves).orElse(0),
            () -> read.scenarios().size() * runs.geometry().targets().outputs().size());
        Report report = new Report(read.settings(), read.simulator().mesh(), threads);
        StudyCommands.StudyResult result = StudyCommands.run(runs);
        writeReport(report, result);

        int warnings = result.summary().warnings().size();
        verdict =
            "Finished: "
                + result.summary().solves().describe()
                + (warnings == 0
                    ? "."
                    : "; " + warnings + (warnings == 1 ? " warning." : " warnings."));
      }
      progress.finish();
      outcome = Phase.FINISHED;
    } catch (CancellationException e) {
      return Status.CANCEL_STATUS;
    } catch (RuntimeException | Error e) {
      progress.note(Faults.message(e));
      outcome = e instanceof RunsPendingException ? Phase.WAITING : Phase.FAILED;
      verdict =
          outcome == Phase.WAITING
              ? "The run folders are ready for your queue."
              : "The run failed.";
    }
    return Status.OK_STATUS;
  }

  /** The results are complete without it, so a fault here is only a message. */
  private void writeReport(Report report, StudyCommands.StudyResult result) {
    progress.begin(RunProgress.REPORT, 0);
    try {
      report.write(study.results(), result.mesh(), progress);
    } catch (RuntimeException | LinkageError | OutOfMemoryError e) {
      progress.note("There is no report: " + Faults.message(e));
    }
  }
}
