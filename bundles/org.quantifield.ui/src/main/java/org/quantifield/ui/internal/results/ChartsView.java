package org.quantifield.ui.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.quantifield.report.internal.chart.Chart;
import org.quantifield.report.internal.chart.Charts;
import org.quantifield.report.internal.chart.LimitCharts;
import org.quantifield.results.internal.LimitSummary;
import org.quantifield.results.internal.Summary;
import org.quantifield.results.internal.SurrogateSummary;
import org.quantifield.ui.internal.model.Parts;
import org.quantifield.ui.internal.parts.Icons;
import org.quantifield.ui.internal.parts.PictureCanvas;
import org.quantifield.ui.internal.parts.Widgets;

/**
 * Charts of the limits, of the screening and of the surrogate's accuracy, and the run's warnings.
 */
public final class ChartsView extends FollowingView {
  private static final String SUMMARY = "Summary and warnings";

  private Table list;
  private PictureCanvas picture;
  private Text summary;
  private final StackLayout stack = new StackLayout();
  private List<Chart> charts = List.of();

  /** Eclipse makes the view. */
  public ChartsView() {
    super("Open a study's results to see charts of its screening and its accuracy.");
  }

  /** Brings the view to the front, with the warnings of the current study's run. */
  static void showWarnings() {
    ChartsView view = (ChartsView) Parts.reveal(Parts.CHARTS);
    view.list.setSelection(view.charts.size());
    view.draw();
  }

  @Override
  protected void create(Composite parent) {
    Composite panel = Widgets.panel(parent, 2, 4);
    list = Widgets.table(panel, "charts", List.of(""), SWT.NONE, 1);
    list.setHeaderVisible(false);
    GridDataFactory.fillDefaults().hint(230, 40).applyTo(list.getParent());
    list.addListener(SWT.Selection, event -> draw());
    Composite right = Widgets.fill(new Composite(panel, SWT.NONE));
    right.setLayout(stack);
    picture = new PictureCanvas(right, "chart").exportable();
    summary =
        Widgets.id(new Text(right, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL), "summary");
    summary.setBackground(Widgets.PAPER);
    summary.setForeground(Widgets.INK);
  }

  @Override
  protected void show(Shown next, Optional<Shown> before) {
    String output = next.output().name();
    String source = next.summary().label(output).source();
    List<Chart> all = new ArrayList<>();
    next.summary()
        .screening()
        .ifPresent(
            screening ->
                all.add(
                    Charts.screening(
                        screening.of(source.isEmpty() ? output : source).largestFirst())));
    SurrogateSummary surrogate = next.summary().surrogate();
    OutputErrors.surrogate(next.summary(), output)
        .ifPresent(
            fitted ->
                all.addAll(
                    List.of(
                        Charts.singularValues(fitted),
                        Charts.predictions(fitted),
                        Charts.convergence(surrogate))));
    for (LimitSummary limit : next.scenario().limits()) {
      Summary.Label label = next.summary().label(limit.condition().of());
      String deciding =
          limit.condition().isTwoSided()
              ? "Distance beyond the nearer side"
              : label.heading(limit.condition().of()) + " at its worst";
      all.add(
          LimitCharts.deciding(deciding, Map.of("", limit.curve()), limit.condition())
              .titled("Limit " + limit.name()));
      all.add(LimitCharts.drivers(limit).titled("To blame for " + limit.name()));
    }
    charts = all;
    int warnings = next.summary().warnings().size();
    int chosen = Math.max(0, Math.min(list.getSelectionIndex(), charts.size()));
    Widgets.rows(
        list,
        Stream.concat(charts.stream().map(Chart::title), Stream.of(SUMMARY))
            .map(title -> List.of(title))
            .toList());
    for (int k = 0; k <= charts.size(); k++) {
      list.getItem(k)
          .setImage(Icons.image(k < charts.size() ? "charts" : warnings > 0 ? "warning" : "done"));
    }
    list.setSelection(chosen);
    summary.setText(warnings(next.summary()) + describe(next.summary()) + "\n\n" + limits(next));
    placeholder().reveal();
    draw();
  }

  private static String limits(Shown shown) {
    StringBuilder text = new StringBuilder();
    for (LimitSummary limit : shown.scenario().limits()) {
      text.append("Limit ")
          .append(limit.name())
          .append(", scenario ")
          .append(shown.scenario().name())
          .append('\n');
      limit
          .rows(shown.summary())
          .forEach((label, value) -> text.append(label).append(": ").append(value).append('\n'));
      text.append('\n');
    }
    return text.toString();
  }

  private static String describe(Summary all) {
    SurrogateSummary surrogate = all.surrogate();
    List<String> errors = OutputErrors.of(all);
    String error =
        errors.isEmpty()
            ? "There is no estimate of a surrogate's error."
            : "The estimated error of each output, as a share of its standard deviation ("
                + surrogate.errorFrom()
                + "):\n"
                + String.join("\n", errors);
    return all.title()
        + "\nMethod "
        + surrogate.method()
        + ". Simulations: "
        + all.solves().describe()
        + ".\n"
        + error;
  }

  private static String warnings(Summary all) {
    return all.warnings().stream()
        .map(text -> "Warning: " + text + "\n\n")
        .collect(Collectors.joining());
  }

  private void draw() {
    int index = Math.max(0, list.getSelectionIndex());
    stack.topControl = index < charts.size() ? picture.canvas() : summary;
    summary.getParent().layout();
    if (index < charts.size()) {
      picture.show(() -> charts.get(index));
    }
  }
}
