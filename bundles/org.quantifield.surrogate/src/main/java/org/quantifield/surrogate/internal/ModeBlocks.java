package org.quantifield.surrogate.internal;

import java.util.Arrays;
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

  /** Some entries, given in rising order, as one block. The caller may replace its rows. */
  default Modes.Block select(int[] entries, Parallel parallel) {
    Modes.Block selected =
        new Modes.Block(0, new double[entries.length], new double[entries.length][]);
    parallel.forEach(
        blocks(),
        index -> {
          Modes.Block block = block(index);
          int first = Arrays.binarySearch(entries, block.from());
          for (int k = first < 0 ? -first - 1 : first;
              k < entries.length && entries[k] < block.from() + block.offset().length;
              k++) {
            selected.offset()[k] = block.offset()[entries[k] - block.from()];
            selected.loadings()[k] = block.loadings()[entries[k] - block.from()];
          }
        });
    return selected;
  }

  /** The modes of a few entries, in any order. */
  ModeBlocks at(int[] entries);

  /** The modes of so many entries, from a first one on. */
  ModeBlocks slice(int first, int size);
}
