package org.quantifield.study.internal.outputs;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.surrogate.internal.ModeBlocks;
import org.quantifield.surrogate.internal.Modes;

/**
 * The modes of one output in memory.
 *
 * @param largest the largest norm of any entry's loadings
 */
record LoadedModes(int size, List<Modes.Block> loaded, double largest) implements ModeBlocks {
  // Below this share of the largest loading, what varies is a solver's noise.
  private static final double NOISE = 1e-9;

  // The entries in a block that is made here.
  private static final int BLOCK = 4096;

  /** Reads the runs once, unless the modes are in memory already. */
  static LoadedModes of(ModeBlocks modes, Parallel parallel) {
    if (modes instanceof LoadedModes loaded) {
      return loaded;
    }
    List<Modes.Block> blocks = parallel.map(modes.blocks(), modes::block);
    double largest =
        blocks.stream()
            .flatMap(block -> Arrays.stream(block.loadings()))
            .mapToDouble(Dense::norm)
            .max()
            .orElse(0);
    return new LoadedModes(modes.size(), blocks, largest);
  }

  @Override
  public int blocks() {
    return loaded.size();
  }

  @Override
  public Modes.Block block(int index) {
    return loaded.get(index);
  }

  @Override
  public ModeBlocks slice(int first, int count) {
    Modes.Block part = new Modes.Block(0, new double[count], new double[count][]);
    for (int k = 0; k < count; k++) {
      Modes.Block block = loaded.get((first + k) / loaded.get(0).offset().length);
      part.offset()[k] = block.offset()[first + k - block.from()];
      part.loadings()[k] = block.loadings()[first + k - block.from()];
    }
    return divided(part, largest);
  }

  /** Many entries, in blocks that threads can share. */
  static LoadedModes divided(Modes.Block all) {
    return divided(all, Arrays.stream(all.loadings()).mapToDouble(Dense::norm).max().orElse(0));
  }

  private static LoadedModes divided(Modes.Block all, double largest) {
    int size = all.offset().length;
    return new LoadedModes(
        size,
        IntStream.iterate(0, from -> from < size, from -> from + BLOCK)
            .mapToObj(
                from -> {
                  int to = Math.min(size, from + BLOCK);
                  return new Modes.Block(
                      from,
                      Arrays.copyOfRange(all.offset(), from, to),
                      Arrays.copyOfRange(all.loadings(), from, to));
                })
            .toList(),
        largest);
  }

  /** Some entries as one block. */
  static LoadedModes of(Modes.Block block) {
    return new LoadedModes(
        block.offset().length, block.offset().length == 0 ? List.of() : List.of(block), 0);
  }

  /** Entries that vary no more than a solver's noise come out constant. */
  @Override
  public ModeBlocks at(int[] entries) {
    Modes.Block selected =
        new Modes.Block(0, new double[entries.length], new double[entries.length][]);
    for (int k = 0; k < entries.length; k++) {
      Modes.Block block =
          loaded.get(Objects.checkIndex(entries[k], size) / loaded.get(0).offset().length);
      double[] loadings = block.loadings()[entries[k] - block.from()];
      selected.offset()[k] = block.offset()[entries[k] - block.from()];
      selected.loadings()[k] =
          Dense.norm(loadings) > NOISE * largest ? loadings : new double[loadings.length];
    }
    return of(selected);
  }
}
