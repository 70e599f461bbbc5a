package org.quantifield.numerics.internal;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The inner loops with the Vector API. They multiply and add separately: a fused operation is
 * hundreds of times slower where the processor lacks it, and would round unlike the scalar code.
 */
final class VectorKernels extends ScalarKernels {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  // A strip of b this deep stays in the first-level cache while all rows pass over it.
  private static final int DEPTH = 128;

  /** Hides this class from the verifier of callers, which may run without the Vector API. */
  static ScalarKernels create() {
    return new VectorKernels();
  }

  @Override
  double dot(double[] a, double[] b, int count) {
    DoubleVector sums = DoubleVector.zero(SPECIES);
    int i = 0;
    for (; i <= count - LANES; i += LANES) {
      sums = sums.add(load(a, i).mul(load(b, i)));
    }
    // reduceLanes may add in any order, and does so differently once compiled.
    double[] lanes = sums.toArray();
    double sum = 0;
    for (double lane : lanes) {
      sum += lane;
    }
    for (; i < count; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  @Override
  void multiplyAdd(double[][] a, double[][] b, double[][] c, int rows, int inner, int columns) {
    int tiledRows = rows - rows % 4;
    int tiledColumns = columns - columns % (2 * LANES);
    for (int k = 0; k < inner; k += DEPTH) {
      for (int j = 0; j < tiledColumns; j += 2 * LANES) {
        for (int i = 0; i < tiledRows; i += 4) {
          tile(a, b, c, i, j, k, Math.min(inner, k + DEPTH));
        }
      }
    }
    multiplyAdd(a, b, c, 0, tiledRows, inner, tiledColumns, columns);
    multiplyAdd(a, b, c, tiledRows, rows, inner, 0, columns);
  }

  /** Four rows by two vectors of c, held in registers. */
  private static void tile(
      double[][] a, double[][] b, double[][] c, int i, int j, int from, int to) {
    double[] a0 = a[i];
    double[] a1 = a[i + 1];
    double[] a2 = a[i + 2];
    double[] a3 = a[i + 3];
    DoubleVector left0 = DoubleVector.fromArray(SPECIES, c[i], j);
    DoubleVector left1 = DoubleVector.fromArray(SPECIES, c[i + 1], j);
    DoubleVector left2 = DoubleVector.fromArray(SPECIES, c[i + 2], j);
    DoubleVector left3 = DoubleVector.fromArray(SPECIES, c[i + 3], j);
    DoubleVector right0 = DoubleVector.fromArray(SPECIES, c[i], j + LANES);
    DoubleVector right1 = DoubleVector.fromArray(SPECIES, c[i + 1], j + LANES);
    DoubleVector right2 = DoubleVector.fromArray(SPECIES, c[i + 2], j + LANES);
    DoubleVector right3 = DoubleVector.fromArray(SPECIES, c[i + 3], j + LANES);
    for (int k = from; k < to; k++) {
      DoubleVector left = DoubleVector.fromArray(SPECIES, b[k], j);
      DoubleVector right = DoubleVector.fromArray(SPECIES, b[k], j + LANES);
      DoubleVector factor = DoubleVector.broadcast(SPECIES, a0[k]);
      left0 = left0.add(left.mul(factor));
      right0 = right0.add(right.mul(factor));
      factor = DoubleVector.broadcast(SPECIES, a1[k]);
      left1 = left1.add(left.mul(factor));
      right1 = right1.add(right.mul(factor));
      factor = DoubleVector.broadcast(SPECIES, a2[k]);
      left2 = left2.add(left.mul(factor));
      right2 = right2.add(right.mul(factor));
      factor = DoubleVector.broadcast(SPECIES, a3[k]);
      left3 = left3.add(left.mul(factor));
      right3 = right3.add(right.mul(factor));
    }
    left0.intoArray(c[i], j);
    left1.intoArray(c[i + 1], j);
    left2.intoArray(c[i + 2], j);
    left3.intoArray(c[i + 3], j);
    right0.intoArray(c[i], j + LANES);
    right1.intoArray(c[i + 1], j + LANES);
    right2.intoArray(c[i + 2], j + LANES);
    right3.intoArray(c[i + 3], j + LANES);
  }

  private static DoubleVector load(double[] values, int index) {
    return DoubleVector.fromArray(SPECIES, values, index);
  }
}
