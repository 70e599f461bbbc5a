package org.quantifield.mesh.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.quantifield.mesh.CellType;

/**
 * A Lagrange reference element: the unit simplex in its first axes times unit intervals in the
 * rest. The shape functions follow from the nodes and the monomials, by inverting the Vandermonde
 * matrix.
 */
final class Shape {
  private static final String QUAD = "000 200 220 020";
  private static final String QUAD_EDGES = " 100 210 120 010";
  private static final String HEX = QUAD + " 002 202 222 022";
  private static final String HEX_EDGES = QUAD_EDGES + " 102 212 122 012 001 201 221 021";
  private static final String WEDGE = "000 200 020 002 202 022";
  private static final String WEDGE_EDGES = " 100 110 010 102 112 012 001 201 021";
  private static final Map<CellType, Shape> SHAPES = new ConcurrentHashMap<>();

  final int dimension;
  private final int simplex;
  private final int[][] powers;
  private final double[][] coefficients;

  /** A quadrature point, with the gradient of each shape function there. */
  record GaussPoint(double weight, double[][] gradients) {}

  final List<GaussPoint> quadrature = new ArrayList<>();

  /** The shape of a cell with a fixed number of nodes, other than a pyramid. */
  static Shape of(CellType type) {
    Shape known = SHAPES.get(type);
    return known != null ? known : SHAPES.computeIfAbsent(type, Shape::new);
  }

  /** The nodes in VTK's order, each as three digits that count half edges. */
  private static String nodes(CellType type) {
    return switch (type.linear()) {
      case LINE -> "000 200 100";
      case TRIANGLE -> "000 200 020 100 110 010";
      case QUADRILATERAL -> QUAD + QUAD_EDGES + " 110";
      case TETRAHEDRON -> "000 200 020 002 100 110 010 001 101 011";
      case HEXAHEDRON -> HEX + HEX_EDGES + " 011 211 101 121 110 112 111";
      case WEDGE -> WEDGE + WEDGE_EDGES + " 101 111 011";
      default -> "000";
    };
  }

  private Shape(CellType type) {
    dimension = type.dimension();
    simplex =
        switch (type.linear()) {
          case TRIANGLE, WEDGE -> 2;
          case TETRAHEDRON -> 3;
          default -> Math.min(dimension, 1);
        };
    int order = type.nodes() == type.corners() ? 1 : 2;
    // Serendipity elements lack the monomials that are quadratic in two factors of the element.
    powers =
        IntStream.range(0, 27)
            .mapToObj(i -> new int[] {i % 3, i / 3 % 3, i / 9})
            .filter(power -> Arrays.stream(power, dimension, 3).sum() == 0)
            .filter(power -> degrees(power).allMatch(degree -> degree <= order))
            .sorted(Comparator.comparingLong(power -> degrees(power).filter(d -> d == 2).count()))
            .limit(type.nodes())
            .toArray(int[][]::new);
    String[] nodes = nodes(type).split(" ");
    double[][] vandermonde = new double[powers.length][powers.length];
    for (int node = 0; node < powers.length; node++) {
      double[] at = nodes[node].chars().mapToDouble(digit -> (digit - '0') / 2.0).toArray();
      for (int m = 0; m < powers.length; m++) {
        vandermonde[m][node] = monomial(powers[m], at, -1);
      }
    }
    coefficients = MatrixUtils.inverse(MatrixUtils.createRealMatrix(vandermonde)).getData();
    for (double[] row : coefficients) {
      Arrays.setAll(row, m -> Math.rint(row[m])); // All are whole numbers.
    }
    addQuadrature(order == 1 && simplex == dimension);
  }

  private IntStream degrees(int[] power) {
    return IntStream.concat(
        IntStream.of(Arrays.stream(power, 0, simplex).sum()), Arrays.stream(power, simplex, 3));
  }

  /** Three Gauss points an axis, collapsed onto the simplex (Duffy); one if the map is affine. */
  private void addQuadrature(boolean affine) {
    if (affine) {
      double volume = dimension == 3 ? 1 / 6.0 : dimension == 2 ? 0.5 : 1;
      quadrature.add(new GaussPoint(volume, gradients(centre())));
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
      quadrature.add(new GaussPoint(weight, gradients(at)));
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
    return evaluate(at, -1);
  }

  /** The derivative of each shape function, by reference axis. */
  double[][] gradients(double[] at) {
    double[][] gradients = new double[dimension][];
    Arrays.setAll(gradients, axis -> evaluate(at, axis));
    return gradients;
  }

  private double[] evaluate(double[] at, int derivative) {
    double[] result = new double[powers.length];
    for (int m = 0; m < powers.length; m++) {
      double value = monomial(powers[m], at, derivative);
      for (int node = 0; value != 0 && node < powers.length; node++) {
        result[node] += coefficients[node][m] * value;
      }
    }
    return result;
  }

  private static double monomial(int[] power, double[] at, int derivative) {
    double value = derivative < 0 ? 1 : power[derivative];
    for (int axis = 0; axis < 3; axis++) {
      for (int k = axis == derivative ? 1 : 0; k < power[axis]; k++) {
        value *= at[axis];
      }
    }
    return value;
  }
}
