package org.quantifield.surrogate.internal;

import org.quantifield.numerics.internal.Parallel;

/** The offset and the modes of one output, in blocks of entries. Thread-safe. */
public interface ModeBlocks {
  /** The number of entries. */
  int size();

  /** The number of blocks. */
  int blocks();

  /** One of the blocks. */
  Modes.Block block(int index);

  /** All entries at the given coefficients. */
  default double[] expand(double[] coefficients, Parallel parallel) {
    double[] values = new double[size()];
    parallel.forEach(
        blocks(),
        index -> {
          Modes.Block block = block(index);
          System.arraycopy(
              block.expand(coefficients), 0, values, block.from(), block.offset().length);
        });
    return values;
  }
}
