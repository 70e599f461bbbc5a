package org.quantifield.simulation.internal.alignment;

import java.util.List;
import org.quantifield.mesh.internal.Timeline;
import org.quantifield.simulation.internal.Snapshot;

/**
 * A run with the times of its histories.
 *
 * @param timelines one for each output
 */
record TimedSnapshot(Snapshot values, List<Timeline> timelines) implements Snapshot {
  @Override
  public void read(int output, int from, int count, double[] target, int offset) {
    values.read(output, from, count, target, offset);
  }

  @Override
  public Timeline times(int output) {
    return timelines.get(output);
  }
}
