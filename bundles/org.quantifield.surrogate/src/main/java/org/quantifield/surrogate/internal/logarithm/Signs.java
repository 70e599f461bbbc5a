package org.quantifield.surrogate.internal.logarithm;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.surrogate.internal.Deviations;
import org.quantifield.surrogate.internal.Snapshots;

/**
 * The signs of an output in some runs. It has a logarithm if all its values are positive, or all
 * negative, but for entries that are 0 in every run.
 */
public final class Signs {

  // A value below this share of the output's largest is a rounding error of 0.
  private static final double ZERO = 1e-15;

  // Entries that are read at once.
  private static final int BLOCK = 4096;

  /** One value of the output. */
  public record Value(int run, int entry, double value) {}

  /** An entry's largest magnitude. */
  private record Magnitude(int entry, double size) {

    static final Magnitude NONE = new Magnitude(0, 0);

    Magnitude orLarger(int other, double otherSize) {
      return otherSize > size ? new Magnitude(other, otherSize) : this;
    }

    Magnitude orLarger(Magnitude other) {
      return orLarger(other.entry, other.size);
    }
  }

  /**
   * The least and the largest value, and the largest entries that are not always positive or
   * negative.
   */
  private record Extent(double least, double most, Magnitude notPositive, Magnitude notNegative) {

    Extent with(Extent other) {
      return new Extent(
          Math.min(least, other.least),
          Math.max(most, other.most),
          notPositive.orLarger(other.notPositive),
          notNegative.orLarger(other.notNegative));
    }
  }

  private final Snapshots snapshots;
  private final double[] factors;
  private final double[] ranges;
  private final Extent extent;

  /** Reads all runs once. */
  public Signs(Snapshots snapshots, Parallel parallel) {
    this.snapshots = snapshots;
    factors = snapshots.read(0);
    ranges = new double[factors.length];
    extent =
        parallel.map(Parallel.blocks(factors.length, BLOCK), this::scan).stream()
            .reduce(new Extent(0, 0, Magnitude.NONE, Magnitude.NONE), Extent::with);
    for (int i = 0; i < factors.length; i++) {
      factors[i] = sign() * factors[i] > 0 ? factors[i] : 0;
    }
  }

  private Extent scan(int block) {
    int from = block * BLOCK;
    double[] low = Arrays.copyOfRange(factors, from, Math.min(factors.length, from + BLOCK));
    double[] high = low.clone();
    double[] row = new double[low.length];
    for (int run = 1; run < snapshots.count(); run++) {
      snapshots.read(run, from, row.length, row);
      for (int i = 0; i < row.length; i++) {
        low[i] = Math.min(low[i], row[i]);
        high[i] = Math.max(high[i], row[i]);
      }
    }
    Magnitude notPositive = Magnitude.NONE;
    Magnitude notNegative = Magnitude.NONE;
    for (int i = 0; i < row.length; i++) {
      double size = Math.max(-low[i], high[i]);
      notPositive = notPositive.orLarger(from + i, low[i] > 0 ? 0 : size);
      notNegative = notNegative.orLarger(from + i, high[i] < 0 ? 0 : size);
      ranges[from + i] = high[i] - low[i] > 2 * Deviations.ROUNDING * size ? high[i] - low[i] : 0;
      factors[from + i] = low[i] > 0 || high[i] < 0 ? factors[from + i] : 0;
    }
    return new Extent(
        Arrays.stream(low).min().orElseThrow(),
        Arrays.stream(high).max().orElseThrow(),
        notPositive,
        notNegative);
  }

  /** 1 or -1: that of the value with the largest magnitude. */
  public int sign() {
    return extent.most >= -extent.least ? 1 : -1;
  }

  private boolean isZero(double size) {
    return size <= ZERO * Math.max(extent.most, -extent.least);
  }

  /** Whether no value has the other sign. Some may be 0. */
  public boolean isOneSided() {
    return isZero(Math.min(extent.most, -extent.least));
  }

  private Magnitude offender() {
    return sign() > 0 ? extent.notPositive : extent.notNegative;
  }

  /** Whether the output has a logarithm. */
  public boolean hasLogarithm() {
    return isZero(offender().size);
  }

  /** A value because of which it has none. */
  public Value obstacle() {
    int entry = offender().entry;
    Snapshots values = snapshots.at(new int[] {entry});
    return IntStream.range(0, values.count())
        .mapToObj(run -> new Value(run, entry, values.read(run)[0]))
        .min(Comparator.comparingDouble(found -> sign() * found.value))
        .orElseThrow();
  }

  /** The logarithms, if it {@link #hasLogarithm has} them. The factors are the first run. */
  public Logarithms logarithms() {
    return new Logarithms(snapshots, factors);
  }

  /** The largest difference between two runs at an entry that has a logarithm. */
  double range(int entry) {
    return factors[entry] == 0 ? 0 : ranges[entry];
  }
}
