package org.quantifield.fem.internal;

import java.util.OptionalDouble;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Numbers;
import org.quantifield.fem.internal.problem.Evolution;

/** Reads the key {@code time} of the simulator. */
final class TimeSettings {
  private static final int DEFAULT_COUNT = 21;
  private static final int MAX_COUNT = 100_000;

  /** It keeps the error over a whole run to a few parts in 10,000 of the range of u. */
  private static final double DEFAULT_TOLERANCE = 1e-5;

  /** Below this, rounding would decide the length of the steps. */
  private static final double MIN_TOLERANCE = 1e-10;

  private static final double MAX_TOLERANCE = 0.1;
  private static final int MAX_FIXED_STEPS = 1_000_000;

  /** Nodes times results; 800 MB for each run. */
  private static final long MAX_VALUES = 100_000_000;

  private TimeSettings() {}

  static Evolution.Schedule read(Setting time, int nodes) {
    if (!time.isMap()) {
      throw time.error(
          "expected the end and the number of results", "Write it as time: {end: 32, count: 17}.");
    }
    time.allow("end", "count", "tolerance", "step");
    double end = time.get("end").asPositive();
    int count = time.get("count").asInt(2, MAX_COUNT, DEFAULT_COUNT);
    if ((long) nodes * count > MAX_VALUES) {
      throw time.get("count")
          .error(
              "%s results on %s nodes are more than the %s values that a run may have"
                  .formatted(Numbers.count(count), Numbers.count(nodes), Numbers.count(MAX_VALUES)),
              "Ask for fewer. The solver's own steps do not depend on them.");
    }
    double tolerance = time.get("tolerance").asNumber(DEFAULT_TOLERANCE);
    if (tolerance < MIN_TOLERANCE || tolerance > MAX_TOLERANCE) {
      throw time.get("tolerance").error("this is out of range", "Give a number from 1e-10 to 0.1.");
    }
    Setting step = time.get("step");
    if (!step.isPresent()) {
      return new Evolution.Schedule(end, count, tolerance, OptionalDouble.empty());
    }
    if (time.get("tolerance").isPresent()) {
      throw step.error("a fixed step leaves no room for a tolerance", "Remove one of the two.");
    }
    if (end / step.asPositive() > MAX_FIXED_STEPS) {
      throw step.error(
          "this makes more than " + Numbers.count(MAX_FIXED_STEPS) + " steps",
          "Give a longer step, or leave it to the solver.");
    }
    return new Evolution.Schedule(end, count, tolerance, OptionalDouble.of(step.asPositive()));
  }
}
