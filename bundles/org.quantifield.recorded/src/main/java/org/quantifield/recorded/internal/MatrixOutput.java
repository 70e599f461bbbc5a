package org.quantifield.recorded.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quantifield.core.Origin;
import org.quantifield.core.Setting;
import org.quantifield.formats.FileContent;
import org.quantifield.formats.internal.Table;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Mesh;

/** A result in a snapshot matrix, which has one row or one column for each row of the table. */
record MatrixOutput(String name, Matrix matrix, boolean byRows, Optional<Placement> placement)
    implements RecordedOutput {
  static MatrixOutput parse(
      String name, Setting keys, Table table, Optional<Mesh> mesh, SourceFiles sources) {
    Matrix matrix =
        Matrix.read(keys.allow("matrix", "runs", "location").get("matrix"), sources, true);
    Setting runs = keys.get("runs");
    int count = table.rowCount();
    if (!runs.isPresent()
        && matrix.rows() == count
        && matrix.columns() == count
        && matrix.mesh().isEmpty()) {
      throw runs.error(
          matrix.shape() + ", so either could be the runs", "Add 'runs: rows' or 'runs: columns'.");
    }
    boolean byRows =
        runs.isPresent()
            ? runs.asChoice(List.of("rows", "columns")).equals("rows")
            : matrix.rows() == count && matrix.mesh().isEmpty();
    if ((byRows ? matrix.rows() : matrix.columns()) != count) {
      throw keys.get("matrix")
          .error(
              matrix.shape() + " of numbers, but the table has " + count + " runs",
              "Give one row, or one column, for each run, in the table's order.");
    }
    return new MatrixOutput(
        name, matrix, byRows, Placement.parse(keys, matrix.mesh().or(() -> mesh)));
  }

  @Override
  public List<Table.Column> columns() {
    return List.of();
  }

  @Override
  public Dataset read(int row, Map<String, FileContent> files) {
    return Placement.place(placement, name, matrix.slice(byRows, row), Origin.of(matrix.file()));
  }
}
