package org.quantifield.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.quantifield.ui.tests.Bench.await;
import static org.quantifield.ui.tests.Bench.choose;
import static org.quantifield.ui.tests.Bench.find;
import static org.quantifield.ui.tests.Bench.get;
import static org.quantifield.ui.tests.Bench.open;
import static org.quantifield.ui.tests.Bench.run;
import static org.quantifield.ui.tests.Bench.select;
import static org.quantifield.ui.tests.Bench.ui;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.ISelectionListener;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.quantifield.ui.Selected;
import org.quantifield.ui.internal.model.Parts;
import org.quantifield.ui.internal.model.RunJob;
import org.quantifield.ui.internal.model.StudyFiles;

/**
 * The table and the plots of the runs, their progress, and what other plug-ins hear of selections.
 */
@ExtendWith(Session.class)
class RunsTest {
  private static List<List<String>> sortedBy(String title) {
    Table table = find(Table.class, "runs");
    await(
        title,
        () -> Arrays.stream(table.getColumns()).anyMatch(column -> column.getText().equals(title)));
    return get(
        () -> {
          Arrays.stream(table.getColumns())
              .filter(column -> column.getText().equals(title))
              .forEach(column -> column.notifyListeners(SWT.Selection, new Event()));
          return Arrays.stream(table.getItems())
              .map(item -> IntStream.range(0, 4).mapToObj(item::getText).toList())
              .toList();
        });
  }

  @Test
  void runsAreSortedAndPlottedWithTheirFailures() throws IOException {
    StudyFiles study =
        open(
            "table",
            Ramp.study(", corner: fails").replace("rbf", "rbf, extraPoints: 8")
                + "scenarios: {one: {}, two: {}}\n");
    // The percentage rises once, through all batches of runs.
    List<Integer> percents = new ArrayList<>();
    Ramp.observer =
        () -> {
          synchronized (percents) {
            percents.add(RunJob.of(study).orElseThrow().progress().percent());
          }
        };
    try {
      run();
    } finally {
      Ramp.observer = () -> {};
    }
    assertEquals(percents.stream().sorted().toList(), percents);
    assertEquals(0, percents.get(0));
    assertTrue(
        percents.stream().anyMatch(percent -> percent > 0 && percent < 70), percents.toString());
    assertEquals(100, RunJob.of(study).orElseThrow().progress().percent());

    // The largest value is a + b, and each is shown with five digits. Failed runs have none, and
    // come last.
    for (int sign : new int[] {1, -1}) {
      List<List<String>> rows = sortedBy("u max");
      assertEquals("failed", rows.get(rows.size() - 1).get(0));
      double before = Double.NEGATIVE_INFINITY;
      for (List<String> row :
          rows.stream().takeWhile(cells -> cells.get(0).equals("done")).toList()) {
        double largest = Double.parseDouble(row.get(3));
        assertEquals(
            Double.parseDouble(row.get(1)) + Double.parseDouble(row.get(2)), largest, 2e-4);
        assertTrue(sign * largest >= before);
        before = sign * largest;
      }
      assertEquals(sign > 0 ? 3.5 : -1.5, before, 0.5);
    }
    ui(() -> Parts.reveal(Parts.SCATTER));
    choose("Plot", "u max");
    Viewer.charted("scatter");
    Viewer.hasColour("scatter", 0xb3261e);
  }

  /** The listener knows only Eclipse and the exported package. */
  @Test
  void anotherPlugInFollowsTheSelection() throws IOException {
    List<Object> heard = new CopyOnWriteArrayList<>();
    ISelectionListener listener =
        (part, selection) ->
            heard.add(
                selection instanceof IStructuredSelection items && !items.isEmpty()
                    ? items.getFirstElement()
                    : "nothing");
    StudyFiles files = open("followed", Ramp.study(""));
    Selected.Study study = new Selected.Study(Optional.of(files.file()), files.results());
    ui(
        () ->
            Parts.page().getWorkbenchWindow().getSelectionService().addSelectionListener(listener));
    try {
      run();
      choose("Field", "Mean");
      Selected.Field mean = new Selected.Field(study, "base", "u", "u_mean", Double.NaN);
      await("the field", () -> heard.contains(mean));
      Viewer.click(Viewer.drawn("u: Mean"), 0.98, 0.02);
      await("the point", () -> heard.contains(new Selected.Point(mean, List.of(1.0, 0.0, 0.0), 1)));
      ui(() -> Parts.page().activate(Parts.reveal(Parts.RUNS)));
      sortedBy("a");
      select("runs", 0);
      await(
          "the run",
          () ->
              heard.contains(
                  new Selected.Run(study, Map.of("a", 1.0, "b", 0.5), false, Optional.empty())));
      ui(() -> Parts.page().activate(Parts.reveal(Parts.STUDIES)));
      await("the study", () -> heard.contains(study));
    } finally {
      ui(
          () ->
              Parts.page()
                  .getWorkbenchWindow()
                  .getSelectionService()
                  .removeSelectionListener(listener));
    }
  }
}
