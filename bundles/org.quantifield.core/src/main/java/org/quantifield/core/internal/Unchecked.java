package org.quantifield.core.internal;

import org.eclipse.jdt.annotation.Nullable;

/** Carries the failure of another thread to the one that waits for it. */
public final class Unchecked {
  private Unchecked() {}

  /**
   * The failure as an unchecked exception for the caller to throw. An {@link Error} is thrown
   * directly.
   */
  public static RuntimeException of(@Nullable Throwable fault) {
    if (fault instanceof Error error) {
      throw error;
    }
    return fault instanceof RuntimeException unchecked
        ? unchecked
        : new IllegalStateException(fault);
  }
}
