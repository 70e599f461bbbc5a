package org.quantifield.ui.internal.runs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.quantifield.ui.internal.parts.Icons;
import org.quantifield.ui.internal.parts.Widgets;

/** The table of runs, which a click on a column's title sorts. Failed runs are tinted. */
final class RunGrid {
  // A table with more columns of either kind becomes slow. The log and the scatter plots have all.
  private static final int MOST_VARIABLES = 60;
  private static final int LEAST_WIDTH = 80;
  private static final int PADDING = 36;

  /** Its texts and what it is sorted by, for the rows of the list. */
  private record Column(String title, IntFunction<String> text, IntToDoubleFunction key) {}

  private final Table table;
  private RunList runs = RunList.EMPTY;
  private List<Column> columns = List.of();
  private int[] order = new int[0];
  private Optional<RunRow> chosen = Optional.empty();
  private String sortedBy = "";
  private boolean descending;

  RunGrid(Composite parent, Consumer<RunRow> selected) {
    table =
        Widgets.id(
            new Table(parent, SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER | SWT.VIRTUAL), "runs");
    table.setHeaderVisible(true);
    table.addListener(
        SWT.SetData,
        event -> {
          // GTK also asks for rows that it is just removing.
          if (event.index >= 0 && event.index < order.length) {
            fill((TableItem) event.item, order[event.index]);
          }
        });
    table.addListener(
        SWT.Selection,
        event ->
            Arrays.stream(table.getSelectionIndices())
                .forEach(row -> selected.accept(runs.rows().get(order[row]))));
  }

  boolean setFocus() {
    return table.setFocus();
  }

  /** Shows these runs in the order that the user has chosen. */
  void show(RunList next) {
    runs = next;
    List<Column> before = columns;
    columns = new ArrayList<>();
    columns.add(
        new Column(
            "State",
            row -> next.rows().get(row).state(),
            row ->
                2 * next.rows().get(row).status().state().ordinal()
                    + (next.rows().get(row).coarse() ? 1 : 0)));
    Stream.of(next.inputs(), next.outputs())
        .flatMap(variables -> variables.stream().limit(MOST_VARIABLES))
        .forEach(
            variable ->
                columns.add(
                    new Column(variable.title(), variable::text, row -> variable.values()[row])));
    columns.add(
        new Column(
            "Duration",
            row -> next.rows().get(row).time(),
            row -> next.rows().get(row).status().seconds()));
    if (!titles(before).equals(titles(columns))) {
      makeColumns();
    }
    sort();
  }

  /** Selects a run, or none. */
  void choose(Optional<RunRow> run) {
    chosen = run;
    int row = runs.indexOf(run);
    table.deselectAll();
    IntStream.range(0, order.length).filter(k -> order[k] == row).forEach(table::select);
  }

  private static List<String> titles(List<Column> columns) {
    return columns.stream().map(Column::title).toList();
  }

  private void makeColumns() {
    order = new int[0];
    table.setItemCount(0);
    Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
    GC measure = new GC(table);
    for (Column column : columns) {
      boolean first = table.getColumnCount() == 0;
      // GTK gives the last column all spare room, so its text stays to the left.
      boolean last = table.getColumnCount() == columns.size() - 1;
      String widest =
          first && runs.rows().stream().anyMatch(RunRow::coarse) ? "failed, coarse" : column.title;
      TableColumn header = new TableColumn(table, first || last ? SWT.LEFT : SWT.RIGHT);
      header.setText(Widgets.literal(column.title));
      header.setWidth(Math.max(LEAST_WIDTH, measure.textExtent(widest).x + PADDING));
      header.addListener(
          SWT.Selection,
          event -> {
            descending = column.title.equals(sortedBy) && !descending;
            sortedBy = column.title;
            sort();
            table.setTopIndex(0);
          });
    }
    measure.dispose();
  }

  /** Runs without a value come last in either direction. */
  private void sort() {
    int index = titles(columns).indexOf(sortedBy);
    IntToDoubleFunction key = index < 0 ? row -> row : columns.get(index).key;
    int sign = descending && index >= 0 ? -1 : 1;
    order =
        IntStream.range(0, runs.rows().size())
            .boxed()
            .sorted(Comparator.comparingDouble(row -> sign * key.applyAsDouble(row)))
            .mapToInt(row -> row)
            .toArray();
    table.setSortColumn(index < 0 ? null : table.getColumn(index));
    table.setSortDirection(descending ? SWT.DOWN : SWT.UP);
    table.deselectAll();
    table.setItemCount(order.length);
    table.clearAll();
    choose(chosen);
  }

  private void fill(TableItem item, int row) {
    RunRow run = runs.rows().get(row);
    item.setText(columns.stream().map(column -> column.text.apply(row)).toArray(String[]::new));
    item.setBackground(run.hasFailed() ? Widgets.FAULT_TINT : null);
    item.setImage(
        Icons.image(
            switch (run.status().state()) {
              case DONE -> "done";
              case FAILED, DAMAGED -> "failed";
              case STARTED -> "run";
              case PENDING, ENDED -> "pending";
            }));
  }
}
