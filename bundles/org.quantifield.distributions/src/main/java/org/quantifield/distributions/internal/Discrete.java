package org.quantifield.distributions.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.quantifield.distributions.Distribution;

/**
 * A distribution on finitely many numbers, its levels, which are counted from 0 in rising order.
 * Integers and choices take this form once they are scaled.
 */
public final class Discrete implements Distribution {
  private final int count;
  private final IntToDoubleFunction level;
  // The probability of the levels before each one; 1 after the last.
  private final IntToDoubleFunction before;
  private final boolean ordered;
  private final double mean;
  private final double std;

  private Discrete(
      int count,
      IntToDoubleFunction level,
      IntToDoubleFunction before,
      boolean ordered,
      double mean,
      double std) {
    this.count = count;
    this.level = level;
    this.before = before;
    this.ordered = ordered;
    this.mean = mean;
    this.std = std;
  }

  /** Equally likely levels at equal distances. They may be too many to list. */
  public static Discrete even(int count, IntToDoubleFunction level) {
    double first = level.applyAsDouble(0);
    double last = level.applyAsDouble(count - 1);
    double std = count == 1 ? 0 : (last - first) * Math.sqrt((count + 1.0) / (count - 1) / 12);
    return new Discrete(count, level, k -> (double) k / count, true, first / 2 + last / 2, std);
  }

  /**
   * Distinct values in any order, with probabilities that add up to 1. Impossible ones are lost.
   */
  public static Discrete weighted(double[] values, double[] probabilities, boolean ordered) {
    List<Integer> rising =
        IntStream.range(0, values.length)
            .filter(k -> probabilities[k] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> values[k]))
            .toList();
    double[] levels = rising.stream().mapToDouble(k -> values[k]).toArray();
    double[] sums = new double[levels.length + 1];
    Arrays.setAll(sums, k -> k == 0 ? 0 : sums[k - 1] + probabilities[rising.get(k - 1)]);
    sums[levels.length] = 1;
    double mean = rising.stream().mapToDouble(k -> probabilities[k] * values[k]).sum();
    double variance =
        rising.stream().mapToDouble(k -> probabilities[k] * Math.pow(values[k] - mean, 2)).sum();
    return new Discrete(
        levels.length, k -> levels[k], k -> sums[k], ordered, mean, Math.sqrt(variance));
  }

  /** The number of levels. */
  public int count() {
    return count;
  }

  /** The value of a level. */
  public double level(int k) {
    return level.applyAsDouble(k);
  }

  /** The probability of a level. */
  public double probability(int k) {
    return before.applyAsDouble(k + 1) - before.applyAsDouble(k);
  }

  /** False if the values only name the levels, so that their order and distances mean nothing. */
  public boolean isOrdered() {
    return ordered;
  }

  /** The level that is nearest to a value. */
  public int nearest(double value) {
    return first(count - 1, k -> value <= level(k) / 2 + level(k + 1) / 2);
  }

  /** The first index below an end that passes a test, after which all pass; or else the end. */
  private static int first(int end, IntPredicate test) {
    int low = 0;
    int high = end;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (test.test(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  @Override
  public double quantile(double probability) {
    return level(first(count - 1, k -> before.applyAsDouble(k + 1) >= probability));
  }

  @Override
  public double cumulative(double value) {
    return before.applyAsDouble(first(count, k -> level(k) > value));
  }

  /** The probability of the value. */
  @Override
  public double density(double value) {
    int k = nearest(value);
    return level(k) == value ? probability(k) : 0;
  }

  @Override
  public double mean() {
    return mean;
  }

  @Override
  public double std() {
    return std;
  }
}
