package org.quantifield.openfoam.internal;

import java.util.Arrays;
import org.quantifield.formats.internal.io.MeshBuilder;
import org.quantifield.mesh.CellType;
import org.quantifield.mesh.internal.FaceLists;

/** Finds the standard cells among those that are known only by their faces. */
final class CellShapes {
  private CellShapes() {}

  /**
   * Adds a tetrahedron, pyramid, wedge or hexahedron if the outward faces make one, and else a
   * polyhedron.
   */
  static void add(int[][] faces, MeshBuilder mesh) {
    int triangles = 0;
    int quadrilaterals = 0;
    for (int[] face : faces) {
      triangles += face.length == 3 ? 1 : 0;
      quadrilaterals += face.length == 4 ? 1 : 0;
    }
    CellType type =
        triangles + quadrilaterals < faces.length || faces.length > 6
            ? CellType.POLYHEDRON
            : switch (10 * triangles + quadrilaterals) {
              case 40 -> CellType.TETRAHEDRON;
              case 41 -> CellType.PYRAMID;
              case 23 -> CellType.WEDGE;
              case 6 -> CellType.HEXAHEDRON;
              default -> CellType.POLYHEDRON;
            };
    int[] nodes = type == CellType.POLYHEDRON ? new int[0] : nodes(type, faces);
    if (nodes.length > 0) {
      mesh.addCell(type, nodes);
    } else {
      mesh.addPolyhedron(faces);
    }
  }

  /**
   * The base, then the far ends of the edges that leave it; none if the faces are joined otherwise.
   */
  private static int[] nodes(CellType type, int[][] faces) {
    int corners = type == CellType.TETRAHEDRON || type == CellType.WEDGE ? 3 : 4;
    int first = 0;
    while (faces[first].length != corners) {
      first++;
    }
    int[] base = FaceLists.reversed(faces[first]);
    int[] nodes = Arrays.copyOf(base, type.nodes());
    Arrays.fill(nodes, corners, nodes.length, -1);
    for (int[] face : faces) {
      for (int i = 0; i < face.length; i++) {
        int corner = indexOf(base, face[i]);
        int next = face[(i + 1) % face.length];
        if (corner >= 0 && indexOf(base, next) < 0) {
          nodes[Math.min(corners + corner, nodes.length - 1)] = next;
        }
      }
    }
    for (int i = 0; i < nodes.length; i++) {
      if (nodes[i] < 0 || indexOf(nodes, nodes[i]) != i) {
        return new int[0];
      }
    }
    for (int[] face : faces) {
      for (int node : face) {
        if (indexOf(nodes, node) < 0) {
          return new int[0];
        }
      }
    }
    return nodes;
  }

  private static int indexOf(int[] nodes, int node) {
    for (int i = 0; i < nodes.length; i++) {
      if (nodes[i] == node) {
        return i;
      }
    }
    return -1;
  }
}
