package org.quantifield.simulation.internal.store;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.quantifield.distributions.Distribution;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.internal.RunStatus;

/** Points are found again despite rounding, and only then. */
class EarlierPointsTest {
  private final EarlierPoints earlier =
      new EarlierPoints(
          List.of(new Parameter("a", -1, 1), new Parameter("b", 0, 2e11)),
          Stream.of(Map.of("a", 1e-17, "b", 1e11), Map.of("a", 0.5), Map.<String, Double>of())
              .map(point -> new RunStatus(point, RunStatus.State.DONE, 1, "", Optional.empty()))
              .toList());

  @Test
  void roundingIsForgiven() {
    assertArrayEquals(
        new double[] {1e-17, 1e11}, earlier.match(new double[] {-2e-17, Math.nextUp(1e11)}));
  }

  @Test
  void smallValuesOfALogUniformParameterStayApart() {
    EarlierPoints decades =
        new EarlierPoints(
            List.of(new Parameter("k", Distribution.logUniform(1e-20, 1))),
            List.of(
                new RunStatus(Map.of("k", 1e-20), RunStatus.State.DONE, 1, "", Optional.empty())));
    assertEquals(1e-15, decades.match(new double[] {1e-15})[0]);
    assertEquals(1e-20, decades.match(new double[] {Math.nextUp(1e-20)})[0]);
  }

  @Test
  void otherPointsStayAsTheyAre() {
    for (double[] point : new double[][] {{1e-11, 1e11}, {0, 1e11 + 1}, {0.5, 0}}) {
      assertArrayEquals(point, earlier.match(point));
    }
  }
}
