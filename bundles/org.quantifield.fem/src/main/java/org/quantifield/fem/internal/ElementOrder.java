package org.quantifield.fem.internal;

import org.quantifield.mesh.CellType;
import org.quantifield.mesh.Mesh;

/**
 * The highest element order that all cells of a mesh share. Cells of a higher order lose their
 * extra nodes, since u would otherwise jump between neighbours.
 */
enum ElementOrder {
  FIRST,
  /** Second order without nodes inside faces and cells. */
  SERENDIPITY,
  SECOND;

  /** The order that the cells and facets of a mesh have in common. */
  static ElementOrder of(Mesh mesh) {
    ElementOrder order = SECOND;
    for (int cell = 0; cell < mesh.cellCount() && order != FIRST; cell++) {
      CellType type = mesh.type(cell);
      if (type.dimension() >= Math.max(1, mesh.dimension() - 1) && type.nodes() > 0) {
        order =
            switch (type) {
              case QUADRILATERAL8, HEXAHEDRON20, WEDGE15, PYRAMID13 -> SERENDIPITY;
              default -> type.nodes() == type.corners() ? FIRST : order;
            };
      }
    }
    return order;
  }

  /** The type as which a cell is solved. */
  CellType reduce(CellType type) {
    if (this == SERENDIPITY) {
      return switch (type) {
        case QUADRILATERAL9 -> CellType.QUADRILATERAL8;
        case HEXAHEDRON27 -> CellType.HEXAHEDRON20;
        case WEDGE18 -> CellType.WEDGE15;
        default -> type;
      };
    }
    return this == FIRST && type.nodes() > type.corners() ? type.linear() : type;
  }
}
