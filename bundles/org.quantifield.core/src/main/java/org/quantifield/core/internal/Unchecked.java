package org.quantifield.core.internal;

import org.eclipse.jdt.annotation.Nullable;

/** Carries the failure of another thread to the one that waits for it. */
public final class Unchecked {
  private Unchecked() {}

  /** The failure, to be thrown again. An error is thrown from here. */
  public static RuntimeException of(@Nullable Throwable fault) {
    if (fault instanceof Error error) {
      throw error;
    }
    return fault instanceof RuntimeException own ? own : new IllegalStateException(fault);
  }
}
