package org.quantifield.report.internal.render;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.quantifield.mesh.Mesh;

/** Where a plane passes through the solids of a mesh. */
final class Section {
  /** A vertex at a share of the way from one node to another. */
  record Crossing(int from, int to, double share) {
    boolean sharesEdge(Crossing other) {
      return from == other.from && to == other.to;
    }

    double between(double atFrom, double atTo) {
      // Where one end is masked, the nearer end decides.
      double value = atFrom + share * (atTo - atFrom);
      return Double.isNaN(value) ? (share < 0.5 ? atFrom : atTo) : value;
    }
  }

  private Section() {}

  /**
   * Adds a fan of triangles for each solid that is cut, and returns their vertices, whose numbers
   * follow those of the nodes.
   *
   * @param heights of each node above the plane
   */
  static List<Crossing> of(Mesh mesh, BitSet hidden, double[] heights, Triangles out) {
    List<Crossing> crossings = new ArrayList<>();
    Triangles hull = new Triangles(16);
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      if (mesh.type(cell).dimension() < 3 || hidden.get(cell) || !isCut(mesh, cell, heights)) {
        continue;
      }
      hull.clear();
      for (Face face : Face.of(mesh, cell)) {
        face.triangulate(mesh, cell, hull);
      }
      int first = mesh.nodeCount() + crossings.size();
      for (int t = 0; t < hull.count(); t++) {
        for (int corner = 0; corner < 3; corner++) {
          int a = Math.min(hull.vertex(t, corner), hull.vertex(t, (corner + 1) % 3));
          int b = Math.max(hull.vertex(t, corner), hull.vertex(t, (corner + 1) % 3));
          if (heights[a] > 0 != heights[b] > 0) {
            crossings.add(new Crossing(a, b, heights[a] / (heights[a] - heights[b])));
          }
        }
      }
      fan(crossings.subList(first - mesh.nodeCount(), crossings.size()), first, cell, out);
    }
    return crossings;
  }

  /**
   * The ends come in pairs, one for each side: a triangle of the hull is crossed twice or never.
   */
  private static void fan(List<Crossing> ends, int first, int cell, Triangles out) {
    for (int k = 2; k < ends.size(); k += 2) {
      int edges =
          Triangles.BC
              | (isBesideFirst(ends, k) ? Triangles.AB : 0)
              | (isBesideFirst(ends, k + 1) ? Triangles.CA : 0);
      out.add(first, first + k, first + k + 1, cell, edges);
    }
  }

  /** Whether a side joins an end to the first. */
  private static boolean isBesideFirst(List<Crossing> ends, int end) {
    for (int k = 0; k < ends.size(); k++) {
      if (ends.get(k).sharesEdge(ends.get(0)) && ends.get(k ^ 1).sharesEdge(ends.get(end))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isCut(Mesh mesh, int cell, double[] heights) {
    int above = 0;
    for (int i = 0; i < mesh.size(cell); i++) {
      above += heights[mesh.node(cell, i)] > 0 ? 1 : 0;
    }
    return above > 0 && above < mesh.size(cell);
  }
}
