package org.quantifield.statistics.internal;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The passes with the Vector API. P² has one entry in each lane, and no branch. */
final class VectorScans extends ScalarScans {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  /** Hides this class from the verifier of callers, which may run without the Vector API. */
  static ScalarScans create() {
    return new VectorScans();
  }

  @Override
  void sums(double[] x, int from, int to, double shift, double[] result) {
    DoubleVector sums = DoubleVector.zero(SPECIES);
    DoubleVector squares = DoubleVector.zero(SPECIES);
    int i = from;
    for (; i <= to - LANES; i += LANES) {
      DoubleVector value = DoubleVector.fromArray(SPECIES, x, i).sub(shift);
      sums = sums.add(value);
      squares = squares.add(value.mul(value));
    }
    // reduceLanes may add in any order, and does so differently once compiled.
    double[] lanes = new double[2 * LANES];
    sums.intoArray(lanes, 0);
    squares.intoArray(lanes, LANES);
    super.sums(x, i, to, shift, result);
    for (int lane = 0; lane < LANES; lane++) {
      result[0] += lanes[lane];
      result[1] += lanes[LANES + lane];
    }
  }

  @Override
  int countAbove(double[] x, int from, int to, double limit) {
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
  int collect(double[] x, int from, int to, double low, double high, double[] target, int length) {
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
  void adjust(double[][] heights, double[][] positions, int marker, double desired) {
    DoubleVector zero = DoubleVector.zero(SPECIES);
    for (int i = 0; i < heights[marker].length; i += LANES) {
      DoubleVector n = DoubleVector.fromArray(SPECIES, positions[marker], i);
      DoubleVector up = DoubleVector.fromArray(SPECIES, positions[marker + 1], i).sub(n);
      DoubleVector down = n.sub(DoubleVector.fromArray(SPECIES, positions[marker - 1], i));
      DoubleVector gap = DoubleVector.broadcast(SPECIES, desired).sub(n);
      VectorMask<Double> rise =
          gap.compare(VectorOperators.GE, 1.0).and(up.compare(VectorOperators.GT, 1.0));
      VectorMask<Double> fall =
          gap.compare(VectorOperators.LE, -1.0).and(down.compare(VectorOperators.GT, 1.0));
      DoubleVector d = zero.blend(1.0, rise).blend(-1.0, fall);
      DoubleVector h = DoubleVector.fromArray(SPECIES, heights[marker], i);
      DoubleVector next = DoubleVector.fromArray(SPECIES, heights[marker + 1], i);
      DoubleVector previous = DoubleVector.fromArray(SPECIES, heights[marker - 1], i);
      DoubleVector span = up.add(down);
      DoubleVector share = d.div(up.mul(down).mul(span));
      DoubleVector above = next.sub(h).mul(down).mul(share);
      DoubleVector below = h.sub(previous).mul(up).mul(share);
      DoubleVector parabolic = h.add(down.add(d).mul(above).add(up.sub(d).mul(below)));
      DoubleVector linear = h.add(below.blend(above, rise).mul(span));
      VectorMask<Double> between = previous.lt(parabolic).and(parabolic.lt(next));
      linear.blend(parabolic, between).intoArray(heights[marker], i);
      n.add(d).intoArray(positions[marker], i);
    }
  }

  @Override
  void observe(double[][] heights, double[][] positions, double[] x) {
    DoubleVector zero = DoubleVector.zero(SPECIES);
    for (int marker = 1; marker < 4; marker++) {
      for (int i = 0; i < x.length; i += LANES) {
        VectorMask<Double> below =
            DoubleVector.fromArray(SPECIES, x, i)
                .lt(DoubleVector.fromArray(SPECIES, heights[marker], i));
        DoubleVector.fromArray(SPECIES, positions[marker], i)
            .add(zero.blend(1.0, below))
            .intoArray(positions[marker], i);
      }
    }
    for (int i = 0; i < x.length; i += LANES) {
      DoubleVector value = DoubleVector.fromArray(SPECIES, x, i);
      DoubleVector least = DoubleVector.fromArray(SPECIES, heights[0], i);
      DoubleVector most = DoubleVector.fromArray(SPECIES, heights[4], i);
      least.blend(value, value.lt(least)).intoArray(heights[0], i);
      most.blend(value, most.lt(value)).intoArray(heights[4], i);
      DoubleVector.fromArray(SPECIES, positions[4], i).add(1.0).intoArray(positions[4], i);
    }
  }
}
