package org.quantifield.simulation.internal;

/** The values of one run, as the {@link Layout} describes them. Thread-safe. */
public interface Snapshot {
  /** Copies {@code count} entries of an output, from entry {@code from} on, into the target. */
  void read(int output, int from, int count, double[] target, int offset);
}
