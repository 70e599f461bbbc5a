package org.quantifield.mesh;

/**
 * The shape of a cell. Nodes are in VTK's order, so the corners come first. Poly-cells and strips
 * have any number of nodes, all of them corners: ask {@link Mesh#size}.
 */
public enum CellType {
  /** A single node. */
  VERTEX(0, 1, 1),
  /** A straight edge. */
  LINE(1, 2, 2),
  /** Three corners. */
  TRIANGLE(2, 3, 3),
  /** Four corners, in turn round the face. */
  QUADRILATERAL(2, 4, 4),
  /** A triangle, then the apex. */
  TETRAHEDRON(3, 4, 4),
  /** A quadrilateral, then the one opposite. */
  HEXAHEDRON(3, 8, 8),
  /** A triangle, then the one opposite. The triangles may run either way round. */
  WEDGE(3, 6, 6),
  /** A quadrilateral, then the apex. */
  PYRAMID(3, 5, 5),
  /** A line with a node between its ends. */
  LINE3(1, 2, 3),
  /** A triangle with a node on each edge. */
  TRIANGLE6(2, 3, 6),
  /** A quadrilateral with a node on each edge. */
  QUADRILATERAL8(2, 4, 8),
  /** A quadrilateral with a node on each edge, and one at the centre. */
  QUADRILATERAL9(2, 4, 9),
  /** A tetrahedron with a node on each edge. */
  TETRAHEDRON10(3, 4, 10),
  /** A hexahedron with a node on each edge. */
  HEXAHEDRON20(3, 8, 20),
  /** A hexahedron with a node on each edge, on each face, and at the centre. */
  HEXAHEDRON27(3, 8, 27),
  /** A wedge with a node on each edge. */
  WEDGE15(3, 6, 15),
  /** A wedge with a node on each edge and on each quadrilateral face. */
  WEDGE18(3, 6, 18),
  /** A pyramid with a node on each edge. */
  PYRAMID13(3, 5, 13),
  /** Unconnected nodes. */
  POLYVERTEX(0, 0, 0),
  /** A chain of straight edges. */
  POLYLINE(1, 0, 0),
  /** A flat face, which need not be convex. */
  POLYGON(2, 0, 0),
  /** Triangles, each of three consecutive nodes. */
  TRIANGLE_STRIP(2, 0, 0),
  /**
   * A solid with any faces, which need not be convex. Ask {@link Mesh#faces}.
   *
   * @since 0.2
   */
  POLYHEDRON(3, 0, 0);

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
