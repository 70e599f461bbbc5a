package org.quantifield.study.internal.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.quantifield.distributions.Distribution;
import org.quantifield.numerics.internal.Cholesky;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.surrogate.internal.DesignSpace;

/**
 * Finds the holes between recorded runs. Leave-one-out tests a surrogate only as far from the other
 * runs as each run lies. It says nothing about a point much further away, or about one between the
 * few values that a factorial design gives a parameter.
 */
final class Coverage {
  // The distance between neighbours is measured at so many runs at most.
  private static final int MAX_MEASURED = 256;

  /** Scaled values of a parameter with no run between them. */
  record Gap(int parameter, double low, double high) {
    /** Whether a point lies inside, and not close to either end. */
    boolean holds(double[] point) {
      double margin = (high - low) / 10;
      return point[parameter] > low + margin && point[parameter] < high - margin;
    }
  }

  private final List<Gap> gaps = new ArrayList<>();
  private final DesignSpace space;
  private final Optional<Cholesky> spread;
  private final double[][] runs;
  private final double reach;

  /** From at least two distinct scaled points, and the distributions that they should follow. */
  Coverage(List<double[]> points, List<Distribution> distributions) {
    space = new DesignSpace(distributions);
    double[][] columns = Dense.transpose(Dense.of(points));
    for (int j = 0; j < columns.length; j++) {
      if (!space.isChoice(j)) {
        addGaps(j, columns[j], distributions.get(j));
      }
    }
    double[][] given = embedded(Dense.of(points));
    // Distances in the units of the runs' spread show a thin cloud in any dimension, given enough
    // runs.
    double[][] covariance = Dense.gram(Dense.centred(given));
    Arrays.setAll(covariance, j -> Dense.scaled(1.0 / given.length, covariance[j]));
    spread =
        given.length >= 2 * (Dense.columns(given) + 1)
            ? Cholesky.of(covariance, 1e-12)
            : Optional.empty();
    runs = whitened(given);
    int count = Math.min(MAX_MEASURED, runs.length);
    double[] distances = new double[count];
    Arrays.setAll(distances, k -> nearest(runs[k * runs.length / count]));
    Arrays.sort(distances);
    reach =
        Math.max(
            Thresholds.LEAST_REMOTE_DISTANCE,
            Thresholds.REMOTE_FACTOR * distances[(int) (Thresholds.NEIGHBOUR_QUANTILE * count)]);
  }

  private void addGaps(int parameter, double[] values, Distribution distribution) {
    double[] levels =
        Arrays.stream(values).map(value -> Math.rint(value * 1e6)).sorted().distinct().toArray();
    boolean repeated = 2 * levels.length <= values.length;
    double chance =
        repeated ? 0 : (Math.log(values.length) + Thresholds.GAP_LOG_ODDS) / values.length;
    double wide = Thresholds.WIDE_GAP * (levels[levels.length - 1] - levels[0]);
    for (int k = 1; k < levels.length; k++) {
      Gap gap = new Gap(parameter, levels[k - 1] / 1e6, levels[k] / 1e6);
      if (levels[k] - levels[k - 1] > wide
          && distribution.cumulative(gap.high) - distribution.cumulative(gap.low) >= chance) {
        gaps.add(gap);
      }
    }
  }

  /** Gives each label of a choice but one a coordinate. Whitening makes it immaterial which. */
  private double[][] embedded(double[][] points) {
    return Arrays.stream(points).map(space::withIndicators).toArray(double[][]::new);
  }

  private double[][] whitened(double[][] points) {
    return spread
        .map(factor -> Dense.transpose(factor.forward(Dense.transpose(points))))
        .orElse(points);
  }

  /** The distance to the nearest run other than the array itself. */
  private double nearest(double[] point) {
    double least = Double.POSITIVE_INFINITY;
    for (double[] run : runs) {
      least = run == point ? least : Math.min(least, Dense.squaredDistance(point, run));
    }
    return Math.sqrt(least);
  }

  /** The wide gaps between the values of single parameters. */
  List<Gap> gaps() {
    return List.copyOf(gaps);
  }

  /** The share of some points that lie much further from every run than runs do from each other. */
  double remoteShare(double[][] points) {
    return Arrays.stream(whitened(embedded(points))).filter(point -> nearest(point) > reach).count()
        / (double) points.length;
  }
}
