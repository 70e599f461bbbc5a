package org.quantifield.simulation.internal;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/**
 * One run in the store.
 *
 * @param point the parameters' values by name; empty where damage hides them
 * @param seconds how long it took, or NaN
 * @param reason why it failed or which file is damaged; otherwise empty
 * @param folder where an external solver works
 */
public record RunStatus(
    Map<String, Double> point, State state, double seconds, String reason, Optional<Path> folder) {

  /** How far a run has come. */
  public enum State {
    /** Its folder is ready, and the solver has not started. */
    PENDING,
    /** The solver has started and not ended: it is running, or it was interrupted. */
    STARTED,
    /** The solver has ended, and the next campaign will read its results. */
    ENDED,
    DONE,
    FAILED,
    DAMAGED
  }
}
