package org.quantifield.simulation;

/** A point that has no result. Quantifield adds the point to the message. */
public final class SimulationException extends Exception {
  private static final long serialVersionUID = 1L;

  /** A failure with its cause and remedy, in the user's words. */
  public SimulationException(String reason) {
    super(reason);
  }
}
