package org.quantifield.study.internal.whatif;

import java.util.Arrays;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.statistics.internal.SampleSource;
import org.quantifield.surrogate.internal.Modes;

/**
 * Samples of modes that are in memory.
 *
 * @param factors a row for each mode, with a column for each sample
 */
record LoadedSamples(LoadedModes modes, double[][] factors, int samples) implements SampleSource {
  @Override
  public int size() {
    return modes.size();
  }

  @Override
  public int blocks() {
    return modes.blocks().size();
  }

  @Override
  public void expand(int index, double[][] buffer, Sink sink) {
    Modes.Block block = modes.blocks().get(index);
    for (int first = 0; first < block.offset().length; first += buffer.length) {
      int count = Math.min(buffer.length, block.offset().length - first);
      Arrays.stream(buffer).forEach(row -> Arrays.fill(row, 0));
      Dense.multiplyAdd(
          Arrays.copyOfRange(block.loadings(), first, first + count),
          factors,
          buffer,
          count,
          factors.length,
          samples);
      sink.accept(
          block.from() + first,
          count,
          Arrays.copyOfRange(block.offset(), first, first + count),
          buffer);
    }
  }
}
