package org.quantifield.hdf.internal.xdmf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.quantifield.core.InputException;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.formats.internal.io.Facets;
import org.quantifield.formats.internal.io.MeshBuilder;
import org.quantifield.formats.internal.io.StructuredGrid;
import org.quantifield.mesh.CellType;

/** Makes a mesh of a grid's topology and geometry. */
final class GridMesh {
  /** A type of cell, with its number in a mixed topology and a pattern for its names. */
  private record Shape(int code, String names, CellType type) {}

  private static final List<Shape> SHAPES =
      List.of(
          new Shape(1, "polyvertex", CellType.POLYVERTEX),
          new Shape(2, "polyline", CellType.POLYLINE),
          new Shape(3, "polygon", CellType.POLYGON),
          new Shape(4, "triangle", CellType.TRIANGLE),
          new Shape(5, "quadrilateral", CellType.QUADRILATERAL),
          new Shape(6, "tetrahedron", CellType.TETRAHEDRON),
          new Shape(7, "pyramid", CellType.PYRAMID),
          new Shape(8, "wedge", CellType.WEDGE),
          new Shape(9, "hexahedron", CellType.HEXAHEDRON),
          new Shape(16, "polyhedron", CellType.POLYHEDRON),
          new Shape(34, "edge3", CellType.LINE3),
          new Shape(35, "quad(rilateral)?9", CellType.QUADRILATERAL9),
          new Shape(36, "tri(angle)?6", CellType.TRIANGLE6),
          new Shape(37, "quad(rilateral)?8", CellType.QUADRILATERAL8),
          new Shape(38, "tet(rahedron)?10", CellType.TETRAHEDRON10),
          new Shape(39, "pyramid13", CellType.PYRAMID13),
          new Shape(40, "wedge15", CellType.WEDGE15),
          new Shape(41, "wedge18", CellType.WEDGE18),
          new Shape(48, "hex(ahedron)?20", CellType.HEXAHEDRON20),
          new Shape(50, "hex(ahedron)?27", CellType.HEXAHEDRON27));

  private final DataItems data;
  private final XmlElement topology;
  private final MeshBuilder mesh;
  private double[] listed = {};
  private int at;

  private GridMesh(DataItems data, XmlElement topology) {
    this.data = data;
    this.topology = topology;
    mesh = new MeshBuilder(data.budget());
  }

  /** The nodes and cells, to which groups can be added. */
  static MeshBuilder read(XmlElement topology, XmlElement geometry, DataItems data)
      throws IOException {
    GridMesh grid = new GridMesh(data, topology);
    List<double[]> arrays = new ArrayList<>();
    for (XmlElement item : data.pointers.children(geometry, "DataItem")) {
      arrays.add(data.read(item));
    }
    if (grid.type().matches("[23]d.*mesh")) {
      double[] given = topology.numbers("dimensions", "numberofelements");
      StructuredGrid structure =
          new StructuredGrid(
              IntStream.range(0, 3)
                  .mapToDouble(axis -> axis < given.length ? given[given.length - 1 - axis] : 1)
                  .toArray(),
              data.budget());
      grid.mesh.addNodes(gridPoints(structure, geometry, arrays));
      structure.addCells(grid.mesh, 0);
    } else {
      grid.mesh.addNodes(points(geometry, arrays));
      grid.readCells();
    }
    return grid.mesh;
  }

  private String type() {
    return topology.word("topologytype", "type").replace("_", "");
  }

  private static double[] points(XmlElement geometry, List<double[]> arrays) {
    String kind = geometry.word("geometrytype", "type");
    int axes = kind.isEmpty() ? 3 : kind.replace("_", "").length();
    boolean apart = kind.contains("_");
    if (!kind.matches("|xyz?|x_y(_z)?|x")
        || arrays.size() != (apart ? axes : 1)
        || arrays.stream()
            .anyMatch(
                array -> apart ? array.length != arrays.get(0).length : array.length % axes != 0)) {
      throw geometry.error(
          "the geometry of the type "
              + Names.quote(kind)
              + " does not have the arrays that it needs");
    }
    return IntStream.range(0, 3 * (arrays.get(0).length / (apart ? 1 : axes)))
        .mapToDouble(
            i ->
                i % 3 >= axes
                    ? 0
                    : apart ? arrays.get(i % 3)[i / 3] : arrays.get(0)[i / 3 * axes + i % 3])
        .toArray();
  }

  /** An origin and a spacing are listed as the dimensions are, with x last. */
  private static double[] gridPoints(
      StructuredGrid grid, XmlElement geometry, List<double[]> arrays) {
    String kind = geometry.word("geometrytype", "type");
    double[][] axes = {{0}, {0}, {0}};
    if (kind.startsWith("origin")
        && arrays.size() == 2
        && arrays.get(0).length == arrays.get(1).length) {
      int last = arrays.get(0).length - 1;
      IntStream.rangeClosed(0, Math.min(last, 2))
          .forEach(
              axis ->
                  axes[axis] =
                      grid.axis(axis, arrays.get(0)[last - axis], arrays.get(1)[last - axis]));
    } else if (kind.startsWith("vx")) {
      IntStream.range(0, Math.min(arrays.size(), 3)).forEach(axis -> axes[axis] = arrays.get(axis));
    } else if (points(geometry, arrays).length == 3 * grid.nodeCount()) {
      return points(geometry, arrays);
    }
    if (IntStream.range(0, 3).anyMatch(axis -> axes[axis].length != grid.size(axis))) {
      throw geometry.error("the grid's coordinates do not fit its dimensions");
    }
    return grid.points(axes);
  }

  private void readCells() throws IOException {
    if (type().equals("polyvertex") && topology.children.isEmpty()) {
      IntStream.range(0, mesh.nodeCount())
          .forEach(node -> mesh.addCell(CellType.VERTEX, new int[] {node}));
      return;
    }
    XmlElement item = data.of(topology);
    listed = data.read(item);
    double base = Arrays.stream(topology.numbers("baseoffset")).sum();
    boolean mixed = type().equals("mixed");
    Optional<CellType> uniform =
        mixed ? Optional.empty() : Optional.of(shape(shape -> type().matches(shape.names), type()));
    double[] dimensions = item.numbers("dimensions");
    double size =
        Arrays.stream(topology.numbers("nodesperelement"))
            .findFirst()
            .orElse(dimensions.length == 2 ? dimensions[1] : type().equals("polyline") ? 2 : 1);
    while (at < listed.length) {
      double code = mixed ? next() : 0;
      CellType type =
          uniform.orElseGet(() -> shape(shape -> shape.code == code, Numbers.exact(code)));
      if (type == CellType.POLYHEDRON) {
        int[][] faces = new int[count(next())][];
        Arrays.setAll(faces, face -> nodes(next(), base));
        mesh.addPolyhedron(faces);
      } else {
        add(
            type,
            nodes(
                type.nodes() > 0 && (mixed || size < type.nodes() || dimensions.length != 2)
                    ? type.nodes()
                    : mixed ? next() : size,
                base));
      }
    }
  }

  /**
   * A row that is longer than its type has the nodes of a higher order, and only its first ones
   * count.
   */
  private void add(CellType type, int[] nodes) {
    if (type == CellType.POLYGON) {
      mesh.addPolygon(nodes);
    } else {
      mesh.addCell(
          type.nodes() == 0 && nodes.length == type.dimension() + 1
              ? Facets.shape(type.dimension(), nodes.length).orElse(type)
              : type,
          nodes);
    }
  }

  private CellType shape(Predicate<Shape> test, String name) {
    return SHAPES.stream()
        .filter(test)
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    topology.origin(),
                    "the type of cell " + Names.quote(name) + " is not supported",
                    "Write cells of the first or second order."))
        .type;
  }

  private double next() {
    count(1);
    return listed[at++];
  }

  private int count(double count) {
    if (!(count >= 1 && count <= listed.length - at)) {
      throw topology.error("the topology ends within a cell");
    }
    return (int) count;
  }

  private int[] nodes(double count, double base) {
    int[] nodes = new int[count(count)];
    for (int i = 0; i < nodes.length; i++) {
      double node = listed[at++] - base;
      if (!(node >= 0 && node < mesh.nodeCount() && node == Math.rint(node))) {
        throw topology.error(
            "a cell has the node %s, but there are %d nodes"
                .formatted(Numbers.exact(node), mesh.nodeCount()));
      }
      nodes[i] = (int) node;
    }
    return nodes;
  }
}
