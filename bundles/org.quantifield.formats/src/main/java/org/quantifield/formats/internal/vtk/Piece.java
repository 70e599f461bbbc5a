package org.quantifield.formats.internal.vtk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.formats.FileContent;
import org.quantifield.formats.internal.io.FileCursor;
import org.quantifield.formats.internal.io.MeshBuilder;
import org.quantifield.formats.internal.io.StructuredGrid;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;

/** One piece of a VTK data set, as either kind of file describes it. */
final class Piece {
  /** The kinds of cell in polygonal data, in the order of their cell data, and their types. */
  static final List<String> POLY_KINDS = List.of("Verts", "Lines", "Polys", "Strips");

  static final String CELLS = "Cells";
  private static final int[] POLY_CODES = {2, 4, 7, 6};

  /** Each kind's nodes, and where each of its cells ends among them. */
  final Map<String, double[]> connectivity = new HashMap<>();

  final Map<String, double[]> ends = new HashMap<>();
  final List<Field> fields = new ArrayList<>();

  /** The names of the components of those fields that have any. */
  final Map<Field, List<String>> labels = new HashMap<>();

  double[] points = {};
  double[] types = {};

  /** The nodes along each axis of a structured grid; empty otherwise. */
  int[] dimensions = {};

  /** The coordinates along each axis of a rectilinear grid. */
  final double[][] axes = {{}, {}, {}};

  final VtkPolyhedra polyhedra;

  private final FileCursor source;
  private double[] announced = {};
  private Optional<StructuredGrid> structure = Optional.empty();

  Piece(FileCursor source) {
    this.source = source;
    polyhedra = new VtkPolyhedra(source);
  }

  /** Notes the counts in the header, which the arrays must bear out. */
  void announce(double nodes, double cells) {
    announced = new double[] {nodes, cells};
  }

  /** Makes this a structured grid. */
  void setDimensions(double[] sizes) {
    structure = Optional.of(new StructuredGrid(sizes, source));
    dimensions = Arrays.stream(sizes).mapToInt(n -> (int) n).toArray();
  }

  /** Spaces the nodes of a structured grid evenly. */
  void setAxes(double[] origin, double[] spacing) {
    if (dimensions.length != 3 || origin.length != 3 || spacing.length != 3) {
      throw source.error("the grid lacks its dimensions, its origin or its spacing");
    }
    for (int axis = 0; axis < 3; axis++) {
      axes[axis] = structure.orElseThrow().axis(axis, origin[axis], spacing[axis]);
    }
  }

  int gridNodes() {
    return Arrays.stream(dimensions).reduce(1, (product, n) -> product * n);
  }

  int gridCells() {
    return Arrays.stream(dimensions).reduce(1, (product, n) -> product * Math.max(n - 1, 1));
  }

  /** Appends the nodes and cells to a mesh. */
  void addTo(MeshBuilder mesh) {
    int first = mesh.nodeCount();
    int firstCell = mesh.cellCount();
    if (dimensions.length > 0) {
      StructuredGrid grid = structure.orElseThrow();
      mesh.addNodes(gridPoints(grid));
      grid.addCells(mesh, first);
      return;
    }
    mesh.addNodes(points);
    if (ends.getOrDefault(CELLS, new double[0]).length != types.length) {
      throw source.error("the cells and their types differ in number");
    }
    addCells(mesh, first, CELLS, cell -> (int) types[cell]);
    for (String kind : POLY_KINDS) {
      addCells(mesh, first, kind, cell -> POLY_CODES[POLY_KINDS.indexOf(kind)]);
    }
    double[] found = {mesh.nodeCount() - first, mesh.cellCount() - firstCell};
    if (announced.length > 0 && (found[0] != announced[0] || found[1] != announced[1])) {
      throw source.error(
          "a piece announces %s nodes and %s cells, but has %s and %s"
              .formatted(
                  Numbers.exact(announced[0]),
                  Numbers.exact(announced[1]),
                  Numbers.exact(found[0]),
                  Numbers.exact(found[1])));
    }
  }

  private void addCells(MeshBuilder mesh, int first, String kind, IntUnaryOperator codes) {
    double[] listed = connectivity.getOrDefault(kind, new double[0]);
    double[] offsets = ends.getOrDefault(kind, new double[0]);
    int at = 0;
    for (int cell = 0; cell < offsets.length; cell++) {
      if (!(offsets[cell] >= at && offsets[cell] <= listed.length)) {
        throw source.error("the offset of cell " + (cell + 1) + " is outside the connectivity");
      }
      double[] part = Arrays.copyOfRange(listed, at, (int) offsets[cell]);
      at += part.length;
      if (codes.applyAsInt(cell) == VtkCells.POLYHEDRON) {
        int index = cell;
        mesh.addPolyhedron(
            Arrays.stream(polyhedra.faces(cell, part))
                .map(face -> nodes(face, first, index))
                .toArray(int[][]::new));
      } else {
        VtkCells.add(mesh, codes.applyAsInt(cell), nodes(part, first, cell), source);
      }
    }
    if (at < listed.length) {
      throw source.error("the connectivity goes on after the last cell");
    }
  }

  private int[] nodes(double[] listed, int first, int cell) {
    int[] nodes = new int[listed.length];
    for (int i = 0; i < nodes.length; i++) {
      double node = listed[i];
      if (!(node >= 0 && node < points.length / 3 && node == Math.rint(node))) {
        throw source.error(
            "cell %d has the node %s, but there are %d nodes"
                .formatted(cell + 1, Numbers.exact(node), points.length / 3));
      }
      nodes[i] = first + (int) node;
    }
    return nodes;
  }

  private double[] gridPoints(StructuredGrid grid) {
    if (points.length == 3 * gridNodes()) {
      return points;
    }
    if (IntStream.range(0, 3).anyMatch(axis -> axes[axis].length != dimensions[axis])) {
      throw source.error("the grid's coordinates do not fit its dimensions");
    }
    return grid.points(axes);
  }

  /** The pieces one after the other, as VTK joins them: nodes on a seam stay apart. */
  static FileContent join(List<Piece> pieces, List<Field> global, FileCursor source) {
    MeshBuilder mesh = new MeshBuilder(source);
    List<Piece> filled = new ArrayList<>();
    for (Piece piece : pieces) {
      int nodes = mesh.nodeCount();
      int cells = mesh.cellCount();
      piece.addTo(mesh);
      for (Field field : piece.fields) {
        boolean onNodes = field.location() == Location.NODE;
        int size = onNodes ? mesh.nodeCount() - nodes : mesh.cellCount() - cells;
        if (field.size() != size) {
          throw piece.source.error(
              "the field %s has %d entries, not %d"
                  .formatted(Names.quote(field.name()), field.size(), size));
        }
      }
      if (mesh.nodeCount() > nodes) {
        filled.add(piece);
      }
    }
    List<Field> fields = new ArrayList<>();
    Map<Field, List<String>> labels = new HashMap<>();
    for (Field field : filled.isEmpty() ? List.<Field>of() : filled.get(0).fields) {
      Field whole = filled.size() == 1 ? field : join(field, filled);
      fields.add(whole);
      labels.put(
          whole,
          filled.size() == 1 ? filled.get(0).labels(field) : commonLabels(field, filled, source));
    }
    fields.addAll(global);
    Optional<Mesh> joined = filled.isEmpty() ? Optional.empty() : Optional.of(mesh.build());
    return TimeValue.apply(FileContent.of(new Dataset(joined, fields)).withLabels(labels));
  }

  private List<String> labels(Field field) {
    return labels.getOrDefault(field, List.of());
  }

  private static List<String> commonLabels(Field like, List<Piece> pieces, FileCursor source) {
    List<List<String>> given =
        pieces.stream()
            .map(piece -> piece.labels(piece.part(like)))
            .filter(names -> !names.isEmpty())
            .distinct()
            .toList();
    if (given.size() > 1) {
      throw source.error(
          "the pieces name the components of " + Names.quote(like.name()) + " differently",
          "Write the components in the same order in every piece.");
    }
    return given.isEmpty() ? List.of() : given.get(0);
  }

  private static Field join(Field like, List<Piece> pieces) {
    double[] values =
        pieces.stream()
            .flatMapToDouble(piece -> Arrays.stream(piece.part(like).values()))
            .toArray();
    return new Field(like.name(), like.location(), like.components(), values);
  }

  private Field part(Field like) {
    return fields.stream()
        .filter(field -> field.name().equals(like.name()) && field.location() == like.location())
        .filter(field -> field.components() == like.components())
        .findFirst()
        .orElseThrow(() -> source.error("a piece lacks the field " + Names.quote(like.name())));
  }
}
