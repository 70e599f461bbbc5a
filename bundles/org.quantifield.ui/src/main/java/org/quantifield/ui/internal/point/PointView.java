package org.quantifield.ui.internal.point;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.quantifield.core.internal.Numbers;
import org.quantifield.core.internal.YamlWords;
import org.quantifield.report.internal.chart.Charts;
import org.quantifield.report.internal.chart.TimeCharts;
import org.quantifield.results.internal.OutputSummary;
import org.quantifield.results.internal.PointStatistics;
import org.quantifield.results.internal.Statistic;
import org.quantifield.study.internal.input.Scenario;
import org.quantifield.ui.internal.parts.PictureCanvas;
import org.quantifield.ui.internal.parts.SelectionSource;
import org.quantifield.ui.internal.parts.Widgets;
import org.quantifield.ui.internal.parts.Worker;
import org.quantifield.ui.internal.results.Amendment;
import org.quantifield.ui.internal.results.FollowingView;
import org.quantifield.ui.internal.results.Picked;
import org.quantifield.ui.internal.results.ResultEditor;
import org.quantifield.ui.internal.results.Shown;
import org.quantifield.ui.internal.results.Supposed;
import org.quantifield.ui.internal.results.Surrogates;

/** How the output scatters at a probe, or at the point that was clicked. */
public final class PointView extends FollowingView {
  private static final String CLICKED = "Clicked point";

  private Combo places;
  private Button overTime;
  private Link keep;
  private Label about;
  private Table numbers;
  private PictureCanvas distribution;
  private PictureCanvas sobol;
  private Worker worker;
  private Worker reader;
  private SelectionSource selection;
  private Optional<Picked> pick = Optional.empty();
  private Optional<PointAnswer> displayed = Optional.empty();

  /** Eclipse makes the view. */
  public PointView() {
    super("Open a study's results, and click the field to see how it scatters there.");
  }

  @Override
  protected void create(Composite parent) {
    Composite panel = Widgets.panel(parent, 3, 4);
    Composite left = Widgets.panel(panel, 1, 0);
    GridDataFactory.fillDefaults().hint(320, 40).span(1, 2).applyTo(left);
    places =
        Widgets.wide(
            Widgets.combo(
                left, "Place", "A probe of the study, or the point that was clicked", this::update),
            1);
    overTime =
        Widgets.check(
            left,
            "Over time",
            "Chart all times, and not only the one that is shown",
            this::redisplay);
    overTime.setSelection(true);
    overTime.setLayoutData(new GridData());
    numbers = Widgets.table(left, "numbers", List.of("", ""), SWT.NONE, 38, 62);
    numbers.setHeaderVisible(false);
    Widgets.fill(numbers.getParent());
    Composite top = Widgets.wide(Widgets.panel(panel, 2, 0), 2);
    about = Widgets.id(Widgets.note(top, "", 1), "about");
    keep =
        Widgets.link(
            top,
            "Keep as Probe",
            "Add this point to the study's probes, so that every run and its report give its numbers",
            this::keep);
    distribution = new PictureCanvas(panel, "distribution").exportable();
    GridDataFactory.fillDefaults().grab(true, true).hint(120, 40).applyTo(distribution.canvas());
    sobol = new PictureCanvas(panel, "sobol").exportable();
    Widgets.fill(sobol.canvas());
    worker = new Worker(panel);
    reader = new Worker(panel);
    selection = new SelectionSource(getSite());
    Supposed.SHOWN.listen(
        panel,
        live ->
            shown().ifPresent(current -> displayed.ifPresent(answer -> tabulate(current, answer))));
    ResultEditor.PICKED.listen(panel, this::picked);
    Surrogates.SUPPOSED.listen(panel, scenario -> update());
  }

  private void picked(Picked point) {
    pick = Optional.of(point);
    shown().ifPresent(this::offer);
    places.select(places.getItemCount() - 1);
    update();
  }

  @Override
  protected void show(Shown next, Optional<Shown> before) {
    if (before.filter(next::hasPlacesOf).isEmpty()) {
      pick = ResultEditor.current().flatMap(ResultEditor::pick);
    }
    Widgets.reveal(overTime, next.output().isHistory());
    overTime.requestLayout();
    if (displayed.isPresent()
        && before
            .filter(last -> last.scenario() == next.scenario() && next.hasPlacesOf(last))
            .isPresent()) {
      redisplay(); // The answer holds all times and statistics.
      return;
    }
    offer(next);
    update();
  }

  private void redisplay() {
    shown().ifPresent(current -> displayed.ifPresent(answer -> display(current, answer)));
  }

  @Override
  protected void forget() {
    worker.cancel();
    reader.cancel();
    displayed = Optional.empty();
  }

  private void offer(Shown shown) {
    Stream<String> probes =
        shown.output().placesAt(0).stream()
            .map(at -> at.place().title().isEmpty() ? shown.output().name() : at.place().title());
    Widgets.offer(places, Stream.concat(probes, pick.stream().map(point -> CLICKED)).toList());
  }

  private void update() {
    forget();
    shown().ifPresent(this::update);
  }

  private void update(Shown shown) {
    int index = places.getSelectionIndex();
    if (index < 0) {
      placeholder()
          .hint("Click the field to see its density, quantiles and Sobol indices at that point.");
      return;
    }
    placeholder().reveal();
    Widgets.reveal(keep, isClicked() && shown.study().hasStudy());
    if (!isClicked()) {
      display(
          shown,
          new PointAnswer(
              shown.output().courses().get(index),
              "Scenario " + shown.scenario().name() + ", from the last run"));
      return;
    }
    Picked point = pick.orElseThrow();
    Optional<Scenario> scenario = Surrogates.supposed();
    about.setText("Computing…");
    Widgets.rows(numbers, List.of());
    worker.submit(
        progress -> PointAnswer.of(shown, point, scenario, progress),
        answer -> display(shown().orElse(shown), answer),
        message -> stored(shown, point, message));
  }

  private boolean isClicked() {
    return pick.isPresent() && places.getSelectionIndex() == places.getItemCount() - 1;
  }

  private void keep() {
    String probe =
        Arrays.stream(pick.orElseThrow().at())
            .mapToObj(Numbers::exact)
            .collect(Collectors.joining(", ", "[", "]"));
    List<String> key = List.of("probes");
    Amendment.make(
        shown().orElseThrow().study(),
        text -> {
          Stream<String> listed = text.get(key).asList().stream().map(item -> YamlWords.of(item));
          return text.set(
              key,
              Stream.concat(listed, Stream.of(probe))
                  .distinct()
                  .collect(Collectors.joining(", ", "[", "]")));
        },
        viewer -> {});
  }

  /** Without a surrogate there are no curves, but the fields still hold the point's numbers. */
  private void stored(Shown shown, Picked point, String message) {
    about.setText(
        Widgets.literal(
            "Scenario "
                + shown.scenario().name()
                + " at "
                + point.label()
                + ", from the last run"));
    selection.publish(Optional.of(point.selected(shown)));
    reader.submit(
        progress -> PointAnswer.mapped(shown, point),
        mapped ->
            Widgets.rows(
                numbers,
                mapped.entrySet().stream()
                    .map(
                        value ->
                            List.of(
                                PointAnswer.title(value.getKey()),
                                Numbers.rounded(value.getValue(), 5)))
                    .toList()),
        distribution::say);
    distribution.say(message);
    sobol.say("");
  }

  /** A clicked point is set beside the maps: the stored ones, or the one that a what-if shows. */
  private void tabulate(Shown shown, PointAnswer answer) {
    PointStatistics point = OutputSummary.nearest(answer.course(), shown.time()).statistics();
    Consumer<Map<Statistic, Double>> fill =
        mapped -> Widgets.rows(numbers, PointAnswer.rows(point, mapped));
    reader.cancel();
    if (!isClicked() || point.statistics(Statistic.Kind.EXCEEDANCE).isEmpty()) {
      fill.accept(Map.of());
    } else if (Surrogates.supposed().isEmpty()) {
      Picked clicked = pick.orElseThrow();
      reader.submit(progress -> PointAnswer.mapped(shown, clicked), fill, about::setText);
    } else {
      fill.accept(
          ResultEditor.current()
              .flatMap(ResultEditor::supposed)
              .map(Supposed::field)
              .map(
                  map ->
                      Map.of(
                          map.name().statistic(), map.field().values()[pick.orElseThrow().entry()]))
              .orElse(Map.of()));
    }
  }

  private void display(Shown shown, PointAnswer answer) {
    displayed = Optional.of(answer);
    OutputSummary.AtPlace now = OutputSummary.nearest(answer.course(), shown.time());
    PointStatistics point = now.statistics();
    about.setText(
        Widgets.literal(
            Shown.titleAt(answer.about(), now.place().hasTime(), now.place().time())
                + (point.values().values().stream().anyMatch(PointStatistics.Value::extrapolated)
                    ? ". * extrapolated beyond all runs"
                    : "")));
    tabulate(shown, answer);
    Optional<Picked> place =
        isClicked()
            ? pick
            : Optional.of(new Picked(-1, now.place().at())).filter(probe -> now.place().isProbe());
    selection.publish(
        Optional.of(place.isPresent() ? place.get().selected(shown) : shown.selected()));
    String label = shown.heading();
    if (shown.output().isHistory() && overTime.getSelection()) {
      distribution.show(
          () -> TimeCharts.bands(label, answer.course(), shown.time(), shown.limits()));
      sobol.show(() -> TimeCharts.sobol(answer.course(), shown.time()));
      return;
    }
    distribution.show(() -> Charts.distribution(label, point, shown.limits()));
    if (point.sobol().isEmpty() && point.std() > 0 && !isClicked()) {
      sobol.say(
          "This run has no Sobol indices here. Switch them on under Method, or click the field.");
    } else {
      sobol.show(() -> Charts.sobol(point));
    }
  }
}
