package org.quantifield.fem.internal.field;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CosineTest {
  /** Two roundings of the angle, and those of the table's own angles, which reach 2π. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 7, 700, 1e6})
  void agreesWithTheLibrary(double reach) {
    for (double angle : new Random(1).doubles(20_000, -reach, reach).toArray()) {
      assertEquals(
          StrictMath.cos(angle), Cosine.of(angle), 2 * Math.ulp(angle) + Math.ulp(2 * Math.PI));
    }
  }
}
