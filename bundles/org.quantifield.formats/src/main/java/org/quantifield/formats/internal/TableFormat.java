package org.quantifield.formats.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantifield.core.InputException;
import org.quantifield.core.internal.Finding;
import org.quantifield.formats.FileContent;
import org.quantifield.formats.ResultFormat;
import org.quantifield.formats.Step;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;

/**
 * A table as a result: each column of numbers is a field. Columns of coordinates make the rows the
 * nodes of a cloud, or of a line if there is only x. A column of times makes the others histories,
 * or steps where the nodes repeat.
 */
public final class TableFormat implements ResultFormat {
  /** The name of the one field of a file that has no names. */
  public static final String VALUES = "values";

  static final List<String> COMPLEX_LABELS = List.of("real", "imag");

  private static final String NODE_NUMBER = "(?i)nid|node([ _]?(id|no\\.?|number|label))?";

  @Override
  public Dataset read(Path file) {
    return readContent(file).dataset();
  }

  @Override
  public FileContent readContent(Path file) {
    Table table = Table.read(file);
    List<Table.Column> columns = table.columns().stream().filter(Table.Column::isNumeric).toList();
    if (columns.isEmpty()) {
      throw new InputException(
          table.origin(0),
          "there are no numbers in this file, and it is in no known format",
          "Check that it is the right file; the command 'extensions' lists the formats.");
    }
    if (!table.hasHeader()
        && table.rowCount() == 1
        && columns.stream().noneMatch(Table.Column::isComplex)) {
      double[] row = columns.stream().mapToDouble(column -> column.value(0)).toArray();
      return FileContent.of(Dataset.of(new Field(VALUES, Location.GLOBAL, row)));
    }
    CoordinateColumns.requireNumbers(table.columns());
    CoordinateColumns coordinates =
        CoordinateColumns.find(table.rowCount() > 1 ? columns : List.of());
    Optional<Table.Column> numbers =
        columns.stream().filter(column -> column.name().matches(NODE_NUMBER)).findFirst();
    StepColumns when = new StepColumns(table);
    List<Step> steps = when.steps();
    Optional<TableFrames> frames =
        TableFrames.find(
            table, steps, numbers.map(List::of).orElse(coordinates.columns()), when.isCertain());
    if (frames.isPresent()) {
      return inFrames(table, columns, coordinates, numbers, frames.get());
    }
    int[] all = IntStream.range(0, table.rowCount()).toArray();
    boolean timed =
        when.hasTime()
            && steps.stream().allMatch(Step::hasTime)
            && numbers
                .filter(column -> Arrays.stream(column.numbers()).distinct().count() > 1)
                .isEmpty();
    if (timed && all.length == 1) {
      return content(table, columns, coordinates, all).withStep(steps.get(0));
    }
    double[] times = steps.stream().mapToDouble(Step::value).toArray();
    // In a history, few rows share a time.
    timed &= Arrays.stream(times).distinct().count() * 2 > times.length;
    boolean rising =
        timed && IntStream.range(1, times.length).allMatch(row -> times[row] >= times[row - 1]);
    boolean timeLeads = when.isCertain() || when.givesTime(columns.get(0));
    if (coordinates.columns().isEmpty()
        ? rising || timed && when.isCertain()
        : rising && timeLeads && coordinates.areResultsOverTime()) {
      return overTime(table, columns, CoordinateColumns.NONE, inOrderOfTime(times), times, when);
    }
    return rising
        ? overTime(table, columns, coordinates, all, times, when)
        : content(
            table,
            columns,
            coordinates,
            coordinates.columns().isEmpty() ? byNodeNumber(all, numbers) : all);
  }

  private static FileContent content(
      Table table, List<Table.Column> columns, CoordinateColumns coordinates, int[] rows) {
    Map<Field, List<String>> labels = fields(table, columns, coordinates, rows);
    return FileContent.of(new Dataset(coordinates.mesh(rows), List.copyOf(labels.keySet())))
        .withLabels(labels)
        .withNotices(Finding.messages(table.findings()));
  }

  /** Some rows of each column as a field, with the names of its components. */
  private static Map<Field, List<String>> fields(
      Table table, List<Table.Column> columns, CoordinateColumns coordinates, int[] rows) {
    List<Table.Column> axes = coordinates.columns();
    Map<Field, List<String>> labels = new LinkedHashMap<>();
    Set<String> names = new HashSet<>();
    for (Table.Column column : columns) {
      String name = table.hasHeader() || columns.size() > 1 ? column.name() : VALUES;
      boolean placed = !axes.isEmpty() && !axes.contains(column);
      boolean complex = column.isComplex();
      double[] values =
          complex
              ? Arrays.stream(rows)
                  .mapToObj(column::complexValue)
                  .flatMapToDouble(Arrays::stream)
                  .toArray()
              : Arrays.stream(rows).mapToDouble(column::value).toArray();
      // Fields of one name would pass for steps.
      String unique = names.add(name) ? name : name + " #" + (table.columns().indexOf(column) + 1);
      Field field =
          new Field(unique, placed ? Location.NODE : Location.GLOBAL, complex ? 2 : 1, values);
      labels.put(field, complex ? COMPLEX_LABELS : List.of());
    }
    return labels;
  }

  private static FileContent inFrames(
      Table table,
      List<Table.Column> columns,
      CoordinateColumns coordinates,
      Optional<Table.Column> numbers,
      TableFrames frames) {
    int[] first = frames.rows().values().iterator().next();
    int[] ordered = coordinates.columns().isEmpty() ? byNodeNumber(first, numbers) : first;
    Map<Field, List<String>> labels = new LinkedHashMap<>();
    Map<Field, Step> steps = new HashMap<>();
    frames
        .rows()
        .forEach(
            (step, rows) -> {
              Map<Field, List<String>> fields =
                  fields(
                      table,
                      columns,
                      coordinates,
                      coordinates.columns().isEmpty() ? byNodeNumber(rows, numbers) : rows);
              labels.putAll(fields);
              fields.keySet().forEach(field -> steps.put(field, step));
            });
    return FileContent.of(new Dataset(coordinates.mesh(ordered), List.copyOf(labels.keySet())))
        .withLabels(labels)
        .withSteps(steps)
        .withNotices(
            Stream.concat(Finding.messages(table.findings()).stream(), frames.notices().stream())
                .toList());
  }

  /** The content with a time for each row. The columns that give the times stay plain lists. */
  private static FileContent overTime(
      Table table,
      List<Table.Column> columns,
      CoordinateColumns coordinates,
      int[] rows,
      double[] times,
      StepColumns when) {
    FileContent content = content(table, columns, coordinates, rows);
    double[] ofRows = Arrays.stream(rows).mapToDouble(row -> times[row]).toArray();
    Map<Field, double[]> byField = new HashMap<>();
    for (int k = 0; k < columns.size(); k++) {
      if (!when.givesTime(columns.get(k))) {
        byField.put(content.dataset().fields().get(k), ofRows);
      }
    }
    return content.withTimes(byField);
  }

  /** Distinct times may stand in any order. Otherwise a fall is a restart, whose rows count. */
  private static int[] inOrderOfTime(double[] times) {
    if (Arrays.stream(times).distinct().count() == times.length) {
      return sorted(IntStream.range(0, times.length).toArray(), row -> times[row]);
    }
    int[] kept = new int[times.length];
    int count = 0;
    for (int row = 0; row < times.length; row++) {
      while (count > 0 && times[row] < times[row - 1] && times[kept[count - 1]] >= times[row]) {
        count--;
      }
      kept[count++] = row;
    }
    return Arrays.copyOf(kept, count);
  }

  /** Where rows carry node numbers, those and not the order of the file say which is which. */
  private static int[] byNodeNumber(int[] rows, Optional<Table.Column> numbers) {
    return numbers.map(column -> sorted(rows, column::number)).orElse(rows);
  }

  private static int[] sorted(int[] rows, IntToDoubleFunction key) {
    return Arrays.stream(rows)
        .boxed()
        .sorted(Comparator.comparingDouble(key::applyAsDouble))
        .mapToInt(row -> row)
        .toArray();
  }
}
