package org.quantifield.simulation.internal;

import java.util.Objects;
import org.quantifield.mesh.internal.Timeline;

/** One history of a run at other times than its own, linear between those. Thread-safe. */
public final class Resampled implements Snapshot {
  /** Each read opens a file, so states are read together while they hold at most so many values. */
  private static final int VALUES_AT_ONCE = 1 << 16;

  private final Snapshot run;
  private final Output wanted;

  private Resampled(Snapshot run, Output wanted) {
    this.run = run;
    this.wanted = wanted;
  }

  /** The run, for reading the output of this index at the times that {@code wanted} has. */
  public static Snapshot of(Snapshot run, int output, Output wanted) {
    return run.times(output).equals(wanted.times()) ? run : new Resampled(run, wanted);
  }

  @Override
  public Timeline times(int output) {
    return wanted.times();
  }

  @Override
  public void read(int output, int from, int count, double[] target, int offset) {
    Objects.checkFromIndexSize(from, count, wanted.size());
    if (count == 0) {
      return;
    }
    int size = wanted.stateSize();
    Timeline known = run.times(output);
    int first = known.locate(wanted.times().get(from / size)).index();
    int last =
        Math.min(
            known.count() - 1,
            known.locate(wanted.times().get((from + count - 1) / size)).index() + 1);
    Snapshot source =
        count > size && (long) (last - first + 1) * size <= VALUES_AT_ONCE
            ? loaded(output, first * size, (last - first + 1) * size)
            : run;
    double[] later = new double[Math.min(count, size)];
    for (int done = 0; done < count; ) {
      int entry = (from + done) % size;
      int length = Math.min(count - done, size - entry);
      Timeline.Position at = known.locate(wanted.times().get((from + done) / size));
      source.read(output, at.index() * size + entry, length, target, offset + done);
      if (at.weight() > 0) {
        source.read(output, (at.index() + 1) * size + entry, length, later, 0);
        for (int i = 0, place = offset + done; i < length; i++, place++) {
          target[place] += at.weight() * (later[i] - target[place]);
        }
      }
      done += length;
    }
  }

  private Snapshot loaded(int output, int start, int length) {
    double[] values = new double[length];
    run.read(output, start, length, values, 0);
    return (same, from, count, target, offset) ->
        System.arraycopy(values, from - start, target, offset, count);
  }
}
