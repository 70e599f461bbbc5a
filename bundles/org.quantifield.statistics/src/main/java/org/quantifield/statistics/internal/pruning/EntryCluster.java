package org.quantifield.statistics.internal.pruning;

import java.util.List;
import java.util.stream.Stream;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.statistics.internal.scan.Selection;

/**
 * A node of a k-d tree (Bentley, CACM 18, 1975) that groups entries by direction, which is an
 * entry's loadings divided by its standard deviation. Entries with similar directions rank the
 * samples in nearly the same order, wherever they lie in the mesh.
 *
 * @param from the first of its positions in the list of entries
 * @param centre of the box around their directions
 * @param radii of that box, with room for rounding
 * @param reach how many standard deviations a typical sample may differ within the box
 * @param halves none for a leaf
 */
public record EntryCluster(
    int from, int to, double[] centre, double[] radii, double reach, List<EntryCluster> halves) {
  // Relative margin of the box, far above the rounding error of a sum of a thousand products.
  private static final double ROUNDING = 1e-12;

  /**
   * Reorders a span of the entries, which is not empty, so that each cluster's are consecutive.
   *
   * @param coefficientStds the standard deviation of each coefficient
   * @param leaf the most entries of a leaf
   */
  public static EntryCluster of(
      double[][] directions, int[] entries, int from, int to, double[] coefficientStds, int leaf) {
    double[] least = directions[entries[from]].clone();
    double[] most = least.clone();
    for (int at = from + 1; at < to; at++) {
      include(directions[entries[at]], least, most);
    }
    double[] centre = new double[coefficientStds.length];
    double[] radii = new double[coefficientStds.length];
    int widest = 0;
    for (int k = 0; k < coefficientStds.length; k++) {
      centre[k] = (least[k] + most[k]) / 2;
      radii[k] = (most[k] - least[k]) / 2 + ROUNDING * Math.max(-least[k], most[k]);
      widest = radii[k] * coefficientStds[k] > radii[widest] * coefficientStds[widest] ? k : widest;
    }
    List<EntryCluster> halves = List.of();
    if (to - from > leaf) {
      int middle = from + Parallel.blocks(to - from, 2 * leaf) * leaf;
      split(directions, widest, entries, from, middle, to);
      halves =
          List.of(
              of(directions, entries, from, middle, coefficientStds, leaf),
              of(directions, entries, middle, to, coefficientStds, leaf));
    }
    return new EntryCluster(from, to, centre, radii, Dense.dot(radii, coefficientStds), halves);
  }

  Stream<EntryCluster> leaves() {
    return halves.isEmpty() ? Stream.of(this) : halves.stream().flatMap(EntryCluster::leaves);
  }

  private static void include(double[] direction, double[] least, double[] most) {
    for (int k = 0; k < direction.length; k++) {
      least[k] = Math.min(least[k], direction[k]);
      most[k] = Math.max(most[k], direction[k]);
    }
  }

  /** Moves entries below the median to the front. Ties may land in either half. */
  private static void split(
      double[][] directions, int mode, int[] entries, int from, int middle, int to) {
    double[] keys = new double[to - from];
    for (int at = from; at < to; at++) {
      keys[at - from] = directions[entries[at]][mode];
    }
    double median = Selection.of(keys, 0, keys.length, middle - from);
    int front = from;
    int back = to;
    for (int at = from; at < back; ) {
      int entry = entries[at];
      double key = directions[entry][mode];
      if (key > median) {
        entries[at] = entries[--back];
        entries[back] = entry;
      } else if (key < median) {
        entries[at++] = entries[front];
        entries[front++] = entry;
      } else {
        at++;
      }
    }
  }
}
