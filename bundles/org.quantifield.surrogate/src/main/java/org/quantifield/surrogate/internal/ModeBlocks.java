package org.quantifield.surrogate.internal;

/** The offset and the modes of one output, in blocks of entries. Thread-safe. */
public interface ModeBlocks {
  /** The number of entries. */
  int size();

  /** The number of blocks. */
  int blocks();

  /** One of the blocks. */
  Modes.Block block(int index);
}
