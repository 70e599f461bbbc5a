package org.quantifield.mesh.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.quantifield.mesh.CellType;

/** A reference element: the unit simplex in its first axes times unit intervals in the rest. */
final class ReferenceCell {
  private static final Map<CellType, ReferenceCell> SHAPES = new ConcurrentHashMap<>();

  final int dimension;
  private final int simplex;
  private final LagrangeBasis basis;

  /** A quadrature point, with the value and the gradient of each shape function there. */
  record GaussPoint(double weight, double[] values, double[][] gradients) {}

  final List<GaussPoint> quadrature = new ArrayList<>();

  /** The shape of a cell with a fixed number of nodes, other than a pyramid. */
  static ReferenceCell of(CellType type) {
    ReferenceCell known = SHAPES.get(type);
    return known != null ? known : SHAPES.computeIfAbsent(type, ReferenceCell::new);
  }

  private ReferenceCell(CellType type) {
    dimension = type.dimension();
    simplex =
        switch (type.linear()) {
          case TRIANGLE, WEDGE -> 2;
          case TETRAHEDRON -> 3;
          default -> Math.min(dimension, 1);
        };
    basis = new LagrangeBasis(type);
    addQuadrature(type.nodes() == dimension + 1);
  }

  /** Three Gauss points an axis, collapsed onto the simplex (Duffy); one if the map is affine. */
  private void addQuadrature(boolean affine) {
    if (affine) {
      double volume = dimension == 3 ? 1 / 6.0 : dimension == 2 ? 0.5 : 1;
      quadrature.add(new GaussPoint(volume, values(centre()), gradients(centre())));
      return;
    }
    for (int i = 0; i < Math.pow(3, dimension); i++) {
      double[] at = new double[3];
      double weight = 1;
      double left = 1;
      for (int axis = 0, rest = i; axis < dimension; axis++, rest /= 3) {
        double length = axis < simplex ? left : 1;
        at[axis] = length * (1 + (rest % 3 - 1) * Math.sqrt(0.6)) / 2;
        weight *= length * (rest % 3 == 1 ? 8 : 5) / 18;
        left -= at[axis];
      }
      quadrature.add(new GaussPoint(weight, values(at), gradients(at)));
    }
  }

  double[] centre() {
    double[] at = new double[3];
    for (int axis = 0; axis < dimension; axis++) {
      at[axis] = axis < simplex ? 1.0 / (simplex + 1) : 0.5;
    }
    return at;
  }

  /** Moves reference coordinates that lie outside the element onto its boundary. */
  void clamp(double[] at) {
    double sum = 0;
    double last = 1;
    for (int axis = 0; axis < simplex; axis++) {
      last -= at[axis];
      at[axis] = Math.max(at[axis], 0);
      sum += at[axis];
    }
    for (int axis = 0; axis < dimension; axis++) {
      at[axis] =
          axis < simplex
              ? at[axis] / (sum + Math.max(last, 0))
              : Math.min(Math.max(at[axis], 0), 1);
    }
  }

  /** The value of each shape function. */
  double[] values(double[] at) {
    return basis.at(at, -1);
  }

  /** The derivative of each shape function, by reference axis. */
  double[][] gradients(double[] at) {
    double[][] gradients = new double[dimension][];
    Arrays.setAll(gradients, axis -> basis.at(at, axis));
    return gradients;
  }
}
