package org.quantifield.mesh.internal;

import org.quantifield.mesh.Mesh;

/** The box round a mesh's nodes. */
record Bounds(double[] min, double[] max) {
  static Bounds of(Mesh mesh) {
    double[] min = new double[3];
    double[] max = new double[3];
    for (int node = 0; node < mesh.nodeCount(); node++) {
      for (int axis = 0; axis < 3; axis++) {
        double x = mesh.coordinate(node, axis);
        min[axis] = node == 0 ? x : Math.min(min[axis], x);
        max[axis] = node == 0 ? x : Math.max(max[axis], x);
      }
    }
    return new Bounds(min, max);
  }

  double diagonal() {
    return Element.norm(new double[] {max[0] - min[0], max[1] - min[1], max[2] - min[2]});
  }

  /**
   * How far a node may move when its coordinates are written with six digits, as CalculiX and
   * OpenFOAM do; but at most 1e-4 of the size of a part that lies far from the origin.
   */
  double rounding() {
    double reach = Math.max(Element.norm(min), Element.norm(max));
    return Math.min(1e-5 * reach, 1e-4 * diagonal());
  }
}
