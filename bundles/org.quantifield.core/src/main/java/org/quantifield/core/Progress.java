package org.quantifield.core;

import java.util.concurrent.CancellationException;

/** Hears how work goes on, and may ask it to stop. Any thread may call any method. */
public interface Progress {
  /** Hears nothing and never cancels. */
  Progress NONE = new Progress() {};

  /** A task of so many steps starts; it ends the one before. Steps are 0 if unknown. */
  default void begin(String task, long steps) {}

  /** So many more steps of the current task are done. */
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
