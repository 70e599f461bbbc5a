package org.quantifield.simulation.internal;

import org.quantifield.core.Setting;
import org.quantifield.core.internal.Numbers;

/**
 * The settings that all executors share.
 *
 * @param retries further attempts after a failed one
 * @param timeout seconds for one attempt; infinite for no limit
 */
record Limits(int retries, double timeout) {
  static Limits of(Setting executor) {
    Setting timeout = executor.get("timeout");
    return new Limits(
        executor.get("retries").asInt(0, 100, 0),
        timeout.isPresent() ? timeout.asPositive() : Double.POSITIVE_INFINITY);
  }

  static String timedOut(double seconds) {
    return "it was stopped at the time-out of " + Numbers.rounded(seconds, 6) + " s";
  }
}
