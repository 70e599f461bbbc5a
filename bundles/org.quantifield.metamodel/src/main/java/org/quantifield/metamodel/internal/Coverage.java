package org.quantifield.metamodel.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.quantifield.distributions.Distribution;
import org.quantifield.numerics.internal.Cholesky;
import org.quantifield.numerics.internal.Dense;

/**
 * Where runs that somebody else has placed leave holes. Leaving out one run tests the metamodel
 * only as far from the others as that run lies, so its error says nothing about a point much
 * further away, or between the few values that a factorial design gives a parameter.
 */
public final class Coverage {
  /** Gaps narrower than this share of a parameter's values pass; five even levels leave 0.25. */
  private static final double WIDE = 0.22;

  // Of n random values, one gap holds (ln n + x) / n of the distribution in about exp(-x) of cases.
  private static final double UNLIKELY = 6;

  // A hole begins at this multiple of the distance within which most runs have a neighbour.
  private static final double FAR = 2;
  private static final double MOST = 0.9;

  /** In standard deviations of the runs. Anything closer is no hole, however dense the rest. */
  private static final double NEAR = 0.25;

  private static final int MAX_MEASURED = 256;

  /** Scaled values of a parameter with no run between them. */
  public record Gap(int parameter, double low, double high) {
    /** Whether a point lies inside, and not close to either end. */
    public boolean holds(double[] point) {
      double margin = (high - low) / 10;
      return point[parameter] > low + margin && point[parameter] < high - margin;
    }
  }

  private final List<Gap> gaps = new ArrayList<>();
  private final Optional<Cholesky> spread;
  private final double[][] runs;
  private final double reach;

  /** From at least two distinct scaled points, and the distributions that they should follow. */
  public Coverage(List<double[]> points, List<Distribution> distributions) {
    double[][] given = Dense.of(points);
    double[][] columns = Dense.transpose(given);
    for (int j = 0; j < columns.length; j++) {
      addGaps(j, columns[j], distributions.get(j));
    }
    // Distances in the runs' own spread show a thin cloud in any dimension, given enough runs.
    double[][] covariance = Dense.gram(Dense.centred(given));
    Arrays.setAll(covariance, j -> Dense.scaled(1.0 / given.length, covariance[j]));
    spread =
        given.length >= 2 * (columns.length + 1)
            ? Cholesky.of(covariance, 1e-12)
            : Optional.empty();
    runs = whitened(given);
    int count = Math.min(MAX_MEASURED, runs.length);
    double[] distances = new double[count];
    Arrays.setAll(distances, k -> nearest(runs[k * runs.length / count]));
    Arrays.sort(distances);
    reach = Math.max(NEAR, FAR * distances[(int) (MOST * count)]);
  }

  private void addGaps(int parameter, double[] values, Distribution distribution) {
    double[] levels =
        Arrays.stream(values).map(own -> Math.rint(own * 1e6)).sorted().distinct().toArray();
    boolean repeated = 2 * levels.length <= values.length;
    double chance = repeated ? 0 : (Math.log(values.length) + UNLIKELY) / values.length;
    double wide = WIDE * (levels[levels.length - 1] - levels[0]);
    for (int k = 1; k < levels.length; k++) {
      Gap gap = new Gap(parameter, levels[k - 1] / 1e6, levels[k] / 1e6);
      if (levels[k] - levels[k - 1] > wide
          && distribution.cumulative(gap.high) - distribution.cumulative(gap.low) >= chance) {
        gaps.add(gap);
      }
    }
  }

  private double[][] whitened(double[][] points) {
    return spread.map(own -> Dense.transpose(own.forward(Dense.transpose(points)))).orElse(points);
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
  public List<Gap> gaps() {
    return List.copyOf(gaps);
  }

  /** The share of some points that lie much further from every run than runs do from each other. */
  public double remoteShare(double[][] points) {
    return Arrays.stream(whitened(points)).filter(own -> nearest(own) > reach).count()
        / (double) points.length;
  }
}
