package org.quantifield.simulation.internal.execution;

import org.quantifield.core.Setting;
import org.quantifield.core.internal.Numbers;

/**
 * The settings that all executors share.
 *
 * @param retries further attempts after a failed one
 * @param timeout seconds for one attempt; infinite for no limit
 */
public record Limits(int retries, double timeout) {
  public static Limits of(Setting executor) {
    return new Limits(executor.get("retries").asInt(0, 100, 0), timeout(executor));
  }

  /** The {@code timeout} of a simulator's or an executor's settings. */
  public static double timeout(Setting settings) {
    Setting timeout = settings.get("timeout");
    return timeout.isPresent() ? timeout.asPositive() : Double.POSITIVE_INFINITY;
  }

  /** The reason for a run that took too long. */
  public static String timedOut(double seconds) {
    return "it was stopped at the time-out of " + Numbers.rounded(seconds, 6) + " s";
  }
}
