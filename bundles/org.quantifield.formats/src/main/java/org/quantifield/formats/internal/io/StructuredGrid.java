package org.quantifield.formats.internal.io;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.quantifield.mesh.CellType;

/** The nodes and cells of a structured grid, whose first index runs fastest. */
public final class StructuredGrid {
  private static final List<CellType> SHAPES =
      List.of(CellType.VERTEX, CellType.LINE, CellType.QUADRILATERAL, CellType.HEXAHEDRON);

  private final int[] sizes;
  private final int nodeCount;

  /** A grid with so many nodes along each of three axes. */
  public StructuredGrid(double[] sizes, FileCursor source) {
    if (sizes.length != 3 || Arrays.stream(sizes).anyMatch(n -> n < 1 || n != Math.rint(n))) {
      throw source.error("the grid's dimensions are not three positive whole numbers");
    }
    nodeCount = source.claim(sizes[0] * sizes[1] * sizes[2], 64, "grid points");
    this.sizes = Arrays.stream(sizes).mapToInt(n -> (int) n).toArray();
  }

  /** The number of nodes along an axis. */
  public int size(int axis) {
    return sizes[axis];
  }

  /** The number of all nodes. */
  public int nodeCount() {
    return nodeCount;
  }

  /** Evenly spaced coordinates along an axis. */
  public double[] axis(int axis, double origin, double spacing) {
    return IntStream.range(0, sizes[axis]).mapToDouble(i -> origin + i * spacing).toArray();
  }

  /** x, y and z of each node in turn, from the coordinates along each axis. */
  public double[] points(double[][] axes) {
    double[] all = new double[3 * nodeCount];
    for (int node = 0; node < nodeCount; node++) {
      for (int axis = 0, rest = node; axis < 3; rest /= sizes[axis++]) {
        all[3 * node + axis] = axes[axis][rest % sizes[axis]];
      }
    }
    return all;
  }

  /**
   * Adds a vertex, lines, quadrilaterals or hexahedra, as the grid extends along none to three
   * axes.
   */
  public void addCells(MeshBuilder mesh, int firstNode) {
    int[] strides = {1, sizes[0], sizes[0] * sizes[1]};
    int[] open = IntStream.range(0, 3).filter(axis -> sizes[axis] > 1).toArray();
    int cells = Arrays.stream(open).reduce(1, (product, axis) -> product * (sizes[axis] - 1));
    int[] nodes = new int[1 << open.length];
    for (int cell = 0; cell < cells; cell++) {
      Arrays.fill(nodes, firstNode);
      for (int k = 0, rest = cell; k < open.length; rest /= sizes[open[k++]] - 1) {
        for (int corner = 0; corner < nodes.length; corner++) {
          int offsets = corner ^ corner >> 1 & 1; // Round each face, not by rows.
          nodes[corner] += (rest % (sizes[open[k]] - 1) + (offsets >> k & 1)) * strides[open[k]];
        }
      }
      mesh.addCell(SHAPES.get(open.length), nodes);
    }
  }
}
