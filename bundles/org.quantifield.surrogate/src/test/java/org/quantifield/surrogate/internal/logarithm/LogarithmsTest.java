package org.quantifield.surrogate.internal.logarithm;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.surrogate.internal.Modes;
import org.quantifield.surrogate.internal.Responses;
import org.quantifield.surrogate.internal.Snapshots;

/** Which outputs have a logarithm, and the few entries that stand for a large one. */
class LogarithmsTest {

  private static Signs signs(double[]... runs) {
    return new Signs(Snapshots.of(runs), Parallel.SERIAL);
  }

  @Property(seed = "1", tries = 20)
  void exponentialsGiveTheRunsBack(@ForAll boolean negative, @ForAll long seed) {
    Random random = new Random(seed);
    int sign = negative ? -1 : 1;
    double[][] runs = new double[6][];
    // A fixed boundary at 0, one with rounding errors, one at 20, and two entries that span
    // decades.
    Arrays.setAll(
        runs,
        run ->
            new double[] {
              0,
              1e-30 * random.nextGaussian(),
              sign * 20,
              sign * Math.exp(3 * random.nextGaussian()),
              sign * 1e-12 * Math.exp(random.nextGaussian())
            });
    Signs signs = signs(runs);
    assertTrue(signs.hasLogarithm());
    Exponentials exponentials = Exponentials.of(signs.logarithms().factors(), new double[0]);
    double[][] mixing = Dense.identity(runs.length);
    for (int run = 0; run < runs.length; run++) {
      double[] values =
          exponentials.expand(new Modes(signs.logarithms(), mixing), mixing[run], Parallel.SERIAL);
      assertEquals(0, values[1], 1e-29);
      assertArrayEquals(new double[] {0, sign * 20}, new double[] {values[0], values[2]}, 0);
      // Some roundings of an exponent of up to 20.
      assertEquals(1, values[3] / runs[run][3], 1e-13);
      assertEquals(1, values[4] / runs[run][4], 1e-13);
    }
  }

  @Test
  void anEntryThatIsZeroInOnlySomeRunsHasNone() {
    Signs contact = signs(new double[] {5, 1}, new double[] {6, 0}, new double[] {7, 2});
    assertTrue(contact.isOneSided());
    assertFalse(contact.hasLogarithm());
    assertEquals(new Signs.Value(1, 1, 0), contact.obstacle());
    assertFalse(signs(new double[] {5, -1}, new double[] {6, -2}).hasLogarithm());
  }

  /**
   * Priority sampling of k entries has a relative variance of at most 1 / (k - 1): 3 % of a norm
   * for 256.
   */
  @Test
  void aSampleKeepsTheNormOfAFieldWithANarrowPeak() {
    double[][] runs = new double[2][50_000];
    for (int i = 0; i < runs[0].length; i++) {
      runs[0][i] = 1;
      runs[1][i] = 1 + 2 * (i / 3 == 7000 ? 100 : Math.abs(Math.sin(i)));
    }
    double[] weights = runs[0];
    double spread = Responses.spread(runs);
    assertEquals(
        spread,
        EntrySample.of(signs(runs), () -> weights).orElseThrow().spread(),
        3 * 0.03 * spread);
  }
}
