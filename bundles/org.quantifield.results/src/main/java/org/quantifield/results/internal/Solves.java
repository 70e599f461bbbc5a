package org.quantifield.results.internal;

/** How many simulations a command started, took from the store, and lost. */
public record Solves(int started, int reused, int failed) {
  /** For people. */
  public String describe() {
    return started + " new, " + reused + " reused, " + failed + " failed";
  }
}
