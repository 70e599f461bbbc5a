package org.quantifield.statistics.internal.pruning;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.statistics.internal.samples.Band;
import org.quantifield.statistics.internal.scan.ScalarScans;
import org.quantifield.statistics.internal.scan.Selection;

/**
 * The samples of a {@link Band}. The arrays may be longer than it, and are used again for the next
 * band.
 */
final class Candidates {

  private Band band;
  private int[] indices;

  // A row for each coordinate of the patch.
  private double[][] rows;

  /** All samples, given their coordinates. */
  Candidates(double[][] rows, int samples) {
    this.rows = rows;
    band = Band.whole(samples);
    indices = IntStream.range(0, samples).toArray();
  }

  Band band() {
    return band;
  }

  /** The number of a candidate among all samples. */
  int index(int candidate) {
    return indices[candidate];
  }

  double[][] rows() {
    return rows;
  }

  /**
   * Writes the interval in which each candidate lies for all entries of a cluster, in their
   * standard deviations.
   */
  void bound(EntryCluster cluster, boolean local, double[] lower, double[] upper) {
    int size = band.size();
    int signed = local ? cluster.centre().length - 1 : cluster.centre().length;
    Dense.multiply(
        new double[][] {cluster.centre()},
        Arrays.copyOf(rows, signed),
        new double[][] {lower},
        size);
    Arrays.fill(upper, 0, size, 0);
    double[] radii = cluster.radii().clone();
    if (local) {
      radii[signed] += cluster.centre()[signed];
    }
    for (int k = 0; k < radii.length; k += 2) {
      int next = Math.min(k + 1, radii.length - 1);
      widen(radii[k], rows[k], next > k ? radii[next] : 0, rows[next], upper, size);
    }
    toEnds(lower, upper, size);
  }

  private static void widen(
      double first, double[] x, double second, double[] y, double[] radii, int size) {
    for (int s = 0; s < size; s++) {
      radii[s] += first * Math.abs(x[s]) + second * Math.abs(y[s]);
    }
  }

  /** Turns middles and radii into lower and upper ends. */
  private static void toEnds(double[] middles, double[] radii, int size) {
    for (int s = 0; s < size; s++) {
      double middle = middles[s];
      middles[s] = middle - radii[s];
      radii[s] = middle + radii[s];
    }
  }

  /**
   * Becomes those of some candidates whose interval meets a span.
   *
   * @param coordinates how many of the rows are needed
   */
  void narrow(Candidates given, double[] lower, double[] upper, double[] span, int coordinates) {
    int[] bounds = new int[given.band.bounds().length];
    int[] above = given.band.above().clone();
    if (indices.length <= given.band.size()) {
      indices = new int[given.band.size() + 1];
    }
    int size = 0;
    for (int set = 0; set < above.length; set++) {
      int from = given.band.bounds()[set];
      int to = given.band.bounds()[set + 1];
      above[set] += ScalarScans.best().countAbove(lower, from, to, span[1]);
      size = keep(lower, upper, span[0], span[1], from, to, size);
      bounds[set + 1] = size;
    }
    int all = given.band.below() + given.band.size() + Arrays.stream(given.band.above()).sum();
    band = new Band(bounds, above, all - size - Arrays.stream(above).sum());
    if (rows.length < coordinates || coordinates > 0 && rows[0].length < size) {
      rows = new double[coordinates][size + size / 4];
    }
    for (int k = 0; k < coordinates; k++) {
      gather(given.rows[k], rows[k], size);
    }
    for (int s = 0; s < size; s++) {
      indices[s] = given.indices[indices[s]];
    }
  }

  private int keep(
      double[] lower, double[] upper, double low, double high, int from, int to, int length) {
    int[] kept = indices;
    int size = length;
    for (int s = from; s < to; s++) {
      kept[size] = s;
      size += 1 - Selection.less(upper[s], low) - Selection.less(high, lower[s]);
    }
    return size;
  }

  private void gather(double[] values, double[] target, int size) {
    int[] kept = indices;
    for (int s = 0; s < size; s++) {
      target[s] = values[kept[s]];
    }
  }
}
