package org.quantifield.simulation.internal;

import org.quantifield.mesh.internal.Timeline;

/** The values of one run, as the {@link Layout} describes them. Thread-safe. */
public interface Snapshot {
  /** Copies {@code count} entries of an output, from entry {@code from} on, into the target. */
  void read(int output, int from, int count, double[] target, int offset);

  /**
   * The run's own times of an output, at which {@link #read} gives it; none unless it is a history.
   */
  default Timeline times(int output) {
    return Timeline.NONE;
  }
}
