package org.quantifield.results.internal;

import java.util.Optional;
import org.quantifield.core.internal.Numbers;

/**
 * How many simulations a command started, took from the store, and lost.
 *
 * @param coarse those of the coarse model, if the study has one; the others are the fine model's
 */
public record Solves(int started, int reused, int failed, Optional<Coarse> coarse) {
  /**
   * The same for a coarse model.
   *
   * @param costOfRun in fine runs
   */
  public record Coarse(int started, int reused, int failed, double costOfRun) {
    /** All that the command has used. */
    public int count() {
      return started + reused;
    }
  }

  /** Those of a study with one model. */
  public Solves(int started, int reused, int failed) {
    this(started, reused, failed, Optional.empty());
  }

  /** What the new and the reused runs of both models have cost, in fine runs. */
  public double cost() {
    // A sum that is whole but for rounding must not seem to be over its budget.
    return Math.rint(
            1e6
                * (started
                    + reused
                    + coarse.map(runs -> runs.costOfRun * runs.count()).orElse(0.0)))
        / 1e6;
  }

  /** For people. */
  public String describe() {
    return describe(started, reused, failed)
        + coarse
            .map(
                runs ->
                    "; coarse: "
                        + describe(runs.started, runs.reused, runs.failed)
                        + (runs.costOfRun > 0
                            ? "; together the cost of " + Numbers.rounded(cost(), 3) + " fine runs"
                            : ""))
            .orElse("");
  }

  private static String describe(int started, int reused, int failed) {
    return started + " new, " + reused + " reused, " + failed + " failed";
  }
}
