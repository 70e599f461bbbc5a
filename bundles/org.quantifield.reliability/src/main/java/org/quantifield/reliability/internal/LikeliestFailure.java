package org.quantifield.reliability.internal;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.quantifield.numerics.internal.Dense;

/**
 * Finds the most probable failure where some parameters have levels. No gradient leads from one
 * level to the next, so the commonest combinations among the failures are searched one by one, and
 * the largest {@link NormalSpace#logDensity} wins.
 */
public final class LikeliestFailure {
  // So many combinations of levels are searched, each from so many starts.
  private static final int COMBINATIONS = 12;
  private static final int STARTS = 2;

  private LikeliestFailure() {}

  /** That point of standard normal space; empty if no point fails. */
  public static Optional<double[]> of(FailureRegion region, LimitState state, NormalSpace space) {
    int[] free = IntStream.range(0, space.dimension()).filter(j -> !space.isStepwise(j)).toArray();
    if (free.length == space.dimension() || region.designPoints().isEmpty()) {
      return region.designPoints().stream().findFirst();
    }
    List<double[]> points = new ArrayList<>(region.designPoints());
    points.addAll(List.of(region.typical()));
    double[] excess = state.excess(space.scaled(Dense.of(points)));
    Map<DoubleBuffer, List<double[]>> byLevels = new LinkedHashMap<>();
    for (int i = 0; i < excess.length; i++) {
      double[] levels = space.scaled(points.get(i));
      Arrays.stream(free).forEach(j -> levels[j] = 0);
      if (excess[i] > 0) {
        byLevels
            .computeIfAbsent(DoubleBuffer.wrap(levels), key -> new ArrayList<>())
            .add(points.get(i));
      }
    }
    return byLevels.values().stream()
        .sorted(Comparator.comparingInt(failing -> -failing.size()))
        .limit(COMBINATIONS)
        .map(failing -> free.length == 0 ? failing.get(0) : nearest(failing, free, state, space))
        .max(Comparator.comparingDouble(space::logDensity));
  }

  /** The design point among points that differ only in the free coordinates. */
  private static double[] nearest(
      List<double[]> failing, int[] free, LimitState state, NormalSpace space) {
    UnaryOperator<double[]> whole =
        part -> {
          double[] point = failing.get(0).clone();
          IntStream.range(0, free.length).forEach(k -> point[free[k]] = part[k]);
          return point;
        };
    DesignPoints search =
        new DesignPoints(
            parts ->
                state.excess(
                    Arrays.stream(parts).map(whole).map(space::scaled).toArray(double[][]::new)));
    List<double[]> starts =
        failing.stream()
            .map(point -> Arrays.stream(free).mapToDouble(j -> point[j]).toArray())
            .toList();
    return whole.apply(search.from(starts, STARTS).get(0));
  }
}
