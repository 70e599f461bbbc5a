package org.quantifield.statistics.internal;

import java.util.function.BiConsumer;

/** The samples of some consecutive entries, each less its offset. For one thread. */
interface SampleBlock {
  /** Takes the mean of {@code x - shift}, and that of its square, over each set of samples. */
  interface MomentSink {
    void accept(int entry, double shift, double[] means, double[] squares);
  }

  /** Takes those samples of an entry that lie in a band. The row is reused after the call. */
  interface RowSink {
    void accept(int entry, double[] row, Band band);
  }

  /** The first entry; those below count from it. */
  int from();

  /** What must be added to each entry's samples. */
  double[] offsets();

  /** Hands over the moments of every entry. */
  void moments(MomentSink sink);

  /** The entries that vary, ready for the search for quantiles. */
  Varying varying(double[] stds);

  /** The entries of a block that vary. */
  interface Varying {

    /** Hands over each, with a band that holds its order statistics from one rank to another. */
    void nearRanks(int low, int high, RowSink sink);

    /**
     * Hands over each, with a band that holds every sample that may lie on either side of its
     * limit.
     */
    void nearLimits(double[] limits, RowSink sink);

    /** Hands over groups of them, with a row of their P² estimates for each probability. */
    void streamed(double[] probabilities, BiConsumer<int[], double[][]> sink);
  }
}
