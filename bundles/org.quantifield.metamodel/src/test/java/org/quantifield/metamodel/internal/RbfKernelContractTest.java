package org.quantifield.metamodel.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.quantifield.metamodel.RbfKernel;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.surrogate.internal.Coefficients;

/** What every registered kernel must do. */
class RbfKernelContractTest {
  static Set<String> ids() {
    return Kernels.POINT.byId().keySet();
  }

  /** Table 1 of Steffes-lai, Rosseel and Clees, at r = 3 and c = 4. */
  @Test
  void thePapersKernelsHaveTheirFormulas() {
    Map.of(
            "linear",
            3.0,
            "thin-plate",
            9 * Math.log(3),
            "gaussian",
            Math.exp(-9.0 / 16),
            "multiquadric",
            5.0,
            "triharmonic",
            27.0,
            "inverse-multiquadric",
            0.2)
        .forEach(
            (id, value) ->
                assertEquals(value, NamedKernel.of(id).function().value(3, 4), 1e-14, id));
  }

  @ParameterizedTest
  @MethodSource("ids")
  void isFiniteAndKnowsItsSlopeAndShape(String id) {
    assertFalse(Kernels.POINT.byId().get(id).attribute("description").isBlank());
    RbfKernel kernel = NamedKernel.of(id).function();
    assertEquals(kernel.value(1e-12, 2), kernel.value(0, 2), 1e-9);
    RbfKernel byDifferences = kernel::value;
    for (double r : new double[] {0.1, 1, 3}) {
      assertEquals(
          byDifferences.slope(r, 2), kernel.slope(r, 2), 1e-6); // The step squared, times r³.
    }
    assertEquals(kernel.hasShape(), kernel.value(1.5, 2) != kernel.value(1.5, 3));
  }

  @ParameterizedTest
  @MethodSource("ids")
  void interpolatesWithEveryTrendAndIsDefiniteWithALinearOne(String id) {
    List<double[]> points = RbfSystemTest.points(30, 3);
    double[][] values = RbfSystemTest.values(points, z -> Math.sin(z[0] * z[1]) + z[2]);
    for (Trend trend : Trend.values()) {
      RbfSystem system = RbfSystemTest.system(id, trend, points);
      double[][] found = Coefficients.fit(system, values).at(Dense.of(points), Parallel.SERIAL);
      assertArrayEquals(Dense.transpose(values)[0], Dense.transpose(found)[0], 1e-10, trend.name());
      assertTrue(trend.size(3) < Trend.LINEAR.size(3) || system.definite().isPresent());
    }
  }
}
