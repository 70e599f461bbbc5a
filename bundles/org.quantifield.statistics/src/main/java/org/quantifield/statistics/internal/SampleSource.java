package org.quantifield.statistics.internal;

import java.util.function.Consumer;
import org.quantifield.surrogate.internal.ModeBlocks;
import org.quantifield.surrogate.internal.Snapshots;

/** All samples of every entry of an output, made a few entries at a time. Thread-safe. */
public abstract class SampleSource {
  /** The number of entries. */
  public abstract int size();

  /** The number of samples. */
  public abstract int samples();

  /** The number of blocks, which cover all entries. */
  abstract int blocks();

  /** Hands over one block in parts, with every sample of each entry. */
  abstract void expand(int block, Consumer<RowBlock> sink);

  /** The same in whatever form is quickest to reduce. */
  void read(int block, Consumer<SampleBlock> sink) {
    expand(block, sink::accept);
  }

  /** The same samples in at least so many blocks, where that is possible and pays. */
  SampleSource inBlocks(int count) {
    return this;
  }

  /** The samples of direct simulations. */
  public static SampleSource direct(Snapshots snapshots) {
    return new DirectSamples(snapshots);
  }

  /** The samples of a surrogate, whose coefficients have a row for each sample. */
  public static SampleSource of(ModeBlocks modes, double[][] coefficients) {
    return new SurrogateSamples(modes, coefficients);
  }
}
