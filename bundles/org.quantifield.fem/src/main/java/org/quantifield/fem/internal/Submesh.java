package org.quantifield.fem.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Finding;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.fem.internal.algebra.ArrayMath;
import org.quantifield.fem.internal.element.CellBlock;
import org.quantifield.fem.internal.element.CellCheck;
import org.quantifield.fem.internal.element.Patch;
import org.quantifield.fem.internal.element.ReferenceElement;
import org.quantifield.mesh.CellType;
import org.quantifield.mesh.Mesh;

/** The part of a user's mesh that is solved on. Methods take cell numbers of the whole mesh. */
final class Submesh {
  private final MeshSource source;
  private final Mesh whole;
  private final ElementOrder order;

  /** The node of {@link #mesh} for each of the user's, or -1. */
  private final int[] renumbered;

  private final Map<String, int[]> regions = new LinkedHashMap<>();
  private final Mesh mesh;
  private double[] coordinates = {};

  Submesh(MeshSource source, Setting settings) {
    this.source = source;
    whole = source.mesh();
    order = ElementOrder.of(whole);
    renumbered = new int[whole.nodeCount()];
    for (String name : whole.groups()) {
      int[] members = solid(members(name));
      if (members.length > 0) {
        regions.put(name, members);
      }
    }
    if (IntStream.range(0, whole.cellCount())
        .anyMatch(cell -> whole.type(cell) == CellType.POLYHEDRON)) {
      throw settings.error(
          "the mesh has polyhedra, which are no finite elements",
          "Mesh the part with tetrahedra or hexahedra.");
    }
    mesh = extract(solid(ArrayMath.range(whole.cellCount())));
  }

  private CellType type(int cell) {
    return order.reduce(whole.type(cell));
  }

  /** The cells of the highest dimension in each group that has any. The arrays are shared. */
  Map<String, int[]> regions() {
    return Collections.unmodifiableMap(regions);
  }

  /** The cells of a group in rising order, each once even if the file lists it twice. */
  int[] members(String name) {
    int[] cells = whole.group(name);
    for (int k = 1; k < cells.length; k++) {
      if (cells[k] <= cells[k - 1]) {
        BitSet members = new BitSet();
        Arrays.stream(cells).forEach(members::set);
        return members.stream().toArray();
      }
    }
    return cells;
  }

  /** Those of the cells that have the highest dimension. */
  int[] solid(int[] cells) {
    return ofDimension(cells, whole.dimension());
  }

  int[] ofDimension(int[] cells, int dimension) {
    int[] kept = new int[cells.length];
    int count = 0;
    for (int cell : cells) {
      kept[count] = cell;
      count += whole.type(cell).dimension() == dimension ? 1 : 0;
    }
    return Arrays.copyOf(kept, count);
  }

  private Mesh extract(int[] cells) {
    CellType[] types = new CellType[cells.length];
    int[] starts = new int[cells.length + 1];
    int[] place = new int[whole.cellCount()];
    for (int c = 0; c < cells.length; c++) {
      types[c] = type(cells[c]);
      starts[c + 1] = starts[c] + types[c].nodes();
      place[cells[c]] = c;
    }
    Arrays.fill(renumbered, -1);
    int[] connectivity = connectivity(cells, starts);
    coordinates = renumberNodes();
    if (coordinates.length < 3 * renumbered.length) {
      connectivity = lookUp(renumbered, connectivity);
    }
    Map<String, int[]> groups = new LinkedHashMap<>();
    regions.forEach((name, members) -> groups.put(name, lookUp(place, members)));
    return new Mesh(coordinates, types, starts, connectivity, groups);
  }

  /** The user's nodes of some cells. Each is marked as used. */
  private int[] connectivity(int[] cells, int[] starts) {
    int[] connectivity = new int[starts[cells.length]];
    for (int k = 0, c = 0; k < connectivity.length; k++) {
      while (k == starts[c + 1]) {
        c++;
      }
      connectivity[k] = whole.node(cells[c], k - starts[c]);
      renumbered[connectivity[k]] = 0;
    }
    return connectivity;
  }

  /** Numbers the nodes that are used, and returns their coordinates. */
  private double[] renumberNodes() {
    double[] coordinates = new double[3 * renumbered.length];
    int next = 0;
    for (int node = 0; node < renumbered.length; node++) {
      if (renumbered[node] == 0) {
        coordinates[3 * next] = whole.coordinate(node, 0);
        coordinates[3 * next + 1] = whole.coordinate(node, 1);
        coordinates[3 * next + 2] = whole.coordinate(node, 2);
        renumbered[node] = next++;
      }
    }
    return next == renumbered.length ? coordinates : Arrays.copyOf(coordinates, 3 * next);
  }

  private static int[] lookUp(int[] table, int[] keys) {
    int[] values = new int[keys.length];
    for (int k = 0; k < keys.length; k++) {
      values[k] = table[keys[k]];
    }
    return values;
  }

  /** The cells of the highest dimension, on the nodes that they use, both in the user's order. */
  Mesh mesh() {
    return mesh;
  }

  /**
   * The groups of a lower dimension, as a mesh on the nodes of {@link #mesh}. Loose cells are left
   * out.
   */
  Mesh boundaries() {
    List<CellType> types = new ArrayList<>();
    List<int[]> cells = new ArrayList<>();
    Map<String, int[]> groups = new LinkedHashMap<>();
    for (String name :
        whole.groups().stream().filter(group -> !regions.containsKey(group)).toList()) {
      int first = cells.size();
      for (int cell : members(name)) {
        int[] nodes =
            IntStream.range(0, type(cell).nodes())
                .map(k -> renumbered[whole.node(cell, k)])
                .toArray();
        if (nodes.length > 0 && Arrays.stream(nodes).allMatch(node -> node >= 0)) {
          types.add(type(cell));
          cells.add(nodes);
        }
      }
      groups.put(name, IntStream.range(first, cells.size()).toArray());
    }
    int[] starts = new int[cells.size() + 1];
    Arrays.setAll(starts, c -> c == 0 ? 0 : starts[c - 1] + cells.get(c - 1).length);
    return new Mesh(
        coordinates,
        types.toArray(CellType[]::new),
        starts,
        cells.stream().flatMapToInt(Arrays::stream).toArray(),
        groups);
  }

  /** A finding if some nodes of the user's mesh are missing from the results. */
  Optional<Finding> omittedNodes() {
    int lost = whole.nodeCount() - mesh.nodeCount();
    if (lost == 0) {
      return Optional.empty();
    }
    String count =
        Numbers.count(lost) + " of the " + Numbers.count(whole.nodeCount()) + " nodes of the mesh";
    if (IntStream.range(0, whole.cellCount()).anyMatch(cell -> type(cell) != whole.type(cell))) {
      return Optional.of(
          new Finding(
              "mixed-element-orders",
              "",
              "The mesh mixes orders, so its cells are reduced to their corners"
                  + (order == ElementOrder.FIRST ? "" : " and edges")
                  + ", which leaves out "
                  + count
                  + "."));
    }
    return Optional.of(
        new Finding(
            "omitted-nodes",
            "",
            "The results leave out "
                + count
                + ": those in no "
                + whole.dimension()
                + "-D cell, and all but the corners of any cell above second order."));
  }

  /**
   * Some cells as finite elements. An invalid cell is reported as an error in the given settings.
   */
  Patch patch(String name, int[] cells, Setting settings) {
    int[] counts = countTypes(cells);
    List<CellBlock> blocks = new ArrayList<>();
    for (CellType type : CellType.values()) {
      if (counts[type.ordinal()] > 0) {
        blocks.add(block(type, counts[type.ordinal()], cells, settings));
      }
    }
    if (blocks.isEmpty()) {
      throw settings.error(
          "the group " + Names.quote(name) + " is empty", "Mesh it, or remove it here.");
    }
    return new Patch(name, blocks, source.generated());
  }

  private int[] countTypes(int[] cells) {
    int[] counts = new int[CellType.values().length];
    for (int cell : cells) {
      counts[type(cell).ordinal()]++;
    }
    return counts;
  }

  private CellBlock block(CellType type, int count, int[] cells, Setting settings) {
    if (type.nodes() == 0) {
      throw settings.error(
          "this group has cells of the type " + Names.word(type) + ", which is no finite element",
          "Cut them into triangles or lines.");
    }
    if (type.dimension() > 0 && order != ElementOrder.FIRST && type == type.linear()) {
      throw settings.error(
          "the mesh mixes first-order and second-order cells", "Mesh all of it in one order.");
    }
    int[][] nodes = new int[type.nodes()][count];
    int c = 0;
    for (int cell : cells) {
      if (type(cell) == type && !copyNodes(cell, nodes, c++)) {
        throw settings.error(
            "this group has nodes that belong to no " + whole.dimension() + "-D cell",
            "Put every part in a physical group, and embed loose points, curves and surfaces.");
      }
    }
    CellBlock block = new CellBlock(mesh, ReferenceElement.of(type), nodes);
    OptionalInt invalid =
        source.generated() || type.dimension() == 0
            ? OptionalInt.empty()
            : CellCheck.firstInvalid(block);
    if (invalid.isPresent()) {
      throw settings.error(
          "the mesh has a flat or folded cell at " + block.place(invalid.getAsInt()),
          "Mesh that place again, more finely.");
    }
    return block;
  }

  /** Puts a cell at a place in a block, and returns whether all its nodes are solved for. */
  private boolean copyNodes(int cell, int[][] nodes, int place) {
    int least = 0;
    for (int i = 0; i < nodes.length; i++) {
      nodes[i][place] = renumbered[whole.node(cell, i)];
      least = Math.min(least, nodes[i][place]);
    }
    return least == 0;
  }
}
