package org.quantifield.report.internal.render;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quantifield.mesh.CellType;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;

/** A row of unit cubes, with every choice of hidden ones. */
class HiddenCellsTest {
  private static final int CUBES = 7;

  private static Mesh row() {
    int[][] square = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};
    double[] points =
        IntStream.range(0, 4 * (CUBES + 1))
            .flatMap(node -> IntStream.of(square[node % 4][0], square[node % 4][1], node / 4))
            .asDoubleStream()
            .toArray();
    return new Mesh(
        points,
        Collections.nCopies(CUBES, CellType.HEXAHEDRON).toArray(CellType[]::new),
        IntStream.rangeClosed(0, CUBES).map(cube -> 8 * cube).toArray(),
        IntStream.range(0, CUBES)
            .flatMap(cube -> IntStream.range(4 * cube, 4 * cube + 8))
            .toArray(),
        Map.of());
  }

  /** Each cube that stays has four sides, and each stretch of them two ends. */
  @Test
  void theirNeighboursAreClosedAndTheirValuesLeftOut() {
    Surface whole = Surface.of(row());
    Field ones =
        new Field(
            "one", Location.NODE, DoubleStream.generate(() -> 1).limit(4 * (CUBES + 1)).toArray());
    for (long bits = 0; bits < 1 << CUBES; bits++) {
      BitSet hidden = BitSet.valueOf(new long[] {bits});
      int cubes = CUBES - hidden.cardinality();
      long stretches =
          IntStream.range(0, CUBES)
              .filter(cube -> !hidden.get(cube) && (cube == 0 || hidden.get(cube - 1)))
              .count();
      Surface rest = whole.without(hidden);
      assertEquals(2 * (4 * cubes + 2 * stretches), rest.triangleCount());
      assertEquals(
          4 * (cubes + stretches),
          Arrays.stream(rest.unhidden(ones)).filter(Double::isFinite).count());
      // The middle of the row lies in the fourth cube.
      assertEquals(
          hidden.get(3),
          rest.cut(CutPlane.across(2, 0.5, false)).triangleCount() == rest.triangleCount());
    }
  }
}
