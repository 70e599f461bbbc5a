package org.quantifield.report.internal.render;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.quantifield.mesh.Mesh;

/** Finds what can be seen of a mesh: the faces that only one solid has, and all other cells. */
final class Skin {
  private Skin() {}

  /** Cells that lie on cells of a higher dimension, as boundary groups do, are left out. */
  static Triangles of(Mesh mesh) {
    byte[] highest = new byte[mesh.nodeCount()];
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      for (int i = 0; i < mesh.size(cell); i++) {
        int node = mesh.node(cell, i);
        highest[node] = (byte) Math.max(highest[node], mesh.type(cell).dimension());
      }
    }
    Triangles out = new Triangles();
    if (mesh.dimension() == 3) {
      addOuterFaces(mesh, out);
    }
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      boolean free = false;
      for (int i = 0; i < mesh.size(cell); i++) {
        free |= highest[mesh.node(cell, i)] == mesh.type(cell).dimension();
      }
      if (free && mesh.type(cell).dimension() < 3) {
        add(mesh, cell, out);
      }
    }
    for (int node = 0; mesh.cellCount() == 0 && node < mesh.nodeCount(); node++) {
      out.add(node, node, node, -1, 0);
    }
    return out;
  }

  private static void add(Mesh mesh, int cell, Triangles out) {
    int size = mesh.size(cell);
    switch (mesh.type(cell)) {
      case VERTEX, POLYVERTEX ->
          IntStream.range(0, size).forEach(i -> addLine(mesh, cell, i, i, out));
      case LINE, POLYLINE ->
          IntStream.range(1, size).forEach(i -> addLine(mesh, cell, i - 1, i, out));
      case LINE3 -> IntStream.range(0, 2).forEach(i -> addLine(mesh, cell, i, 2, out));
      case TRIANGLE_STRIP ->
          IntStream.range(2, size)
              .forEach(
                  i ->
                      out.add(
                          mesh.node(cell, i - 2),
                          mesh.node(cell, i - 1),
                          mesh.node(cell, i),
                          cell,
                          Triangles.AB | Triangles.BC | Triangles.CA));
      case POLYGON -> Polygons.triangulate(mesh, cell, out);
      default -> Face.of(mesh.type(cell)).get(0).triangulate(mesh, cell, out);
    }
  }

  private static void addLine(Mesh mesh, int cell, int from, int to, Triangles out) {
    out.add(mesh.node(cell, from), mesh.node(cell, to), mesh.node(cell, to), cell, 0);
  }

  /** Takes a face by its three least corners: the first, and the other two in one number. */
  private interface FaceVisitor {
    void visit(int cell, Face face, int least, long others);
  }

  /**
   * Faces are sorted into a bucket for each node, which takes a fraction of a hash map's memory.
   */
  private static void addOuterFaces(Mesh mesh, Triangles out) {
    int[] starts = new int[mesh.nodeCount() + 1];
    visit(mesh, (cell, face, least, others) -> starts[least]++);
    Arrays.parallelPrefix(starts, Integer::sum);
    long[] keys = new long[starts[mesh.nodeCount()]];
    visit(mesh, (cell, face, least, others) -> keys[--starts[least]] = others);
    visit(
        mesh,
        (cell, face, least, others) -> {
          int owners = 0;
          for (int i = starts[least]; i < starts[least + 1]; i++) {
            owners += keys[i] == others ? 1 : 0;
          }
          if (owners == 1) {
            face.triangulate(mesh, cell, out);
          }
        });
  }

  /** Passes over faces that have collapsed to a line. */
  private static void visit(Mesh mesh, FaceVisitor visitor) {
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      if (mesh.type(cell).dimension() == 3) {
        for (Face face : Face.of(mesh.type(cell))) {
          int first = cornerAfter(-1, mesh, cell, face);
          int second = cornerAfter(first, mesh, cell, face);
          int third = cornerAfter(second, mesh, cell, face);
          if (third < Integer.MAX_VALUE) {
            visitor.visit(cell, face, first, (long) second << Integer.SIZE | third);
          }
        }
      }
    }
  }

  private static int cornerAfter(int floor, Mesh mesh, int cell, Face face) {
    int least = Integer.MAX_VALUE;
    for (int corner : face.corners()) {
      int node = mesh.node(cell, corner);
      least = node > floor && node < least ? node : least;
    }
    return least;
  }
}
