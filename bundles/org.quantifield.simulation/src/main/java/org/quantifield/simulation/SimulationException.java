package org.quantifield.simulation;

/** A point that has no result. Quantifield adds the point to the message. */
public final class SimulationException extends Exception {
  private static final long serialVersionUID = 1L;

  private final boolean setupFault;

  /** A failure with its cause and remedy, in the user's words. */
  public SimulationException(String reason) {
    this(reason, false);
  }

  private SimulationException(String reason, boolean setupFault) {
    super(reason);
    this.setupFault = setupFault;
  }

  /**
   * A failure that every point is likely to share, such as an output under another name. If a
   * study's very first run fails so, no more are started.
   *
   * @since 0.2
   */
  public static SimulationException setupFault(String reason) {
    return new SimulationException(reason, true);
  }

  /**
   * Whether every point is likely to share this failure.
   *
   * @since 0.2
   */
  public boolean isSetupFault() {
    return setupFault;
  }
}
