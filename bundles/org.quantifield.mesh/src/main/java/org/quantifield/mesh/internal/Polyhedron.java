package org.quantifield.mesh.internal;

import static org.quantifield.mesh.internal.MappedCell.cross;
import static org.quantifield.mesh.internal.MappedCell.dot;
import static org.quantifield.mesh.internal.MappedCell.norm;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.quantifield.mesh.Mesh;

/**
 * The geometry of a polyhedral cell. As in finite volume codes, a face is a fan of triangles round
 * the mean of its nodes, so warped faces close up. A face that such a fan would overlap is cut into
 * ears. Values are linear in the tetrahedra between these triangles and the mean of all nodes,
 * which reproduces linear fields in any cell, convex or not.
 */
public final class Polyhedron {
  /** A point that is the mean of some of the cell's nodes. */
  private record Vertex(int[] nodes, double[] at) {}

  private record Triangle(Vertex a, Vertex b, Vertex c) {
    List<Vertex> corners() {
      return List.of(a, b, c);
    }
  }

  private final Mesh mesh;
  private final int cell;
  private final int[][] faces;
  private final Vertex centre;
  private final List<Triangle> hull = new ArrayList<>();

  /** One of the mesh's polyhedra. */
  public Polyhedron(Mesh mesh, int cell) {
    this.mesh = mesh;
    this.cell = cell;
    faces = alike(mesh.faces(cell));
    centre = vertex(FaceLists.nodes(faces));
    for (int[] face : faces) {
      addFace(face);
    }
  }

  /** Turns faces so that neighbours run through their common edge in opposite directions. */
  private static int[][] alike(int[][] faces) {
    Map<Long, List<Integer>> byEdge = new HashMap<>();
    boolean alike = true;
    for (int face = 0; face < faces.length; face++) {
      for (int i = 0; i < faces[face].length; i++) {
        List<Integer> sharing =
            byEdge.computeIfAbsent(edge(faces[face], i, false), key -> new ArrayList<>(1));
        alike &= sharing.isEmpty();
        sharing.add(face);
      }
    }
    boolean[] settled = new boolean[faces.length];
    Deque<Integer> open = new ArrayDeque<>();
    for (int seed = 0; !alike && seed < faces.length; seed++) {
      if (!settled[seed]) {
        settled[seed] = true;
        open.add(seed);
      }
      while (!open.isEmpty()) {
        int[] face = faces[open.remove()];
        for (int k = 0; k < 2 * face.length; k++) {
          boolean opposite = k % 2 == 1;
          for (int other : byEdge.getOrDefault(edge(face, k / 2, opposite), List.of())) {
            if (!settled[other]) {
              settled[other] = true;
              faces[other] = opposite ? faces[other] : FaceLists.reversed(faces[other]);
              open.add(other);
            }
          }
        }
      }
    }
    return faces;
  }

  private static long edge(int[] face, int i, boolean backwards) {
    long from = face[i];
    long to = face[(i + 1) % face.length];
    // The odd factor keeps keys distinct, and spreads their hash codes.
    return (backwards ? to << 32 | from : from << 32 | to) * 0x9e3779b97f4a7c15L;
  }

  /** Positions count from the first node, so a small cell far from the origin keeps its digits. */
  private Vertex vertex(int... nodes) {
    double[] at = new double[3];
    for (int node : nodes) {
      for (int axis = 0; axis < 3; axis++) {
        at[axis] += (mesh.coordinate(node, axis) - origin(axis)) / nodes.length;
      }
    }
    return new Vertex(nodes, at);
  }

  private double origin(int axis) {
    return mesh.coordinate(mesh.node(cell, 0), axis);
  }

  private void addFace(int[] face) {
    Vertex middle = vertex(face);
    List<Vertex> ring = Arrays.stream(face).mapToObj(node -> vertex(node)).toList();
    List<Triangle> fan = new ArrayList<>();
    double[] sum = new double[3];
    for (int i = 0; i < face.length; i++) {
      fan.add(new Triangle(middle, ring.get(i), ring.get((i + 1) % face.length)));
      double[] normal = normal(fan.get(i));
      Arrays.setAll(sum, axis -> sum[axis] + normal[axis]);
    }
    if (fan.stream().allMatch(triangle -> dot(normal(triangle), sum) >= 0)) {
      hull.addAll(fan);
      return;
    }
    for (int[] ear : EarClipping.triangles(mesh, face)) {
      hull.add(new Triangle(ring.get(ear[0]), ring.get(ear[1]), ring.get(ear[2])));
    }
  }

  /** The volume, by the divergence theorem. */
  public double volume() {
    return Math.abs(signedVolume());
  }

  private double signedVolume() {
    return hull.stream().mapToDouble(triangle -> dot(normal(triangle), triangle.a.at)).sum() / 6;
  }

  /** The faces, each running anticlockwise as seen from outside. */
  public int[][] outwardFaces() {
    return signedVolume() >= 0
        ? faces.clone()
        : Arrays.stream(faces).map(FaceLists::reversed).toArray(int[][]::new);
  }

  /** The point itself if it is inside, or else the nearest point of the faces. */
  Locator.Hit hit(double[] point) {
    double[] at = {point[0] - origin(0), point[1] - origin(1), point[2] - origin(2)};
    boolean inside = encloses(at);
    double best = Double.NEGATIVE_INFINITY;
    Triangle chosen = hull.get(0);
    double[] shares = {1, 0, 0, 0};
    for (int pass = inside ? 0 : 1; pass < 2 && best == Double.NEGATIVE_INFINITY; pass++) {
      for (Triangle triangle : hull) {
        double[] tried = pass == 0 ? inTetrahedron(triangle, at) : onTriangle(triangle, at);
        double merit =
            pass == 0 ? Arrays.stream(tried).min().orElseThrow() : -distance(triangle, tried, at);
        if (merit > best) {
          best = merit;
          chosen = triangle;
          shares = tried;
        }
      }
    }
    double[] weights = new double[centre.nodes.length];
    Arrays.fill(weights, shares[3] / weights.length);
    for (int k = 0; k < 3; k++) {
      int[] nodes = chosen.corners().get(k).nodes;
      for (int node : nodes) {
        weights[Arrays.binarySearch(centre.nodes, node)] += shares[k] / nodes.length;
      }
    }
    return new Locator.Hit(new Probe(cell, centre.nodes, weights), distance(chosen, shares, at));
  }

  /**
   * Whether the faces wind round a point, from their solid angles (Van Oosterom and Strackee,
   * 1983).
   */
  private boolean encloses(double[] at) {
    double halfAngles = 0;
    for (Triangle triangle : hull) {
      double[] a = minus(triangle.a.at, at);
      double[] b = minus(triangle.b.at, at);
      double[] c = minus(triangle.c.at, at);
      halfAngles +=
          Math.atan2(
              dot(a, cross(b, c)),
              norm(a) * norm(b) * norm(c)
                  + dot(a, b) * norm(c)
                  + dot(b, c) * norm(a)
                  + dot(c, a) * norm(b));
    }
    return Math.abs(halfAngles) > Math.PI;
  }

  /** The shares of a triangle's corners and of the centre; not finite for a flat tetrahedron. */
  private double[] inTetrahedron(Triangle triangle, double[] at) {
    double[] a = minus(triangle.a.at, centre.at);
    double[] b = minus(triangle.b.at, centre.at);
    double[] c = minus(triangle.c.at, centre.at);
    double[] p = minus(at, centre.at);
    double whole = dot(a, cross(b, c));
    double[] shares = {
      dot(p, cross(b, c)) / whole, dot(p, cross(c, a)) / whole, dot(p, cross(a, b)) / whole, 0
    };
    shares[3] = 1 - shares[0] - shares[1] - shares[2];
    return shares;
  }

  /** The shares of a triangle's corners at its point that is nearest. */
  private double[] onTriangle(Triangle triangle, double[] at) {
    double[] normal = normal(triangle);
    List<Vertex> corners = triangle.corners();
    double[] shares = new double[4];
    for (int k = 0; k < 3; k++) {
      shares[k] =
          dot(
              normal,
              cross(
                  minus(corners.get((k + 1) % 3).at, at), minus(corners.get((k + 2) % 3).at, at)));
    }
    double sum = shares[0] + shares[1] + shares[2];
    if (sum > 0 && shares[0] >= 0 && shares[1] >= 0 && shares[2] >= 0) {
      return Arrays.stream(shares).map(share -> share / sum).toArray();
    }
    double[] nearest = {1, 0, 0, 0};
    for (int k = 0; k < 3; k++) {
      double[] side = minus(corners.get((k + 1) % 3).at, corners.get(k).at);
      double along =
          Math.min(Math.max(dot(minus(at, corners.get(k).at), side) / dot(side, side), 0), 1);
      double[] onSide = new double[4];
      onSide[k] = 1 - along;
      onSide[(k + 1) % 3] = along;
      nearest = distance(triangle, onSide, at) < distance(triangle, nearest, at) ? onSide : nearest;
    }
    return nearest;
  }

  private double distance(Triangle triangle, double[] shares, double[] at) {
    double[] offset = new double[3];
    Arrays.setAll(
        offset,
        axis ->
            shares[0] * triangle.a.at[axis]
                + shares[1] * triangle.b.at[axis]
                + shares[2] * triangle.c.at[axis]
                + shares[3] * centre.at[axis]
                - at[axis]);
    return norm(offset);
  }

  private static double[] normal(Triangle triangle) {
    return cross(minus(triangle.b.at, triangle.a.at), minus(triangle.c.at, triangle.a.at));
  }

  private static double[] minus(double[] a, double[] b) {
    return new double[] {a[0] - b[0], a[1] - b[1], a[2] - b[2]};
  }
}
