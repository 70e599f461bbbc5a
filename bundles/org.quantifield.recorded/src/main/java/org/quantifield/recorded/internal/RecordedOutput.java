package org.quantifield.recorded.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.quantifield.core.InputException;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Finding;
import org.quantifield.core.internal.Names;
import org.quantifield.formats.FileContent;
import org.quantifield.formats.internal.FieldSelection;
import org.quantifield.formats.internal.Table;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Mesh;
import org.quantifield.simulation.SimulationException;

/** One result of every run in the table. Rows count from 0. */
interface RecordedOutput {
  /** The keys that say where an output is; it has exactly one. */
  List<String> KINDS = List.of("column", "columns", "fileColumn", "matrix");

  /** Parses an entry of {@code outputs}. A bare word names a column. */
  static RecordedOutput parse(
      String name, Setting keys, Table table, Optional<Mesh> mesh, SourceFiles sources) {
    if (!keys.isMap()) {
      Table.Column column =
          keys.isPresent() ? table.column(keys) : table.find(name).orElseThrow(() -> unclear(keys));
      return ColumnOutput.of(name, column, table);
    }
    List<String> given = KINDS.stream().filter(kind -> keys.get(kind).isPresent()).toList();
    if (given.size() != 1) {
      keys.allow(
          Stream.of(KINDS, FieldSelection.KEYS, List.of("runs"))
              .flatMap(List::stream)
              .toArray(String[]::new));
      throw unclear(keys);
    }
    return switch (given.get(0)) {
      case "column" ->
          ColumnOutput.of(
              name,
              table.column(keys.allow("column", "component").get("column")),
              table,
              keys.get("component"));
      case "columns" -> ColumnOutput.parse(name, keys, table, mesh);
      case "fileColumn" -> new FileOutput(name, keys, table, mesh, sources);
      default -> MatrixOutput.parse(name, keys, table, mesh, sources);
    };
  }

  private static InputException unclear(Setting keys) {
    return keys.error(
        "it is unclear where this result is", "Give just one of: " + Names.list(KINDS) + ".");
  }

  /** The name in the study. */
  String name();

  /** The columns of the table that this output takes up. */
  List<Table.Column> columns();

  /**
   * One field, with the mesh that it lives on.
   *
   * @param files the files already read for this row
   * @throws SimulationException if the table says that the run has no such result
   */
  Dataset read(int row, Map<String, FileContent> files) throws SimulationException;

  /** What the user should know about how a row's result was chosen. */
  default List<Finding> findings(int row, Map<String, FileContent> files) {
    return List.of();
  }
}
