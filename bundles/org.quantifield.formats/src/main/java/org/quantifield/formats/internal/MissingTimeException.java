package org.quantifield.formats.internal;

/** A sound file lacks the time or the load step that a study asks for, so its run has failed. */
public final class MissingTimeException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The reason, in words that follow the name of a run. */
  public MissingTimeException(String reason) {
    super(reason);
  }
}
