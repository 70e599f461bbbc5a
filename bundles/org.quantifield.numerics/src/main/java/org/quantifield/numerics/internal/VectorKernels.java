package org.quantifield.numerics.internal;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The inner loops with the Vector API. They multiply and add separately, so that a product has the
 * same bits as in the scalar code, and a design the same points, on every processor.
 */
final class VectorKernels extends ScalarKernels {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  // A strip of b this deep stays in the first-level cache while all rows pass over it.
  private static final int DEPTH = 128;
  // So many rows of a and c stay in the second-level cache while all strips pass over them.
  private static final int HEIGHT = 128;

  // So many columns are done sooner one by one than as a whole tile.
  private static final int FEW_COLUMNS = 2;
  private static final ScalarKernels INSTANCE = new VectorKernels();

  /** Hides this class from the verifier of callers, which may run without the Vector API. */
  static ScalarKernels get() {
    return INSTANCE;
  }

  /** The doubles in a vector of this processor. */
  static int lanes() {
    return LANES;
  }

  @Override
  double dot(double[] a, double[] b, int count) {
    if (count < 4 * SUMS || LANES != SUMS && LANES != SUMS / 2) {
      return super.dot(a, b, count);
    }
    DoubleVector low = DoubleVector.zero(SPECIES);
    DoubleVector high = low;
    int i = 0;
    for (; i <= count - SUMS; i += SUMS) {
      low =
          low.add(DoubleVector.fromArray(SPECIES, a, i).mul(DoubleVector.fromArray(SPECIES, b, i)));
      if (LANES < SUMS) {
        high =
            high.add(
                DoubleVector.fromArray(SPECIES, a, i + LANES)
                    .mul(DoubleVector.fromArray(SPECIES, b, i + LANES)));
      }
    }
    // reduceLanes may add in any order, and does so differently once compiled.
    double[] sums = new double[SUMS];
    low.intoArray(sums, 0);
    if (LANES < SUMS) {
      high.intoArray(sums, LANES);
    }
    double first = sums[0] + sums[1] + (sums[2] + sums[3]);
    return addRest(a, b, i, count, first + (sums[4] + sums[5] + (sums[6] + sums[7])));
  }

  @Override
  void multiplyAdd(
      double[][] a, double[][] b, double[][] c, int rows, int inner, int from, int to) {
    for (int top = 0; top < rows; top += HEIGHT) {
      int bottom = Math.min(rows, top + HEIGHT);
      multiplyRows(
          Arrays.copyOfRange(a, top, bottom),
          b,
          Arrays.copyOfRange(c, top, bottom),
          inner,
          from,
          to);
    }
  }

  private void multiplyRows(double[][] a, double[][] b, double[][] c, int inner, int from, int to) {
    int rows = a.length;
    int tiledRows = rows - rows % 4;
    int tiled = to - (to - from) % (2 * LANES);
    boolean overlaps = tiled > from && to - tiled > FEW_COLUMNS;
    double[][] kept = new double[overlaps ? 4 : 0][tiled + 2 * LANES - to];
    for (int k = 0; k < inner; k += DEPTH) {
      int end = Math.min(inner, k + DEPTH);
      for (int j = from; j < tiled; j += 2 * LANES) {
        for (int i = 0; i < tiledRows; i += 4) {
          tile(a, b, c, i, j, k, end);
        }
      }
      for (int i = 0; i < tiledRows && tiled < to; i += 4) {
        if (overlaps) {
          lastTile(a, b, c, i, to - 2 * LANES, k, end, kept);
        } else {
          for (int j = tiled; j < to; j++) {
            column(a, b, c, i, j, k, end);
          }
        }
      }
    }
    super.multiplyAdd(
        Arrays.copyOfRange(a, tiledRows, rows),
        b,
        Arrays.copyOfRange(c, tiledRows, rows),
        rows - tiledRows,
        inner,
        from,
        to);
  }

  @Override
  void exp(double factor, double[] x, int from, int to, double largest) {
    int i = from;
    for (; i <= to - LANES; i += LANES) {
      DoubleVector exponent =
          DoubleVector.fromArray(SPECIES, x, i).min(largest).max(LEAST_EXPONENT);
      DoubleVector rounded = exponent.mul(LOG2_E).add(ROUNDER);
      DoubleVector whole = rounded.sub(ROUNDER);
      DoubleVector rest = exponent.sub(whole.mul(LOG_2_HEAD)).sub(whole.mul(LOG_2_TAIL));
      DoubleVector square = rest.mul(rest);
      DoubleVector even = DoubleVector.broadcast(SPECIES, TAYLOR[0]);
      DoubleVector odd = DoubleVector.zero(SPECIES);
      for (int k = 1; k < TAYLOR.length; k += 2) {
        odd = odd.mul(square).add(TAYLOR[k]);
        even = even.mul(square).add(TAYLOR[k + 1]);
      }
      DoubleVector power =
          rounded.reinterpretAsLongs().lanewise(VectorOperators.LSHL, 52).reinterpretAsDoubles();
      even.add(odd.mul(rest)).mul(power).mul(factor).intoArray(x, i);
    }
    super.exp(factor, x, i, to, largest);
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

  /** A tile whose first columns belong to the tile before, and so get their values back. */
  private static void lastTile(
      double[][] a, double[][] b, double[][] c, int i, int j, int from, int to, double[][] kept) {
    for (int row = 0; row < 4; row++) {
      System.arraycopy(c[i + row], j, kept[row], 0, kept[row].length);
    }
    tile(a, b, c, i, j, from, to);
    for (int row = 0; row < 4; row++) {
      System.arraycopy(kept[row], 0, c[i + row], j, kept[row].length);
    }
  }

  /** Four rows of one column of c. */
  private static void column(
      double[][] a, double[][] b, double[][] c, int i, int j, int from, int to) {
    double[] a0 = a[i];
    double[] a1 = a[i + 1];
    double[] a2 = a[i + 2];
    double[] a3 = a[i + 3];
    double sum0 = c[i][j];
    double sum1 = c[i + 1][j];
    double sum2 = c[i + 2][j];
    double sum3 = c[i + 3][j];
    for (int k = from; k < to; k++) {
      double value = b[k][j];
      sum0 += value * a0[k];
      sum1 += value * a1[k];
      sum2 += value * a2[k];
      sum3 += value * a3[k];
    }
    c[i][j] = sum0;
    c[i + 1][j] = sum1;
    c[i + 2][j] = sum2;
    c[i + 3][j] = sum3;
  }
}
