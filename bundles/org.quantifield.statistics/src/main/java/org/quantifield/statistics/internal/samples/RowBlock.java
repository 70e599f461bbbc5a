package org.quantifield.statistics.internal.samples;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.statistics.internal.p2.P2;
import org.quantifield.statistics.internal.p2.ScalarMarkers;
import org.quantifield.statistics.internal.scan.ScalarScans;

/**
 * Entries of which every sample is at hand.
 *
 * @param rows one for each entry
 */
public record RowBlock(int from, double[] offsets, double[][] rows, Band whole)
    implements SampleBlock {
  // The size limit of one thread's buffer of rows: 32 MB.
  private static final int MOST_VALUES = 1 << 22;

  /**
   * Hands over some entries in parts that share their memory.
   *
   * @param filler fills the rows of a part, given its first entry
   */
  public static void inParts(
      int from,
      double[] offsets,
      int samples,
      ObjIntConsumer<double[][]> filler,
      Consumer<RowBlock> sink) {
    int most = Math.min(Math.min(P2.WIDTH, offsets.length), Math.max(1, MOST_VALUES / samples));
    double[][] buffer = new double[most][samples];
    Band whole = Band.whole(samples);
    for (int first = 0; first < offsets.length; first += most) {
      double[][] rows = Arrays.copyOf(buffer, Math.min(most, offsets.length - first));
      filler.accept(rows, first);
      sink.accept(
          new RowBlock(
              from + first, Arrays.copyOfRange(offsets, first, first + rows.length), rows, whole));
    }
  }

  @Override
  public void moments(MomentSink sink) {
    int[] bounds = whole.bounds();
    double[] means = new double[bounds.length - 1];
    double[] squares = new double[means.length];
    double[] sums = new double[2];
    for (int i = 0; i < rows.length; i++) {
      // A shift by one sample keeps the variance's digits when the mean is far from the offset.
      double shift = rows[i][0];
      for (int set = 0; set < means.length; set++) {
        ScalarScans.best().sums(rows[i], bounds[set], bounds[set + 1], shift, sums);
        means[set] = sums[0] / (bounds[set + 1] - bounds[set]);
        squares[set] = sums[1] / (bounds[set + 1] - bounds[set]);
      }
      sink.accept(i, shift, means, squares);
    }
  }

  @Override
  public Varying varying(double[] stds) {
    return new Unpruned(this, IntStream.range(0, stds.length).filter(i -> stds[i] > 0).toArray());
  }

  private record Unpruned(RowBlock block, int[] entries) implements Varying {
    @Override
    public void nearRanks(int low, int high, RowSink sink) {
      all(sink);
    }

    @Override
    public void nearLimits(double[] limits, RowSink sink) {
      all(sink);
    }

    private void all(RowSink sink) {
      for (int entry : entries) {
        sink.accept(entry, block.rows[entry], block.whole);
      }
    }

    @Override
    public void streamed(double[] probabilities, BiConsumer<int[], double[][]> sink) {
      P2.Columns columns = P2.Columns.of(Dense.pick(block.rows, entries));
      // A few probes would not repay compiling the vector code.
      DoubleFunction<ScalarMarkers> kind =
          entries.length < P2.WIDTH / 2 ? ScalarMarkers::new : ScalarMarkers::best;
      sink.accept(entries, P2.estimate(columns, block.whole.size(), probabilities, kind));
    }
  }
}
