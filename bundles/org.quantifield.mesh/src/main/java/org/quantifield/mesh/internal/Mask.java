package org.quantifield.mesh.internal;

import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Which entries of a field have a value, where a solver writes it on part of the mesh only.
 * Immutable.
 */
public final class Mask {
  /** A field that has a value everywhere. */
  public static final Mask NONE = new Mask(new BitSet());

  private final BitSet undefined;

  /** The mask that hides these entries. */
  public Mask(BitSet undefined) {
    this.undefined = (BitSet) undefined.clone();
  }

  /** Whether an entry has a value. */
  public boolean isDefined(int entry) {
    return !undefined.get(entry);
  }

  /** How many entries have no value. */
  public int undefinedCount() {
    return undefined.cardinality();
  }

  /** The entries that have a value, in a field of this size. */
  public IntStream defined(int size) {
    return IntStream.range(0, size).filter(this::isDefined);
  }

  /** A whole field with NaN where it has no value. The array is copied if it has to change. */
  public double[] hide(double[] values) {
    return filled(values, Double.NaN);
  }

  /**
   * A whole field with a constant where it has no value. The array is copied if it has to change.
   */
  public double[] filled(double[] values, double constant) {
    if (undefined.isEmpty()) {
      return values;
    }
    double[] copy = values.clone();
    undefined.stream().forEach(entry -> copy[entry] = constant);
    return copy;
  }

  /** The mask that repeats this one's first {@code size} entries so many times. */
  public Mask repeated(int size, int times) {
    BitSet all = new BitSet();
    undefined.get(0, size).stream()
        .forEach(
            entry -> {
              for (int k = 0; k < times; k++) {
                all.set(k * size + entry);
              }
            });
    return new Mask(all);
  }
}
