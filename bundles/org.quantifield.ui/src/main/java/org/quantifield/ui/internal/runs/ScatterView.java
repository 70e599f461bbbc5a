package org.quantifield.ui.internal.runs;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;
import org.quantifield.report.internal.chart.ChartGrid;
import org.quantifield.report.internal.chart.InputCharts;
import org.quantifield.report.internal.chart.Variable;
import org.quantifield.ui.internal.model.Studies;
import org.quantifield.ui.internal.parts.PictureCanvas;
import org.quantifield.ui.internal.parts.Placeholder;
import org.quantifield.ui.internal.parts.Widgets;

/** The runs of the current study as dots: one variable against each input, or against another. */
public final class ScatterView extends ViewPart {
  private static final String EVERY_INPUT = "every input";

  private Placeholder placeholder;
  private Combo up;
  private Combo across;
  private Label note;
  private PictureCanvas picture;
  private RunList runs = RunList.EMPTY;
  private String wantedUp = "";
  private String wantedAcross = "";

  @Override
  public void createPartControl(Composite parent) {
    placeholder = new Placeholder(parent, "");
    Composite panel = Widgets.panel(placeholder.content(), 2, 4);
    Composite side = Widgets.panel(panel, 2, 0);
    GridDataFactory.fillDefaults().hint(220, 40).applyTo(side);
    Widgets.label(side, "Plot");
    up =
        Widgets.wide(
            Widgets.combo(side, "Plot", "An output or an input of the runs", this::chosen), 1);
    Widgets.label(side, "against");
    across = Widgets.wide(Widgets.combo(side, "Against", "The axis below", this::chosen), 1);
    note = Widgets.note(side, "", 2);
    picture = new PictureCanvas(panel, "scatter").exportable();
    Widgets.fill(picture.canvas());
    RunLister lister = new RunLister(panel, this::show, placeholder::hint);
    Runnable reset =
        () -> {
          show(RunList.EMPTY);
          lister.restart();
        };
    Studies.CHOSEN.listen(panel, study -> reset.run());
    RunsView.CHOSEN.listen(panel, run -> draw());
    reset.run();
  }

  private List<Variable> variables() {
    return Stream.concat(runs.outputs().stream(), runs.inputs().stream()).toList();
  }

  private void chosen() {
    wantedUp = up.getText();
    wantedAcross = across.getText();
    draw();
  }

  /** A choice of the user outlives a run, during which there are no outputs to choose. */
  private void show(RunList next) {
    runs = next;
    List<String> titles = variables().stream().map(Variable::title).toList();
    Widgets.offer(up, titles);
    up.select(Math.max(0, titles.indexOf(wantedUp)));
    Widgets.offer(across, Stream.concat(Stream.of(EVERY_INPUT), titles.stream()).toList());
    across.select(titles.indexOf(wantedAcross) + 1);
    draw();
  }

  private void draw() {
    if (runs.rows().isEmpty() || runs.inputs().isEmpty()) {
      placeholder.hint("Run a study to plot what its simulations gave against their inputs.");
      return;
    }
    BitSet failed = new BitSet();
    IntStream.range(0, runs.rows().size())
        .filter(row -> runs.rows().get(row).hasFailed())
        .forEach(failed::set);
    int chosen = runs.indexOf(RunsView.chosenRun());
    Variable plotted = variables().get(up.getSelectionIndex());
    List<Variable> others =
        across.getSelectionIndex() > 0
            ? List.of(variables().get(across.getSelectionIndex() - 1))
            : runs.inputs().stream()
                .filter(input -> input != plotted || runs.inputs().size() == 1)
                .toList();
    note.setText(
        (failed.isEmpty()
                ? "No run has failed."
                : "Red crosses are the failed runs ("
                    + failed.cardinality()
                    + "); with no result, they stand at the top.")
            + (plotted.limits().isEmpty() ? "" : " The red line is a limit.")
            + (chosen < 0 ? "" : " The selected run is orange."));
    note.requestLayout();
    placeholder.reveal();
    picture.show(
        () ->
            new ChartGrid(
                    "",
                    others.stream()
                        .sorted(
                            Comparator.comparingDouble(
                                other -> -InputCharts.association(other, plotted)))
                        .map(other -> InputCharts.scatter(other, plotted, failed, chosen))
                        .toList())
                .chart());
  }

  @Override
  public void setFocus() {
    placeholder.setFocus();
  }
}
