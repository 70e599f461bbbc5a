package org.quantifield.mesh.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;

/**
 * Linear interpolation between points that have no cells, on their Delaunay triangulation.
 *
 * <p>The triangulation is never built. The Delaunay simplex round a point q solves a linear
 * programme: among the weights w ≥ 0 with Σ w = 1 and Σ w p = q, minimise Σ w |p - q|² (Rajan,
 * Optimality of the Delaunay triangulation, 1994). The simplex method starts from a huge simplex of
 * virtual corners, and swaps in points that lie inside the circumsphere until none is left.
 *
 * <p>Points on a line or in a plane are triangulated there. Where several triangulations are
 * Delaunay, as on a grid, any may be taken. A point outside the convex hull moves onto it. Not
 * thread-safe.
 */
final class PointCloud {
  /** How far away the virtual corners lie, in diagonals of the cloud. */
  private static final double VIRTUAL_DISTANCE = 1e3;

  /** Weights and pivots below this are rounding errors. */
  private static final double NEGLIGIBLE = 1e-12;

  /**
   * A point enters the simplex if it is inside the sphere by this share of its squared distance.
   */
  private static final double DEPTH = 1e-9;

  /**
   * Ends a search that rounding keeps going. Its simplex holds the point, though it is not optimal.
   */
  private static final int MAX_PIVOTS = 200;

  /** Neighbours that are tried, for each dimension, before the whole cloud is searched. */
  private static final int NEIGHBOURS = 4;

  /** A void is a hole in the part if it is so many times as wide as the gaps round it. */
  private static final double HOLE_RATIO = 6;

  private final Mesh mesh;
  private final double[] origin;
  private final double scale;

  /** Orthonormal directions that span the cloud. */
  private final List<double[]> frame = new ArrayList<>();

  /** Three coordinates for each point, in that frame and in diagonals. */
  private final double[] local;

  private final BoxTree tree;

  /** The cloud of a mesh's nodes, of which there is at least one. */
  PointCloud(Mesh mesh, Bounds bounds) {
    this.mesh = mesh;
    Sites nodes = new Sites(mesh, Location.NODE);
    origin = nodes.point(0);
    scale = bounds.diagonal();
    // Gram-Schmidt with pivoting: the next direction leads to the point farthest from the span.
    while (frame.size() < 3) {
      double[] farthest =
          IntStream.range(0, nodes.count())
              .mapToObj(node -> offSpan(nodes.point(node)))
              .max(Comparator.comparingDouble(MappedCell::norm))
              .orElseThrow();
      double length = MappedCell.norm(farthest);
      if (!(length > bounds.rounding())) {
        break;
      }
      frame.add(Arrays.stream(farthest).map(x -> x / length).toArray());
    }
    local = new double[3 * nodes.count()];
    for (int node = 0; node < nodes.count(); node++) {
      System.arraycopy(inFrame(nodes.point(node)), 0, local, 3 * node, 3);
    }
    tree = BoxTree.ofPoints(nodes.count(), i -> local[i]);
  }

  private double[] offSpan(double[] point) {
    double[] rest = difference(point, origin);
    for (double[] direction : frame) {
      double along = MappedCell.dot(rest, direction);
      Arrays.setAll(rest, axis -> rest[axis] - along * direction[axis]);
    }
    return rest;
  }

  private double[] inFrame(double[] point) {
    double[] offset = difference(point, origin);
    double[] coordinates = new double[3];
    for (int axis = 0; axis < frame.size(); axis++) {
      coordinates[axis] = MappedCell.dot(offset, frame.get(axis)) / scale;
    }
    return coordinates;
  }

  private double[] offset(int node, double[] from) {
    return new double[] {
      local[3 * node] - from[0], local[3 * node + 1] - from[1], local[3 * node + 2] - from[2]
    };
  }

  private static double[] difference(double[] a, double[] b) {
    return new double[] {a[0] - b[0], a[1] - b[1], a[2] - b[2]};
  }

  /**
   * The weights at a point, or at one nearby on the hull. Empty in a hole of the part, and where
   * the cloud is a single point or far away.
   */
  Optional<Probe> interpolate(double[] point, int cell) {
    double[] query = inFrame(point);
    if (frame.isEmpty() || !(MappedCell.norm(query) < VIRTUAL_DISTANCE / 100)) {
      return Optional.empty();
    }
    Simplex simplex = new Simplex(frame.size());
    int[] neighbours = neighbours(query);
    for (int pivot = 0; pivot < MAX_PIVOTS; pivot++) {
      int entering = deepest(simplex, neighbours, query);
      if (entering < 0) {
        double[] centre = simplex.centre();
        Arrays.setAll(centre, axis -> centre[axis] + query[axis]);
        entering = deepest(simplex, new int[] {tree.closest(centre)}, query);
      }
      if (entering < 0) {
        break;
      }
      simplex.swapIn(entering, offset(entering, query));
    }
    int[] corners =
        IntStream.range(0, simplex.nodes.length).filter(i -> simplex.nodes[i] >= 0).toArray();
    int[] nodes = Arrays.stream(corners).map(i -> simplex.nodes[i]).toArray();
    if (nodes.length == 0 || isHole(nodes, query)) {
      return Optional.empty();
    }
    double[] weights =
        nodes.length == simplex.nodes.length ? simplex.weights() : nearestOnFace(nodes, query);
    int[] used = IntStream.range(0, nodes.length).filter(i -> weights[i] > NEGLIGIBLE).toArray();
    double sum = Arrays.stream(used).mapToDouble(i -> weights[i]).sum();
    return Optional.of(
        new Probe(
            cell,
            Arrays.stream(used).map(i -> nodes[i]).toArray(),
            Arrays.stream(used).mapToDouble(i -> weights[i] / sum).toArray()));
  }

  /** How far the point that a probe stands for is from the given one. */
  double distance(Probe probe, double[] point) {
    double[] gap = new double[3];
    for (int i = 0; i < probe.nodes().length; i++) {
      for (int axis = 0; axis < 3; axis++) {
        gap[axis] += probe.weights()[i] * (mesh.coordinate(probe.nodes()[i], axis) - point[axis]);
      }
    }
    return MappedCell.norm(gap);
  }

  private int[] neighbours(double[] query) {
    double radius = Math.max(gap(query), NEGLIGIBLE);
    int wanted = Math.min(NEIGHBOURS * frame.size(), mesh.nodeCount());
    int[] found = {};
    while (found.length < wanted) {
      radius *= 1.5;
      found = tree.near(query, radius);
    }
    return found;
  }

  private double gap(double[] query) {
    return MappedCell.norm(offset(tree.closest(query), query));
  }

  /** The candidate that lies deepest inside the circumsphere; -1 if none is inside. */
  private int deepest(Simplex simplex, int[] candidates, double[] query) {
    int best = -1;
    double greatest = 0;
    for (int node : candidates) {
      double[] offset = offset(node, query);
      double depth = simplex.depth(offset) - DEPTH * MappedCell.dot(offset, offset);
      if (depth > greatest && !simplex.has(node)) {
        best = node;
        greatest = depth;
      }
    }
    return best;
  }

  /** The weights of the nearest point on a face of the hull: a corner, an edge or a triangle. */
  private double[] nearestOnFace(int[] nodes, double[] query) {
    double[][] corners =
        Arrays.stream(nodes).mapToObj(node -> offset(node, query)).toArray(double[][]::new);
    if (nodes.length == 3) {
      double[] normal =
          MappedCell.cross(difference(corners[1], corners[0]), difference(corners[2], corners[0]));
      double[] areas =
          IntStream.range(0, 3)
              .mapToDouble(
                  i ->
                      MappedCell.dot(
                              normal, MappedCell.cross(corners[(i + 1) % 3], corners[(i + 2) % 3]))
                          / MappedCell.dot(normal, normal))
              .toArray();
      if (Arrays.stream(areas).allMatch(area -> area >= 0)) {
        return areas;
      }
    }
    double[] best = {1};
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < nodes.length && nodes.length > 1; i++) {
      int j = (i + 1) % nodes.length;
      double[] start = corners[i];
      double[] edge = difference(corners[j], start);
      double along =
          Math.min(1, Math.max(0, -MappedCell.dot(start, edge) / MappedCell.dot(edge, edge)));
      double distance =
          MappedCell.norm(
              IntStream.range(0, 3)
                  .mapToDouble(axis -> start[axis] + along * edge[axis])
                  .toArray());
      if (distance < least) {
        least = distance;
        best = new double[nodes.length];
        best[i] = 1 - along;
        best[j] = along;
      }
    }
    return best;
  }

  /**
   * Whether the simplex bridges a hole or a notch rather than a gap between points. That is so if,
   * seen from the query, the points behind two of its corners lie far closer together than the
   * query lies to any. A coarse direction of a grid is no hole, as its gaps go on behind the
   * corners.
   */
  private boolean isHole(int[] nodes, double[] query) {
    double clearance = gap(query);
    int walls = 0;
    for (int node : nodes) {
      double[] outward = offset(node, query);
      double length = MappedCell.norm(outward);
      boolean dense = true;
      for (int step = 1; step <= 4 && dense; step++) {
        double stretch = 1 + step * clearance / (4 * length);
        double[] behind = new double[3];
        Arrays.setAll(behind, axis -> query[axis] + stretch * outward[axis]);
        dense = HOLE_RATIO * gap(behind) < clearance;
      }
      walls += dense ? 1 : 0;
    }
    return walls >= 2 && frame.size() > 1;
  }

  /** A simplex round the query, which is the origin of its coordinates. */
  private static final class Simplex {
    /** The node at each corner; -1 for a virtual one. */
    final int[] nodes;

    private final double[][] corners;

    /** Maps the coordinates of a point, followed by 1, to its barycentric weights. */
    private double[][] inverse = {};

    /**
     * The plane through the corners lifted to the height |p|²: its slopes, then its height at 0.
     */
    private double[] plane = {};

    Simplex(int dimension) {
      nodes = new int[dimension + 1];
      Arrays.fill(nodes, -1);
      corners = new double[dimension + 1][3];
      for (int axis = 0; axis < dimension; axis++) {
        // Unequal lengths keep the corners off the axes and diagonals of a grid.
        for (int corner = 0; corner <= dimension; corner++) {
          corners[corner][axis] =
              VIRTUAL_DISTANCE
                  * (corner == axis ? 2 + dimension : -1 - Math.sqrt(2 + corner + 2 * axis) / 10);
        }
      }
      factorise();
    }

    private void factorise() {
      int size = nodes.length;
      double[][] matrix = new double[size][size];
      for (int corner = 0; corner < size; corner++) {
        for (int row = 0; row < size; row++) {
          matrix[row][corner] = row == size - 1 ? 1 : corners[corner][row];
        }
      }
      inverse =
          new LUDecomposition(new Array2DRowRealMatrix(matrix, false), 0)
              .getSolver()
              .getInverse()
              .getData();
      plane = new double[size];
      for (int corner = 0; corner < size; corner++) {
        for (int row = 0; row < size; row++) {
          plane[row] += MappedCell.dot(corners[corner], corners[corner]) * inverse[corner][row];
        }
      }
    }

    private static double apply(double[] affine, double[] point) {
      double sum = affine[affine.length - 1];
      for (int axis = 0; axis < affine.length - 1; axis++) {
        sum += affine[axis] * point[axis];
      }
      return sum;
    }

    boolean has(int node) {
      for (int corner : nodes) {
        if (corner == node) {
          return true;
        }
      }
      return false;
    }

    /** The squared radius of the circumsphere less the point's squared distance from its centre. */
    double depth(double[] point) {
      return apply(plane, point) - MappedCell.dot(point, point);
    }

    double[] centre() {
      double[] centre = new double[3];
      Arrays.setAll(centre, axis -> axis < nodes.length - 1 ? plane[axis] / 2 : 0);
      return centre;
    }

    double[] weights() {
      return Arrays.stream(inverse).mapToDouble(row -> row[nodes.length - 1]).toArray();
    }

    /** Replaces the corner whose loss keeps the query inside: the ratio test. */
    void swapIn(int node, double[] point) {
      int leaving = 0;
      double least = Double.POSITIVE_INFINITY;
      for (int corner = 0; corner < nodes.length; corner++) {
        double pivot = apply(inverse[corner], point);
        double ratio = Math.max(inverse[corner][nodes.length - 1], 0) / pivot;
        if (pivot > NEGLIGIBLE && ratio < least) {
          leaving = corner;
          least = ratio;
        }
      }
      nodes[leaving] = node;
      corners[leaving] = point;
      factorise();
    }
  }
}
