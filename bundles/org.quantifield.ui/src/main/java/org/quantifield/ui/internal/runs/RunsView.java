package org.quantifield.ui.internal.runs;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.part.ViewPart;
import org.quantifield.ui.internal.model.Parts;
import org.quantifield.ui.internal.model.RunJob;
import org.quantifield.ui.internal.model.Signal;
import org.quantifield.ui.internal.model.Studies;
import org.quantifield.ui.internal.model.StudyFiles;
import org.quantifield.ui.internal.parts.Placeholder;
import org.quantifield.ui.internal.parts.SelectionSource;
import org.quantifield.ui.internal.parts.Widgets;
import org.quantifield.ui.internal.parts.Worker;

/** The progress of the current study's run, and its stored simulations with their logs. */
public final class RunsView extends ViewPart {
  /** The user has selected a run of the current study, or none. */
  static final Signal<Optional<RunRow>> CHOSEN = new Signal<>();

  private Placeholder placeholder;
  private Label headline;
  private ProgressBar bar;
  private Button cancel;
  private Button messages;
  private RunGrid grid;
  private SashForm sash;
  private Text log;
  private RunLister lister;
  private SelectionSource selection;
  private Worker logReader;
  private RunList runs = RunList.EMPTY;
  private Optional<RunRow> chosen = Optional.empty();
  private boolean listed;

  @Override
  public void createPartControl(Composite parent) {
    placeholder = new Placeholder(parent, "");
    Composite panel = Widgets.panel(placeholder.content(), 1, 4);
    Composite top = Widgets.wide(Widgets.panel(panel, 4, 0), 1);
    headline = Widgets.id(Widgets.note(top, "", 1), "headline");
    headline.setForeground(Widgets.INK);
    bar = Widgets.id(new ProgressBar(top, SWT.SMOOTH), "progress");
    GridDataFactory.swtDefaults().hint(200, SWT.DEFAULT).applyTo(bar);
    cancel =
        Widgets.button(
            top,
            "Cancel",
            "Stop the run; finished simulations are kept",
            () -> job().ifPresent(RunJob::stop));
    cancel.setLayoutData(new GridData());
    messages =
        Widgets.button(
            top,
            "Messages",
            "Show the notes and warnings of the whole run",
            () -> choose(Optional.empty()));
    messages.setLayoutData(new GridData());
    sash = Widgets.fill(new SashForm(panel, SWT.HORIZONTAL));
    grid = new RunGrid(sash, run -> choose(Optional.of(run)));
    log =
        Widgets.id(
            new Text(sash, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER),
            "log");
    log.setBackground(Widgets.PAPER);
    log.setForeground(Widgets.INK);
    sash.setWeights(72, 28);
    selection = new SelectionSource(getSite());
    lister = new RunLister(panel, this::found, this::unlisted);
    logReader = new Worker(panel);
    Studies.CHOSEN.listen(panel, study -> reset());
    RunJob.CHANGED.listen(panel, study -> showState());
    reset();
  }

  private static Optional<RunJob> job() {
    return Studies.current().flatMap(RunJob::of);
  }

  /** The run that is selected in the table, if the view is open. */
  static Optional<RunRow> chosenRun() {
    return Parts.page().findView(Parts.RUNS) instanceof RunsView view
        ? view.chosen
        : Optional.empty();
  }

  private void reset() {
    listed = false;
    choose(Optional.empty());
    show(RunList.EMPTY);
    lister.restart();
  }

  private void found(RunList next) {
    listed = true;
    show(next);
  }

  private void unlisted(String fault) {
    show(RunList.EMPTY);
    if (job().isEmpty()) {
      placeholder.hint("The simulations are listed once the saved study has no fault.\n" + fault);
    }
  }

  private void show(RunList next) {
    runs = next;
    grid.show(next);
    showState();
    showLog();
  }

  private void showState() {
    boolean running = Studies.current().filter(RunJob::isRunning).isPresent();
    if (Studies.current().filter(StudyFiles::hasStudy).isEmpty()) {
      placeholder.hint("Open a study to see its simulations.");
    } else if (runs.rows().isEmpty() && job().isEmpty()) {
      placeholder.hint(
          listed
              ? "No simulations are stored yet. Run the study (Ctrl+R) to start them."
              : "Looking for stored simulations…");
    } else {
      placeholder.reveal();
    }
    headline.setText(
        Widgets.literal(
            (job().map(job -> job.headline() + "   ").orElse("") + RunRow.counts(runs.rows()))
                .strip()));
    bar.setSelection(job().map(job -> job.progress().percent()).orElse(0));
    Widgets.reveal(bar, running);
    Widgets.reveal(cancel, running);
    Widgets.reveal(messages, job().isPresent() && chosen.isPresent());
  }

  private void choose(Optional<RunRow> run) {
    chosen = run;
    grid.choose(run);
    logReader.cancel();
    showState();
    showLog();
    selection.publish(Studies.current().flatMap(study -> run.map(row -> row.selected(study))));
    CHOSEN.send(run);
  }

  private void showLog() {
    int index = runs.indexOf(chosen);
    if (index >= 0) {
      RunRow run = runs.rows().get(index);
      String point = runs.point(index);
      logReader.follow(progress -> run.log(point), this::setLog, this::setLog);
    } else {
      logReader.cancel();
      List<String> lines = job().map(job -> job.progress().messages()).orElse(List.of());
      setLog(String.join("\n\n", lines));
    }
  }

  private void setLog(String text) {
    if (!log.getText().equals(text)) {
      log.setText(text);
    }
    sash.setMaximizedControl(text.isEmpty() ? sash.getChildren()[0] : null);
  }

  @Override
  public void setFocus() {
    if (!grid.setFocus()) {
      placeholder.setFocus();
    }
  }
}
