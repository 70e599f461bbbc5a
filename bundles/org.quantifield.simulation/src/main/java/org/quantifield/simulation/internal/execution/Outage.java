package org.quantifield.simulation.internal.execution;

import java.time.Duration;
import java.util.OptionalLong;
import org.quantifield.core.Progress;
import org.quantifield.core.Setting;
import org.quantifield.simulation.internal.Pause;
import org.quantifield.simulation.internal.SimulationsFailedException;

/**
 * A spell in which a server or a queue takes no work. That says nothing about any point, so no run
 * fails for it: the caller tries again until the user's patience is used up. Not thread-safe.
 */
public final class Outage {
  /** The first pause between tries, which then doubles. */
  private static final long FIRST_PAUSE_MILLIS = 200;

  /** The longest pause, and so the longest delay after the server is back. */
  private static final long LONGEST_PAUSE_MILLIS = 5000;

  private final Duration patience;
  private final Progress progress;
  private OptionalLong since = OptionalLong.empty();
  private long pauseMillis = FIRST_PAUSE_MILLIS;

  /** Starts with no fault. */
  public Outage(Duration patience, Progress progress) {
    this.patience = patience;
    this.progress = progress;
  }

  /** The key {@code patience}, in seconds, of a simulator's or an executor's settings. */
  public static Duration patience(Setting settings, int fallbackSeconds) {
    return Duration.ofSeconds(settings.get("patience").asInt(0, 1_000_000, fallbackSeconds));
  }

  /**
   * Counts a failed try, and tells the user of the first.
   *
   * @param cause a sentence without its full stop
   * @throws SimulationsFailedException if tries have been failing for longer than the patience
   */
  public void failed(String cause, String remedy) {
    boolean first = since.isEmpty();
    if (first) {
      since = OptionalLong.of(System.nanoTime());
    }
    if (remainingMillis() <= 0) {
      throw new SimulationsFailedException(
          cause
              + ". Gave up after "
              + patience.toSeconds()
              + " s; 'patience' sets that time. "
              + remedy
              + " Finished runs are kept, no run has failed for this, and the same command continues the study.");
    }
    if (first) {
      progress.note(cause + ". Trying again for up to " + patience.toSeconds() + " s.");
    }
  }

  /** Sleeps before the next try, a little longer each time. */
  public void pause() {
    for (long left = Math.min(pauseMillis, remainingMillis());
        left > 0;
        left -= FIRST_PAUSE_MILLIS) {
      progress.checkCancelled();
      Pause.millis(FIRST_PAUSE_MILLIS);
    }
    pauseMillis = Math.min(2 * pauseMillis, LONGEST_PAUSE_MILLIS);
  }

  /** Ends the spell, so that the next one gets the whole patience again. */
  public void end() {
    since = OptionalLong.empty();
    pauseMillis = FIRST_PAUSE_MILLIS;
  }

  private long remainingMillis() {
    long now = System.nanoTime();
    return patience.minusNanos(now - since.orElse(now)).toMillis();
  }
}
