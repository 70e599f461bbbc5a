package org.quantifield.statistics.internal;

import java.util.Arrays;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.surrogate.internal.Deviations;
import org.quantifield.surrogate.internal.Snapshots;

/** Each run is a sample. */
record DirectSamples(Snapshots snapshots) implements SampleSource {
  @Override
  public int size() {
    return snapshots.size();
  }

  @Override
  public int samples() {
    return snapshots.count();
  }

  @Override
  public int blocks() {
    return Deviations.blocks(snapshots);
  }

  @Override
  public void expand(int index, double[][] buffer, Sink sink) {
    Deviations block = Deviations.block(snapshots, index);
    for (int first = 0; first < block.length(); first += buffer.length) {
      int count = Math.min(buffer.length, block.length() - first);
      Dense.transpose(block.rows(), first, count, buffer);
      double[] offsets = Arrays.copyOfRange(block.offset(), first, first + count);
      sink.accept(block.from() + first, count, offsets, buffer);
    }
  }
}
