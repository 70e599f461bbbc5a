package org.quantifield.statistics.internal.scan;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.quantifield.statistics.internal.p2.P2;

/** The passes with the Vector API. */
public final class VectorScans extends ScalarScans {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  // Shorter spans are quicker without vectors.
  private static final int MIN_COUNT_LENGTH = 32;

  // In shorter spans too many values lie inside a bracket for a test of whole vectors to pay.
  private static final int MIN_COLLECT_LENGTH = 2000;

  private static final ScalarScans INSTANCE = new VectorScans();

  /** Hides this class from the verifier of callers, which may run without the Vector API. */
  public static ScalarScans get() {
    return INSTANCE;
  }

  @Override
  public void sums(double[] x, int from, int to, double shift, double[] result) {

    if (LANES != 4) {
      super.sums(x, from, to, shift, result);
      return;
    }
    DoubleVector sums = DoubleVector.zero(SPECIES);
    DoubleVector squares = DoubleVector.zero(SPECIES);
    int i = from;
    for (; i <= to - 4; i += 4) {
      DoubleVector value = DoubleVector.fromArray(SPECIES, x, i).sub(shift);
      sums = sums.add(value);
      squares = squares.add(value.mul(value));
    }
    // reduceLanes may add in any order, and does so differently once compiled.
    double[] lanes = new double[8];
    sums.intoArray(lanes, 0);
    squares.intoArray(lanes, 4);
    finishSums(x, i, to, shift, lanes, result);
  }

  @Override
  public int countAbove(double[] x, int from, int to, double limit) {
    if (to - from < MIN_COUNT_LENGTH) {
      return super.countAbove(x, from, to, limit);
    }
    DoubleVector zero = DoubleVector.zero(SPECIES);
    DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
    DoubleVector counts = zero;
    int i = from;
    for (; i <= to - LANES; i += LANES) {
      DoubleVector value = DoubleVector.fromArray(SPECIES, x, i);
      counts = counts.add(zero.blend(one, value.compare(VectorOperators.GT, limit)));
    }
    return (int) counts.reduceLanes(VectorOperators.ADD) + super.countAbove(x, i, to, limit);
  }

  @Override
  public int collect(
      double[] x, int from, int to, double low, double high, double[] target, int length) {
    if (to - from < MIN_COLLECT_LENGTH) {
      return super.collect(x, from, to, low, high, target, length);
    }
    int end = length;
    int i = from;
    for (; i <= to - LANES; i += LANES) {
      DoubleVector value = DoubleVector.fromArray(SPECIES, x, i);
      VectorMask<Double> inside =
          value.compare(VectorOperators.GT, low).and(value.compare(VectorOperators.LE, high));
      if (inside.anyTrue()) {
        end = super.collect(x, i, i + LANES, low, high, target, end);
      }
    }
    return super.collect(x, i, to, low, high, target, end);
  }

  @Override
  public void addModes(
      double[] coefficients, int first, int count, double[] loadings, double[] target) {
    for (int k = 0; k < count; k++) {
      int at = (first + k) * PANEL;
      DoubleVector c0 = DoubleVector.broadcast(SPECIES, coefficients[at]);
      DoubleVector c1 = DoubleVector.broadcast(SPECIES, coefficients[at + 1]);
      DoubleVector c2 = DoubleVector.broadcast(SPECIES, coefficients[at + 2]);
      DoubleVector c3 = DoubleVector.broadcast(SPECIES, coefficients[at + 3]);
      DoubleVector c4 = DoubleVector.broadcast(SPECIES, coefficients[at + 4]);
      DoubleVector c5 = DoubleVector.broadcast(SPECIES, coefficients[at + 5]);
      DoubleVector c6 = DoubleVector.broadcast(SPECIES, coefficients[at + 6]);
      DoubleVector c7 = DoubleVector.broadcast(SPECIES, coefficients[at + 7]);

      for (int i = 0; i < P2.WIDTH; i += LANES) {
        DoubleVector sum = DoubleVector.fromArray(SPECIES, target, k * P2.WIDTH + i);
        sum = DoubleVector.fromArray(SPECIES, loadings, i).mul(c0).add(sum);
        sum = DoubleVector.fromArray(SPECIES, loadings, P2.WIDTH + i).mul(c1).add(sum);
        sum = DoubleVector.fromArray(SPECIES, loadings, 2 * P2.WIDTH + i).mul(c2).add(sum);
        sum = DoubleVector.fromArray(SPECIES, loadings, 3 * P2.WIDTH + i).mul(c3).add(sum);
        sum = DoubleVector.fromArray(SPECIES, loadings, 4 * P2.WIDTH + i).mul(c4).add(sum);
        sum = DoubleVector.fromArray(SPECIES, loadings, 5 * P2.WIDTH + i).mul(c5).add(sum);
        sum = DoubleVector.fromArray(SPECIES, loadings, 6 * P2.WIDTH + i).mul(c6).add(sum);
        sum = DoubleVector.fromArray(SPECIES, loadings, 7 * P2.WIDTH + i).mul(c7).add(sum);
        sum.intoArray(target, k * P2.WIDTH + i);
      }
    }
  }
}
