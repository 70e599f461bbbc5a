package org.quantifield.fem.internal.multigrid;

import java.util.Arrays;
import org.quantifield.fem.internal.algebra.RowBuilder;
import org.quantifield.fem.internal.algebra.SparseMatrix;
import org.quantifield.fem.internal.algebra.WorkSharing;

/**
 * The "extended+i" interpolation of De Sterck, Falgout, Nolting and Yang (Distance-two
 * interpolation for parallel algebraic multigrid, 2008), cut to the largest few weights of each row
 * and rescaled to the same sum. It reaches over a fine neighbour only where the two share no coarse
 * point, so that both the coarse grids and their matrices stay sparse.
 */
final class ExtendedInterpolation {
  // The most coarse points from which a fine point is interpolated.
  static final int MAX_WEIGHTS = 4;
  // Weights below this share of a row's largest are dropped.
  private static final double NEGLIGIBLE = 0.1;

  private final SparseMatrix a;
  private final SparseMatrix strong;
  private final Splitting points;

  /** The last row for which a point was a source (if coarse) or a strong neighbour (if fine). */
  private final int[] markedBy;

  private final double[] weight;
  private final int[] sources;
  private int count;

  private ExtendedInterpolation(SparseMatrix a, SparseMatrix strong, Splitting points) {
    this.a = a;
    this.strong = strong;
    this.points = points;
    markedBy = new int[a.rows()];
    Arrays.fill(markedBy, -1);
    weight = new double[a.rows()];
    sources = new int[a.rows()];
  }

  /** The prolongation from the coarse points. */
  static SparseMatrix of(
      SparseMatrix a, SparseMatrix strong, Splitting points, WorkSharing sharing) {
    return SparseMatrix.of(
        a.rows(),
        sharing,
        (from, to) -> new ExtendedInterpolation(a, strong, points).rows(from, to));
  }

  private SparseMatrix rows(int from, int to) {
    int expected = 0;
    for (int i = from; i < to; i++) {
      expected += points.isCoarse(i) ? 1 : MAX_WEIGHTS;
    }
    RowBuilder p = new RowBuilder(to - from, points.coarseCount(), expected);
    for (int i = from; i < to; i++) {
      addRow(i, p);
    }
    return p.build();
  }

  private void addRow(int i, RowBuilder p) {
    if (points.isCoarse(i)) {
      p.append(points.place(i), 1);
    } else {
      findSources(i);
      double diagonal = collapseRow(i);
      double scale = -truncate() / diagonal;
      for (int s = 0; s < count && Double.isFinite(scale); s++) {
        p.append(points.place(sources[s]), scale * weight[sources[s]]);
      }
    }
    p.endRow();
  }

  private void findSources(int i) {
    count = 0;
    addSources(i, i);
    for (int k = strong.start()[i]; k < strong.start()[i + 1]; k++) {
      int j = strong.index()[k];
      if (!points.isCoarse(j)) {
        markedBy[j] = i;
        if (!dependsOnSource(i, j)) {
          addSources(i, j);
        }
      }
    }
  }

  private boolean dependsOnSource(int i, int j) {
    for (int k = strong.start()[j]; k < strong.start()[j + 1]; k++) {
      if (isSource(i, strong.index()[k])) {
        return true;
      }
    }
    return false;
  }

  private boolean isSource(int i, int point) {
    return markedBy[point] == i && points.isCoarse(point);
  }

  /** Makes the coarse points on which j depends sources of i. */
  private void addSources(int i, int j) {
    for (int k = strong.start()[j]; k < strong.start()[j + 1]; k++) {
      int source = strong.index()[k];
      if (points.isCoarse(source) && markedBy[source] != i) {
        markedBy[source] = i;
        weight[source] = 0;
        sources[count++] = source;
      }
    }
  }

  /** Moves every coupling of row i to the sources or to the diagonal, which it returns. */
  private double collapseRow(int i) {
    double diagonal = 0;
    for (int k = a.start()[i]; k < a.start()[i + 1]; k++) {
      int j = a.index()[k];
      if (markedBy[j] != i) {
        diagonal += a.value()[k];
      } else if (points.isCoarse(j)) {
        weight[j] += a.value()[k];
      } else {
        diagonal += distribute(i, j, a.value()[k]);
      }
    }
    return diagonal;
  }

  /**
   * Distributes the coupling to the fine point j in proportion to j's couplings, and returns the
   * part that falls to i.
   */
  private double distribute(int i, int j, double coupling) {
    double total = 0;
    double back = 0;
    for (int k = a.start()[j]; k < a.start()[j + 1]; k++) {
      int m = a.index()[k];
      if (a.value()[k] < 0 && (m == i || isSource(i, m))) {
        total += a.value()[k];
        back += m == i ? a.value()[k] : 0;
      }
    }
    if (total == 0) {
      return coupling;
    }
    double share = coupling / total;
    for (int k = a.start()[j]; k < a.start()[j + 1]; k++) {
      int m = a.index()[k];
      if (isSource(i, m) && a.value()[k] < 0) {
        weight[m] += share * a.value()[k];
      }
    }
    return share * back;
  }

  /** Keeps the most negative couplings and returns the factor that restores the sum of all. */
  private double truncate() {
    double all = 0;
    for (int s = 0; s < count; s++) {
      all += weight[sources[s]];
    }
    double sum = 0;
    int kept = 0;
    for (; kept < Math.min(count, MAX_WEIGHTS); kept++) {
      int best = kept;
      for (int s = kept + 1; s < count; s++) {
        best = weight[sources[s]] < weight[sources[best]] ? s : best;
      }
      int source = sources[best];
      if (kept > 0 && weight[source] > NEGLIGIBLE * weight[sources[0]]) {
        break;
      }
      sources[best] = sources[kept];
      sources[kept] = source;
      sum += weight[source];
    }
    count = kept;
    return all / sum;
  }
}
