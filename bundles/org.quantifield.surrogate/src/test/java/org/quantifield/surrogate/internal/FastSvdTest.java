package org.quantifield.surrogate.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quantifield.core.Progress;
import org.quantifield.numerics.internal.Decompositions;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;

/** The blockwise decomposition against EJML's direct one. */
class FastSvdTest {
  /** Runs about a large offset, whose singular values fall by halves. */
  private static double[][] runs(int count, int size, int rank) {
    Random random = new Random(count);
    double[][] rows = new double[count][size];
    for (int k = 0; k < rank; k++) {
      double[] mode = random.doubles(size, -1, 1).toArray();
      for (double[] row : rows) {
        Dense.add(random.nextGaussian() * Math.pow(0.5, k), mode, row);
      }
    }
    Arrays.stream(rows).forEach(row -> Arrays.setAll(row, i -> row[i] + 300));
    return rows;
  }

  @ParameterizedTest
  @CsvSource({"13,9000,12", "40,7,7", "1100,60,15", "5,1,1"})
  void findsTheSingularValuesOfTheDeviations(int count, int size, int rank) {
    double[][] rows = runs(count, size, rank);
    FastSvd svd = FastSvd.of(Snapshots.of(rows), new Parallel(3, Progress.NONE));
    double[][] deviations = Deviations.read(Snapshots.of(rows), 0, size).rows();
    double[] expected = Arrays.copyOf(Decompositions.svd(deviations).values(), rank);
    // The Gram matrix resolves about 1e-8 of the largest value.
    assertArrayEquals(expected, svd.values(), 1e-8 * expected[0]);
    assertArrayEquals(svd.vectors(), FastSvd.of(Snapshots.of(rows), Parallel.SERIAL).vectors());

    double[][] mixing = Arrays.copyOf(svd.vectors(), rank / 2);
    double[][] rebuilt =
        Dense.multiply(Dense.transpose(mixing, count), Dense.multiply(mixing, deviations), size);
    double error =
        Math.sqrt(Dense.squares(Dense.subtract(rebuilt, deviations)) / Dense.squares(deviations));
    assertEquals(error, FastSvd.errorCurve(svd.values())[rank / 2], 1e-8);
    assertEquals(rank / 2, svd.rank(1.001 * error));
  }

  @Test
  void runsThatDifferByRoundingHaveNoRank() {
    double[][] rows = {{192.53, 0}, {Math.nextUp(192.53), 0}, {Math.nextDown(192.53), 0}};
    assertEquals(0, FastSvd.of(Snapshots.of(rows), Parallel.SERIAL).rank(0));
  }
}
