package org.quantifield.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.quantifield.distributions.Choice;
import org.quantifield.distributions.Distribution;
import org.quantifield.distributions.Integers;

/** Scaling leads back to the value, and never to one that the parameter cannot take. */
class ParameterTest {
  @Test
  void everyScaledValueStandsForAValidOne() {
    SplittableRandom random = new SplittableRandom(1);
    for (Distribution distribution :
        List.of(
            Distribution.integers(0, 1),
            Distribution.integers(-7, -4),
            Distribution.integers(-Integers.LIMIT, Integers.LIMIT),
            Distribution.logUniform(1e-100, 1e100),
            Distribution.choice("8", "-2.5", "1e3"),
            new Choice(List.of("c", "a", "d", "b"), 1, 2, 9, 1))) {
      Parameter parameter = new Parameter("p", distribution);
      assertEquals(0, parameter.scale(parameter.centre()));
      for (int trial = 0; trial < 100; trial++) {
        assertTrue(
            parameter.accepts(parameter.unscale(random.nextDouble(-1, 1) * Parameter.REACH)));
        double value = distribution.quantile(random.nextDouble());
        // The logarithm of 1e100 is rounded by 3e-14.
        assertEquals(value, parameter.unscale(parameter.scale(value)), 1e-12 * Math.abs(value));
        assertEquals(value, parameter.parse(parameter.text(value)).orElseThrow());
      }
    }
  }

  @Test
  void theCentreIsGeometricRoundedDownOrTheLikeliest() {
    assertEquals(1e-13, new Parameter("k", Distribution.logUniform(1e-16, 1e-10)).centre());
    assertEquals(5, new Parameter("n", Distribution.integers(4, 7)).centre());
    assertEquals(2, new Parameter("m", new Choice(List.of("a", "c", "b"), 1, 2, 2)).centre());
  }

  /** The moments are the textbook's: (b - a) / ln(b / a), (n² - 1) / 12, and sums. */
  @Test
  void theDistributionsHaveTheirClosedForms() {
    Distribution decades = Distribution.logUniform(1, 100);
    assertEquals(10, decades.quantile(0.5), 1e-14);
    assertEquals(0.5, decades.cumulative(10), 1e-15);
    assertEquals(
        Math.sqrt(9999 / (2 * Math.log(100)) - Math.pow(99 / Math.log(100), 2)),
        decades.std(),
        1e-12);
    assertEquals(1e-9 / Math.sqrt(12), Distribution.logUniform(1, 1 + 1e-9).std(), 1e-15);
    assertEquals(Math.sqrt(35 / 12.0), Distribution.integers(1, 6).std(), 1e-15);
    assertEquals(0.5, Distribution.integers(1, 6).cumulative(3.7));
    Distribution sizes = new Choice(List.of("8", "2"), 1, 3);
    assertEquals(3.5, sizes.mean());
    assertEquals(List.of(2.0, 8.0), List.of(sizes.quantile(0.75), sizes.quantile(0.76)));
  }
}
