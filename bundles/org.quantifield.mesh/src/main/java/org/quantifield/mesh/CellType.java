package org.quantifield.mesh;

/**
 * The shape of a cell. Nodes are in VTK's order, so the corners come first. Poly-cells and strips
 * have any number of nodes, all of them corners: ask {@link Mesh#size}.
 */
public enum CellType {
  VERTEX(0, 1, 1),
  LINE(1, 2, 2),
  TRIANGLE(2, 3, 3),
  QUADRILATERAL(2, 4, 4),
  TETRAHEDRON(3, 4, 4),
  HEXAHEDRON(3, 8, 8),
  WEDGE(3, 6, 6),
  PYRAMID(3, 5, 5),
  LINE3(1, 2, 3),
  TRIANGLE6(2, 3, 6),
  QUADRILATERAL8(2, 4, 8),
  QUADRILATERAL9(2, 4, 9),
  TETRAHEDRON10(3, 4, 10),
  HEXAHEDRON20(3, 8, 20),
  HEXAHEDRON27(3, 8, 27),
  WEDGE15(3, 6, 15),
  WEDGE18(3, 6, 18),
  PYRAMID13(3, 5, 13),
  POLYVERTEX(0, 0, 0),
  POLYLINE(1, 0, 0),
  POLYGON(2, 0, 0),
  TRIANGLE_STRIP(2, 0, 0);

  private final int dimension;
  private final int corners;
  private final int nodes;

  CellType(int dimension, int corners, int nodes) {
    this.dimension = dimension;
    this.corners = corners;
    this.nodes = nodes;
  }

  /** 0 for a point, up to 3 for a solid. */
  public int dimension() {
    return dimension;
  }

  /** The number of corners; 0 if it varies from cell to cell. */
  public int corners() {
    return corners;
  }

  /** The number of nodes, corners included; 0 if it varies from cell to cell. */
  public int nodes() {
    return nodes;
  }

  /** The first-order type with the same corners. */
  public CellType linear() {
    if (nodes == corners) {
      return this;
    }
    for (CellType type : values()) {
      if (type.dimension == dimension && type.nodes == corners) {
        return type;
      }
    }
    throw new IllegalStateException("No first-order form of " + this);
  }
}
