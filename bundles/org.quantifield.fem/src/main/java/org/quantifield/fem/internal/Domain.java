package org.quantifield.fem.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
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

/** Cuts a user's mesh into the patches that the settings name, on the nodes of its solid cells. */
final class Domain {
  private static final String DEFAULT = "default";

  private final MeshSource source;
  private final Mesh whole;
  private final Mesh mesh;

  /** The node of {@link #mesh} for each of the user's, or -1. */
  private final int[] renumbered;

  private final Order order;
  private final Map<String, int[]> regions = new LinkedHashMap<>();
  private final BitSet covered = new BitSet();

  Domain(MeshSource source, Setting settings) {
    this.source = source;
    whole = source.mesh();
    if (whole.dimension() == 0) {
      throw settings.error(
          "the mesh has no cells but points", "Mesh the part before saving it, as with gmsh -3.");
    }
    int[] cells = solid(IntStream.range(0, whole.cellCount()).toArray());
    order = Order.of(whole);
    renumbered = new int[whole.nodeCount()];
    mesh = extract(cells);
  }

  private CellType type(int cell) {
    return order.reduce(whole.type(cell));
  }

  /** The cells of a group, each once even if the file lists it twice. */
  private int[] members(String name) {
    BitSet members = new BitSet();
    for (int cell : whole.group(name)) {
      members.set(cell);
    }
    return members.stream().toArray();
  }

  private int[] solid(int[] cells) {
    return ofDimension(cells, whole.dimension());
  }

  private int[] ofDimension(int[] cells, int dimension) {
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
        regions.put(name, members);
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

  /** Whether a region's name stands for all the cells that no other region takes. */
  boolean isDefault(String typed) {
    return typed.equalsIgnoreCase(DEFAULT) && Names.find(typed, regions.keySet()).isEmpty();
  }

  /** The cells of a region. Each cell may be asked for once, so the default comes last. */
  Patch region(String typed, Setting settings) {
    if (isDefault(typed)) {
      int[] rest =
          solid(IntStream.range(0, whole.cellCount()).filter(cell -> !covered.get(cell)).toArray());
      if (rest.length == 0) {
        throw settings.error("the other regions leave no cells", "Remove this one.");
      }
      Arrays.stream(rest).forEach(covered::set);
      return patch(DEFAULT, rest, settings);
    }
    String name = group(typed, settings, regions.keySet());
    if (!regions.containsKey(name)) {
      throw settings.error(
          "the group " + Names.quote(name) + " holds no " + whole.dimension() + "-D cells",
          "Move it to 'boundaries'. The regions are: " + Names.list(regions.keySet()) + ".");
    }
    for (int cell : regions.get(name)) {
      if (covered.get(cell)) {
        throw settings.error(
            "this region shares cells with an earlier one", "Name each cell in one region only.");
      }
    }
    Arrays.stream(regions.get(name)).forEach(covered::set);
    return patch(name, regions.get(name), settings);
  }

  /** Refuses cells that no region has asked for. */
  void requireCovered(Setting settings) {
    int bare = mesh.cellCount() - covered.cardinality();
    if (bare > 0) {
      List<String> open =
          regions.keySet().stream()
              .filter(name -> Arrays.stream(regions.get(name)).anyMatch(cell -> !covered.get(cell)))
              .toList();
      throw settings.error(
          Numbers.count(bare) + " cells of the mesh lie in no region and so have no conductivity",
          "Add "
              + (open.isEmpty() ? "" : "the missing groups (" + Names.list(open) + ") or ")
              + "a region named 'default', which takes all other cells.");
    }
  }

  /** The cells of a group on which u is fixed; they may be of any dimension. */
  Patch support(String typed, Setting settings) {
    String name = boundaryGroup(typed, settings);
    int[] cells = members(name);
    int[] lower =
        Arrays.stream(cells)
            .filter(cell -> whole.type(cell).dimension() < whole.dimension())
            .toArray();
    return patch(name, lower.length > 0 ? lower : cells, settings);
  }

  /** The facets of a group. */
  Patch boundary(String typed, Setting settings) {
    String name = boundaryGroup(typed, settings);
    int[] facets = ofDimension(members(name), whole.dimension() - 1);
    if (facets.length == 0) {
      throw settings.error(
          "the group " + Names.quote(name) + " holds no " + (whole.dimension() - 1) + "-D facets",
          "A flux or convection needs the curves of a 2-D mesh or the surfaces of a 3-D one.");
    }
    return patch(name, facets, settings);
  }

  private String boundaryGroup(String typed, Setting settings) {
    return group(
        typed,
        settings,
        whole.groups().stream().filter(name -> !regions.containsKey(name)).toList());
  }

  private String group(String typed, Setting settings, Collection<String> likely) {
    String remedy =
        likely.isEmpty()
            ? "It has no groups of this kind: name them as physical groups in Gmsh."
            : Names.suggest(typed, likely);
    return Names.find(typed, whole.groups())
        .orElseThrow(() -> settings.error("the mesh has no group " + Names.quote(typed), remedy));
  }

  private Patch patch(String name, int[] cells, Setting settings) {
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
