package org.quantifield.formats.internal.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quantifield.core.internal.Names;
import org.quantifield.mesh.CellType;
import org.quantifield.mesh.internal.LagrangeBasis;

/**
 * Turns sides of cells and sets of nodes into cells of a mesh, so that groups can hold them. A
 * facet that the mesh has already is used again.
 */
public final class Facets {
  /** The corners of each side of a shape, numbered as Abaqus does. */
  private static final Map<CellType, String> SIDES =
      Map.of(
          CellType.LINE,
          "0 1",
          CellType.TRIANGLE,
          "01 12 20",
          CellType.QUADRILATERAL,
          "01 12 23 30",
          CellType.TETRAHEDRON,
          "021 013 123 203",
          CellType.PYRAMID,
          "0321 014 124 234 304",
          CellType.WEDGE,
          "021 345 0143 1254 2035",
          CellType.HEXAHEDRON,
          "0321 4567 0154 1265 2376 3047");

  private final MeshBuilder mesh;
  private final FileCursor source;
  private final int elements;
  private final int dimension;
  private final Map<List<Integer>, Integer> known = new HashMap<>();
  private final Map<CellType, int[][]> sides = new EnumMap<>(CellType.class);

  /** For each node, where its cells start in {@link #cellsAtNodes}; empty until it is needed. */
  private int[] starts = {};

  private int[] cellsAtNodes = {};

  /** For a mesh that has all its nodes and elements. */
  public Facets(MeshBuilder mesh, FileCursor source) {
    this.mesh = mesh;
    this.source = source;
    elements = mesh.cellCount();
    dimension =
        IntStream.range(0, elements).map(cell -> mesh.type(cell).dimension()).max().orElse(0);
    for (int cell = 0; cell < elements; cell++) {
      if (mesh.type(cell).dimension() < dimension && mesh.type(cell).corners() > 0) {
        known.putIfAbsent(key(mesh.type(cell), mesh.nodes(cell)), cell);
      }
    }
  }

  /**
   * The type of this dimension with so many nodes, if there is one. Of two, the one with fewer
   * corners.
   */
  public static Optional<CellType> shape(int dimension, int nodes) {
    return Arrays.stream(CellType.values())
        .filter(type -> type.dimension() == dimension && type.nodes() == nodes && nodes > 0)
        .findFirst();
  }

  /** The positions of each side's nodes: its corners, the middles of its edges, and its centre. */
  private int[][] sides(CellType type) {
    return sides.computeIfAbsent(
        type,
        key ->
            SIDES.containsKey(type.linear())
                ? Arrays.stream(SIDES.get(type.linear()).split(" "))
                    .map(
                        side -> withMiddles(type, side.chars().map(digit -> digit - '0').toArray()))
                    .toArray(int[][]::new)
                : new int[0][]);
  }

  private static int[] withMiddles(CellType type, int[] corners) {
    if (type == type.linear() || corners.length == 1) {
      return corners;
    }
    List<int[]> sought = new ArrayList<>();
    for (int i = 0; corners.length > 2 && i < corners.length; i++) {
      sought.add(new int[] {corners[i], corners[(i + 1) % corners.length]});
    }
    sought.add(corners);
    int[][] parents = LagrangeBasis.parents(type);
    return IntStream.concat(
            Arrays.stream(corners),
            sought.stream()
                .flatMapToInt(
                    between ->
                        IntStream.range(0, parents.length)
                            .filter(i -> sorted(parents[i]).equals(sorted(between)))))
        .toArray();
  }

  private static List<Integer> sorted(int[] numbers) {
    return Arrays.stream(numbers).sorted().boxed().toList();
  }

  private static List<Integer> key(CellType type, int[] nodes) {
    return sorted(Arrays.copyOf(nodes, type.corners()));
  }

  private int[] nodesOf(int cell, int side) {
    int[] nodes = mesh.nodes(cell);
    return Arrays.stream(sides(mesh.type(cell))[side]).map(i -> nodes[i]).toArray();
  }

  private CellType typeOf(int cell, int[] sideNodes) {
    return shape(mesh.type(cell).dimension() - 1, sideNodes.length).orElseThrow();
  }

  /** The cell that is a side of another. Sides count from 1, in Abaqus's order. */
  public int side(int cell, long number) {
    if (number < 1 || number > sides(mesh.type(cell)).length) {
      throw source.error("a " + Names.word(mesh.type(cell)) + " has no side " + number);
    }
    int[] nodes = nodesOf(cell, (int) number - 1);
    return cell(typeOf(cell, nodes), nodes);
  }

  private int cell(CellType type, int[] nodes) {
    source.claim(1, 16, "more facet");
    return known.computeIfAbsent(key(type, nodes), key -> mesh.addCell(type, nodes));
  }

  /** Those sides of an element that no other element of its dimension has. */
  public IntStream outerSides(int cell) {
    return Arrays.stream(
        IntStream.range(0, sides(mesh.type(cell)).length)
            .filter(side -> isOuter(cell, nodesOf(cell, side)))
            .map(side -> side(cell, side + 1))
            .toArray());
  }

  private boolean isOuter(int cell, int[] sideNodes) {
    return cellsAt(sideNodes[0])
        .noneMatch(
            other ->
                other != cell
                    && mesh.type(other).dimension() == mesh.type(cell).dimension()
                    && holds(mesh.nodes(other), sideNodes));
  }

  private static boolean holds(int[] nodes, int[] sought) {
    return Arrays.stream(sought)
        .allMatch(wanted -> Arrays.stream(nodes).anyMatch(node -> node == wanted));
  }

  /**
   * Cells that have exactly these nodes: the outer sides that lie within the set, and a vertex for
   * each other node. The set of all nodes gives all elements.
   */
  public IntStream ofNodes(BitSet set) {
    if (set.cardinality() == mesh.nodeCount()) {
      return IntStream.range(0, elements);
    }
    IntStream.Builder cells = IntStream.builder();
    BitSet left = (BitSet) set.clone();
    for (int cell :
        set.stream()
            .flatMap(this::cellsAt)
            .filter(cell -> mesh.type(cell).dimension() == dimension)
            .sorted()
            .distinct()
            .toArray()) {
      for (int side = 0; side < sides(mesh.type(cell)).length; side++) {
        int[] nodes = nodesOf(cell, side);
        if (Arrays.stream(nodes).allMatch(set::get) && isOuter(cell, nodes)) {
          cells.add(side(cell, side + 1));
          Arrays.stream(nodes).forEach(left::clear);
        }
      }
    }
    left.stream().forEach(node -> cells.add(cell(CellType.VERTEX, new int[] {node})));
    return cells.build();
  }

  private IntStream cellsAt(int node) {
    if (starts.length == 0) {
      starts = new int[mesh.nodeCount() + 1];
      IntStream.range(0, elements)
          .forEach(cell -> Arrays.stream(mesh.nodes(cell)).forEach(corner -> starts[corner]++));
      for (int i = 1; i < starts.length; i++) {
        starts[i] += starts[i - 1];
      }
      cellsAtNodes = new int[starts[starts.length - 1]];
      IntStream.range(0, elements)
          .forEach(
              cell ->
                  Arrays.stream(mesh.nodes(cell))
                      .forEach(corner -> cellsAtNodes[--starts[corner]] = cell));
    }
    return Arrays.stream(cellsAtNodes, starts[node], starts[node + 1]);
  }
}
