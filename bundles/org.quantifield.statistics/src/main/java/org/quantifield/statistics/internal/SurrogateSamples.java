package org.quantifield.statistics.internal;

import java.util.Arrays;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.surrogate.internal.ModeBlocks;
import org.quantifield.surrogate.internal.Modes;

/**
 * Samples as the product of modes and coefficients.
 *
 * @param coefficients a row for each mode
 */
record SurrogateSamples(ModeBlocks modes, double[][] coefficients, int samples)
    implements SampleSource {
  @Override
  public int size() {
    return modes.size();
  }

  @Override
  public int blocks() {
    return modes.blocks();
  }

  @Override
  public void expand(int index, double[][] buffer, Sink sink) {
    Modes.Block block = modes.block(index);
    for (int first = 0; first < block.offset().length; first += buffer.length) {
      int end = Math.min(block.offset().length, first + buffer.length);
      for (double[] row : buffer) {
        Arrays.fill(row, 0);
      }
      double[][] loadings = Arrays.copyOfRange(block.loadings(), first, end);
      Dense.multiplyAdd(loadings, coefficients, buffer, end - first, coefficients.length, samples);
      double[] offsets = Arrays.copyOfRange(block.offset(), first, end);
      sink.accept(block.from() + first, end - first, offsets, buffer);
    }
  }
}
