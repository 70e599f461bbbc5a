package org.quantifield.statistics.internal;

import java.util.function.Consumer;
import org.quantifield.statistics.internal.samples.RowBlock;
import org.quantifield.statistics.internal.samples.SlicedModes;
import org.quantifield.surrogate.internal.ModeBlocks;
import org.quantifield.surrogate.internal.Modes;
import org.quantifield.surrogate.internal.logarithm.Exponentials;

/**
 * The samples of a surrogate that was fitted to logarithms. They are not linear in the
 * coefficients, so all are computed.
 */
final class ExponentialSamples extends SampleSource {

  private final ModeBlocks modes;
  private final Exponentials exponentials;
  private final double[][] byMode;
  private final int samples;

  /** With a row of so many samples for each coefficient. */
  ExponentialSamples(ModeBlocks modes, Exponentials exponentials, double[][] byMode, int samples) {
    this.modes = modes;
    this.exponentials = exponentials;
    this.byMode = byMode;
    this.samples = samples;
  }

  @Override
  SampleSource inBlocks(int count) {
    return new ExponentialSamples(
        SlicedModes.of(modes, count, samples), exponentials, byMode, samples);
  }

  @Override
  public int size() {
    return modes.size();
  }

  @Override
  public int samples() {
    return samples;
  }

  @Override
  int blocks() {
    return modes.blocks();
  }

  /** The rows have no offset, or a sample far below it would lose its digits. */
  @Override
  void expand(int index, Consumer<RowBlock> sink) {
    Modes.Block block = modes.block(index);
    RowBlock.inParts(
        block.from(),
        new double[block.offset().length],
        samples,
        (rows, first) -> exponentials.sample(block, first, byMode, rows, samples),
        sink);
  }
}
