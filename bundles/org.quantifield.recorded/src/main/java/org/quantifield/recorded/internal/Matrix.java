package org.quantifield.recorded.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Extension;
import org.quantifield.formats.FileContent;
import org.quantifield.formats.ResultFormat;
import org.quantifield.formats.internal.ResultFiles;
import org.quantifield.formats.internal.TableFile;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;

/** The numbers of a NumPy array or a table, by rows; with the mesh if a table has coordinates. */
record Matrix(Path file, int rows, int columns, double[] values, Optional<Mesh> mesh) {
  /** Reads the file that a setting names. Coordinates become the mesh, or stay as columns. */
  static Matrix read(Setting name, SourceFiles sources, boolean splitOffMesh) {
    TableFile named = TableFile.of(name);
    Path file = named.file();
    Extension<ResultFormat> format = ResultFiles.formatOf(file);
    sources.add(file, format);
    FileContent whole =
        named.isArchive()
            ? FileContent.of(Dataset.of(named.array()))
            : ResultFiles.readContent(file, format);
    Dataset content = whole.dataset();
    if (content.fields().stream().anyMatch(field -> whole.labels(field).contains("imag"))) {
      throw name.error(
          file + " holds complex numbers", "Export their magnitudes or their real parts.");
    }
    Optional<Mesh> mesh = splitOffMesh ? content.mesh() : Optional.empty();
    List<Field> fields =
        content.fields().stream()
            .filter(field -> mesh.isEmpty() || field.location() == Location.NODE)
            .toList();
    if (fields.size() == 1) {
      Field array = fields.get(0);
      return new Matrix(file, array.size(), array.components(), array.values(), mesh);
    }
    int rows = fields.isEmpty() ? 0 : fields.get(0).size();
    if (rows == 0 || fields.stream().anyMatch(f -> f.components() > 1 || f.size() != rows)) {
      throw name.error(file + " is no matrix", "Name a NumPy array or a table of numbers.");
    }
    int columns = fields.size();
    double[] values = new double[rows * columns];
    Arrays.setAll(values, i -> fields.get(i % columns).values()[i / columns]);
    return new Matrix(file, rows, columns, values, mesh);
  }

  /** A row, or a column. */
  double[] slice(boolean row, int index) {
    double[] slice = new double[row ? columns : rows];
    Arrays.setAll(slice, i -> row ? values[index * columns + i] : values[i * columns + index]);
    return slice;
  }

  String shape() {
    return file + " has " + rows + " rows and " + columns + " columns";
  }
}
