package org.quantifield.reliability.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.quantifield.distributions.Normal;
import org.quantifield.distributions.internal.Discrete;
import org.quantifield.numerics.internal.Decompositions;

/**
 * Gives each level of an integer or a choice an interval of normal scores. The labels of a choice
 * are laid out by falling probability, so that a rare one lies in the tail, where failures are
 * looked for, and not in a thin slice between others.
 */
final class LevelScores {
  private final Discrete levels;
  // The distribution of the positions in the layout, and for a choice the level at each.
  private final Discrete positions;
  private final List<Integer> layout;

  LevelScores(Discrete levels) {
    this.levels = levels;
    layout =
        levels.isOrdered()
            ? List.of()
            : Arrays.stream(
                    Decompositions.descending(
                        levels.count(), k -> Math.rint(1e12 * levels.probability(k))))
                .boxed()
                .toList();
    positions =
        levels.isOrdered()
            ? levels
            : Discrete.weighted(
                IntStream.range(0, levels.count()).asDoubleStream().toArray(),
                layout.stream().mapToDouble(levels::probability).toArray(),
                true);
  }

  Discrete levels() {
    return levels;
  }

  /** The scaled value at a score. */
  double value(double score) {
    double position = positions.quantile(Normal.STANDARD.cumulative(score));
    return layout.isEmpty() ? position : levels.level(layout.get((int) position));
  }

  /** The probability of the level that is nearest to a scaled value. */
  double probability(double value) {
    return levels.probability(levels.nearest(value));
  }

  /** The score that leaves a share of that level's probability below it. */
  double score(double value, double share) {
    int level = levels.nearest(value);
    double upTo =
        positions.cumulative(layout.isEmpty() ? levels.level(level) : layout.indexOf(level));
    return Normal.STANDARD.quantile(Math.max(0, upTo - (1 - share) * levels.probability(level)));
  }
}
