package org.quantifield.formats.internal.gmsh;

import java.util.HashMap;
import java.util.Map;
import org.quantifield.formats.internal.io.FileCursor;
import org.quantifield.mesh.CellType;

/**
 * One of Gmsh's element types.
 *
 * @param cell what it becomes; above second order only the corners are kept
 * @param nodes how many nodes the file lists
 * @param order for each node in VTK's order, its place in Gmsh's; empty where they agree
 */
record ElementType(CellType cell, int nodes, int... order) {
  private static final int[] HEXAHEDRON = {
    0, 1, 2, 3, 4, 5, 6, 7, 8, 11, 13, 9, 16, 18, 19, 17, 10, 12, 14, 15, 22, 23, 21, 24, 20, 25, 26
  };
  private static final int[] WEDGE = {0, 1, 2, 3, 4, 5, 6, 9, 7, 12, 14, 13, 8, 10, 11, 15, 17, 16};
  private static final int[] PYRAMID = {0, 1, 2, 3, 4, 5, 8, 10, 6, 7, 9, 11, 12};
  private static final Map<Long, ElementType> TYPES = new HashMap<>();

  static {
    add(CellType.VERTEX, 15, 1);
    add(CellType.LINE, 1, 2, 26, 4, 27, 5, 28, 6);
    add(CellType.TRIANGLE, 2, 3, 20, 9, 21, 10, 22, 12, 23, 15, 24, 15, 25, 21);
    add(CellType.QUADRILATERAL, 3, 4, 36, 16, 37, 25, 38, 36, 39, 12, 40, 16, 41, 20);
    add(CellType.TETRAHEDRON, 4, 4, 29, 20, 30, 35, 31, 56, 137, 16, 32, 22, 33, 28);
    add(CellType.HEXAHEDRON, 5, 8, 92, 64, 93, 125, 94, 216, 99, 32, 100, 44, 101, 56);
    add(CellType.WEDGE, 6, 6, 90, 40, 91, 75, 106, 126, 111, 24, 112, 33, 113, 42);
    add(CellType.PYRAMID, 7, 5, 118, 30, 119, 55, 120, 91, 125, 21, 126, 29, 127, 37);
    add(CellType.LINE3, 8, 3);
    add(CellType.TRIANGLE6, 9, 6);
    add(CellType.QUADRILATERAL9, 10, 9);
    add(CellType.QUADRILATERAL8, 16, 8);
    TYPES.put(11L, new ElementType(CellType.TETRAHEDRON10, 10, 0, 1, 2, 3, 4, 5, 6, 7, 9, 8));
    TYPES.put(12L, new ElementType(CellType.HEXAHEDRON27, 27, HEXAHEDRON));
    TYPES.put(17L, new ElementType(CellType.HEXAHEDRON20, 20, HEXAHEDRON));
    TYPES.put(13L, new ElementType(CellType.WEDGE18, 18, WEDGE));
    TYPES.put(18L, new ElementType(CellType.WEDGE15, 15, WEDGE));
    TYPES.put(14L, new ElementType(CellType.PYRAMID13, 14, PYRAMID));
    TYPES.put(19L, new ElementType(CellType.PYRAMID13, 13, PYRAMID));
  }

  private static void add(CellType cell, int... codesAndNodes) {
    for (int i = 0; i < codesAndNodes.length; i += 2) {
      TYPES.put((long) codesAndNodes[i], new ElementType(cell, codesAndNodes[i + 1]));
    }
  }

  static ElementType of(long code, FileCursor source) {
    if (!TYPES.containsKey(code)) {
      throw source.error(
          "the element type " + code + " is not supported", "Mesh with an order of at most 5.");
    }
    return TYPES.get(code);
  }

  /** A type with the node order of such a cell. */
  static ElementType of(CellType cell) {
    return TYPES.values().stream().filter(type -> type.cell == cell).findFirst().orElseThrow();
  }

  /** Where the file lists the node that VTK has at this position. */
  int place(int position) {
    return order.length == 0 ? position : order[position];
  }
}
