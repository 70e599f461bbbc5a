package org.quantifield.formats.internal.vtk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.quantifield.core.internal.Names;
import org.quantifield.formats.FileContent;
import org.quantifield.formats.internal.io.FileCursor;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;

/** Reads the sections of one legacy VTK file. */
final class LegacyFile {
  private final LegacyInput in;
  private final FileCursor source;
  private final Piece piece;
  private final List<Field> global = new ArrayList<>();
  private final Map<Field, List<String>> labels = new HashMap<>();
  private String kind = "";
  private double[] origin = {0, 0, 0};
  private double[] spacing = {1, 1, 1};
  private Location location = Location.GLOBAL;
  private double entries;

  LegacyFile(LegacyInput in) {
    this.in = in;
    source = in.source();
    piece = new Piece(source);
  }

  FileContent read() {
    while (source.hasWord()) {
      String keyword = source.word().toUpperCase(Locale.ROOT);
      if (!readGeometry(keyword)) {
        readData(keyword);
      }
    }
    if (kind.equals("STRUCTURED_POINTS")) {
      piece.setAxes(origin, spacing);
    }
    FileContent content = Piece.join(List.of(piece), global, source).withLabels(labels);
    Dataset data = content.dataset();
    boolean lacksCells =
        kind.equals("UNSTRUCTURED_GRID") && piece.ends.isEmpty() && data.fields().isEmpty();
    if (lacksCells || data.mesh().isEmpty() && (!kind.isEmpty() || global.isEmpty())) {
      throw source.error("the file ends before its points and cells");
    }
    return content;
  }

  private boolean readGeometry(String keyword) {
    switch (keyword) {
      case "DATASET" -> kind = source.word().toUpperCase(Locale.ROOT);
      case "POINTS" -> piece.points = in.array(3 * in.count());
      case "DIMENSIONS" -> piece.setDimensions(in.triple());
      case "ORIGIN" -> origin = in.triple();
      case "SPACING", "ASPECT_RATIO" -> spacing = in.triple();
      case "X_COORDINATES", "Y_COORDINATES", "Z_COORDINATES" ->
          piece.axes[keyword.charAt(0) - 'X'] = in.array(in.count());
      case "CELLS" -> readCells(Piece.CELLS);
      case "VERTICES" -> readCells("Verts");
      case "LINES" -> readCells("Lines");
      case "POLYGONS" -> readCells("Polys");
      case "TRIANGLE_STRIPS" -> readCells("Strips");
      case "CELL_TYPES" -> piece.types = in.array(in.count(), "int");
      default -> {
        return false;
      }
    }
    in.metadata(keyword.equals("POINTS") ? 3 : 1);
    return true;
  }

  /** Version 5 has offsets and connectivity; earlier ones list each cell after its size. */
  private void readCells(String cellKind) {
    double count = in.count();
    double size = in.count();
    if (source.sees("OFFSETS")) {
      source.word();
      double[] offsets = in.array(count);
      in.metadata(1);
      source.expect("CONNECTIVITY");
      piece.ends.put(cellKind, Arrays.stream(offsets).skip(1).toArray());
      piece.connectivity.put(cellKind, in.array(size));
      return;
    }
    double[] listed = in.array(size, "int");
    double[] ends = new double[(int) Math.min(count, size)];
    int read = 0;
    int kept = 0;
    for (int cell = 0; cell < count; cell++) {
      if (read == listed.length || !(listed[read] >= 0 && listed[read] < listed.length - read)) {
        throw source.error("cell " + (cell + 1) + " reaches beyond the announced size of the list");
      }
      int nodes = (int) listed[read++];
      System.arraycopy(listed, read, listed, kept, nodes);
      read += nodes;
      kept += nodes;
      ends[cell] = kept;
    }
    if (read < listed.length) {
      throw source.error("the list of cells holds more than the " + ends.length + " announced");
    }
    piece.ends.put(cellKind, ends);
    piece.connectivity.put(cellKind, Arrays.copyOf(listed, kept));
  }

  private void readData(String keyword) {
    switch (keyword) {
      case "POINT_DATA", "CELL_DATA" -> {
        location = keyword.equals("POINT_DATA") ? Location.NODE : Location.CELL;
        entries = in.count();
      }
      case "SCALARS" -> readScalars();
      case "VECTORS", "NORMALS" -> readAttribute(in.name(), 3);
      case "TENSORS" -> readAttribute(in.name(), 9);
      case "TENSORS6" -> readAttribute(in.name(), 6);
      case "GLOBAL_IDS", "PEDIGREE_IDS", "EDGE_FLAGS" -> readAttribute(in.name(), 1);
      case "TEXTURE_COORDINATES" -> readAttribute(in.name(), in.count());
      case "COLOR_SCALARS" -> {
        String name = in.name();
        double components = in.count();
        add(name, location, components, in.colours(entries * components));
      }
      case "LOOKUP_TABLE" -> {
        source.word();
        in.colours(4 * in.count());
      }
      case "FIELD" -> readArrays();
      default ->
          throw source.error(
              "expected a keyword such as POINT_DATA but found " + Names.quote(keyword));
    }
  }

  private void readAttribute(String name, double components) {
    add(name, location, components, in.array(entries * components));
  }

  private void readScalars() {
    String name = in.name();
    String type = source.word();
    String rest = source.line().strip();
    double components = rest.isEmpty() ? 1 : source.integer(rest.split("\\s+")[0]);
    boolean hasTable = source.sees("LOOKUP_TABLE");
    if (hasTable) {
      source.word();
      source.word();
    }
    double count = entries * components;
    add(name, location, components, hasTable ? in.array(count, type) : in.values(count, type));
  }

  private void readArrays() {
    source.word();
    for (int left = source.count(in.count(), 2, "arrays"); left > 0; left--) {
      String name = in.name();
      if (!name.equals("NULL_ARRAY")) {
        double components = in.count();
        double tuples = in.count();
        add(
            name,
            tuples == entries ? location : Location.GLOBAL,
            components,
            in.array(components * tuples));
      }
    }
  }

  private void add(String name, Location place, double components, double[] values) {
    List<String> names = in.metadata((int) components);
    if (values.length > 0) {
      Field field = new Field(name, place, (int) components, values);
      (place == Location.GLOBAL ? global : piece.fields).add(field);
      labels.put(field, names);
    }
  }
}
