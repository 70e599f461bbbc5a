package org.quantifield.report.internal.render;

import java.util.stream.IntStream;
import org.quantifield.mesh.Mesh;
import org.quantifield.mesh.internal.EarClipping;

/** Draws polygons, and the faces of polyhedra, as triangles. */
final class Polygons {
  private Polygons() {}

  /** Adds the triangles of a polygonal cell. */
  static void triangulate(Mesh mesh, int cell, Triangles out) {
    add(
        mesh,
        IntStream.range(0, mesh.size(cell)).map(i -> mesh.node(cell, i)).toArray(),
        cell,
        out);
  }

  /**
   * Adds a face of a polyhedron. Both cells at a face split it alike, so sections have no cracks.
   */
  static void triangulateFace(Mesh mesh, int[] face, int cell, Triangles out) {
    int size = face.length;
    int least = IntStream.range(0, size).reduce((i, j) -> face[j] < face[i] ? j : i).orElseThrow();
    int step = face[(least + 1) % size] < face[(least + size - 1) % size] ? 1 : -1;
    add(
        mesh,
        IntStream.range(0, size)
            .map(i -> face[Math.floorMod(least + step * (i + 1), size)])
            .toArray(),
        cell,
        out);
  }

  private static void add(Mesh mesh, int[] ring, int cell, Triangles out) {
    for (int[] ear : EarClipping.triangles(mesh, ring)) {
      int edges =
          ((ear[0] + 1) % ring.length == ear[1] ? Triangles.AB : 0)
              | ((ear[1] + 1) % ring.length == ear[2] ? Triangles.BC : 0)
              | ((ear[2] + 1) % ring.length == ear[0] ? Triangles.CA : 0);
      out.add(ring[ear[0]], ring[ear[1]], ring[ear[2]], cell, edges);
    }
  }
}
