package org.quantifield.statistics.internal;

import org.quantifield.numerics.internal.Dense;
import org.quantifield.surrogate.internal.ModeBlocks;
import org.quantifield.surrogate.internal.Snapshots;

/** All samples of every entry of an output, made a few entries at a time. Thread-safe. */
public interface SampleSource {
  /** Takes the samples of some entries. The arrays are reused after the call. */
  interface Sink {
    /**
     * @param first the first entry
     * @param count the number of entries
     * @param offsets what must be added to each entry's samples
     * @param samples a row for each entry
     */
    void accept(int first, int count, double[] offsets, double[][] samples);
  }

  /** The number of entries. */
  int size();

  /** The number of samples. */
  int samples();

  /** The number of blocks, which cover all entries. */
  int blocks();

  /** Hands one block to the sink in parts, each of as many entries as the buffer has rows. */
  void expand(int block, double[][] buffer, Sink sink);

  /** The samples of direct simulations. */
  static SampleSource direct(Snapshots snapshots) {
    return new DirectSamples(snapshots);
  }

  /** The samples of a surrogate, whose coefficients have a row for each sample. */
  static SampleSource of(ModeBlocks modes, double[][] coefficients) {
    return new SurrogateSamples(modes, Dense.transpose(coefficients), coefficients.length);
  }
}
