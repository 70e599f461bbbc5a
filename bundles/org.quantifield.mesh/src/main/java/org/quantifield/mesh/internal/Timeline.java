package org.quantifield.mesh.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.quantifield.core.internal.Numbers;

/** Strictly rising times, or none for what does not change in time. Immutable. */
public final class Timeline {
  /** No times. */
  public static final Timeline NONE = new Timeline(new double[0]);

  /** Solvers write times with six digits, so times this close, relative to their size, are one. */
  private static final double ROUNDING = 5e-6;

  private final double[] times;

  /**
   * Where a time lies: between two neighbours, or at one.
   *
   * @param weight that of the later neighbour; 0 at a time of the line itself
   */
  public record Position(int index, double weight) {}

  /** The line of these times. */
  public Timeline(double[] times) {
    this.times = times.clone();
  }

  /** At least two evenly spaced times. They are rounded to 15 digits, so that 0.3 reads as 0.3. */
  public static Timeline evenly(double from, double to, int count) {
    double[] times = new double[count];
    BigDecimal first = BigDecimal.valueOf(from);
    BigDecimal span = BigDecimal.valueOf(to).subtract(first);
    MathContext digits = new MathContext(15);
    Arrays.setAll(
        times,
        k ->
            first
                .add(
                    span.multiply(BigDecimal.valueOf(k))
                        .divide(BigDecimal.valueOf(count - 1L), digits))
                .doubleValue());
    times[count - 1] = to;
    return new Timeline(times);
  }

  /** Whether two times differ by no more than a solver's rounding. */
  public static boolean same(double a, double b) {
    return Math.abs(a - b) <= ROUNDING * Math.max(Math.abs(a), Math.abs(b));
  }

  /** A time as people like to read it. */
  public static String text(double time) {
    return Numbers.rounded(time, 6);
  }

  /** A copy of the times. */
  public double[] times() {
    return times.clone();
  }

  public boolean isEmpty() {
    return times.length == 0;
  }

  public int count() {
    return times.length;
  }

  /** One of the times, counted from 0. */
  public double get(int index) {
    return times[index];
  }

  public double first() {
    return times[0];
  }

  public double last() {
    return times[times.length - 1];
  }

  /** Whether a time lies from the first to the last, but for rounding. */
  public boolean covers(double time) {
    return time >= first() && time <= last() || isAt(0, time) || isAt(times.length - 1, time);
  }

  /**
   * Where steps are as short as the rounding, as after a late start, only a tenth of one counts.
   */
  private boolean isAt(int end, double time) {
    int neighbour = end == 0 ? 1 : end - 1;
    return same(times[end], time)
        && (times.length == 1
            || Math.abs(times[end] - time) <= 0.1 * Math.abs(times[end] - times[neighbour]));
  }

  /** Where a time lies. One beyond either end is at that end. */
  public Position locate(double time) {
    int found = Arrays.binarySearch(times, time + 0.0);
    int after = -found - 1;
    if (found >= 0 || after == 0 || after == times.length) {
      return new Position(found >= 0 ? found : Math.max(0, after - 1), 0);
    }
    return new Position(after - 1, (time - times[after - 1]) / (times[after] - times[after - 1]));
  }

  /** The index of the time that is nearest. */
  public int nearest(double time) {
    Position position = locate(time);
    return position.index + (position.weight > 0.5 ? 1 : 0);
  }

  /** The value at a time of what has one value at each of the times, linear between them. */
  public double interpolate(IntToDoubleFunction values, double time) {
    Position at = locate(time);
    double before = values.applyAsDouble(at.index);
    return at.weight == 0
        ? before
        : before + at.weight * (values.applyAsDouble(at.index + 1) - before);
  }

  /** The weights of the trapezoidal rule, which add up to the duration. */
  public double[] weights() {
    double[] weights = new double[times.length];
    Arrays.setAll(
        weights, k -> (times[Math.min(k + 1, times.length - 1)] - times[Math.max(k - 1, 0)]) / 2);
    return weights;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Timeline line && Arrays.equals(times, line.times);
  }

  @Override
  public int hashCode() {
    // Outputs are keys of maps, so this must be quick for a long line too.
    return isEmpty() ? 0 : 31 * times.length + Double.hashCode(last());
  }

  @Override
  public String toString() {
    return isEmpty()
        ? "no times"
        : times.length == 1
            ? "time " + text(first())
            : "%s times from %s to %s"
                .formatted(Numbers.count(times.length), text(first()), text(last()));
  }
}
