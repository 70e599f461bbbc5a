package org.quantifield.simulation.internal;

import java.util.concurrent.CancellationException;

/** Waits. An interrupted thread counts as a cancelled one. */
public final class Pause {
  private Pause() {}

  /** Sleeps so long. */
  public static void millis(long millis) {
    try {
      Thread.sleep(millis);
    } catch (InterruptedException e) {
      throw interrupted();
    }
  }

  /** What to throw on an {@link InterruptedException}; it keeps the thread's flag set. */
  public static CancellationException interrupted() {
    Thread.currentThread().interrupt();
    return new CancellationException("Interrupted");
  }
}
