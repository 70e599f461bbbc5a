package org.quantifield.ui.internal.results;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.quantifield.report.internal.render.Frame;
import org.quantifield.results.internal.LimitSummary;
import org.quantifield.results.internal.conclusion.Statement;
import org.quantifield.ui.internal.model.Parts;
import org.quantifield.ui.internal.model.RunJob;
import org.quantifield.ui.internal.model.Signal;
import org.quantifield.ui.internal.model.StaleResults;
import org.quantifield.ui.internal.model.Studies;
import org.quantifield.ui.internal.model.StudyFiles;
import org.quantifield.ui.internal.model.StudyInput;
import org.quantifield.ui.internal.parts.Icons;
import org.quantifield.ui.internal.parts.Placeholder;
import org.quantifield.ui.internal.parts.ReadOnlyEditor;
import org.quantifield.ui.internal.parts.SelectionSource;
import org.quantifield.ui.internal.parts.Widgets;
import org.quantifield.ui.internal.parts.Worker;
import org.quantifield.ui.internal.viewer.TimeSlider;

/**
 * The results of a study: its verdict, and any of its fields or one that the what-if view supplies.
 */
public final class ResultEditor extends ReadOnlyEditor {
  /** The user has picked a point in the current study's viewer. */
  public static final Signal<Picked> PICKED = new Signal<>();

  /** The user has chosen a stored field, which is about to be {@link Shown}. */
  public static final Signal<StudyFiles> RESUMED = new Signal<>();

  private StudyFiles study;
  private Placeholder placeholder;
  private VerdictBanner verdict;
  private FieldChooser chooser;
  private FieldPane pane;
  private TimeSlider slider;
  private SelectionSource selection;
  private Worker worker;
  private Worker watcher;
  private FieldSource source;
  private Optional<Shown> shown = Optional.empty();
  private Optional<Supposed> supposed = Optional.empty();
  private Optional<Picked> pick = Optional.empty();

  /** The viewer of the current study, if it is open. */
  public static Optional<ResultEditor> current() {
    return Studies.current().flatMap(Parts::viewer).map(ResultEditor.class::cast);
  }

  @Override
  public void createPartControl(Composite parent) {
    study = Studies.add(((StudyInput) getEditorInput()).study());
    placeholder = new Placeholder(parent, "Reading the results…");
    Composite body = Widgets.panel(placeholder.content(), 2, 0);
    ((GridLayout) body.getLayout()).verticalSpacing = 0;
    new StaleBar(body, study);
    verdict = new VerdictBanner(body, this::goTo);
    Widgets.wide(new Label(body, SWT.SEPARATOR | SWT.HORIZONTAL), 2);
    Composite side = Widgets.scrolling(body, 2, 6);
    GridDataFactory.fillDefaults().hint(210, 40).applyTo(side.getParent());
    chooser = new FieldChooser(side, () -> resume(() -> {}));
    pane = new FieldPane(side, body, this::picked);
    slider = new TimeSlider(pane.main(), this::moved);
    selection = new SelectionSource(getSite());
    worker = new Worker(body);
    watcher = new Worker(body);
    source = new FieldSource(study);
    Studies.COMPUTED.listen(
        body,
        changed -> {
          if (changed.equals(study) || chooser.choice().minus().isPresent()) {
            load(() -> {});
          }
        });
    StaleResults.CHANGED.listen(body, changed -> markStale());
    markStale();
    body.addListener(SWT.Dispose, event -> CompletableFuture.runAsync(source::close));
    load(() -> {});
  }

  private void markStale() {
    boolean stale = !StaleResults.reason(study).isEmpty();
    setTitleImage(Icons.image(stale ? "warning" : "field"));
    verdict.setStale(stale);
  }

  /** What is shown of the stored results. */
  public Optional<Shown> shown() {
    return shown;
  }

  /** What a what-if shows in place of the stored field. */
  public Optional<Supposed> supposed() {
    return supposed;
  }

  /** The point that the user has picked. */
  public Optional<Picked> pick() {
    return pick;
  }

  /** What was drawn last, if it was a field on a mesh. */
  public Optional<Frame> frame() {
    return pane.canvas().frame();
  }

  /** Shows a field in place of the stored one, or with none the stored one again. */
  public void suppose(Optional<Supposed> next) {
    if (!pane.main().isDisposed()) {
      boolean unlisted = isUnlisted();
      supposed = next;
      if (isUnlisted() != unlisted) {
        chooser.showLive(!unlisted);
      }
      pane.suppose(next);
      next.ifPresent(Supposed.SHOWN::send);
    }
  }

  /** Whether a what-if shows another statistic than the lists name. */
  private boolean isUnlisted() {
    return supposed
        .filter(live -> !live.field().name().equals(shown.orElseThrow().field().name()))
        .isPresent();
  }

  /** Gives the verdict of a what-if, or with none the stored one again. */
  public void supposeLimits(Optional<List<LimitSummary>> limits) {
    verdict.suppose(limits);
  }

  /** Shows a scenario, once the results have it. */
  public void showScenario(String name) {
    chooser.prefer(name);
    resume(() -> {});
  }

  private void goTo(Statement.Focus place) {
    if (!shown.orElseThrow().output().name().equals(place.output())) {
      chooser.preferOutput(place.output());
    }
    if (Double.isFinite(place.spot().time())) {
      chooser.prefer(place.spot().time());
    }
    resume(
        () ->
            shown
                .filter(current -> current.surface().isPresent())
                .ifPresent(
                    current -> {
                      slider.set(current.time());
                      pane.goTo(place);
                    }));
  }

  private void resume(Runnable then) {
    suppose(Optional.empty());
    RESUMED.send(study);
    load(then);
  }

  private void load(Runnable then) {
    Choice choice = chooser.choice();
    worker.submit(
        progress -> source.resolve(choice),
        next -> {
          loaded(next);
          then.run();
        },
        this::failed);
  }

  /** A what-if stays, and follows the time. Each step is drawn, even while the slider moves on. */
  private void moved(double time) {
    chooser.prefer(time);
    Choice choice = chooser.choice();
    worker.follow(progress -> source.resolve(choice), this::loaded, this::failed);
  }

  private void loaded(Optional<Shown> next) {
    if (next.filter(following -> shown.filter(following::hasPlacesOf).isPresent()).isEmpty()) {
      pick = Optional.empty();
      supposed = Optional.empty();
    }
    boolean first = shown.isEmpty();
    shown = next;
    if (next.isEmpty()) {
      placeholder.hint(
          "There are no results in " + study.results() + ".\nRun the study (Ctrl+R) to make them.");
    } else {
      placeholder.reveal();
      verdict.show(next.get());
      chooser.show(next.get());
      slider.show(next.get().output().times(), next.get().time());
      chooser.showLive(isUnlisted());
      pane.show(next.get());
      if (first && getSite().getPage().getActivePart() == this) {
        setFocus();
      }
    }
    publish();
    if (Studies.isCurrent(study)) {
      Shown.CHANGED.send(shown);
    }
  }

  /** The lists stay, so that the user can choose something that works. */
  private void failed(String message) {
    if (shown.isEmpty()) {
      placeholder.hint(message);
    }
    pane.fail(message);
  }

  private void picked(Picked point) {
    pick = Optional.of(point);
    Studies.choose(study);
    Parts.reveal(Parts.POINT);
    publish();
    PICKED.send(point);
  }

  private void publish() {
    selection.publish(
        shown.map(current -> pick.isPresent() ? pick.get().selected(current) : current.selected()));
  }

  /** Asks for a file, and exports the picture to it. */
  public void export() {
    pane.export();
  }

  @Override
  public void setFocus() {
    if (!pane.canvas().picture().canvas().setFocus()) {
      placeholder.setFocus();
    }
    watcher.submit(
        progress -> source.isOutdated(),
        outdated -> {
          if (outdated && !RunJob.isRunning(study)) {
            Studies.COMPUTED.send(study);
          }
        },
        fault -> {});
  }

  @Override
  public void dispose() {
    if (Studies.isCurrent(study)) {
      Shown.CHANGED.send(Optional.empty());
    }
    Surrogates.release(study);
    super.dispose();
  }
}
