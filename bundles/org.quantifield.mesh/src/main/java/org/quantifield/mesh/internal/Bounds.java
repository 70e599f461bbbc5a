package org.quantifield.mesh.internal;

import java.util.Optional;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;

/** The box round some nodes of a mesh. */
public record Bounds(double[] min, double[] max) {
  static Bounds of(Mesh mesh) {
    Bounds bounds = mesh.nodeCount() == 0 ? new Bounds(new double[3], new double[3]) : at(mesh, 0);
    for (int node = 1; node < mesh.nodeCount(); node++) {
      bounds.include(mesh, node);
    }
    return bounds;
  }

  /** The box round at least one node. */
  public static Bounds of(Mesh mesh, int[] nodes) {
    Bounds bounds = at(mesh, nodes[0]);
    for (int node : nodes) {
      bounds.include(mesh, node);
    }
    return bounds;
  }

  private static Bounds at(Mesh mesh, int node) {
    double[] point = new Sites(mesh, Location.NODE).point(node);
    return new Bounds(point, point.clone());
  }

  private void include(Mesh mesh, int node) {
    for (int axis = 0; axis < 3; axis++) {
      double x = mesh.coordinate(node, axis);
      if (!(x >= min[axis] && x <= max[axis])) {
        min[axis] = Math.min(min[axis], x);
        max[axis] = Math.max(max[axis], x);
      }
    }
  }

  /**
   * All three coordinates of a point that leaves out axes along which the box is flat, the last
   * such axes first. Empty if it leaves out more.
   */
  public Optional<double[]> complete(double[] point) {
    double[] full = min.clone();
    int spare = 3 - point.length;
    for (int axis = 2, given = point.length; axis >= 0; axis--) {
      if (spare > 0 && max[axis] - min[axis] <= rounding()) {
        spare--;
      } else if (given > 0) {
        full[axis] = point[--given];
      } else {
        return Optional.empty();
      }
    }
    return Optional.of(full);
  }

  double diagonal() {
    return MappedCell.norm(new double[] {max[0] - min[0], max[1] - min[1], max[2] - min[2]});
  }

  /**
   * How far a node may move when its coordinates are written with six digits, as CalculiX and
   * OpenFOAM do; but at most 1e-4 of the size of a part that lies far from the origin.
   */
  double rounding() {
    double reach = Math.max(MappedCell.norm(min), MappedCell.norm(max));
    return Math.min(1e-5 * reach, 1e-4 * diagonal());
  }
}
