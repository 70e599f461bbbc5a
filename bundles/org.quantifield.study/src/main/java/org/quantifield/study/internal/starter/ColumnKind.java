package org.quantifield.study.internal.starter;

import java.util.Arrays;
import java.util.Optional;
import org.quantifield.core.internal.Numbers;
import org.quantifield.distributions.Integers;

/** Guesses whether a column of inputs holds a count, or a quantity that spans decades. */
final class ColumnKind {
  // A column spans decades from this ratio of its extremes on.
  private static final double WIDE = 1000;
  // Even in the logarithm, it has its median this near to the middle, as a share of the span.
  private static final double CENTRED = 0.2;

  private ColumnKind() {}

  /** The distribution for such a column, as YAML; empty for any other. */
  static Optional<String> distribution(RunColumn column, double[] values) {
    double[] levels = Arrays.stream(values).sorted().distinct().toArray();
    if (levels.length < 2 || !Arrays.stream(values).allMatch(Double::isFinite)) {
      return Optional.empty();
    }
    double min = levels[0];
    double max = levels[levels.length - 1];
    String ends = "min: " + Numbers.exact(min) + ", max: " + Numbers.exact(max) + "}";
    // The levels -1, 0, 1 of a planned design stand for a continuous quantity, as do any with a
    // unit.
    boolean counts =
        column.unit().isEmpty()
            && min >= 0
            && max <= Integers.LIMIT
            && max - min + 1 == levels.length
            && 2 * levels.length <= values.length
            && Arrays.stream(levels).allMatch(level -> level == Math.rint(level));
    if (counts) {
      return Optional.of("{type: integer, " + ends);
    }
    double median = levels[levels.length / 2];
    return min > 0
            && max / min >= WIDE
            && Math.abs(Math.log(median / min) / Math.log(max / min) - 0.5) <= CENTRED
        ? Optional.of("{type: log-uniform, " + ends)
        : Optional.empty();
  }
}
