package org.quantifield.recorded.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Finding;
import org.quantifield.core.internal.Names;
import org.quantifield.formats.FileContent;
import org.quantifield.formats.internal.FieldSelection;
import org.quantifield.formats.internal.Table;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Mesh;
import org.quantifield.simulation.SimulationException;

/**
 * A result that stands in the table: a number in one column, or a list in several.
 *
 * @param complex the columns that hold complex numbers
 * @param component which part of those to take; absent for the magnitude
 */
record ColumnOutput(
    String name,
    List<Table.Column> columns,
    Table table,
    Optional<Placement> placement,
    Set<Table.Column> complex,
    Setting component)
    implements RecordedOutput {
  private static ColumnOutput of(
      String name,
      List<Table.Column> columns,
      Table table,
      Optional<Placement> placement,
      Setting component) {
    Set<Table.Column> complex =
        columns.stream()
            .filter(column -> component.isPresent() || column.isComplex())
            .collect(Collectors.toSet());
    ColumnOutput output = new ColumnOutput(name, columns, table, placement, complex, component);
    // Refuses, before any run, a cell that is neither a number nor a mark of failure.
    IntStream.range(0, table.rowCount()).forEach(output::values);
    return output;
  }

  /** The number in one column. */
  static RecordedOutput of(String name, Table.Column column, Table table) {
    return of(name, column, table, Setting.parse("{}", table.file()).get("component"));
  }

  /** The number in one column, or a part of it if it is complex. */
  static RecordedOutput of(String name, Table.Column column, Table table, Setting component) {
    return of(name, List.of(column), table, Optional.empty(), component);
  }

  private double[] values(int row) {
    return columns.stream()
        .mapToDouble(
            column ->
                complex.contains(column)
                    ? FieldSelection.part(column.complexValue(row), component, column, table.file())
                    : column.value(row))
        .toArray();
  }

  @Override
  public List<Finding> findings(int row, Map<String, FileContent> files) {
    return complex.isEmpty() || component.isPresent() ? List.of() : List.of(magnitudeTaken(name));
  }

  static Finding magnitudeTaken(String name) {
    return Finding.of(
        "complex-magnitude",
        name,
        "%s is complex, and its magnitude is taken. Set its key component to magnitude, real, imag or phase to choose.",
        Names.quote(name));
  }

  /** Parses {@code columns}: names, in which * stands for any text. */
  static ColumnOutput parse(String name, Setting keys, Table table, Optional<Mesh> mesh) {
    List<Table.Column> columns = new ArrayList<>();
    for (Setting item : keys.allow("columns", "location", "component").get("columns").asList()) {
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
    return of(name, columns, table, Placement.parse(keys, mesh), keys.get("component"));
  }

  @Override
  public Dataset read(int row, Map<String, FileContent> files) throws SimulationException {
    double[] values = values(row);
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
