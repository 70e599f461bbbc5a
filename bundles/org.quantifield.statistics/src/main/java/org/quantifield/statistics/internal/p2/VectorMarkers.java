package org.quantifield.statistics.internal.p2;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The P² markers with the Vector API: one entry in each lane, and no branch for any one entry. */
public final class VectorMarkers extends ScalarMarkers {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  private VectorMarkers(double probability) {
    super(probability);
  }

  /** Hides this class from the verifier of callers, which may run without the Vector API. */
  public static ScalarMarkers create(double probability) {
    return new VectorMarkers(probability);
  }

  /**
   * Tests all entries with one sum of squares. Positions are integers, so one that is less than 1
   * from the desired position p is exactly 1/2 from floor(p) + 1/2, and any other is at least 3/2
   * from it. If p is an integer itself, the marker is always reported as due.
   */
  @Override
  int observe(double[] samples, int at, double low, double middle, double high) {
    double[] markers = state;
    DoubleVector zero = DoubleVector.zero(SPECIES);
    DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
    DoubleVector outside = zero;
    DoubleVector off1 = zero;
    DoubleVector off2 = zero;
    DoubleVector off3 = zero;
    DoubleVector centre1 = DoubleVector.broadcast(SPECIES, (int) low + 0.5);
    DoubleVector centre2 = DoubleVector.broadcast(SPECIES, (int) middle + 0.5);
    DoubleVector centre3 = DoubleVector.broadcast(SPECIES, (int) high + 0.5);
    for (int i = 0; i < WIDTH; i += LANES) {
      DoubleVector x = DoubleVector.fromArray(SPECIES, samples, at + i);
      DoubleVector n1 =
          DoubleVector.fromArray(SPECIES, markers, POSITIONS + WIDTH + i)
              .add(zero.blend(one, x.lt(DoubleVector.fromArray(SPECIES, markers, WIDTH + i))));
      DoubleVector n2 =
          DoubleVector.fromArray(SPECIES, markers, POSITIONS + 2 * WIDTH + i)
              .add(zero.blend(one, x.lt(DoubleVector.fromArray(SPECIES, markers, 2 * WIDTH + i))));
      DoubleVector n3 =
          DoubleVector.fromArray(SPECIES, markers, POSITIONS + 3 * WIDTH + i)
              .add(zero.blend(one, x.lt(DoubleVector.fromArray(SPECIES, markers, 3 * WIDTH + i))));
      outside =
          outside.blend(
              one,
              x.lt(DoubleVector.fromArray(SPECIES, markers, i))
                  .or(DoubleVector.fromArray(SPECIES, markers, 4 * WIDTH + i).lt(x)));
      n1.intoArray(markers, POSITIONS + WIDTH + i);
      n2.intoArray(markers, POSITIONS + 2 * WIDTH + i);
      n3.intoArray(markers, POSITIONS + 3 * WIDTH + i);
      n1 = n1.sub(centre1);
      off1 = n1.mul(n1).add(off1);
      n2 = n2.sub(centre2);
      off2 = n2.mul(n2).add(off2);
      n3 = n3.sub(centre3);
      off3 = n3.mul(n3).add(off3);
    }
    DoubleVector near = DoubleVector.broadcast(SPECIES, 0.25 * WIDTH / LANES);
    return (zero.lt(outside).anyTrue() ? 1 : 0)
        | (near.lt(off1).anyTrue() | low == (int) low ? 2 : 0)
        | (near.lt(off2).anyTrue() | middle == (int) middle ? 4 : 0)
        | (near.lt(off3).anyTrue() | high == (int) high ? 8 : 0);
  }

  @Override
  void adjust(int marker, double desired) {
    double[] markers = state;
    DoubleVector zero = DoubleVector.zero(SPECIES);
    DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
    DoubleVector minusOne = DoubleVector.broadcast(SPECIES, -1.0);
    DoubleVector goal = DoubleVector.broadcast(SPECIES, desired);
    for (int lane = 0; lane < WIDTH; lane += LANES) {
      int i = marker * WIDTH + lane;
      DoubleVector n = DoubleVector.fromArray(SPECIES, markers, POSITIONS + i);
      DoubleVector gap = goal.sub(n);
      if (gap.abs().lt(one).allTrue()) {
        continue;
      }
      DoubleVector up = DoubleVector.fromArray(SPECIES, markers, POSITIONS + WIDTH + i).sub(n);
      DoubleVector down = n.sub(DoubleVector.fromArray(SPECIES, markers, POSITIONS - WIDTH + i));
      VectorMask<Double> rise = gap.compare(VectorOperators.GE, one).and(one.lt(up));
      VectorMask<Double> fall = gap.compare(VectorOperators.LE, minusOne).and(one.lt(down));
      DoubleVector d = zero.blend(one, rise).blend(minusOne, fall);
      DoubleVector h = DoubleVector.fromArray(SPECIES, markers, i);
      DoubleVector next = DoubleVector.fromArray(SPECIES, markers, i + WIDTH);
      DoubleVector previous = DoubleVector.fromArray(SPECIES, markers, i - WIDTH);
      DoubleVector span = up.add(down);
      DoubleVector share = d.div(up.mul(down).mul(span));
      DoubleVector above = next.sub(h).mul(down).mul(share);
      DoubleVector below = h.sub(previous).mul(up).mul(share);
      DoubleVector parabolic = h.add(down.add(d).mul(above).add(up.sub(d).mul(below)));
      DoubleVector linear = h.add(below.blend(above, rise).mul(span));
      VectorMask<Double> between = previous.lt(parabolic).and(parabolic.lt(next));
      linear.blend(parabolic, between).intoArray(markers, i);
      n.add(d).intoArray(markers, POSITIONS + i);
    }
  }
}
