package org.quantifield.report.internal.render;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.quantifield.mesh.CellType;
import org.quantifield.mesh.Mesh;

/** Finds what can be seen of a mesh: the faces that only one solid has, and all other cells. */
final class VisibleFaces {
  private VisibleFaces() {}

  /** Cells that lie on cells of a higher dimension, as boundary groups do, are left out. */
  static Triangles of(Mesh mesh, BitSet hidden) {
    Triangles out = new Triangles(mesh.dimension() == 3 ? 0 : mesh.cellCount());
    if (mesh.dimension() == 3) {
      OuterFaces.add(mesh, hidden, out);
    }
    boolean mixed = false;
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      CellType type = mesh.type(cell);
      if (type.dimension() < mesh.dimension()) {
        mixed = true;
      } else if (type.dimension() < 3 && !hidden.get(cell)) {
        add(mesh, cell, out);
      }
    }
    if (mixed) {
      addFree(mesh, out);
    }
    for (int node = 0; mesh.cellCount() == 0 && node < mesh.nodeCount(); node++) {
      out.add(node, node, node, -1, 0);
    }
    return out;
  }

  /**
   * Adds the cells of lower dimensions that have a node which no cell of a higher dimension uses.
   */
  private static void addFree(Mesh mesh, Triangles out) {
    byte[] highest = new byte[mesh.nodeCount()];
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      raise(mesh, cell, highest);
    }
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      int dimension = mesh.type(cell).dimension();
      for (int i = 0; dimension < mesh.dimension() && i < mesh.size(cell); i++) {
        if (highest[mesh.node(cell, i)] == dimension) {
          add(mesh, cell, out);
          break;
        }
      }
    }
  }

  private static void raise(Mesh mesh, int cell, byte[] highest) {
    for (int i = 0; i < mesh.size(cell); i++) {
      int node = mesh.node(cell, i);
      highest[node] = (byte) Math.max(highest[node], mesh.type(cell).dimension());
    }
  }

  private static void add(Mesh mesh, int cell, Triangles out) {
    int size = mesh.size(cell);
    switch (mesh.type(cell)) {
      case VERTEX, POLYVERTEX ->
          IntStream.range(0, size).forEach(i -> addLine(mesh, cell, i, i, out));
      case LINE, POLYLINE ->
          IntStream.range(1, size).forEach(i -> addLine(mesh, cell, i - 1, i, out));
      case LINE3 -> IntStream.range(0, 2).forEach(i -> addLine(mesh, cell, i, 2, out));
      case TRIANGLE -> addTriangle(mesh, cell, 0, out);
      case TRIANGLE_STRIP ->
          IntStream.range(0, size - 2).forEach(i -> addTriangle(mesh, cell, i, out));
      case POLYGON -> Polygons.triangulate(mesh, cell, out);
      default -> Face.of(mesh.type(cell)).get(0).triangulate(mesh, cell, out);
    }
  }

  private static void addLine(Mesh mesh, int cell, int from, int to, Triangles out) {
    out.add(mesh.node(cell, from), mesh.node(cell, to), mesh.node(cell, to), cell, 0);
  }

  private static void addTriangle(Mesh mesh, int cell, int first, Triangles out) {
    out.add(
        mesh.node(cell, first),
        mesh.node(cell, first + 1),
        mesh.node(cell, first + 2),
        cell,
        Triangles.AB | Triangles.BC | Triangles.CA);
  }
}
