package org.quantifield.formats.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.quantifield.core.InputException;
import org.quantifield.formats.ResultFormat;
import org.quantifield.mesh.CellType;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;

/**
 * A table as a result: each column of numbers is a field. Columns of coordinates make the rows the
 * nodes of a cloud, or of a line if there is only x.
 */
public final class TableFormat implements ResultFormat {
  /** The name of the one field of a file that has no names. */
  public static final String VALUES = "values";

  private static final String NODE_NUMBER = "(?i)nid|node([ _]?(id|no\\.?|number|label))?";

  @Override
  public Dataset read(Path file) {
    Table table = Table.read(file);
    List<Table.Column> columns = table.columns().stream().filter(Table.Column::isNumeric).toList();
    if (columns.isEmpty()) {
      throw new InputException(
          table.origin(0),
          "there are no numbers in this file, and it is in no known format",
          "Check that it is the right file; the command 'extensions' lists the formats.");
    }
    if (!table.hasHeader() && table.rowCount() == 1) {
      double[] row = columns.stream().mapToDouble(column -> column.value(0)).toArray();
      return Dataset.of(new Field(VALUES, Location.GLOBAL, row));
    }
    List<Table.Column> axes = table.rowCount() > 1 ? axes(columns) : List.of();
    int[] rows =
        axes.isEmpty()
            ? byNodeNumber(table, columns)
            : IntStream.range(0, table.rowCount()).toArray();
    List<Field> fields = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (Table.Column column : columns) {
      String name = table.hasHeader() || columns.size() > 1 ? column.name() : VALUES;
      boolean placed = !axes.isEmpty() && !axes.contains(column);
      double[] values = Arrays.stream(rows).mapToDouble(column::value).toArray();
      // Fields of one name would pass for steps.
      String unique = names.add(name) ? name : name + " #" + (table.columns().indexOf(column) + 1);
      fields.add(new Field(unique, placed ? Location.NODE : Location.GLOBAL, values));
    }
    return new Dataset(axes.isEmpty() ? Optional.empty() : Optional.of(mesh(axes)), fields);
  }

  /** The columns x, y and z as far as they go; in a table of x and y alone, y is the result. */
  private static List<Table.Column> axes(List<Table.Column> columns) {
    List<Table.Column> axes = new ArrayList<>();
    for (int axis = 0; axis < 3 && axes.size() == axis && axis + 1 < columns.size(); axis++) {
      String name =
          "(?i)%1$c([-_ ]?(coord(inate)?|location))?|coord(inate)?[-_ ]?%1$c|points[:_]%2$d"
              .formatted('x' + axis, axis);
      columns.stream()
          .filter(column -> column.bareName().matches(name))
          .findFirst()
          .ifPresent(axes::add);
    }
    return axes;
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

  private static Mesh mesh(List<Table.Column> axes) {
    double[][] columns = axes.stream().map(Table.Column::numbers).toArray(double[][]::new);
    int count = columns[0].length;
    double[] coordinates = new double[3 * count];
    Arrays.setAll(coordinates, i -> i % 3 < columns.length ? columns[i % 3][i / 3] : 0);
    int[] order =
        IntStream.range(0, columns.length == 1 ? count : 0)
            .boxed()
            .sorted(Comparator.comparingDouble(row -> columns[0][row]))
            .mapToInt(row -> row)
            .toArray();
    int lines = Math.max(order.length - 1, 0);
    return new Mesh(
        coordinates,
        Collections.nCopies(lines, CellType.LINE).toArray(CellType[]::new),
        IntStream.rangeClosed(0, lines).map(line -> 2 * line).toArray(),
        IntStream.range(0, 2 * lines).map(i -> order[(i + 1) / 2]).toArray(),
        Map.of());
  }
}
