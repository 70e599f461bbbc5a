package org.quantifield.distributions;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.quantifield.core.internal.Numbers;
import org.quantifield.distributions.internal.Discrete;

/**
 * One of several labels, such as materials, which have no order. In a point, a number stands for
 * the label: the label itself if all are numbers, and otherwise its position, from 0. The methods
 * of {@link Distribution} describe that number.
 *
 * @since 0.2
 */
public final class Choice implements Distribution {
  /** The most labels. Each costs a run of the star and a coordinate of the surrogate. */
  public static final int MAX_LABELS = 100;

  private final List<String> labels;
  private final double[] probabilities;
  private final double[] values;
  private final boolean numeric;
  private final Discrete numbers;

  /**
   * Refuses labels that repeat, and weights that are negative or all 0.
   *
   * @param weights one for each label, in proportion to its probability; none if all are equal
   */
  public Choice(List<String> labels, double... weights) {
    this.labels = List.copyOf(labels);
    int count = labels.size();
    double[] given =
        weights.length > 0 ? weights : DoubleStream.generate(() -> 1).limit(count).toArray();
    double sum = Arrays.stream(given).sorted().sum();
    numeric = labels.stream().allMatch(label -> Numbers.parse(label).isPresent());
    values =
        IntStream.range(0, count)
            .mapToDouble(k -> numeric ? Numbers.parse(labels.get(k)).orElseThrow() + 0.0 : k)
            .toArray();
    if (count > MAX_LABELS
        || new HashSet<>(labels).size() < count
        || Arrays.stream(values).distinct().count() < count) {
      throw new IllegalArgumentException("Labels repeat, or are too many: " + labels);
    }
    if (given.length != count
        || !(sum > 0 && Double.isFinite(sum))
        || Arrays.stream(given).anyMatch(weight -> weight < 0)) {
      throw new IllegalArgumentException(Arrays.toString(given) + " are no weights of " + labels);
    }
    probabilities = Arrays.stream(given).map(weight -> weight / sum).toArray();
    numbers = Discrete.weighted(values, probabilities, false);
  }

  /** The labels, in the order in which they were given. */
  public List<String> labels() {
    return labels;
  }

  /** Whether all labels are numbers, and so stand for themselves. */
  public boolean isNumeric() {
    return numeric;
  }

  /** The number that stands for the label at a position. */
  public double value(int position) {
    return values[position];
  }

  /** The probability of the label at a position. */
  public double probability(int position) {
    return probabilities[position];
  }

  /** The position of the label whose number is nearest to a value. */
  public int position(double value) {
    int best = 0;
    for (int k = 1; k < values.length; k++) {
      best = Math.abs(values[k] - value) < Math.abs(values[best] - value) ? k : best;
    }
    return best;
  }

  @Override
  public double quantile(double probability) {
    return numbers.quantile(probability);
  }

  @Override
  public double cumulative(double value) {
    return numbers.cumulative(value);
  }

  /** The probability of the label for which the value stands. */
  @Override
  public double density(double value) {
    return numbers.density(value);
  }

  @Override
  public double mean() {
    return numbers.mean();
  }

  @Override
  public double std() {
    return numbers.std();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Choice choice
        && labels.equals(choice.labels)
        && Arrays.equals(probabilities, choice.probabilities);
  }

  @Override
  public int hashCode() {
    return labels.hashCode();
  }

  @Override
  public String toString() {
    return "Choice" + labels;
  }
}
