package org.quantifield.formats;

/**
 * When a solver wrote a field, and what kind of result it is.
 *
 * @param value the time of a state, the frequency of a mode, or the load factor of a buckling mode
 * @param loadStep the solver's own step, counted from 1; 0 where the file names none
 * @since 0.2
 */
public record Step(Kind kind, double value, int loadStep) {
  /** What a step holds. */
  public enum Kind {
    /** The state at a time or a load level, be the analysis static or transient. */
    STATIC,
    /** A mode of vibration. */
    MODE,
    /** A buckling mode. */
    BUCKLING
  }

  /** Refuses a value that is not finite, and a negative load step. */
  public Step {
    if (!Double.isFinite(value) || loadStep < 0) {
      throw new IllegalArgumentException(
          "No step has the value " + value + " in load step " + loadStep);
    }
    value += 0.0; // So that -0.0 and 0.0 are one time.
  }

  /** The state at a time, in a file that names no load steps. */
  public static Step at(double time) {
    return new Step(Kind.STATIC, time, 0);
  }

  /** Whether this is a state, whose {@link #value} is its time. */
  public boolean hasTime() {
    return kind == Kind.STATIC;
  }
}
