package org.quantifield.core;

import java.util.concurrent.CancellationException;

/**
 * Receives reports on the progress of work, and may ask it to stop. Any thread may call any method.
 */
public interface Progress {
  /** Ignores all reports and never cancels. */
  Progress NONE = new Progress() {};

  /** Starts a task, which ends the one before. The number of steps is 0 if it is unknown. */
  default void begin(String task, long steps) {}

  /** Reports that further steps of the current task are done. */
  default void advance(long steps) {}

  /** Something worth knowing that does not put the result in doubt. */
  default void note(String message) {}

  /** Something that may put the result in doubt; it is kept with the result. */
  default void warn(String message) {}

  /** Whether the user has asked to stop. */
  default boolean isCancelled() {
    return false;
  }

  /** Throws {@link CancellationException} if the user has asked to stop. */
  default void checkCancelled() {
    if (isCancelled()) {
      throw new CancellationException("Interrupted");
    }
  }
}
