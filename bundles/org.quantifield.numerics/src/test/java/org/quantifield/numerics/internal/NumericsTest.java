package org.quantifield.numerics.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.quantifield.core.Progress;

/** The kernels against their definitions. Tolerances are a few hundred roundings. */
class NumericsTest {
  private static double[][] random(int rows, int columns, long seed) {
    Random random = new Random(seed);
    return Stream.generate(() -> random.doubles(columns, -1, 1).toArray())
        .limit(rows)
        .toArray(double[][]::new);
  }

  @Property(seed = "7", tries = 60)
  void aRootHasTheSameGramMatrixEvenWithAZeroColumn(
      @ForAll @IntRange(min = 1, max = 12) int rows,
      @ForAll @IntRange(min = 1, max = 6) int columns) {
    double[][] a = random(rows, columns, rows);
    Arrays.stream(a).forEach(row -> row[rows % columns] = 0);
    double[][] root = Decompositions.root(a);
    assertTrue(root.length <= columns);
    assertEquals(0, Dense.squares(Dense.subtract(Dense.gram(root), Dense.gram(a))), 1e-26);
  }

  @Test
  void vectorsAreKeptFromProcessorsWhereTheyCrawl() {
    assertTrue(Simd.vectorsPay("amd64", 4) && Simd.vectorsPay("x86_64", 8));
    assertFalse(
        Simd.vectorsPay("amd64", 2)
            || Simd.vectorsPay("aarch64", 2)
            || Simd.vectorsPay("aarch64", 4));
  }

  @Property(seed = "2", tries = 60)
  void vectorAndScalarProductsAgreeToTheBit(
      @ForAll @IntRange(min = 1, max = 11) int rows,
      @ForAll @IntRange(max = 150) int inner,
      @ForAll @IntRange(min = 1, max = 40) int columns) {
    double[][] a = random(rows, inner, 1);
    double[][] b = random(inner, columns, 2);
    double[][] expected = new double[rows][columns];
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        for (int k = 0; k < inner; k++) {
          expected[i][j] += a[i][k] * b[k][j];
        }
      }
    }
    for (ScalarKernels kernels : List.of(new ScalarKernels(), VectorKernels.get())) {
      double[][] found = new double[rows][columns];
      kernels.multiplyAdd(a, b, found, rows, inner, 0, columns);
      assertArrayEquals(expected, found);
      assertEquals(expected[0][0], kernels.dot(a[0], Dense.transpose(b, 1)[0], inner), 1e-13);
    }
    double[] column = Dense.transpose(b, 1)[0];
    assertEquals(
        new ScalarKernels().dot(a[0], column, inner),
        VectorKernels.get().dot(a[0], column, inner),
        0.0);
  }

  @Property(seed = "4", tries = 40)
  void distancesAreSummedInTheOrderOfTheCoordinates(
      @ForAll @IntRange(max = 9) int dimension, @ForAll @IntRange(max = 50) int count) {
    double[] point = random(1, dimension, 1)[0];
    double[][] others = random(count, dimension, 2);
    assertArrayEquals(
        Arrays.stream(others)
            .mapToDouble(other -> Math.sqrt(Dense.squaredDistance(other, point)))
            .toArray(),
        Dense.distances(point, Dense.transpose(others, dimension), count));
  }

  @Property(seed = "5", tries = 40)
  void exponentialsAreThoseOfTheLibraryAndAgreeToTheBit(
      @ForAll @IntRange(min = 2, max = 70) int count,
      @ForAll @IntRange(min = 1, max = 700) int reach) {
    double[] exponents = Dense.scaled(reach, random(1, count, reach)[0]);
    exponents[0] = 0;
    double[] scalar = exponents.clone();
    double[] vector = exponents.clone();
    new ScalarKernels().exp(-3, scalar, 0, count, 150);
    VectorKernels.get().exp(-3, vector, 0, count, 150);
    assertArrayEquals(scalar, vector);
    assertEquals(-3, scalar[0]);
    for (int i = 0; i < count; i++) {
      assertEquals(-3, scalar[i] / StrictMath.exp(Math.min(150, exponents[i])), 4e-15);
    }
  }

  @Property(seed = "3", tries = 30)
  void choleskyAgreesWithTheEigenvalues(@ForAll @IntRange(min = 1, max = 50) int size) {
    double[][] tall = random(3 * size, size, size);
    double[][] matrix = Dense.multiply(Dense.transpose(tall), tall);
    Cholesky factor = Cholesky.of(matrix, 0).orElseThrow();
    assertEquals(
        Arrays.stream(Decompositions.eigen(matrix).values()).map(Math::log).sum(),
        factor.logDeterminant(),
        1e-10);
    assertEquals(
        0,
        Dense.squares(Dense.subtract(factor.forward(matrix), Dense.transpose(factor.lower()))),
        1e-22);
  }

  /**
   * The matrices have a condition number below 100, and sizes on both sides of a panel and a strip.
   */
  @Property(tries = 25, seed = "1")
  void theInverseFactorInvertsTheMatrix(@ForAll @IntRange(min = 1, max = 150) int size) {
    double[][] tall = random(3 * size, size, size);
    double[][] matrix = Dense.multiply(Dense.transpose(tall), tall);
    double[][] inverseFactor = Cholesky.inverseFactor(Dense.copy(matrix), 0).orElseThrow();
    double[][] lower = Cholesky.of(matrix, 0).orElseThrow().lower();
    assertEquals(
        0,
        Dense.squares(
            Dense.subtract(
                Cholesky.multiplyLower(inverseFactor, lower, size), Dense.identity(size))),
        1e-22);
    assertEquals(
        0,
        Dense.squares(
            Dense.subtract(
                Dense.multiply(Cholesky.inverse(inverseFactor), matrix), Dense.identity(size))),
        1e-22);
    assertTrue(Cholesky.inverseFactor(matrix, -2 * Dense.norm(matrix[size - 1])).isEmpty());
  }

  @Test
  void indefiniteMatrixHasNoFactor() {
    assertTrue(Cholesky.of(new double[][] {{1, 2}, {2, 1}}, 0).isEmpty());
  }

  @Test
  void lbfgsFindsRosenbrocksMinimum() {
    Lbfgs.Objective valley =
        (x, gradient) -> {
          double off = x[1] - x[0] * x[0];
          gradient[0] = -400 * x[0] * off - 2 * (1 - x[0]);
          gradient[1] = 200 * off;
          return 100 * off * off + (1 - x[0]) * (1 - x[0]);
        };
    assertArrayEquals(
        new double[] {1, 1}, Lbfgs.minimise(valley, new double[] {-1.2, 1}, 200, 1e-16), 1e-6);
  }

  @Test
  void parallelLoopKeepsOrderAndPassesOnFaults() {
    Parallel parallel = new Parallel(4, Progress.NONE);
    assertEquals(IntStream.range(0, 100).boxed().toList(), parallel.map(100, i -> i));
    assertThrows(ArithmeticException.class, () -> parallel.map(100, i -> 1 / (i - 70)));
  }
}
