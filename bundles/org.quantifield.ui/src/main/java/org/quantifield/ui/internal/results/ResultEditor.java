package org.quantifield.ui.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.quantifield.core.internal.Numbers;
import org.quantifield.report.internal.chart.Charts;
import org.quantifield.report.internal.chart.TimeCharts;
import org.quantifield.report.internal.fields.Marks;
import org.quantifield.report.internal.fields.ResultField;
import org.quantifield.report.internal.render.Frame;
import org.quantifield.report.internal.render.Scene;
import org.quantifield.results.internal.Extremes;
import org.quantifield.results.internal.Statistic;
import org.quantifield.ui.internal.model.Parts;
import org.quantifield.ui.internal.model.RunJob;
import org.quantifield.ui.internal.model.Signal;
import org.quantifield.ui.internal.model.Studies;
import org.quantifield.ui.internal.model.StudyFiles;
import org.quantifield.ui.internal.model.StudyInput;
import org.quantifield.ui.internal.parts.FileChoosers;
import org.quantifield.ui.internal.parts.Icons;
import org.quantifield.ui.internal.parts.Placeholder;
import org.quantifield.ui.internal.parts.ReadOnlyEditor;
import org.quantifield.ui.internal.parts.Widgets;
import org.quantifield.ui.internal.parts.Worker;

/** The field viewer: any field of a study's results, or one that the what-if view supplies. */
public final class ResultEditor extends ReadOnlyEditor {
  /** The user has clicked a point in the current study's viewer. */
  public static final Signal<Frame.Pick> PICKED = new Signal<>();

  /** The user has chosen a stored field, which ends a what-if. */
  public static final Signal<StudyFiles> RESUMED = new Signal<>();

  private StudyFiles study;
  private Placeholder placeholder;
  private FieldChooser chooser;
  private Appearance appearance;
  private FieldCanvas canvas;
  private TimeSlider slider;
  private Label status;
  private Button warnings;
  private Worker worker;
  private Worker watcher;
  private FieldSource source;
  private Optional<Shown> shown = Optional.empty();
  private Optional<ResultField> live = Optional.empty();
  private Optional<Frame.Pick> pick = Optional.empty();
  private Extremes range = new Extremes(0, 1);

  /** The viewer of the current study, if it is open. */
  public static Optional<ResultEditor> current() {
    return Studies.current().flatMap(Parts::viewer).map(ResultEditor.class::cast);
  }

  @Override
  public void createPartControl(Composite parent) {
    study = Studies.add(((StudyInput) getEditorInput()).study());
    placeholder = new Placeholder(parent, "Reading the results…");
    Composite body = Widgets.panel(placeholder.content(), 2, 0);
    Composite side = Widgets.scrolling(body, 2, 6);
    GridDataFactory.fillDefaults().hint(200, 40).applyTo(side.getParent());
    ToolBar tools = Widgets.wide(new ToolBar(side, SWT.FLAT), 2);
    chooser = new FieldChooser(side, this::resume);
    appearance = new Appearance(side, this::draw);
    warnings = Widgets.wide(Widgets.button(side, "Warnings", "", ChartsView::showWarnings), 2);
    warnings.setImage(Icons.image("warning"));
    Composite main = Widgets.fill(Widgets.panel(body, 1, 2));
    canvas = new FieldCanvas(main, this::clicked, this::hovered);
    slider = new TimeSlider(main, this::moved);
    status = Widgets.id(Widgets.wide(Widgets.label(main, ""), 1), "status");
    status.setForeground(Widgets.MUTED);
    tool(tools, "fit", "Show the whole mesh (Home)", canvas::fit);
    for (int axis = 0; axis < 3; axis++) {
      int along = axis;
      String name = "xyz".substring(axis, axis + 1);
      tool(
          tools,
          name,
          "Look along " + name + "; again, from the other side",
          () -> canvas.lookAlong(along));
    }
    tool(tools, "export", "Export the picture as PNG (Ctrl+E)", this::export);
    worker = new Worker(body);
    watcher = new Worker(body);
    source = new FieldSource(study);
    Studies.COMPUTED.listen(
        body,
        changed -> {
          if (changed.equals(study) || chooser.choice().minus().isPresent()) {
            load();
          }
        });
    body.addListener(SWT.Dispose, event -> CompletableFuture.runAsync(source::close));
    load();
  }

  private static void tool(ToolBar bar, String icon, String tip, Runnable action) {
    ToolItem item = Widgets.id(new ToolItem(bar, SWT.PUSH), icon);
    item.setImage(Icons.image(icon));
    item.setToolTipText(tip);
    item.addListener(SWT.Selection, event -> action.run());
  }

  /** What is shown of the stored results. */
  public Optional<Shown> shown() {
    return shown;
  }

  /** What was drawn last, if it was a field on a mesh. */
  public Optional<Frame> frame() {
    return canvas.frame();
  }

  /** Shows a field in place of the stored one, or with none the stored one again. */
  public void showLive(Optional<ResultField> field) {
    if (!status.isDisposed() && (live.isPresent() || field.isPresent())) {
      if (live.isPresent() != field.isPresent()) {
        chooser.showLive(field.isPresent());
      }
      live = field;
      draw();
    }
  }

  /** Shows a scenario, once the results have it. */
  public void showScenario(String name) {
    chooser.prefer(name);
    resume();
  }

  private void resume() {
    live = Optional.empty();
    RESUMED.send(study);
    load();
  }

  private void load() {
    Choice choice = chooser.choice();
    worker.submit(progress -> source.resolve(choice), this::loaded, this::failed);
  }

  /** A what-if stays, and follows the time. Each step is drawn, even while the slider moves on. */
  private void moved(double time) {
    chooser.prefer(time);
    Choice choice = chooser.choice();
    worker.follow(progress -> source.resolve(choice), this::loaded, this::failed);
  }

  private void loaded(Optional<Shown> next) {
    next.ifPresent(this::widenRange);
    if (next.filter(following -> shown.filter(following::hasPlacesOf).isPresent()).isEmpty()) {
      pick = Optional.empty();
      live = Optional.empty();
    }
    boolean first = shown.isEmpty();
    shown = next;
    if (next.isEmpty()) {
      placeholder.hint(
          "There are no results in " + study.results() + ".\nRun the study (Ctrl+R) to make them.");
    } else {
      placeholder.reveal();
      List<String> doubts = next.get().summary().warnings();
      warnings.setText(doubts.size() + (doubts.size() == 1 ? " Warning" : " Warnings"));
      warnings.setToolTipText(Widgets.literal(String.join("\n\n", doubts)));
      Widgets.reveal(warnings, !doubts.isEmpty());
      appearance.reveal(next.get().surface().isPresent());
      chooser.show(next.get());
      slider.show(next.get().output().times(), next.get().time());
      chooser.showLive(live.isPresent());
      draw();
      if (first && getSite().getPage().getActivePart() == this) {
        setFocus();
      }
    }
    if (Studies.isCurrent(study)) {
      Shown.CHANGED.send(shown);
    }
  }

  /** Over time the colour range only widens; one that followed the field would hide its change. */
  private void widenRange(Shown next) {
    Extremes now = new Extremes(next.field().scale().min(), next.field().scale().max());
    boolean same =
        shown
            .filter(
                before ->
                    before.scenario() == next.scenario()
                        && before.hasPlacesOf(next)
                        && before.field().title().equals(next.field().title()))
            .isPresent();
    range = same ? range.with(Extremes.of(next.field().field().values())) : now;
  }

  /** The lists stay, so that the user can choose something that works. */
  private void failed(String message) {
    if (shown.isEmpty()) {
      placeholder.hint(message);
    }
    canvas.clear();
    canvas.picture().say(message);
  }

  private void draw() {
    shown.ifPresent(this::draw);
    hovered(Optional.empty());
  }

  private void draw(Shown current) {
    ResultField stored = current.field();
    boolean series =
        current.output().isSeries() && stored.name().group() != Statistic.Group.SENSITIVITY;
    ResultField field =
        live.orElse(
            series && !stored.scale().isCategorical()
                ? stored.withScale(stored.scale().withRange(range.min(), range.max()))
                : stored);
    if (current.surface().isEmpty()) {
      canvas.clear();
      if (current.output().isHistory()
          && field.field().size() == current.output().size()
          && (live.isPresent() || stored.name().group() != Statistic.Group.SENSITIVITY)) {
        canvas
            .picture()
            .show(
                () ->
                    TimeCharts.curves(
                        current.output().name() + ": " + field.title(),
                        current.output().times(),
                        field.field().values(),
                        current.time()));
      } else if (field.field().size() > 1) {
        canvas.picture().show(() -> Charts.series(current.output().name(), List.of(field)));
      } else {
        canvas.picture().say(values(current, field));
      }
      return;
    }
    List<Scene.Mark> marks = new ArrayList<>(Marks.of(current.output()));
    pick.ifPresent(point -> marks.add(new Scene.Mark(current.placeOf(point), "clicked")));
    canvas.show(
        new FieldCanvas.Content(
            current.surface().get(),
            appearance.cut(),
            field.field(),
            appearance.scale(field.scale()),
            appearance.edges(),
            current.summary().label(current.output().name()).heading(current.output().name())
                + ": "
                + Shown.titleAt(field.title(), series && live.isEmpty(), current.time()),
            marks));
  }

  /** A single number has no picture, so it is listed with its siblings. */
  private static String values(Shown current, ResultField field) {
    Function<ResultField, String> line =
        one -> one.title() + ":  " + Numbers.rounded(one.field().values()[0], 6);
    Stream<ResultField> others =
        current.siblings().stream()
            .filter(one -> field == current.field() && !one.scale().isCategorical());
    return current.output().name()
        + " is a single number.\n\n"
        + line.apply(field)
        + "\n\n"
        + others.map(line).collect(Collectors.joining("\n"));
  }

  private void clicked(Frame.Pick point) {
    pick = Optional.of(point);
    draw();
    Studies.choose(study);
    Parts.reveal(Parts.POINT);
    PICKED.send(point);
  }

  private void hovered(Optional<Frame.Pick> point) {
    String help =
        shown
            .flatMap(Shown::surface)
            .map(
                surface ->
                    "Click for statistics. Drag to "
                        + (surface.isFlat() ? "move" : "turn, with Shift to move")
                        + ". Scroll to zoom.")
            .orElse("");
    String remark = shown.map(Shown::remark).filter(text -> !text.isEmpty()).orElse(help);
    status.setText(
        Widgets.literal(
            point
                .map(
                    hit ->
                        (Double.isNaN(hit.value()) ? "Undefined" : Numbers.rounded(hit.value(), 5))
                            + " at "
                            + Shown.spell(hit.point()))
                .orElse(remark)));
  }

  /** Asks for a file, and exports the picture to it. */
  public void export() {
    String title = live.or(() -> shown.map(Shown::field)).map(ResultField::title).orElse("");
    FileChoosers.png(getSite().getShell(), study.name() + " " + title)
        .ifPresent(
            file ->
                canvas
                    .picture()
                    .export(file, () -> status.setText(Widgets.literal("Exported " + file))));
  }

  @Override
  public void setFocus() {
    if (!canvas.picture().canvas().setFocus()) {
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
