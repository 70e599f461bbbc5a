package org.quantifield.reliability.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.quantifield.numerics.internal.Dense;

/**
 * The largest of many entries {@code offset + loadings * coefficients}, found exactly by branch and
 * bound. Entries with like loadings form clusters, and a cluster is passed over if a bound shows
 * that none of its entries can be the largest. On a smooth field only the entries near a peak are
 * visited; on noise all are. Immutable and thread-safe.
 */
public final class Envelope {
  // Clusters of up to so many entries are not divided.
  private static final int LEAF = 12;

  /** The largest value, and the index of its entry. */
  public record Peak(double value, int entry) {}

  /**
   * Some neighbouring entries.
   *
   * @param top the largest of their values at the typical coefficients
   * @param radii for each band of modes, the largest distance of their loadings from the centre
   */
  private record Cluster(
      int from,
      int to,
      double top,
      double largestError,
      double[] centre,
      double[] radii,
      List<Cluster> halves) {}

  private final double[] typical;
  private final double[] scales;
  private final double[] values;
  private final double[][] loadings;
  private final double[] errors;
  private final int[] order;
  private final Cluster root;

  /**
   * Takes over the arrays, and changes the loadings. There is at least one entry.
   *
   * @param loadings a row for each entry
   * @param errors of each entry, for {@link #peak}'s shift
   * @param samples rows of typical coefficients. They affect only the speed
   */
  public Envelope(double[] offsets, double[][] loadings, double[] errors, double[][] samples) {
    this.loadings = loadings;
    this.errors = errors;
    typical = Dense.meanRow(samples);
    scales =
        Arrays.stream(Dense.transpose(Dense.centred(samples), typical.length))
            .mapToDouble(column -> Dense.norm(column) / Math.sqrt(samples.length))
            .map(std -> std > 0 ? std : 1)
            .toArray();
    values = new double[offsets.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = offsets[i] + Dense.dot(loadings[i], typical);
      for (int k = 0; k < scales.length; k++) {
        loadings[i][k] *= scales[k];
      }
    }
    order = IntStream.range(0, values.length).toArray();
    root = cluster(0, order.length);
  }

  /** Modes form bands of 1, 1, 2, 4, 8 and so on, since later ones matter less. */
  private static int band(int mode) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(mode);
  }

  private double[] bandNorms(double[] vector, double[] origin) {
    double[] norms = new double[band(Math.max(0, scales.length - 1)) + 1];
    for (int k = 0; k < scales.length; k++) {
      norms[band(k)] += (vector[k] - origin[k]) * (vector[k] - origin[k]);
    }
    Arrays.setAll(norms, b -> Math.sqrt(norms[b]));
    return norms;
  }

  private Cluster cluster(int from, int to) {
    int rank = scales.length;
    // The value at the typical coefficients is one more coordinate.
    double[] low = new double[rank + 1];
    double[] high = new double[rank + 1];
    Arrays.fill(low, Double.POSITIVE_INFINITY);
    Arrays.fill(high, Double.NEGATIVE_INFINITY);
    double largestError = 0;
    for (int i = from; i < to; i++) {
      largestError = Math.max(largestError, errors[order[i]]);
      for (int k = 0; k <= rank; k++) {
        double x = coordinate(order[i], k);
        low[k] = x < low[k] ? x : low[k];
        high[k] = x > high[k] ? x : high[k];
      }
    }
    double[] centre = new double[rank];
    Arrays.setAll(centre, k -> low[k] / 2 + high[k] / 2);
    double[] radii = bandNorms(centre, centre);
    for (int i = from; i < to; i++) {
      double[] distances = bandNorms(loadings[order[i]], centre);
      Arrays.setAll(radii, b -> Math.max(radii[b], distances[b]));
    }
    int axis =
        IntStream.rangeClosed(0, rank)
            .reduce(0, (a, b) -> high[b] - low[b] > high[a] - low[a] ? b : a);
    int middle =
        to - from > LEAF ? partition(from, to, axis, low[axis] / 2 + high[axis] / 2) : from;
    return new Cluster(
        from,
        to,
        high[rank],
        largestError,
        centre,
        radii,
        middle == from || middle == to
            ? List.of()
            : List.of(cluster(from, middle), cluster(middle, to)));
  }

  private double coordinate(int entry, int axis) {
    return axis < scales.length ? loadings[entry][axis] : values[entry];
  }

  /** Puts the entries below a cut first, and returns where the others begin. */
  private int partition(int from, int to, int axis, double cut) {
    int next = from;
    for (int i = from; i < to; i++) {
      int entry = order[i];
      if (coordinate(entry, axis) < cut) {
        order[i] = order[next];
        order[next++] = entry;
      }
    }
    return next;
  }

  /** The number of entries. */
  public int size() {
    return values.length;
  }

  /** The error of an entry. */
  public double error(int entry) {
    return errors[entry];
  }

  /** The loadings of an entry, as they were given. */
  public double[] loadings(int entry) {
    double[] row = loadings[entry].clone();
    Arrays.setAll(row, k -> row[k] / scales[k]);
    return row;
  }

  /** The value of one entry. */
  public double value(int entry, double[] coefficients) {
    return values[entry] + Dense.dot(loadings[entry], standardised(coefficients));
  }

  private double[] standardised(double[] coefficients) {
    double[] z = new double[scales.length];
    Arrays.setAll(z, k -> (coefficients[k] - typical[k]) / scales[k]);
    return z;
  }

  /** The largest entry, after each has been raised by a multiple of its error, which may be 0. */
  public Peak peak(double[] coefficients, double shift) {
    double[] z = standardised(coefficients);
    Search search =
        new Search(z, root.halves.isEmpty() ? z : bandNorms(z, new double[z.length]), shift);
    search.visit(root);
    return new Peak(search.best, search.entry);
  }

  private final class Search {
    private final double[] z;
    private final double[] norms;
    private final double shift;
    private double best = Double.NEGATIVE_INFINITY;
    private int entry;

    Search(double[] z, double[] norms, double shift) {
      this.z = z;
      this.norms = norms;
      this.shift = shift;
    }

    /** No entry of the cluster is larger, by the inequality of Cauchy and Schwarz in each band. */
    private double bound(Cluster cluster) {
      return cluster.top
          + Math.max(0, shift) * cluster.largestError
          + Dense.dot(cluster.centre, z)
          + Dense.dot(cluster.radii, norms);
    }

    void visit(Cluster cluster) {
      if (cluster.halves.isEmpty()) {
        for (int i = cluster.from; i < cluster.to; i++) {
          double value =
              values[order[i]] + shift * errors[order[i]] + Dense.dot(loadings[order[i]], z);
          if (value > best) {
            best = value;
            entry = order[i];
          }
        }
        return;
      }
      double[] bounds = {bound(cluster.halves.get(0)), bound(cluster.halves.get(1))};
      int first = bounds[0] >= bounds[1] ? 0 : 1;
      for (int half : new int[] {first, 1 - first}) {
        if (bounds[half] > best) {
          visit(cluster.halves.get(half));
        }
      }
    }
  }
}
