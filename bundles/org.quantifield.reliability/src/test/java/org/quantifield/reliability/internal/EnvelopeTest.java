package org.quantifield.reliability.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.quantifield.numerics.internal.Dense;

class EnvelopeTest {
  /** The reference is the plain loop; the two differ only in the order of their sums. */
  @Property(seed = "1", tries = 60)
  void theLargestEntryIsThatOfThePlainLoop(
      @ForAll @IntRange(min = 1, max = 600) int size,
      @ForAll @IntRange(max = 20) int rank,
      @ForAll boolean smooth,
      @ForAll long seed) {
    Random random = new Random(seed);
    double[] offsets =
        IntStream.range(0, size)
            .mapToDouble(
                i -> smooth ? Math.min(0.5, Math.sin(9.0 * i / size)) : random.nextGaussian())
            .toArray();
    double[][] loadings = new double[size][rank];
    for (int i = 0; i < size; i++) {
      for (int k = 0; k < rank; k++) {
        loadings[i][k] = (smooth ? Math.cos(3.0 * k * i / size) : random.nextGaussian()) / (1 + k);
      }
    }
    double[] errors = random.doubles(size).toArray();
    double[][] samples =
        Stream.generate(() -> random.doubles(rank).toArray()).limit(8).toArray(double[][]::new);
    Envelope envelope = new Envelope(offsets, Dense.copy(loadings), errors, samples);
    for (double shift : new double[] {0, 2, -2}) {
      // Far outside the typical coefficients.
      double[] coefficients = random.doubles(rank, -5, 5).toArray();
      double[] values =
          IntStream.range(0, size)
              .mapToDouble(
                  i -> offsets[i] + shift * errors[i] + Dense.dot(loadings[i], coefficients))
              .toArray();
      Envelope.Peak peak = envelope.peak(coefficients, shift);
      assertEquals(Arrays.stream(values).max().orElseThrow(), peak.value(), 1e-11);
      assertEquals(values[peak.entry()], peak.value(), 1e-11);
    }
  }
}
