package org.quantifield.report.internal.render;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;
import org.quantifield.mesh.internal.Bounds;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.results.internal.Extremes;

/**
 * A mesh prepared for drawing, whole or cut. Make it once for all fields and views. Immutable and
 * thread-safe.
 */
public final class Surface {
  private final Mesh mesh;
  private final BitSet hidden;
  private final Triangles visibleFaces;
  private final Triangles triangles;
  private final List<Section.Crossing> crossings;
  private final double[] points;
  private final double[] heights;
  private final List<Extremes> box;

  private Surface(Mesh mesh, BitSet hidden) {
    this.hidden = hidden;
    this.mesh = mesh;
    visibleFaces = VisibleFaces.of(mesh, hidden);
    triangles = visibleFaces;
    crossings = List.of();
    points = new double[3 * mesh.nodeCount()];
    heights = new double[mesh.nodeCount()];
    box = List.of(place(0), place(1), place(2));
  }

  private Surface(Surface whole, double[] nodeHeights) {
    mesh = whole.mesh;
    hidden = whole.hidden;
    visibleFaces = whole.visibleFaces;
    box = whole.box;
    triangles = visibleFaces.copy();
    crossings = Section.of(mesh, hidden, nodeHeights, triangles);
    points = Arrays.copyOf(whole.points, 3 * (mesh.nodeCount() + crossings.size()));
    for (int i = 3 * mesh.nodeCount(); i < points.length; i++) {
      Section.Crossing crossing = crossings.get(i / 3 - mesh.nodeCount());
      points[i] =
          crossing.between(points[3 * crossing.from() + i % 3], points[3 * crossing.to() + i % 3]);
    }
    heights = Arrays.copyOf(nodeHeights, points.length / 3);
  }

  /** Copies one coordinate of the nodes, and returns its range. */
  private Extremes place(int axis) {
    double min = points.length == 0 ? 0 : mesh.coordinate(0, axis);
    double max = min;
    for (int i = axis; i < points.length; i += 3) {
      double at = mesh.coordinate(i / 3, axis);
      points[i] = at;
      min = at < min ? at : min;
      max = at > max ? at : max;
    }
    return new Extremes(min, max);
  }

  /** The whole mesh. */
  public static Surface of(Mesh mesh) {
    return new Surface(mesh, new BitSet());
  }

  /** The whole mesh but for some of its cells of the highest dimension. It can then be cut. */
  public Surface without(BitSet cells) {
    return new Surface(mesh, (BitSet) cells.clone());
  }

  /** A field's values, with NaN at the hidden cells, or at the nodes that only they have. */
  public double[] unhidden(Field field) {
    if (hidden.isEmpty()) {
      return field.values();
    }
    double[] values = new double[field.values().length];
    Arrays.fill(values, Double.NaN);
    for (int cell = hidden.nextClearBit(0);
        cell < mesh.cellCount();
        cell = hidden.nextClearBit(cell + 1)) {
      for (int k = 0; mesh.type(cell).dimension() == mesh.dimension() && k < mesh.size(cell); k++) {
        int entry = field.location() == Location.CELL ? cell : mesh.node(cell, k);
        values[entry] = field.values()[entry];
      }
    }
    return values;
  }

  /** The least and the greatest x, y or z of the mesh, for axis 0, 1 or 2. */
  public Extremes extent(int axis) {
    return box.get(axis);
  }

  /** What a plane leaves of the whole mesh, with the section through its solids. */
  public Surface cut(CutPlane plane) {
    double[] normal = plane.normal();
    Extremes span = span(normal);
    // Cut slightly before the position, so that at a layer of nodes the section shows the cells
    // that stay.
    double level = span.min() + Math.max(1e-7, plane.position() - 1e-7) * (span.max() - span.min());
    double[] above = new double[mesh.nodeCount()];
    Arrays.setAll(above, node -> along(normal, node) - level);
    return new Surface(this, above);
  }

  /** The mesh. */
  public Mesh mesh() {
    return mesh;
  }

  /** Whether the mesh lies in a coordinate plane, where turning it shows nothing new. */
  public boolean isFlat() {
    return flatAxis() >= 0;
  }

  /** How many triangles, lines and points are drawn. */
  public int triangleCount() {
    return triangles.count();
  }

  /** An axis along which the mesh has no extent, or -1. */
  int flatAxis() {
    return IntStream.of(2, 1, 0)
        .filter(k -> box.get(k).max() - box.get(k).min() <= 1e-7 * radius())
        .findFirst()
        .orElse(-1);
  }

  /** Half the diagonal of the mesh's box; 1 for a single point. */
  double radius() {
    double radius =
        Dense.norm(box.stream().mapToDouble(range -> range.max() - range.min()).toArray()) / 2;
    return radius > 0 ? radius : 1;
  }

  /** How far the nodes reach along a direction. */
  Extremes span(double[] direction) {
    for (int axis = 0; axis < 3; axis++) {
      if (direction[(axis + 1) % 3] == 0 && direction[(axis + 2) % 3] == 0) {
        double one = direction[axis] * box.get(axis).min();
        double other = direction[axis] * box.get(axis).max();
        return new Extremes(Math.min(one, other), Math.max(one, other));
      }
    }
    double min = mesh.nodeCount() == 0 ? 0 : along(direction, 0);
    double max = min;
    for (int node = 1; node < mesh.nodeCount(); node++) {
      double at = along(direction, node);
      min = at < min ? at : min;
      max = at > max ? at : max;
    }
    return new Extremes(min, max);
  }

  private double along(double[] direction, int node) {
    return direction[0] * points[3 * node]
        + direction[1] * points[3 * node + 1]
        + direction[2] * points[3 * node + 2];
  }

  /** A point with the coordinates that a probe in a flat mesh may leave out. */
  double[] complete(double[] point) {
    Bounds bounds =
        new Bounds(
            box.stream().mapToDouble(Extremes::min).toArray(),
            box.stream().mapToDouble(Extremes::max).toArray());
    return bounds.complete(point).orElseGet(() -> Arrays.copyOf(point, 3));
  }

  Triangles triangles() {
    return triangles;
  }

  /** The x, y and z of each vertex in turn. */
  double[] points() {
    return points;
  }

  /** For each vertex; what is above 0 is cut away. */
  double[] heights() {
    return heights;
  }

  /** A nodal field's value at a vertex. */
  double value(double[] nodal, int vertex) {
    if (vertex < nodal.length) {
      return nodal[vertex];
    }
    Section.Crossing crossing = crossings.get(vertex - nodal.length);
    return crossing.between(nodal[crossing.from()], nodal[crossing.to()]);
  }

  /** The node that a vertex is, or is nearest to on its edge. */
  int node(int vertex) {
    if (vertex < mesh.nodeCount()) {
      return vertex;
    }
    Section.Crossing crossing = crossings.get(vertex - mesh.nodeCount());
    return crossing.share() < 0.5 ? crossing.from() : crossing.to();
  }
}
