package org.quantifield.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Nodes in space, cells of any mix of types and dimensions, and named groups of cells. Nodes and
 * cells count from 0. Immutable and thread-safe, provided that the arrays given to it are left
 * alone: they are large, so they are not copied.
 */
public final class Mesh {
  private final double[] coordinates;
  private final CellType[] types;
  private final int[] starts;
  private final int[] connectivity;
  private final Map<String, int[]> groups;
  private final int[][] faceLists;
  private final int dimension;

  /**
   * A mesh of these arrays, which must fit together.
   *
   * @param coordinates x, y and z of each node in turn
   * @param starts where each cell's nodes begin in the connectivity, and one entry for the end
   * @param groups the cells of each named group
   */
  public Mesh(
      double[] coordinates,
      CellType[] types,
      int[] starts,
      int[] connectivity,
      Map<String, int[]> groups) {
    this(coordinates, types, starts, connectivity, groups, new int[0][]);
  }

  /**
   * A mesh that may have polyhedra. The connectivity lists each node of a polyhedron once.
   *
   * @param faceLists for each polyhedron at its cell's index: each face in turn, as its number of
   *     nodes followed by those nodes, in either direction round it. Other entries are not read
   * @since 0.2
   */
  public Mesh(
      double[] coordinates,
      CellType[] types,
      int[] starts,
      int[] connectivity,
      Map<String, int[]> groups,
      int[][] faceLists) {
    if (coordinates.length % 3 != 0
        || starts.length != types.length + 1
        || starts[types.length] != connectivity.length) {
      throw new IllegalArgumentException("The arrays of a mesh do not fit together");
    }
    checkNodes(connectivity, coordinates.length / 3);
    this.coordinates = coordinates;
    this.types = types;
    this.starts = starts;
    this.connectivity = connectivity;
    this.groups = new LinkedHashMap<>(groups);
    this.dimension = highestDimension(types);
    this.faceLists = faceLists;
    for (int cell = 0; cell < types.length; cell++) {
      if (types[cell] == CellType.POLYHEDRON) {
        checkFaces(cell);
      }
    }
  }

  private void checkFaces(int cell) {
    int[] list = cell < faceLists.length ? faceLists[cell] : new int[0];
    int count = 0;
    for (int at = 0; at < list.length; at += list[at] + 1, count++) {
      if (list[at] < 3 || list[at] >= list.length - at) {
        throw new IllegalArgumentException(
            "A face of cell " + cell + " has " + list[at] + " nodes");
      }
      for (int i = 1; i <= list[at]; i++) {
        Objects.checkIndex(list[at + i], nodeCount());
      }
    }
    if (count == 0) {
      throw new IllegalArgumentException("The polyhedron " + cell + " has no faces");
    }
  }

  private static void checkNodes(int[] connectivity, int nodeCount) {
    for (int node : connectivity) {
      if (node < 0 || node >= nodeCount) {
        Objects.checkIndex(node, nodeCount);
      }
    }
  }

  private static int highestDimension(CellType[] types) {
    int highest = 0;
    for (CellType type : types) {
      highest = Math.max(highest, type.dimension());
    }
    return highest;
  }

  /** The number of nodes. */
  public int nodeCount() {
    return coordinates.length / 3;
  }

  /** The number of cells of every dimension. */
  public int cellCount() {
    return types.length;
  }

  /** The highest dimension of any cell. */
  public int dimension() {
    return dimension;
  }

  /** A node's x, y or z, for axis 0, 1 or 2. */
  public double coordinate(int node, int axis) {
    return coordinates[3 * node + axis];
  }

  /** The type of a cell. */
  public CellType type(int cell) {
    return types[cell];
  }

  /** The number of nodes of a cell. */
  public int size(int cell) {
    return starts[cell + 1] - starts[cell];
  }

  /** The node at a position within a cell. */
  public int node(int cell, int position) {
    return connectivity[starts[cell] + position];
  }

  /**
   * The nodes round each face of a polyhedron; no faces for a cell of another type.
   *
   * @since 0.2
   */
  public int[][] faces(int cell) {
    if (types[cell] != CellType.POLYHEDRON) {
      return new int[0][];
    }
    int[] list = faceLists[cell];
    List<int[]> faces = new ArrayList<>();
    for (int at = 0; at < list.length; at += list[at] + 1) {
      faces.add(Arrays.copyOfRange(list, at + 1, at + 1 + list[at]));
    }
    return faces.toArray(int[][]::new);
  }

  /** The names of the groups. */
  public List<String> groups() {
    return List.copyOf(groups.keySet());
  }

  /** The cells of a group. */
  public int[] group(String name) {
    if (!groups.containsKey(name)) {
      throw new IllegalArgumentException("No group " + name);
    }
    return groups.get(name).clone();
  }
}
