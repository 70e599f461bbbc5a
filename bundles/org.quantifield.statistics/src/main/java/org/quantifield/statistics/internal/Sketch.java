package org.quantifield.statistics.internal;

import org.quantifield.numerics.internal.Parallel;
import org.quantifield.statistics.internal.samples.OrderStatistics;
import org.quantifield.statistics.internal.samples.RowBlock;
import org.quantifield.statistics.internal.scan.ScalarScans;

/**
 * Mean, standard deviation and one quantile of every entry from a few samples, for a first look.
 * With so few samples, computing the sampling errors of {@link FieldStatistics} would take most of
 * the time.
 */
public record Sketch(double[] mean, double[] std, double[] quantile) {
  /** Reduces the entries on all threads. */
  public static Sketch of(SampleSource source, double probability, Parallel parallel) {
    int size = source.size();
    Sketch sketch = new Sketch(new double[size], new double[size], new double[size]);
    parallel.forEach(
        source.blocks(),
        () -> new OrderStatistics(probability, new double[source.samples() + 1], ScalarScans::best),
        (order, index) -> source.expand(index, block -> sketch.enter(block, order)));
    return sketch;
  }

  /** Multiplies each standard deviation by its factor. An empty array changes nothing. */
  public void widen(double[] factors) {
    Estimate.scale(std, factors);
  }

  private void enter(RowBlock block, OrderStatistics order) {
    double[] sums = new double[2];
    for (int i = 0; i < block.rows().length; i++) {
      double[] row = block.rows()[i];
      ScalarScans.best().sums(row, 0, row.length, row[0], sums);
      Reducer.requireFinite(sums[1]);
      double shifted = sums[0] / row.length;
      double spread = Math.sqrt(Math.max(0, sums[1] / row.length - shifted * shifted));
      double rowMean = row[0] + shifted;
      int entry = block.from() + i;
      mean[entry] = block.offsets()[i] + rowMean;
      std[entry] = spread;
      quantile[entry] =
          block.offsets()[i]
              + (spread > 0 ? order.of(row, block.whole(), rowMean, spread) : rowMean);
    }
  }
}
