package org.quantifield.ui.internal.views;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.part.ViewPart;
import org.quantifield.core.internal.Names;
import org.quantifield.study.internal.input.Study;
import org.quantifield.ui.internal.model.RunJob;
import org.quantifield.ui.internal.model.Studies;
import org.quantifield.ui.internal.model.StudyFiles;
import org.quantifield.ui.internal.parts.Icons;
import org.quantifield.ui.internal.parts.Placeholder;
import org.quantifield.ui.internal.parts.Widgets;
import org.quantifield.ui.internal.parts.Worker;

/** The progress of the current study's run, and its stored simulations with their logs. */
public final class RunsView extends ViewPart {
  // While a study runs, its stored simulations are listed at most this often.
  private static final long POLL_NANOS = 1_000_000_000;

  private Placeholder placeholder;
  private Label headline;
  private ProgressBar bar;
  private Button cancel;
  private Button messages;
  private Table table;
  private Text log;
  private Worker lister;
  private Worker logReader;
  private List<RunRow> runs = List.of();
  private Optional<Map<String, Double>> chosen = Optional.empty();
  private boolean listed;
  private long polled;

  @Override
  public void createPartControl(Composite parent) {
    placeholder = new Placeholder(parent, "");
    Composite panel = Widgets.panel(placeholder.content(), 1, 4);
    Composite top = Widgets.wide(Widgets.panel(panel, 4, 0), 1);
    headline = Widgets.id(Widgets.note(top, "", 1), "headline");
    headline.setForeground(Widgets.INK);
    bar = new ProgressBar(top, SWT.SMOOTH);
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
            top, "Messages", "Show the notes and warnings of the whole run", () -> choose(-1));
    messages.setLayoutData(new GridData());
    SashForm sash = Widgets.fill(new SashForm(panel, SWT.HORIZONTAL));
    table =
        Widgets.table(
            sash,
            "runs",
            List.of("State", "Time", "Point (where not at the centre)"),
            SWT.VIRTUAL,
            20,
            17,
            63);
    table.addListener(
        SWT.SetData,
        event -> {
          // GTK also asks for rows that it is just removing.
          if (event.index >= 0 && event.index < runs.size()) {
            fill((TableItem) event.item, runs.get(event.index));
          }
        });
    table.addListener(SWT.Selection, event -> choose(table.getSelectionIndex()));
    log =
        Widgets.id(
            new Text(sash, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER),
            "log");
    log.setBackground(Widgets.PAPER);
    log.setForeground(Widgets.INK);
    sash.setWeights(55, 45);
    lister = new Worker(panel);
    logReader = new Worker(panel);
    Studies.CHOSEN.listen(panel, study -> reset());
    Studies.SAVED.listen(panel, study -> list());
    Studies.COMPUTED.listen(panel, study -> list());
    RunJob.CHANGED.listen(panel, this::advance);
    reset();
  }

  private static Optional<RunJob> job() {
    return Studies.current().flatMap(RunJob::of);
  }

  private void reset() {
    lister.cancel();
    chosen = Optional.empty();
    listed = false;
    show(List.of());
    list();
  }

  private void advance(StudyFiles study) {
    showState();
    if (Studies.isCurrent(study) && System.nanoTime() - polled > POLL_NANOS) {
      list();
    }
  }

  private void list() {
    polled = System.nanoTime();
    Optional<StudyFiles> study = Studies.current().filter(StudyFiles::hasStudy);
    Optional<Study> running =
        job().filter(job -> job.phase() == RunJob.Phase.RUNNING).flatMap(RunJob::study);
    study.ifPresent(
        files ->
            lister.follow(
                progress ->
                    RunRow.all(
                        running.orElseGet(() -> Study.read(files.file(), List.of())),
                        files.results(),
                        running.isEmpty(),
                        progress),
                found -> {
                  listed = true;
                  show(found);
                },
                this::unlisted));
  }

  private void unlisted(String fault) {
    show(List.of());
    if (job().isEmpty()) {
      placeholder.hint("The simulations are listed once the saved study has no fault.\n" + fault);
    }
  }

  private void show(List<RunRow> next) {
    if (!next.equals(runs)) {
      table.deselectAll();
      runs = next;
      table.setItemCount(runs.size());
      table.clearAll();
    }
    table.deselectAll();
    table.select(chosenIndex());
    showState();
    showLog();
  }

  private int chosenIndex() {
    return chosen
        .map(point -> runs.stream().map(run -> run.status().point()).toList().indexOf(point))
        .orElse(-1);
  }

  private void showState() {
    boolean running = Studies.current().filter(RunJob::isRunning).isPresent();
    if (Studies.current().filter(StudyFiles::hasStudy).isEmpty()) {
      placeholder.hint("Open a study to see its simulations.");
    } else if (runs.isEmpty() && job().isEmpty()) {
      placeholder.hint(
          listed
              ? "No simulations are stored yet. Run the study (Ctrl+R) to start them."
              : "Looking for stored simulations…");
    } else {
      placeholder.reveal();
    }
    headline.setText(
        Widgets.literal(
            (job().map(job -> job.headline() + "   ").orElse("") + RunRow.counts(runs)).strip()));
    bar.setSelection((int) (100 * job().map(job -> job.progress().fraction()).orElse(0.0)));
    Widgets.reveal(bar, running);
    Widgets.reveal(cancel, running);
    Widgets.reveal(messages, job().isPresent() && chosen.isPresent());
  }

  private static void fill(TableItem item, RunRow run) {
    item.setText(new String[] {Names.word(run.status().state()), run.time(), run.point()});
    item.setImage(
        Icons.image(
            switch (run.status().state()) {
              case DONE -> "done";
              case FAILED, DAMAGED -> "failed";
              case STARTED -> "run";
              case PENDING, ENDED -> "pending";
            }));
  }

  private void choose(int index) {
    chosen = index < 0 ? Optional.empty() : Optional.of(runs.get(index).status().point());
    logReader.cancel();
    show(runs);
  }

  private void showLog() {
    int index = chosenIndex();
    if (index >= 0) {
      RunRow run = runs.get(index);
      logReader.follow(progress -> run.log(), this::setLog, this::setLog);
    } else {
      logReader.cancel();
      List<String> lines = job().map(job -> job.progress().messages()).orElse(List.of());
      setLog(
          lines.isEmpty()
              ? "Choose a simulation to see its point and its log."
              : String.join("\n\n", lines));
    }
  }

  private void setLog(String text) {
    if (!log.getText().equals(text)) {
      log.setText(text);
    }
  }

  @Override
  public void setFocus() {
    if (!table.setFocus()) {
      placeholder.setFocus();
    }
  }
}
