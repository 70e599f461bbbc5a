package org.quantifield.statistics.internal.samples;

import java.util.Arrays;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.surrogate.internal.ModeBlocks;
import org.quantifield.surrogate.internal.Modes;

/** Modes whose blocks are each cut into {@code slices} parts, some of which may be empty. */
public record SlicedModes(ModeBlocks whole, int slices) implements ModeBlocks {

  // A block with fewer values (entries times samples) is not worth a thread.
  private static final int MIN_BLOCK_VALUES = 1 << 20;

  /**
   * Some modes in at least {@code count} blocks, as far as so many samples of each entry repay
   * that.
   */
  public static ModeBlocks of(ModeBlocks modes, int count, long samples) {
    int most =
        (int) Math.min(count, Math.min(modes.size(), modes.size() * samples / MIN_BLOCK_VALUES));
    return most <= modes.blocks()
        ? modes
        : new SlicedModes(modes, Parallel.blocks(most, modes.blocks()));
  }

  @Override
  public int size() {
    return whole.size();
  }

  @Override
  public int blocks() {
    return whole.blocks() * slices;
  }

  @Override
  public Modes.Block block(int index) {
    Modes.Block block = whole.block(index / slices);
    int from = block.offset().length * (index % slices) / slices;
    int to = block.offset().length * (index % slices + 1) / slices;
    return new Modes.Block(
        block.from() + from,
        Arrays.copyOfRange(block.offset(), from, to),
        Arrays.copyOfRange(block.loadings(), from, to));
  }

  @Override
  public ModeBlocks at(int[] entries) {
    return whole.at(entries);
  }

  @Override
  public ModeBlocks slice(int first, int size) {
    return whole.slice(first, size);
  }
}
