package org.quantifield.study.internal.runs;

import java.util.List;
import org.quantifield.simulation.internal.Snapshot;
import org.quantifield.surrogate.internal.Snapshots;

/** One output of stored runs. */
record StoredSnapshots(List<Snapshot> runs, int output, int size) implements Snapshots {
  @Override
  public int count() {
    return runs.size();
  }

  @Override
  public void read(int run, int from, int length, double[] target) {
    runs.get(run).read(output, from, length, target, 0);
  }
}
