package org.quantifield.fem.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.fem.internal.element.Block;
import org.quantifield.fem.internal.element.CellCheck;
import org.quantifield.fem.internal.element.Element;
import org.quantifield.fem.internal.element.Patch;
import org.quantifield.mesh.CellType;
import org.quantifield.mesh.Mesh;

/** The part of a user's mesh that is solved on. Cells are named by their number in the whole. */
final class Submesh {
  private final MeshSource source;
  private final Mesh whole;
  private final Order order;

  /** The node of {@link #mesh} for each of the user's, or -1. */
  private final int[] renumbered;

  private final Mesh mesh;

  Submesh(MeshSource source) {
    this.source = source;
    whole = source.mesh();
    order = Order.of(whole);
    renumbered = new int[whole.nodeCount()];
    mesh = extract(solid(IntStream.range(0, whole.cellCount()).toArray()));
  }

  private CellType type(int cell) {
    return order.reduce(whole.type(cell));
  }

  /** The cells of a group, each once even if the file lists it twice. */
  int[] members(String name) {
    BitSet members = new BitSet();
    for (int cell : whole.group(name)) {
      members.set(cell);
    }
    return members.stream().toArray();
  }

  /** Those of the cells that have the highest dimension. */
  int[] solid(int[] cells) {
    return ofDimension(cells, whole.dimension());
  }

  int[] ofDimension(int[] cells, int dimension) {
    return Arrays.stream(cells).filter(cell -> whole.type(cell).dimension() == dimension).toArray();
  }

  private Mesh extract(int[] cells) {
    CellType[] types = new CellType[cells.length];
    int[] starts = new int[cells.length + 1];
    for (int c = 0; c < cells.length; c++) {
      types[c] = type(cells[c]);
      starts[c + 1] = starts[c] + types[c].nodes();
    }
    int[] connectivity = new int[starts[cells.length]];
    BitSet used = new BitSet();
    for (int c = 0; c < cells.length; c++) {
      for (int i = 0; i < types[c].nodes(); i++) {
        connectivity[starts[c] + i] = whole.node(cells[c], i);
        used.set(connectivity[starts[c] + i]);
      }
    }
    double[] coordinates = new double[3 * used.cardinality()];
    for (int node = 0, next = 0; node < renumbered.length; node++) {
      renumbered[node] = used.get(node) ? next++ : -1;
      for (int axis = 0; axis < 3 && used.get(node); axis++) {
        coordinates[3 * renumbered[node] + axis] = whole.coordinate(node, axis);
      }
    }
    Arrays.setAll(connectivity, k -> renumbered[connectivity[k]]);
    int[] place = new int[whole.cellCount()];
    for (int c = 0; c < cells.length; c++) {
      place[cells[c]] = c;
    }
    Map<String, int[]> groups = new LinkedHashMap<>();
    for (String name : whole.groups()) {
      int[] members = solid(members(name));
      if (members.length > 0) {
        groups.put(name, Arrays.stream(members).map(cell -> place[cell]).toArray());
      }
    }
    return new Mesh(coordinates, types, starts, connectivity, groups);
  }

  /** The cells of the highest dimension, on the nodes that they use, both in the user's order. */
  Mesh mesh() {
    return mesh;
  }

  /** What became of the nodes that the results lack, if there are any. */
  Optional<String> notice() {
    int lost = whole.nodeCount() - mesh.nodeCount();
    if (lost == 0) {
      return Optional.empty();
    }
    String count =
        Numbers.count(lost) + " of the " + Numbers.count(whole.nodeCount()) + " nodes of the mesh";
    if (IntStream.range(0, whole.cellCount()).anyMatch(cell -> type(cell) != whole.type(cell))) {
      return Optional.of(
          "The mesh mixes orders, so its cells are reduced to their corners"
              + (order == Order.FIRST ? "" : " and edges")
              + ", which leaves out "
              + count
              + ".");
    }
    return Optional.of(
        "The results leave out "
            + count
            + ": those in no "
            + whole.dimension()
            + "-D cell, and all but the corners of any cell above second order.");
  }

  /** Some cells as finite elements; faults in them are blamed on the settings. */
  Patch patch(String name, int[] cells, Setting settings) {
    int[] counts = new int[CellType.values().length];
    Arrays.stream(cells).forEach(cell -> counts[type(cell).ordinal()]++);
    List<Block> blocks = new ArrayList<>();
    for (CellType type : CellType.values()) {
      if (counts[type.ordinal()] > 0) {
        blocks.add(block(type, counts[type.ordinal()], cells, settings));
      }
    }
    if (blocks.isEmpty()) {
      throw settings.error(
          "the group " + Names.quote(name) + " is empty", "Mesh it, or remove it here.");
    }
    return new Patch(name, blocks);
  }

  private Block block(CellType type, int count, int[] cells, Setting settings) {
    if (type.nodes() == 0) {
      throw settings.error(
          "this group has cells of the type " + Names.word(type) + ", which is no finite element",
          "Cut them into triangles or lines.");
    }
    if (type.dimension() > 0 && order != Order.FIRST && type == type.linear()) {
      throw settings.error(
          "the mesh mixes first-order and second-order cells", "Mesh all of it in one order.");
    }
    int[][] nodes = new int[type.nodes()][count];
    int c = 0;
    for (int cell : cells) {
      for (int i = 0; i < nodes.length && type(cell) == type; i++) {
        nodes[i][c] = renumbered[whole.node(cell, i)];
        if (nodes[i][c] < 0) {
          throw settings.error(
              "this group has nodes that belong to no " + whole.dimension() + "-D cell",
              "Put every part in a physical group, and embed loose points, curves and surfaces.");
        }
      }
      c += type(cell) == type ? 1 : 0;
    }
    Block block = new Block(mesh, Element.of(type), nodes);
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
}
