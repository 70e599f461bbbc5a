package org.quantifield.statistics.internal;

import java.util.function.Consumer;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.statistics.internal.samples.RowBlock;
import org.quantifield.surrogate.internal.Deviations;
import org.quantifield.surrogate.internal.Snapshots;

/** Each run is a sample. */
final class DirectSamples extends SampleSource {
  private final Snapshots snapshots;

  DirectSamples(Snapshots snapshots) {
    this.snapshots = snapshots;
  }

  @Override
  public int size() {
    return snapshots.size();
  }

  @Override
  public int samples() {
    return snapshots.count();
  }

  @Override
  int blocks() {
    return Deviations.blocks(snapshots);
  }

  @Override
  void expand(int index, Consumer<RowBlock> sink) {
    Deviations block = Deviations.block(snapshots, index);
    RowBlock.inParts(
        block.from(),
        block.offset(),
        samples(),
        (rows, first) -> Dense.transpose(block.rows(), first, rows.length, rows),
        sink);
  }
}
