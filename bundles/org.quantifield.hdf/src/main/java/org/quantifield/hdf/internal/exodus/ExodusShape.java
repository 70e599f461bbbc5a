package org.quantifield.hdf.internal.exodus;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import org.quantifield.core.internal.Names;
import org.quantifield.formats.internal.io.FileCursor;
import org.quantifield.mesh.CellType;

/**
 * The shape of the elements in a block. Names vary (QUAD, QUAD4, SHELL4), so the nodes are counted.
 *
 * @param isShell whether its first two sides are the element itself
 */
record ExodusShape(CellType type, boolean isShell) {
  /**
   * For each of VTK's nodes, its place in Exodus, which lists the upright edges before the top
   * ones.
   */
  private static final int[] HEXAHEDRON = {
    0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 16, 17, 18, 19, 12, 13, 14, 15, 23, 24, 25, 26, 21, 22, 20
  };

  private static final int[] WEDGE = {0, 1, 2, 3, 4, 5, 6, 7, 8, 12, 13, 14, 9, 10, 11, 15, 16, 17};

  /** Further nodes, as of TETRA14 or WEDGE21, are left out. */
  static ExodusShape of(String given, int nodes, FileCursor source) {
    String name = given.toUpperCase(Locale.ROOT);
    CellType linear =
        name.startsWith("HEX")
            ? CellType.HEXAHEDRON
            : name.startsWith("TET")
                ? CellType.TETRAHEDRON
                : name.startsWith("WEDGE")
                    ? CellType.WEDGE
                    : name.startsWith("PYR")
                        ? CellType.PYRAMID
                        : name.startsWith("TRI")
                                || name.startsWith("SHELL") && (nodes == 3 || nodes == 6)
                            ? CellType.TRIANGLE
                            : nodes == 1
                                ? CellType.VERTEX
                                : name.matches("(QUAD|SHELL).*") && nodes > 3
                                    ? CellType.QUADRILATERAL
                                    : CellType.LINE;
    if (nodes < linear.nodes()
        || linear == CellType.LINE && !name.matches("(BAR|BEAM|TRUSS|EDGE|ROD|LINE|SHELL).*")) {
      throw source.error(
          "the element type " + Names.quote(given) + " with " + nodes + " nodes is unknown",
          "Write the file with standard elements.");
    }
    int usable =
        linear == CellType.WEDGE && nodes > 18
            ? 15
            : linear == CellType.LINE && nodes > 3 ? 2 : nodes;
    return new ExodusShape(
        Arrays.stream(CellType.values())
            .filter(type -> type.linear() == linear && type.nodes() <= usable)
            .max(Comparator.comparingInt(CellType::nodes))
            .orElse(linear),
        name.contains("SHELL") && linear.dimension() == 2);
  }

  /** Where a row of the connectivity has one of VTK's nodes. */
  int place(int node) {
    return type.corners() == 8 ? HEXAHEDRON[node] : type.corners() == 6 ? WEDGE[node] : node;
  }

  /** Abaqus's number for a side; 0 for the element itself. */
  int side(int number) {
    if (isShell || type.dimension() == 1 && number > 2) {
      return isShell ? Math.max(number - 2, 0) : 0;
    }
    String sides =
        switch (type.linear()) {
          case HEXAHEDRON -> "345612";
          case TETRAHEDRON -> "2341";
          case WEDGE -> "34512";
          case PYRAMID -> "23451";
          default -> "";
        };
    return number >= 1 && number <= sides.length() ? sides.charAt(number - 1) - '0' : number;
  }
}
