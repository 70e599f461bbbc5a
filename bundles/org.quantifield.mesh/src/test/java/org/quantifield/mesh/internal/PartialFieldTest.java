package org.quantifield.mesh.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quantifield.mesh.CellType;
import org.quantifield.mesh.Mesh;

class PartialFieldTest {
  /** The reference triangle of second order. */
  private static final Mesh TRIANGLE =
      new Mesh(
          Arrays.stream(LagrangeBasis.nodes(CellType.TRIANGLE6))
              .flatMapToDouble(Arrays::stream)
              .toArray(),
          new CellType[] {CellType.TRIANGLE6},
          new int[] {0, 6},
          IntStream.range(0, 6).toArray(),
          Map.of());

  private static Optional<Double> valueAt(double x, double y, double... values) {
    return new Locator(TRIANGLE)
        .locate(new double[] {x, y})
        .orElseThrow()
        .restrictedTo(node -> !Double.isNaN(values[node]), TRIANGLE)
        .map(probe -> probe.interpolate(values));
  }

  @Test
  void fieldOnAnEdgeHasValuesOnThatEdgeOnly() {
    double[] squares = {0, 1, Double.NaN, 0.25, Double.NaN, Double.NaN};
    assertEquals(0.09, valueAt(0.3, 0, squares).orElseThrow(), 1e-14);
    assertTrue(valueAt(0.3, 0.3, squares).isEmpty());
  }

  @Test
  void fieldOnTheCornersIsLinear() {
    assertEquals(
        0.2 + 3,
        valueAt(0.2, 0.3, 0, 1, 10, Double.NaN, Double.NaN, Double.NaN).orElseThrow(),
        1e-14);
  }
}
