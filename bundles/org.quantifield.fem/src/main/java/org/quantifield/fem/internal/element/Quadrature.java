package org.quantifield.fem.internal.element;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.quantifield.mesh.CellType;

/**
 * Quadrature rules with positive weights on the reference cells. A point is {x, y, z, weight}. The
 * rules integrate the product of two shape functions exactly.
 */
final class Quadrature {
  private Quadrature() {}

  static List<double[]> of(CellType type) {
    boolean linear = type == type.linear();
    int gauss = linear ? 2 : 3;
    List<double[]> point = List.of(new double[] {0, 0, 0, 1});
    return switch (type.linear()) {
      case LINE -> extrude(point, 0, gauss);
      case TRIANGLE -> linear ? orbit(1.0 / 6, 0, 0.5, 0.5) : radon();
      case QUADRILATERAL -> extrude(extrude(point, 0, gauss), 1, gauss);
      case TETRAHEDRON -> linear ? tetrahedral(1.0 / 24, (5 - Math.sqrt(5)) / 20) : fourteen();
      case HEXAHEDRON -> extrude(extrude(extrude(point, 0, gauss), 1, gauss), 2, gauss);
      case WEDGE -> extrude(linear ? triangular(1.0 / 6, 1.0 / 6) : radon(), 2, gauss);
      case PYRAMID -> pyramid(extrude(extrude(extrude(point, 0, gauss), 1, gauss), 2, gauss + 1));
      default -> point;
    };
  }

  /** The product of a rule with Gauss's on [0, 1] along another axis. */
  private static List<double[]> extrude(List<double[]> base, int axis, int count) {
    GaussIntegrator gauss = new GaussIntegratorFactory().legendre(count, 0, 1);
    List<double[]> rule = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      for (double[] below : base) {
        double[] point = below.clone();
        point[axis] = gauss.getPoint(i);
        point[3] *= gauss.getWeight(i);
        rule.add(point);
      }
    }
    return rule;
  }

  /** Collapses the top of the cube into the apex (0, 0, 1). */
  private static List<double[]> pyramid(List<double[]> cube) {
    for (double[] point : cube) {
      double side = 1 - point[2];
      point[0] *= side;
      point[1] *= side;
      point[3] *= side * side;
    }
    return cube;
  }

  /** Radon's seven points on the triangle, of degree 5. */
  private static List<double[]> radon() {
    double root = Math.sqrt(15);
    List<double[]> rule = triangular(9.0 / 80, 1.0 / 3).subList(0, 1);
    rule.addAll(triangular((155 - root) / 2400, (6 - root) / 21));
    rule.addAll(triangular((155 + root) / 2400, (6 + root) / 21));
    return rule;
  }

  /** The symmetric rule of fourteen points on the tetrahedron, of degree 5. */
  private static List<double[]> fourteen() {
    List<double[]> rule = tetrahedral(0.0187813209530026418, 0.3108859192633006098);
    rule.addAll(tetrahedral(0.012248840519393658257, 0.092735250310891226402));
    double a = 0.045503704125649649492;
    rule.addAll(orbit(0.007091003462846911073, a, a, 0.5 - a, 0.5 - a));
    rule.addAll(orbit(0.007091003462846911073, a, 0.5 - a, a, 0.5 - a).subList(0, 2));
    return rule;
  }

  private static List<double[]> triangular(double weight, double a) {
    return orbit(weight, 1 - 2 * a, a, a);
  }

  private static List<double[]> tetrahedral(double weight, double a) {
    return orbit(weight, 1 - 3 * a, a, a, a);
  }

  /** The cyclic shifts of a point in barycentric coordinates. */
  private static List<double[]> orbit(double weight, double... barycentric) {
    List<double[]> rule = new ArrayList<>();
    for (int shift = 0; shift < barycentric.length; shift++) {
      double[] point = {0, 0, 0, weight};
      for (int axis = 0; axis < barycentric.length - 1; axis++) {
        point[axis] = barycentric[(shift + axis) % barycentric.length];
      }
      rule.add(point);
    }
    return rule;
  }
}
