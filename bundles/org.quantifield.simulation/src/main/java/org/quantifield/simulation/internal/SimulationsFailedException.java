package org.quantifield.simulation.internal;

/** Too many simulations failed for the study to go on. */
public final class SimulationsFailedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The message says which failed, and why. */
  public SimulationsFailedException(String message) {
    super(message);
  }
}
