package org.quantifield.study.internal.evaluate;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.quantifield.mesh.internal.Probe;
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

  /** A weighted sum of entries, as a block of one. */
  Modes.Block sum(Probe probe, int rank) {
    double offset = 0;
    double[] loading = new double[rank];
    for (int k = 0; k < probe.nodes().length; k++) {
      int entry = Objects.checkIndex(probe.nodes()[k], size);
      Modes.Block block = loaded.get(entry / loaded.get(0).offset().length);
      offset += probe.weights()[k] * block.offset()[entry - block.from()];
      Dense.add(probe.weights()[k], block.loadings()[entry - block.from()], loading);
    }
    return new Modes.Block(
        0,
        new double[] {offset},
        new double[][] {Dense.norm(loading) > NOISE * largest ? loading : new double[rank]});
  }
}
