package org.quantifield.statistics.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.surrogate.internal.ModeBlocks;
import org.quantifield.surrogate.internal.Modes;

/** Samples as the product of modes and coefficients. */
final class SurrogateSamples extends SampleSource {
  // Sifting holds further copies of the coefficients.
  private static final int MOST_VALUES = 1 << 23;

  private static final int LEAST_VALUES = 1 << 20;

  private final ModeBlocks modes;
  private final int samples;
  private final double[][] byMode;
  private final Optional<CentredCoefficients> centred;

  SurrogateSamples(ModeBlocks modes, double[][] coefficients) {
    this.modes = modes;
    samples = coefficients.length;
    byMode = Dense.transpose(coefficients);
    // Otherwise the moments of the coefficients cost more than all samples of all entries.
    boolean pays =
        (long) samples * byMode.length <= MOST_VALUES
            && modes.size() > 4 * (byMode.length + P2.WIDTH)
            && samples > Sampling.REPLICATES * (byMode.length + 16);
    centred = pays ? Optional.of(new CentredCoefficients(coefficients)) : Optional.empty();
  }

  private SurrogateSamples(ModeBlocks modes, SurrogateSamples same) {
    this.modes = modes;
    samples = same.samples;
    byMode = same.byMode;
    centred = same.centred;
  }

  @Override
  SampleSource inBlocks(int count) {
    int most = (int) Math.min(count, Math.min(size(), (long) size() * samples / LEAST_VALUES));
    return most <= blocks()
        ? this
        : new SurrogateSamples(new SlicedModes(modes, Parallel.blocks(most, blocks())), this);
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

  @Override
  void expand(int index, Consumer<RowBlock> sink) {
    Modes.Block block = modes.block(index);
    RowBlock.inParts(
        block.from(),
        block.offset(),
        samples,
        (rows, first) ->
            Dense.multiply(
                Arrays.copyOfRange(block.loadings(), first, first + rows.length),
                byMode,
                rows,
                samples),
        sink);
  }

  @Override
  void read(int index, Consumer<SampleBlock> sink) {
    if (centred.isPresent()) {
      sink.accept(new ModeBlock(modes.block(index), centred.get()));
    } else {
      super.read(index, sink);
    }
  }
}
