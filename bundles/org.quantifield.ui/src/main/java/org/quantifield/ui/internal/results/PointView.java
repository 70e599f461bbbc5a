package org.quantifield.ui.internal.results;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.quantifield.core.Progress;
import org.quantifield.core.internal.Numbers;
import org.quantifield.mesh.Location;
import org.quantifield.report.internal.chart.Charts;
import org.quantifield.report.internal.chart.TimeCharts;
import org.quantifield.report.internal.fields.ResultField;
import org.quantifield.report.internal.render.Frame;
import org.quantifield.results.internal.OutputSummary;
import org.quantifield.results.internal.Place;
import org.quantifield.results.internal.PointStatistics;
import org.quantifield.results.internal.Statistic;
import org.quantifield.simulation.internal.Output;
import org.quantifield.study.internal.input.Scenario;
import org.quantifield.study.internal.whatif.WhatIf;
import org.quantifield.ui.internal.parts.PictureCanvas;
import org.quantifield.ui.internal.parts.Widgets;
import org.quantifield.ui.internal.parts.Worker;

/** How the output scatters at a probe, or at the point that was clicked. */
public final class PointView extends FollowingView {
  private static final String CLICKED = "Clicked point";

  /** The statistics of a place at each time, or just once if the output is no history. */
  private record Answer(List<OutputSummary.AtPlace> course, String about) {}

  private Combo places;
  private Button overTime;
  private Label about;
  private Table numbers;
  private PictureCanvas distribution;
  private PictureCanvas sobol;
  private Worker worker;
  private Optional<Frame.Pick> pick = Optional.empty();
  private Optional<Answer> displayed = Optional.empty();
  private Optional<Scenario> supposed = Optional.empty();

  /** Eclipse makes the view. */
  public PointView() {
    super("Open a study's results, and click the field to see how it scatters there.");
  }

  @Override
  protected void create(Composite parent) {
    Composite panel = Widgets.panel(parent, 3, 4);
    Composite left = Widgets.panel(panel, 1, 0);
    GridDataFactory.fillDefaults().hint(300, 40).span(1, 2).applyTo(left);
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
    about = Widgets.id(Widgets.note(panel, "", 2), "about");
    distribution = new PictureCanvas(panel, "distribution").exportable();
    GridDataFactory.fillDefaults().grab(true, true).hint(120, 40).applyTo(distribution.canvas());
    sobol = new PictureCanvas(panel, "sobol").exportable();
    Widgets.fill(sobol.canvas());
    worker = new Worker(panel);
    ResultEditor.PICKED.listen(panel, this::picked);
    Surrogates.SUPPOSED.listen(
        panel,
        scenario -> {
          supposed = scenario;
          update();
        });
  }

  private void picked(Frame.Pick point) {
    pick = Optional.of(point);
    shown().ifPresent(this::offer);
    places.select(places.getItemCount() - 1);
    update();
  }

  @Override
  protected void show(Shown next, Optional<Shown> before) {
    if (before.filter(next::hasPlacesOf).isEmpty()) {
      pick = Optional.empty();
    }
    Widgets.reveal(overTime, next.output().isHistory());
    overTime.requestLayout();
    if (displayed.isPresent()
        && before
            .filter(
                last ->
                    last.scenario() == next.scenario()
                        && next.hasPlacesOf(last)
                        && next.output().isHistory())
            .isPresent()) {
      redisplay(); // The answer holds all times.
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
  }

  private void offer(Shown shown) {
    Stream<String> probes =
        shown.output().placesAt(0).stream()
            .map(at -> at.place().title().isEmpty() ? shown.output().name() : at.place().title());
    Widgets.offer(places, Stream.concat(probes, pick.stream().map(point -> CLICKED)).toList());
  }

  private void update() {
    displayed = Optional.empty();
    worker.cancel();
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
    if (index < shown.output().courses().size()) {
      display(
          shown,
          new Answer(
              shown.output().courses().get(index),
              "Scenario " + shown.scenario().name() + ", from the last run"));
      return;
    }
    Frame.Pick point = pick.orElseThrow();
    Optional<Scenario> scenario = supposed;
    about.setText("Computing…");
    worker.submit(
        progress -> compute(shown, point, scenario, progress),
        answer -> display(shown().orElse(shown), answer),
        message -> stored(shown, point, message));
  }

  private static Answer compute(
      Shown shown, Frame.Pick point, Optional<Scenario> supposed, Progress progress) {
    WhatIf engine = Surrogates.of(shown, progress);
    Scenario scenario = supposed.orElseGet(() -> Surrogates.scenario(engine, shown));
    String place =
        (shown.output().location() == Location.NODE ? "the node at " : "the cell at ")
            + Shown.spell(shown.placeOf(point));
    String source =
        supposed.isPresent()
            ? "The what-if"
            : "Scenario "
                + scenario.name()
                + (Surrogates.isEdited(shown.study()) ? " as saved since the run" : "");
    Output output = Surrogates.output(engine, shown);
    return new Answer(
        output.isHistory()
            ? engine.overTime(output, point.entry(), scenario, progress)
            : List.of(
                new OutputSummary.AtPlace(
                    Place.SCALAR, engine.at(output, point.entry(), scenario, progress))),
        source + ", " + place);
  }

  /** Without a surrogate there are no curves, but the fields still hold the point's numbers. */
  private void stored(Shown shown, Frame.Pick point, String message) {
    about.setText(
        Widgets.literal(
            "Scenario "
                + shown.scenario().name()
                + " at "
                + Shown.spell(shown.placeOf(point))
                + ", from the last run"));
    Widgets.rows(numbers, List.of());
    worker.submit(
        progress ->
            shown.statistics().names(shown.output().name(), Statistic.Group.STATISTICS).stream()
                .map(name -> ResultField.read(shown.statistics(), name, shown.time()))
                .filter(field -> !field.scale().isCategorical())
                .map(
                    field ->
                        List.of(
                            field.title(),
                            Numbers.rounded(field.field().values()[point.entry()], 5)))
                .toList(),
        rows -> Widgets.rows(numbers, rows),
        distribution::say);
    distribution.say(message);
    sobol.say("");
  }

  /** The column is narrow. */
  private static String shortTitle(Statistic statistic) {
    return switch (statistic.kind()) {
      case STD -> "Std. deviation";
      case EXCEEDANCE -> "P(above " + statistic.argument() + ")";
      default -> statistic.title();
    };
  }

  private void display(Shown shown, Answer answer) {
    displayed = Optional.of(answer);
    OutputSummary.AtPlace now = OutputSummary.nearest(answer.course, shown.time());
    PointStatistics point = now.statistics();
    about.setText(
        Widgets.literal(
            Shown.titleAt(answer.about, now.place().hasTime(), now.place().time())
                + (point.values().values().stream().anyMatch(PointStatistics.Value::extrapolated)
                    ? ". * extrapolated beyond all runs"
                    : "")));
    Widgets.rows(
        numbers,
        point.tabulated().stream()
            .map(statistic -> List.of(shortTitle(statistic), point.describe(statistic)))
            .toList());
    String label = shown.summary().label(shown.output().name()).heading(shown.output().name());
    if (shown.output().isHistory() && overTime.getSelection()) {
      distribution.show(() -> TimeCharts.bands(label, answer.course, shown.time()));
      sobol.show(() -> TimeCharts.sobol(answer.course, shown.time()));
      return;
    }
    distribution.show(() -> Charts.distribution(label, point));
    if (point.sobol().isEmpty() && point.std() > 0 && !places.getText().equals(CLICKED)) {
      sobol.say(
          "This run has no Sobol indices here. Switch them on under Method, or click the field.");
    } else {
      sobol.show(() -> Charts.sobol(point));
    }
  }
}
