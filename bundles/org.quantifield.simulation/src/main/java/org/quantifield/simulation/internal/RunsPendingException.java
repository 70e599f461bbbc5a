package org.quantifield.simulation.internal;

/** The study can go on only after the user has run the prepared folders. */
public final class RunsPendingException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The message says what to run. */
  public RunsPendingException(String message) {
    super(message);
  }
}
