package org.quantifield.recorded.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Names;
import org.quantifield.formats.internal.Table;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Mesh;
import org.quantifield.simulation.SimulationException;

/** A result that stands in the table: a number in one column, or a list in several. */
record ColumnOutput(
    String name, List<Table.Column> columns, Table table, Optional<Placement> placement)
    implements RecordedOutput {
  /** Refuses, before any run, a cell that is neither a number nor a mark of failure. */
  ColumnOutput {
    for (Table.Column column : columns) {
      IntStream.range(0, table.rowCount()).forEach(column::value);
    }
  }

  /** The number in one column. */
  static RecordedOutput of(String name, Table.Column column, Table table) {
    return new ColumnOutput(name, List.of(column), table, Optional.empty());
  }

  /** Parses {@code columns}: names, in which * stands for any text. */
  static ColumnOutput parse(String name, Setting keys, Table table, Optional<Mesh> mesh) {
    List<Table.Column> columns = new ArrayList<>();
    for (Setting item : keys.allow("columns", "location").get("columns").asList()) {
      Pattern pattern = Pattern.compile(Names.wildcard(item.asText()), Pattern.CASE_INSENSITIVE);
      List<Table.Column> found =
          table.columns().stream()
              .filter(column -> pattern.matcher(column.name()).matches())
              .toList();
      columns.addAll(
          item.asText().contains("*") && !found.isEmpty() ? found : List.of(table.column(item)));
    }
    if (columns.isEmpty()) {
      throw keys.get("columns").error("the list is empty", "Name at least one column.");
    }
    return new ColumnOutput(name, columns, table, Placement.parse(keys, mesh));
  }

  @Override
  public Dataset read(int row, Map<String, Dataset> files) throws SimulationException {
    double[] values = columns.stream().mapToDouble(column -> column.value(row)).toArray();
    for (int i = 0; i < values.length; i++) {
      if (!Double.isFinite(values[i])) {
        throw missing(table, columns.get(i), row);
      }
    }
    return Placement.place(placement, name, values, table.origin(row));
  }

  static SimulationException missing(Table table, Table.Column column, int row) {
    String text = column.text(row);
    return new SimulationException(
        "%s has no result: the column %s %s"
            .formatted(
                table.origin(row),
                Names.quote(column.name()),
                text.isEmpty() ? "is empty" : "holds " + Names.quote(text)));
  }
}
