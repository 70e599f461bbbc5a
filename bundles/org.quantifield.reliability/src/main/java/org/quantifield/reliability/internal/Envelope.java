package org.quantifield.reliability.internal;

import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.quantifield.numerics.internal.Dense;

/**
 * The largest of many entries {@code offset + loadings * coefficients}, found exactly by branch and
 * bound. Entries with like loadings share an {@link EntryBox}, and a box is passed over if its
 * bound shows that none of its entries can be the largest. On a smooth field only the entries near
 * a peak are visited; on noise all are. Thread-safe.
 */
public final class Envelope {

  /** The largest value, and the index of its entry. */
  public record Peak(double value, int entry) {}

  /** A box that a search has yet to open. */
  private record Open(EntryBox box, double bound) {}

  private final double[] typical;
  private final double[] scales;
  private final double[] values;
  private final double[][] loadings;
  private final double[] errors;
  private final EntryBox root;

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
    root =
        new EntryBox(
            new Points(loadings, values, errors), IntStream.range(0, values.length).toArray());
  }

  private record Points(double[][] loadings, double[] values, double[] errors)
      implements EntryBox.Points {

    @Override
    public int dimension() {
      return loadings[0].length + 2;
    }

    @Override
    public void read(int entry, double[] point) {
      System.arraycopy(loadings[entry], 0, point, 0, point.length - 2);
      point[point.length - 2] = values[entry];
      point[point.length - 1] = errors[entry];
    }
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

  /** With room for the factors on an entry's value and on its error. */
  private double[] standardised(double[] coefficients) {
    double[] z = new double[scales.length + 2];
    for (int k = 0; k < scales.length; k++) {
      z[k] = (coefficients[k] - typical[k]) / scales[k];
    }
    return z;
  }

  /** The largest entry, after each has been raised by a multiple of its error, which may be 0. */
  public Peak peak(double[] coefficients, double shift) {
    double[] z = standardised(coefficients);
    z[scales.length] = 1;
    z[scales.length + 1] = shift;
    Peak best = new Peak(Double.NEGATIVE_INFINITY, 0);
    if (root.halves().isEmpty()) {
      return largest(root, z, shift, best);
    }
    double[] norms = EntryBox.bandNorms(z);
    PriorityQueue<Open> open = new PriorityQueue<>((a, b) -> Double.compare(b.bound, a.bound));
    open.add(new Open(root, Double.POSITIVE_INFINITY));
    while (!open.isEmpty() && open.element().bound > best.value) {
      EntryBox box = open.remove().box;
      if (box.halves().isEmpty()) {
        best = largest(box, z, shift, best);
      }
      for (EntryBox half : box.halves()) {
        open.add(new Open(half, half.bound(z, norms)));
      }
    }
    return best;
  }

  /** The largest of a box's entries and the best so far. */
  private Peak largest(EntryBox box, double[] z, double shift, Peak before) {
    Peak best = before;
    for (int entry : box.entries()) {
      double value = values[entry] + shift * errors[entry] + Dense.dot(loadings[entry], z);
      if (value > best.value) {
        best = new Peak(value, entry);
      }
    }
    return best;
  }
}
