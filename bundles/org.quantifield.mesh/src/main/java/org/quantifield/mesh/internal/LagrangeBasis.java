package org.quantifield.mesh.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.quantifield.mesh.CellType;

/**
 * The shape functions of a cell type, found by inverting the Vandermonde matrix of its monomials.
 * Pyramids take Bedrosian's rational functions (1992), which match both kinds of neighbour.
 * Immutable. Do not reorder the arithmetic: the quadrature points of random fields come from it,
 * and stored runs depend on their every bit.
 */
public final class LagrangeBasis {
  private static final String CUBE_EDGES = "01 12 23 30 45 56 67 74 04 15 26 37";
  private static final String WEDGE_EDGES = "01 12 20 34 45 53 03 14 25";

  /** The powers of x, y, z and 1 / (1 - z) in each monomial. */
  private final List<int[]> monomials = new ArrayList<>();

  /** By monomial and node. */
  private final double[][] coefficients;

  /** The basis of a type with a fixed number of nodes. */
  public LagrangeBasis(CellType type) {
    int order = type == type.linear() ? 1 : 2;
    for (int code = 0; code < 27; code++) {
      int[] p = {code % 3, code / 3 % 3, code / 9, 0};
      int[] sorted = {p[0], p[1], p[2]};
      Arrays.sort(sorted);
      boolean fits = Arrays.stream(p, type.dimension(), 3).allMatch(power -> power == 0);
      boolean serendipity = sorted[1] < 2;
      boolean belongs =
          switch (type) {
            case QUADRILATERAL, HEXAHEDRON, QUADRILATERAL9, HEXAHEDRON27 -> sorted[2] <= order;
            case QUADRILATERAL8, HEXAHEDRON20 -> serendipity;
            case WEDGE, WEDGE18 -> p[0] + p[1] <= order && p[2] <= order;
            case WEDGE15 -> p[0] + p[1] <= 2 && p[0] + p[1] + p[2] <= 3;
            default -> p[0] + p[1] + p[2] <= order;
          };
      if (fits && belongs) {
        monomials.add(p);
      }
      if (type.linear() == CellType.PYRAMID && p[2] == 0) {
        if (p[0] > 0 && p[1] > 0 && p[0] + p[1] <= order + 1) {
          monomials.add(new int[] {p[0], p[1], 0, 1});
        }
      }
    }
    double[][] vandermonde =
        Arrays.stream(nodes(type)).map(x -> monomials(x)).toArray(double[][]::new);
    coefficients =
        new LUDecomposition(new Array2DRowRealMatrix(vandermonde, false))
            .getSolver()
            .getInverse()
            .getData();
  }

  /** The reference coordinates of the nodes, in VTK's order. */
  public static double[][] nodes(CellType type) {
    String corners =
        switch (type.linear()) {
          case TRIANGLE, TETRAHEDRON -> "000 100 010 001";
          case WEDGE -> "000 100 010 001 101 011";
          case PYRAMID -> "000 100 110 010 001";
          default -> "000 100 110 010 001 101 111 011";
        };
    int[][] parents = parents(type);
    double[][] nodes = new double[type.nodes()][3];
    for (int i = 0; i < nodes.length; i++) {
      for (int corner : parents[i]) {
        for (int axis = 0; axis < 3; axis++) {
          nodes[i][axis] += (corners.charAt(4 * corner + axis) - '0') / (double) parents[i].length;
        }
      }
    }
    return nodes;
  }

  /** The corners of which each node is the centre. */
  public static int[][] parents(CellType type) {
    String[] centres =
        (switch (type.linear()) {
              case QUADRILATERAL -> "01 12 23 30 0123";
              case HEXAHEDRON -> CUBE_EDGES + " 0347 1256 0145 2367 0123 4567 01234567";
              case WEDGE -> WEDGE_EDGES + " 0134 1245 0235";
              case PYRAMID -> "01 12 23 30 04 14 24 34";
              default -> "01 12 20 03 13 23";
            })
            .split(" ");
    return IntStream.range(0, type.nodes())
        .mapToObj(
            i ->
                i < type.corners()
                    ? new int[] {i}
                    : centres[i - type.corners()].chars().map(digit -> digit - '0').toArray())
        .toArray(int[][]::new);
  }

  /** Each shape function at a point, or for an axis from 0 its derivative along that axis. */
  public double[] at(double[] x, int axis) {
    double[] shapes = new double[coefficients.length];
    for (int m = 0; m < shapes.length; m++) {
      double value = monomial(monomials.get(m), x, axis);
      for (int node = 0; value != 0 && node < shapes.length; node++) {
        shapes[node] += value * coefficients[m][node];
      }
    }
    return shapes;
  }

  private double[] monomials(double[] x) {
    return monomials.stream().mapToDouble(powers -> monomial(powers, x, -1)).toArray();
  }

  private static double monomial(int[] powers, double[] x, int axis) {
    double value = 1;
    for (int a = 0; a < 3; a++) {
      value *= a == axis ? powers[a] * power(x[a], powers[a] - 1) : power(x[a], powers[a]);
    }
    if (powers[3] == 0) {
      return value;
    }
    double height = 1 - x[2];
    if (height == 0) {
      return 0;
    }
    return axis == 2 ? monomial(powers, x, -1) / height : value / height;
  }

  private static double power(double x, int exponent) {
    return exponent <= 0 ? 1 : exponent == 1 ? x : x * x;
  }
}
