package org.quantifield.fem.internal.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.quantifield.fem.internal.element.Batch;
import org.quantifield.fem.internal.element.CellBlock;
import org.quantifield.fem.internal.element.Patch;

/**
 * A quadrature rule of bounded size over a patch: the mesh's own points, merged into the centroids
 * of compact clusters where there are too many.
 *
 * @param points by axis and point
 */
record QuadratureCloud(double[][] points, double[] weights) {
  // The size limit of the rule. Stored runs depend on it, through the modes of random fields.
  private static final int MAX_POINTS = 4096;

  /** Above this many cells, each counts as one point before any merging. */
  private static final int MANY_CELLS = 50_000;

  /** A range of points, with the axis along which they spread the most. */
  private record Cluster(
      int from, int to, double weight, double[] centre, int axis, double spread) {}

  static QuadratureCloud of(Patch patch) {
    boolean centroids =
        patch.givenBlocks().stream().mapToInt(block -> block.size()).sum() > MANY_CELLS;
    int size =
        patch.givenBlocks().stream()
            .mapToInt(b -> b.size() * (centroids ? 1 : b.element().points()))
            .sum();
    QuadratureCloud cloud = new QuadratureCloud(new double[3][size], new double[size]);
    double[][] x = new double[3][Batch.SIZE];
    int offset = 0;
    for (CellBlock block : patch.givenBlocks()) {
      int each = centroids ? 1 : block.element().points();
      for (Batch batch = new Batch(block); batch.next(); offset += batch.count() * each) {
        for (int q = 0; q < block.element().points(); q++) {
          double[] measure = batch.measure(q);
          for (int axis = 0; axis < 3; axis++) {
            batch.coordinate(q, axis, x[axis]);
          }
          for (int c = 0; c < batch.count(); c++) {
            cloud.merge(
                offset + c * each + q % each, x, c, block.element().weights()[q] * measure[c]);
          }
        }
      }
    }
    return size <= MAX_POINTS ? cloud : cloud.thinned();
  }

  int size() {
    return weights.length;
  }

  private void merge(int point, double[][] x, int c, double weight) {
    weights[point] += weight;
    for (int axis = 0; axis < 3; axis++) {
      points[axis][point] += (x[axis][c] - points[axis][point]) * (weight / weights[point]);
    }
  }

  /** Halves the cluster of the largest second moment again and again. */
  private QuadratureCloud thinned() {
    PriorityQueue<Cluster> clusters =
        new PriorityQueue<>(Comparator.comparingDouble(cluster -> -cluster.spread));
    clusters.add(cluster(0, size()));
    while (clusters.size() < MAX_POINTS && clusters.element().spread > 0) {
      Cluster widest = clusters.remove();
      int middle = partition(widest);
      if (middle == widest.from || middle == widest.to) {
        clusters.add(new Cluster(widest.from, widest.to, widest.weight, widest.centre, 0, 0));
      } else {
        clusters.add(cluster(widest.from, middle));
        clusters.add(cluster(middle, widest.to));
      }
    }
    List<Cluster> sorted = new ArrayList<>(clusters);
    sorted.sort(Comparator.comparingInt(cluster -> cluster.from));
    double[][] centres = new double[3][];
    Arrays.setAll(centres, axis -> sorted.stream().mapToDouble(c -> c.centre[axis]).toArray());
    return new QuadratureCloud(
        centres, sorted.stream().mapToDouble(cluster -> cluster.weight).toArray());
  }

  private Cluster cluster(int from, int to) {
    double weight = 0;
    for (int p = from; p < to; p++) {
      weight += weights[p];
    }
    double[] centre = new double[3];
    double[] spread = new double[3];
    int widest = 0;
    for (int axis = 0; axis < 3; axis++) {
      double[] x = points[axis];
      double moment = 0;
      for (int p = from; p < to; p++) {
        double distance = x[p] - x[from];
        moment += weights[p] * distance;
        spread[axis] += weights[p] * distance * distance;
      }
      centre[axis] = x[from] + moment / weight;
      spread[axis] -= moment * moment / weight;
      widest = spread[axis] > spread[widest] ? axis : widest;
    }
    return new Cluster(from, to, weight, centre, widest, spread[widest]);
  }

  /** Moves the points below the centre to the front, and returns where the others begin. */
  private int partition(Cluster cluster) {
    double[][] columns = {points[0], points[1], points[2], weights};
    int middle = cluster.from;
    for (int p = cluster.from; p < cluster.to; p++) {
      if (points[cluster.axis][p] < cluster.centre[cluster.axis]) {
        for (double[] column : columns) {
          double moved = column[p];
          column[p] = column[middle];
          column[middle] = moved;
        }
        middle++;
      }
    }
    return middle;
  }
}
