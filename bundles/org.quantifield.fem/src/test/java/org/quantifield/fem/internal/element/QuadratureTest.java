package org.quantifield.fem.internal.element;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quantifield.mesh.CellType;

/** The rules against integrals in closed form. */
class QuadratureTest {
  private static double factorial(int n) {
    return n == 0 ? 1 : n * factorial(n - 1);
  }

  /** The integral of a monomial over the unit simplex, by Dirichlet's formula. */
  private static double simplex(int... powers) {
    double product =
        Arrays.stream(powers).mapToDouble(power -> factorial(power)).reduce(1, (a, b) -> a * b);
    return product / factorial(Arrays.stream(powers).sum() + powers.length);
  }

  @ParameterizedTest
  @EnumSource(
      value = CellType.class,
      mode = EnumSource.Mode.EXCLUDE,
      names = {"VERTEX", "POLYLINE", "POLYGON", "POLYHEDRON", "TRIANGLE_STRIP"})
  void integratesTwiceTheOrderExactly(CellType type) {
    int degree = type == type.linear() ? 2 : 4;
    for (int code = 0; code < Math.pow(5, type.dimension()); code++) {
      int i = code % 5;
      int j = code / 5 % 5;
      int k = code / 25;
      double expected =
          switch (type.linear()) {
            case TRIANGLE, WEDGE -> simplex(i, j) / (k + 1);
            case TETRAHEDRON -> simplex(i, j, k);
            case PYRAMID -> simplex(k, i + j + 1) * (i + j + 2) / (i + 1) / (j + 1);
            default -> 1.0 / (i + 1) / (j + 1) / (k + 1);
          };
      double sum =
          Quadrature.of(type).stream()
              .mapToDouble(p -> p[3] * Math.pow(p[0], i) * Math.pow(p[1], j) * Math.pow(p[2], k))
              .sum();
      if (i + j + k <= degree) {
        assertEquals(expected, sum, 1e-15, i + " " + j + " " + k);
      }
    }
  }
}
