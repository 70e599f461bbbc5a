package org.quantifield.surrogate.internal;

import java.util.function.Supplier;

/**
 * One output in some runs.
 *
 * @param weights how much each entry counts in a norm. Those of a long history are large, so they
 *     are made on demand
 */
public record OutputRuns(Snapshots snapshots, Supplier<double[]> weights, Transform transform) {

  /** Whether the output itself is fitted, or its logarithm. */
  public enum Transform {
    /** Whichever predicts better the runs that are left out. */
    AUTO,
    NONE,
    LOG
  }
}
