package org.quantifield.statistics.internal.samples;

import java.util.function.BiConsumer;

/** The samples of some consecutive entries, each minus its entry's offset. Not thread-safe. */
public interface SampleBlock {
  /** Takes the mean of {@code x - shift}, and that of its square, over each set of samples. */
  interface MomentSink {
    void accept(int entry, double shift, double[] means, double[] squares);
  }

  /** Takes those samples of an entry that lie in a band. The row is reused after the call. */
  interface RowSink {
    void accept(int entry, double[] row, Band band);
  }

  /** The first entry. The other methods number entries from it. */
  int from();

  /** What must be added to each entry's samples. */
  double[] offsets();

  /** Hands over the moments of every entry. */
  void moments(MomentSink sink);

  /** The entries that vary, ready for the search for quantiles. */
  Varying varying(double[] stds);

  /** The entries of a block that vary. */
  interface Varying {

    /**
     * Passes each entry to the sink, with a band that holds its order statistics from rank {@code
     * low} to {@code high}.
     */
    void nearRanks(int low, int high, RowSink sink);

    /**
     * Passes each entry to the sink, with a band that holds every sample not known to lie above or
     * below its limit.
     */
    void nearLimits(double[] limits, RowSink sink);

    /**
     * Passes groups of entries to the sink, with a row of their P² estimates for each probability.
     */
    void streamed(double[] probabilities, BiConsumer<int[], double[][]> sink);
  }
}
