package org.quantifield.formats.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.quantifield.core.InputException;
import org.quantifield.core.internal.Finding;
import org.quantifield.formats.FileContent;
import org.quantifield.formats.ResultFormat;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;

/**
 * A table as a result: each column of numbers is a field. Columns of coordinates make the rows the
 * nodes of a cloud, or of a line if there is only x.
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
    List<Table.Column> axes = coordinates.columns();
    int[] rows =
        axes.isEmpty()
            ? byNodeNumber(table, columns)
            : IntStream.range(0, table.rowCount()).toArray();
    List<Field> fields = new ArrayList<>();
    Map<Field, List<String>> labels = new HashMap<>();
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
      fields.add(field);
      labels.put(field, complex ? COMPLEX_LABELS : List.of());
    }
    return FileContent.of(new Dataset(coordinates.mesh(), fields))
        .withLabels(labels)
        .withNotices(Finding.messages(table.findings()));
  }

  /** Where rows carry node numbers, those and not the order of the file say which is which. */
  private static int[] byNodeNumber(Table table, List<Table.Column> columns) {
    double[] numbers =
        columns.stream()
            .filter(column -> column.name().matches(NODE_NUMBER))
            .findFirst()
            .map(Table.Column::numbers)
            .orElse(new double[table.rowCount()]);
    return IntStream.range(0, numbers.length)
        .boxed()
        .sorted(Comparator.comparingDouble(row -> numbers[row]))
        .mapToInt(row -> row)
        .toArray();
  }
}
