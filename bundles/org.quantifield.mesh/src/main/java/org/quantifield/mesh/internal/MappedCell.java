package org.quantifield.mesh.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.quantifield.mesh.CellType;
import org.quantifield.mesh.Mesh;

/** A cell, or a piece of a poly-cell, as the isoparametric image of a reference element. */
final class MappedCell {
  /** The most Gauss-Newton steps for finding the reference coordinates of a point. */
  private static final int MAX_STEPS = 30;

  /** A step shorter than this, in reference coordinates, ends the iteration. */
  private static final double CONVERGED = 1e-10;

  private final Mesh mesh;
  private final ReferenceCell shape;
  final int[] nodes;

  /** Positions count from the first node, so a small cell far from the origin keeps its digits. */
  private final double[] offsets;

  private MappedCell(Mesh mesh, int cell, CellType type, int... positions) {
    this.mesh = mesh;
    shape = ReferenceCell.of(type);
    nodes = positions;
    offsets = new double[3 * nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] = mesh.node(cell, positions[i]);
      for (int axis = 0; axis < 3; axis++) {
        offsets[3 * i + axis] = mesh.coordinate(nodes[i], axis) - mesh.coordinate(nodes[0], axis);
      }
    }
  }

  /** The pieces of any cell but a {@link Polyhedron}. A pyramid is a collapsed hexahedron. */
  static List<MappedCell> of(Mesh mesh, int cell) {
    CellType type = mesh.type(cell);
    int size = mesh.size(cell);
    if (type == CellType.PYRAMID || type == CellType.PYRAMID13) {
      return List.of(new MappedCell(mesh, cell, CellType.HEXAHEDRON, 0, 1, 2, 3, 4, 4, 4, 4));
    }
    if (type.nodes() > 0) {
      int[] all = new int[size];
      Arrays.setAll(all, i -> i);
      return List.of(new MappedCell(mesh, cell, type, all));
    }
    if (type == CellType.POLYGON) {
      int[] ring = IntStream.range(0, size).map(i -> mesh.node(cell, i)).toArray();
      return EarClipping.fanOrEars(mesh, ring).stream()
          .map(corners -> new MappedCell(mesh, cell, CellType.TRIANGLE, corners))
          .toList();
    }
    List<MappedCell> pieces = new ArrayList<>();
    for (int i = 0; i + type.dimension() < size; i++) {
      pieces.add(
          switch (type) {
            case POLYVERTEX -> new MappedCell(mesh, cell, CellType.VERTEX, i);
            case POLYLINE -> new MappedCell(mesh, cell, CellType.LINE, i, i + 1);

            default -> new MappedCell(mesh, cell, CellType.TRIANGLE, i, i + 1, i + 2);
          });
    }
    return pieces;
  }

  /** The length, area or volume. */
  double measure() {
    double sum = 0;
    for (ReferenceCell.GaussPoint point : shape.quadrature) {
      sum += measure(point);
    }
    return Math.abs(sum);
  }

  /** The share of a quadrature point. It is negative in a solid that is inside out. */
  private double measure(ReferenceCell.GaussPoint point) {
    double[][] t = tangents(point.gradients());
    return point.weight()
        * switch (shape.dimension) {
          case 0 -> 1;
          case 1 -> norm(t[0]);
          case 2 -> norm(cross(t[0], t[1]));
          default -> dot(cross(t[0], t[1]), t[2]);
        };
  }

  /** The integral of each node's shape function. */
  double[] shapeIntegrals() {
    double[] integrals = new double[nodes.length];
    for (ReferenceCell.GaussPoint point : shape.quadrature) {
      double share = measure(point);
      Arrays.setAll(integrals, i -> integrals[i] + share * point.values()[i]);
    }
    double sign = Math.signum(Arrays.stream(integrals).sum());
    return Arrays.stream(integrals).map(integral -> sign * integral).toArray();
  }

  /** The normal of a surface element at its centre; twice as long as a triangle's area. */
  double[] normal() {
    double[][] t = tangents(shape.gradients(shape.centre()));
    return cross(t[0], t[1]);
  }

  /**
   * The shape functions at a point, by Gauss-Newton on the isoparametric map. A point outside gets
   * those of a nearby point on the boundary; a collapsed element stops at the last iterate.
   */
  double[] weights(double[] point) {
    double[] at = shape.centre();
    for (int step = 0; step < MAX_STEPS && shape.dimension > 0; step++) {
      double[] change = solve(tangents(shape.gradients(at)), residual(shape.values(at), point));
      double size = norm(change);
      if (!Double.isFinite(size)) {
        break;
      }
      Arrays.setAll(at, axis -> at[axis] + change[axis]);
      if (size < CONVERGED || nodes.length == shape.dimension + 1) {
        break;
      }
    }
    shape.clamp(at);
    return shape.values(at);
  }

  /** How far a point is from the one that the weights stand for. */
  double distance(double[] weights, double[] point) {
    return norm(residual(weights, point));
  }

  /** Least squares by Cramer's rule, with the tangents completed by normals to a basis. */
  private double[] solve(double[][] t, double[] residual) {
    if (shape.dimension == 1) {
      return new double[] {dot(t[0], residual) / dot(t[0], t[0]), 0, 0};
    }
    double[] normal = cross(t[0], t[1]);
    double[] third = shape.dimension == 3 ? t[2] : normal;
    double determinant = dot(normal, third);
    return new double[] {
      dot(cross(t[1], third), residual) / determinant,
      dot(cross(third, t[0]), residual) / determinant,
      shape.dimension == 3 ? dot(normal, residual) / determinant : 0
    };
  }

  private double[] residual(double[] weights, double[] point) {
    double[] offset = combine(weights);
    Arrays.setAll(offset, axis -> point[axis] - mesh.coordinate(nodes[0], axis) - offset[axis]);
    return offset;
  }

  private double[][] tangents(double[][] gradients) {
    double[][] tangents = new double[gradients.length][];
    for (int axis = 0; axis < tangents.length; axis++) {
      tangents[axis] = combine(gradients[axis]);
    }
    return tangents;
  }

  private double[] combine(double[] factors) {
    double x = 0;
    double y = 0;
    double z = 0;
    for (int i = 1; i < nodes.length; i++) {
      x += factors[i] * offsets[3 * i];
      y += factors[i] * offsets[3 * i + 1];
      z += factors[i] * offsets[3 * i + 2];
    }
    return new double[] {x, y, z};
  }

  static double[] cross(double[] a, double[] b) {
    return new double[] {
      a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]
    };
  }

  static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }

  static double norm(double[] a) {
    return Math.sqrt(dot(a, a));
  }
}
