package org.quantifield.recorded.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Extension;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.formats.ResultFormat;
import org.quantifield.formats.internal.ResultFiles;
import org.quantifield.mesh.CellType;
import org.quantifield.mesh.Mesh;

/** The key {@code mesh}: a mesh file, or arrays of points and cells. */
final class ReferenceMesh {
  /** No first-order cell has more nodes, so an array with longer rows is probably transposed. */
  private static final int MOST_CORNERS = 8;

  private ReferenceMesh() {}

  static Optional<Mesh> read(Setting setting, SourceFiles sources) {
    if (!setting.isPresent()) {
      return Optional.empty();
    }
    if (setting.isMap()) {
      return Optional.of(fromArrays(setting.allow("points", "cells", "cellType"), sources));
    }
    Path file = setting.asExistingPath();
    Extension<ResultFormat> format = ResultFiles.formatOf(file);
    sources.add(file, format);
    Optional<Mesh> mesh = ResultFiles.read(file, format).mesh();
    if (mesh.isEmpty() || format.id().equals("table")) {
      throw setting.error(
          file + " holds no mesh", "For plain arrays write mesh: {points: FILE, cells: FILE}.");
    }
    return mesh;
  }

  private static Mesh fromArrays(Setting keys, SourceFiles sources) {
    double[] coordinates = coordinates(keys.get("points"), sources);
    if (!keys.get("cells").isPresent()) {
      return new Mesh(coordinates, new CellType[0], new int[1], new int[0], Map.of());
    }
    Matrix matrix = Matrix.read(keys.get("cells"), sources, false);
    boolean byRows =
        matrix.columns() > 1
            && (matrix.columns() <= MOST_CORNERS || matrix.rows() > matrix.columns());
    int cells = byRows ? matrix.rows() : matrix.columns();
    int size = matrix.values().length / cells;
    int base = base(matrix, coordinates.length / 3, keys.get("cells"));
    return new Mesh(
        coordinates,
        Collections.nCopies(cells, type(keys.get("cellType"), size, coordinates))
            .toArray(CellType[]::new),
        IntStream.rangeClosed(0, cells).map(cell -> cell * size).toArray(),
        IntStream.range(0, cells)
            .flatMap(
                cell ->
                    Arrays.stream(matrix.slice(byRows, cell)).mapToInt(node -> (int) node - base))
            .toArray(),
        Map.of());
  }

  private static double[] coordinates(Setting points, SourceFiles sources) {
    Matrix matrix = Matrix.read(points, sources, false);
    boolean byRows = matrix.columns() <= 3;
    if (!byRows && matrix.rows() > 3
        || !Arrays.stream(matrix.values()).allMatch(Double::isFinite)) {
      throw points.error(
          matrix.shape(), "Give one to three finite coordinates for each node, and nothing else.");
    }
    return IntStream.range(0, byRows ? matrix.rows() : matrix.columns())
        .mapToObj(node -> Arrays.copyOf(matrix.slice(byRows, node), 3))
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  /** Python counts nodes from 0, MATLAB and Fortran from 1; the first or last node tells which. */
  private static int base(Matrix cells, int nodes, Setting setting) {
    double least = Arrays.stream(cells.values()).min().orElse(0);
    double greatest = Arrays.stream(cells.values()).max().orElse(0);
    boolean whole = Arrays.stream(cells.values()).allMatch(node -> node == Math.rint(node));
    if (!whole || !(least == 0 && greatest < nodes || least >= 1 && greatest == nodes)) {
      throw setting.error(
          "%s has node numbers from %s to %s for %d points"
              .formatted(cells.file(), Numbers.exact(least), Numbers.exact(greatest), nodes),
          "Give whole numbers that start at 0, or that end at " + nodes + ".");
    }
    return least == 0 ? 0 : 1;
  }

  private static CellType type(Setting chosen, int size, double[] coordinates) {
    boolean flat =
        IntStream.range(0, coordinates.length / 3)
            .allMatch(n -> coordinates[3 * n + 2] == coordinates[2]);
    List<CellType> fitting =
        Arrays.stream(CellType.values()).filter(type -> type.nodes() == size).toList();
    Optional<CellType> likely =
        fitting.stream()
            .filter(type -> size <= 3 || type.dimension() == (flat ? 2 : 3))
            .findFirst();
    CellType type = chosen.asChoice(likely.orElse(CellType.POLYGON));
    if (!fitting.contains(type)) {
      throw chosen.error(
          "the cells have " + size + " nodes each",
          fitting.isEmpty()
              ? "No type of cell has so many; list only the nodes."
              : "Choose from: " + Names.list(fitting.stream().map(Names::word).toList()) + ".");
    }
    return type;
  }
}
