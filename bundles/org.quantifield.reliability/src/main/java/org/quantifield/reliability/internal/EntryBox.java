package org.quantifield.reliability.internal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.LocalAxes;

/**
 * A box around some entries of an {@link Envelope}, each of which is a point: its loadings, its
 * value at the typical coefficients, and its error. The box lies along the entries' {@link
 * LocalAxes}, so that its bound exceeds their largest value only by the square of its size. It is
 * halved when a search first looks inside, and most of a field never is. Thread-safe.
 */
final class EntryBox {

  // Boxes of up to so many entries are not divided.
  private static final int LEAF = 16;

  // As many as a mesh has dimensions; they are found from about so many entries.
  private static final int AXES = 3;
  private static final int SAMPLE = 32;

  /** Writes the point of an entry. */
  interface Points {
    int dimension();

    void read(int entry, double[] point);
  }

  private final Points points;
  private final int[] entries;
  private final double[] centre;
  private final double[][] axes;
  private final double[] halfWidths;

  // For each band of coordinates, the largest norm of what the axes leave of an entry.
  private final double[] radii;

  // The entries of both halves; none for a leaf.
  private final int[][] parts;
  private volatile List<EntryBox> halves = List.of();

  /** Around at least one entry. */
  EntryBox(Points points, int[] all) {
    this.points = points;
    double[][] sample = new double[Math.min(SAMPLE, all.length)][points.dimension()];
    for (int k = 0; k < sample.length; k++) {
      points.read(all[(int) ((long) k * all.length / sample.length)], sample[k]);
    }
    LocalAxes local = LocalAxes.of(sample, AXES);
    axes = local.axes();
    radii = bandNorms(new double[points.dimension()]);
    double[][] coordinates = new double[all.length][axes.length];
    double[] point = new double[points.dimension()];
    for (int i = 0; i < all.length; i++) {
      points.read(all[i], point);
      local.project(point, coordinates[i]);
      double[] norms = bandNorms(point);
      Arrays.setAll(radii, band -> Math.max(radii[band], norms[band]));
    }
    centre = local.mean();
    halfWidths = new double[axes.length];
    double[] middles = new double[axes.length];
    double[][] byAxis = Dense.transpose(coordinates);
    int widest = 0;
    for (int k = 0; k < axes.length; k++) {
      DoubleSummaryStatistics range = Arrays.stream(byAxis[k]).summaryStatistics();
      middles[k] = range.getMin() / 2 + range.getMax() / 2;
      halfWidths[k] = range.getMax() / 2 - range.getMin() / 2;
      Dense.add(middles[k], axes[k], centre);
      widest = halfWidths[k] > halfWidths[widest] ? k : widest;
    }
    boolean flat = axes.length == 0 || halfWidths[widest] == 0;
    // Equal entries, as on a fixed boundary, count once.
    entries = flat && areEqual(all) ? new int[] {all[0]} : all;
    parts =
        entries.length <= LEAF
            ? new int[0][]
            : flat ? halved() : divided(byAxis[widest], middles[widest]);
  }

  private boolean areEqual(int[] all) {
    double[] first = new double[points.dimension()];
    double[] other = new double[first.length];
    points.read(all[0], first);
    return Arrays.stream(all)
        .allMatch(
            entry -> {
              points.read(entry, other);
              return Dense.squaredDistance(first, other) == 0;
            });
  }

  private int[][] halved() {
    return new int[][] {
      Arrays.copyOf(entries, entries.length / 2),
      Arrays.copyOfRange(entries, entries.length / 2, entries.length)
    };
  }

  private int[][] divided(double[] coordinates, double cut) {
    int[] below =
        IntStream.range(0, entries.length)
            .filter(i -> coordinates[i] < cut)
            .map(i -> entries[i])
            .toArray();
    int[] above =
        IntStream.range(0, entries.length)
            .filter(i -> !(coordinates[i] < cut))
            .map(i -> entries[i])
            .toArray();
    return below.length == 0 || above.length == 0 ? halved() : new int[][] {below, above};
  }

  /**
   * The norms of a point's error, of its value, and of its loadings in bands of 1, 1, 2, 4, 8 and
   * so on, since later modes matter less.
   */
  static double[] bandNorms(double[] point) {
    int rank = point.length - 2;
    double[] norms =
        new double[3 + Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(0, rank - 1))];
    norms[0] = Math.abs(point[rank + 1]);
    norms[1] = Math.abs(point[rank]);
    int mode = 0;
    for (int band = 2; band < norms.length; band++) {
      double squares = 0;
      for (int end = Math.min(rank, 1 << band - 2); mode < end; mode++) {
        squares += point[mode] * point[mode];
      }
      norms[band] = Math.sqrt(squares);
    }
    return norms;
  }

  /**
   * No entry has a larger product with a vector, by the inequality of Cauchy and Schwarz in each of
   * its {@link #bandNorms bands}.
   */
  double bound(double[] vector, double[] norms) {
    double bound = Dense.dot(centre, vector) + Dense.dot(radii, norms);
    for (int k = 0; k < axes.length; k++) {
      bound += halfWidths[k] * Math.abs(Dense.dot(axes[k], vector));
    }
    return bound;
  }

  int[] entries() {
    return entries;
  }

  /** None for a leaf. They are the same whichever thread makes them. */
  List<EntryBox> halves() {
    if (halves.size() < parts.length) {
      synchronized (this) {
        if (halves.size() < parts.length) {
          halves = Arrays.stream(parts).map(part -> new EntryBox(points, part)).toList();
        }
      }
    }
    return halves;
  }
}
