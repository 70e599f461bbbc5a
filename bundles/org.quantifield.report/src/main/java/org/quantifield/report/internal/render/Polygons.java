package org.quantifield.report.internal.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.quantifield.mesh.Mesh;

/** Splits polygons, convex or not, into triangles by clipping ears (Meisters, 1975). */
final class Polygons {
  private Polygons() {}

  /**
   * Adds the triangles of a cell. A polygon that crosses itself may have no ear; any corner is then
   * clipped.
   */
  static void triangulate(Mesh mesh, int cell, Triangles out) {
    int size = mesh.size(cell);
    double[][] points = inPlane(mesh, cell);
    List<Integer> ring = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    for (int at = 0, tried = 0; ring.size() >= 3; at %= ring.size()) {
      int a = ring.get((at + ring.size() - 1) % ring.size());
      int b = ring.get(at);
      int c = ring.get((at + 1) % ring.size());
      if (tried++ > ring.size() || isEar(points[a], points[b], points[c], points)) {
        int edges =
            ((a + 1) % size == b ? Triangles.AB : 0)
                | ((b + 1) % size == c ? Triangles.BC : 0)
                | ((c + 1) % size == a ? Triangles.CA : 0);
        out.add(mesh.node(cell, a), mesh.node(cell, b), mesh.node(cell, c), cell, edges);
        ring.remove(at);
        tried = 0;
      } else {
        at++;
      }
    }
  }

  /** The corners in the coordinate plane where their area is largest, running anticlockwise. */
  private static double[][] inPlane(Mesh mesh, int cell) {
    double[][] best = new double[mesh.size(cell)][2];
    double largest = 0;
    for (int[] axes : new int[][] {{0, 1}, {1, 0}, {1, 2}, {2, 1}, {2, 0}, {0, 2}}) {
      double[][] points = new double[best.length][];
      Arrays.setAll(
          points,
          i ->
              Arrays.stream(axes)
                  .mapToDouble(axis -> mesh.coordinate(mesh.node(cell, i), axis))
                  .toArray());
      double area =
          IntStream.range(2, points.length)
              .mapToDouble(i -> turn(points[0], points[i - 1], points[i]))
              .sum();
      if (area > largest) {
        largest = area;
        best = points;
      }
    }
    return best;
  }

  private static boolean isEar(double[] a, double[] b, double[] c, double[][] all) {
    return turn(a, b, c) > 0
        && Arrays.stream(all)
            .noneMatch(
                p ->
                    p != a
                        && p != c
                        && turn(a, b, p) > 0
                        && turn(b, c, p) > 0
                        && turn(c, a, p) >= 0);
  }

  private static double turn(double[] a, double[] b, double[] c) {
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
  }
}
