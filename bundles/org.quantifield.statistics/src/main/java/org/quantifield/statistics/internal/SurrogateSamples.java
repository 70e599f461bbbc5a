package org.quantifield.statistics.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.statistics.internal.p2.P2;
import org.quantifield.statistics.internal.pruning.CentredCoefficients;
import org.quantifield.statistics.internal.pruning.ModeBlock;
import org.quantifield.statistics.internal.samples.RowBlock;
import org.quantifield.statistics.internal.samples.SampleBlock;
import org.quantifield.statistics.internal.samples.SlicedModes;
import org.quantifield.surrogate.internal.ModeBlocks;
import org.quantifield.surrogate.internal.Modes;

/** Samples as the product of modes and coefficients. */
final class SurrogateSamples extends SampleSource {
  // Pruning keeps further copies of the coefficients, so it is used only up to this many (64 MB).
  private static final int MAX_PRUNED_COEFFICIENTS = 1 << 23;

  private final ModeBlocks modes;
  private final int samples;
  private final double[][] byMode;
  private final Optional<CentredCoefficients> centred;

  SurrogateSamples(ModeBlocks modes, double[][] coefficients) {
    this.modes = modes;
    samples = coefficients.length;
    byMode = Dense.transpose(coefficients);
    // With few entries or samples for each mode, preparing the coefficients' moments costs more
    // than computing every sample.
    boolean worthPruning =
        (long) samples * byMode.length <= MAX_PRUNED_COEFFICIENTS
            && modes.size() > 4 * (byMode.length + P2.WIDTH)
            && samples > Sampling.REPLICATES * (byMode.length + 16);
    centred = worthPruning ? Optional.of(new CentredCoefficients(coefficients)) : Optional.empty();
  }

  private SurrogateSamples(ModeBlocks modes, SurrogateSamples same) {
    this.modes = modes;
    samples = same.samples;
    byMode = same.byMode;
    centred = same.centred;
  }

  @Override
  SampleSource inBlocks(int count) {
    return new SurrogateSamples(SlicedModes.of(modes, count, samples), this);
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
