package org.quantifield.study;

/** A study cannot go on without runs that have no result. The message says which, and why. */
public final class MissingRunsException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Whether the runs are still to be made. */
  private final boolean pending;

  MissingRunsException(String message, boolean pending) {
    super(message);
    this.pending = pending;
  }

  /** True if the {@code manual} executor waits for the runs; false if they have failed. */
  public boolean isPending() {
    return pending;
  }
}
