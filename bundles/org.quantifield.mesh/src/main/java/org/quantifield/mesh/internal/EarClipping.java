package org.quantifield.mesh.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.quantifield.mesh.Mesh;

/** Splits polygons, convex or not, into triangles by clipping ears (Meisters, 1975). */
public final class EarClipping {
  /** Clipping takes cubic time at worst, so a polygon with more corners becomes a plain fan. */
  private static final int MAX_CORNERS = 2000;

  private EarClipping() {}

  /**
   * The triangles of a polygon, by positions in its ring of nodes and in its direction. A polygon
   * that crosses itself may have no ear; any corner is then clipped.
   */
  public static List<int[]> triangles(Mesh mesh, int[] nodes) {
    if (nodes.length > MAX_CORNERS) {
      return fan(nodes.length);
    }
    double[][] points = inPlane(mesh, nodes);
    List<int[]> triangles = new ArrayList<>();
    List<Integer> ring = new ArrayList<>(IntStream.range(0, nodes.length).boxed().toList());
    for (int at = 0, tried = 0; ring.size() >= 3; at %= ring.size()) {
      int a = ring.get((at + ring.size() - 1) % ring.size());
      int b = ring.get(at);
      int c = ring.get((at + 1) % ring.size());
      if (tried++ > ring.size() || isEar(points[a], points[b], points[c], points)) {
        triangles.add(new int[] {a, b, c});
        ring.remove(at);
        tried = 0;
      } else {
        at++;
      }
    }
    return triangles;
  }

  /** The fan round the first corner where that covers the polygon exactly; else its ears. */
  static List<int[]> fanOrEars(Mesh mesh, int[] nodes) {
    double[][] points = inPlane(mesh, nodes);
    return IntStream.range(2, nodes.length)
            .allMatch(i -> turn(points[0], points[i - 1], points[i]) >= 0)
        ? fan(nodes.length)
        : triangles(mesh, nodes);
  }

  private static List<int[]> fan(int corners) {
    return IntStream.range(2, corners).mapToObj(i -> new int[] {0, i - 1, i}).toList();
  }

  /** The corners in the coordinate plane where their area is largest, running anticlockwise. */
  private static double[][] inPlane(Mesh mesh, int[] nodes) {
    double[][] best = new double[nodes.length][2];
    double largest = 0;
    for (int[] axes : new int[][] {{0, 1}, {1, 0}, {1, 2}, {2, 1}, {2, 0}, {0, 2}}) {
      double[][] points = new double[best.length][];
      Arrays.setAll(
          points,
          i ->
              new double[] {
                mesh.coordinate(nodes[i], axes[0]), mesh.coordinate(nodes[i], axes[1])
              });
      double area = 0;
      for (int i = 2; i < points.length; i++) {
        area += turn(points[0], points[i - 1], points[i]);
      }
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
