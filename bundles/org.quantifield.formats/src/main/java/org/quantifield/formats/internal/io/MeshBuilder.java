package org.quantifield.formats.internal.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.quantifield.core.InputException;
import org.quantifield.core.internal.Names;
import org.quantifield.mesh.CellType;
import org.quantifield.mesh.Mesh;
import org.quantifield.mesh.internal.FaceLists;

/** Collects the nodes, cells and groups of a file, and refuses what does not fit together. */
public final class MeshBuilder {
  private final FileCursor source;
  private final List<CellType> types = new ArrayList<>();
  private final Map<String, BitSet> groups = new LinkedHashMap<>();
  private final Set<String> foldedNames = new HashSet<>();
  private int[][] faceLists = {};
  private double[] coordinates = new double[0];
  private int[] starts = new int[16];
  private int[] connectivity = new int[16];

  /** A builder whose errors and memory go to that source. */
  public MeshBuilder(FileCursor source) {
    this.source = source;
  }

  /** Appends nodes, given as x, y and z of each in turn. */
  public void addNodes(double[] more) {
    for (int i = 0; i < more.length; i++) {
      if (!Double.isFinite(more[i])) {
        throw source.error("node " + (i / 3 + 1) + " has the coordinate " + more[i]);
      }
    }
    int old = coordinates.length;
    coordinates = old == 0 ? more : Arrays.copyOf(coordinates, old + more.length);
    System.arraycopy(more, 0, coordinates, old, more.length);
  }

  /** The nodes so far. */
  public int nodeCount() {
    return coordinates.length / 3;
  }

  /** The cells so far. */
  public int cellCount() {
    return types.size();
  }

  /** Appends a cell and returns its number. Nodes beyond those of its type are left out. */
  public int addCell(CellType type, int[] nodes) {
    int cell = types.size();
    int size = type.nodes() > 0 ? type.nodes() : nodes.length;
    if (nodes.length < Math.max(size, type.dimension() + 1)) {
      throw wrongSize(type, nodes.length);
    }
    source.claim(size + 2, Integer.BYTES, "nodes in a cell");
    if (cell + 2 > starts.length) {
      starts = Arrays.copyOf(starts, cell + cell / 2);
    }
    int end = starts[cell] + size;
    if (end > connectivity.length) {
      connectivity = Arrays.copyOf(connectivity, end + end / 2);
    }
    System.arraycopy(nodes, 0, connectivity, starts[cell], size);
    starts[cell + 1] = end;
    types.add(type);
    return cell;
  }

  /** Appends a polyhedron, given by the nodes round each face, and returns its number. */
  public int addPolyhedron(int[][] faces) {
    if (faces.length < 2 || Arrays.stream(faces).anyMatch(face -> face.length < 3)) {
      throw source.error(
          "cell "
              + (cellCount() + 1)
              + ", a polyhedron, has too few faces or a face with too few nodes");
    }
    int[] list = FaceLists.of(faces);
    source.claim(list.length + 6, Integer.BYTES, "nodes in the faces of a cell");
    int cell = addCell(CellType.POLYHEDRON, FaceLists.nodes(faces));
    if (cell >= faceLists.length) {
      faceLists = Arrays.copyOf(faceLists, 2 * cell + 1);
    }
    faceLists[cell] = list;
    return cell;
  }

  /** Appends a first-order face of any number of nodes, and returns its number. */
  public int addPolygon(int[] nodes) {
    return addCell(
        nodes.length == 3
            ? CellType.TRIANGLE
            : nodes.length == 4 ? CellType.QUADRILATERAL : CellType.POLYGON,
        nodes);
  }

  /** The error for a next cell with so many nodes. */
  public InputException wrongSize(CellType type, int nodes) {
    return source.error(
        "cell %d, a %s, has %d nodes".formatted(cellCount() + 1, Names.word(type), nodes));
  }

  /** Whether a cell has this type and these nodes. */
  public boolean is(int cell, CellType type, int[] nodes) {
    return types.get(cell) == type
        && Arrays.equals(connectivity, starts[cell], starts[cell + 1], nodes, 0, type.nodes());
  }

  /** Whether there is a group of this name, in any letter case. */
  public boolean hasGroup(String name) {
    return foldedNames.contains(name.toLowerCase(Locale.ROOT));
  }

  /** The type of a cell. */
  public CellType type(int cell) {
    return types.get(cell);
  }

  /** The nodes of a cell. */
  public int[] nodes(int cell) {
    return Arrays.copyOfRange(connectivity, starts[cell], starts[cell + 1]);
  }

  /** Adds cells to a group. */
  public void addGroup(String name, IntStream cells) {
    foldedNames.add(name.toLowerCase(Locale.ROOT));
    BitSet members = groups.computeIfAbsent(name, key -> new BitSet());
    int before = members.size();
    cells.forEach(members::set);
    source.claim((members.size() - before) / Byte.SIZE, 1, "members of a group");
  }

  /** The mesh. */
  public Mesh build() {
    int cells = types.size();
    Map<String, int[]> members = new LinkedHashMap<>();
    groups.forEach((name, set) -> members.put(name, set.stream().toArray()));
    return new Mesh(
        coordinates,
        types.toArray(CellType[]::new),
        Arrays.copyOf(starts, cells + 1),
        Arrays.copyOf(connectivity, starts[cells]),
        members,
        faceLists);
  }
}
