package org.quantifield.study.internal.fit;

import java.util.Optional;
import org.quantifield.core.internal.Numbers;
import org.quantifield.results.internal.Solves;

/**
 * What a run would do.
 *
 * @param solves how many simulations it would start
 * @param exact false if that depends on results still to come
 * @param capped whether a budget makes it an upper bound
 * @param coarse the same for a coarse model; the others are then the fine model's
 */
public record Plan(
    int solves, boolean exact, boolean capped, String design, Optional<Coarse> coarse) {
  /**
   * The simulations of a coarse model.
   *
   * @param costOfRun in fine runs
   */
  public record Coarse(int solves, double costOfRun) {}

  /** Whether no simulation of either model would start. */
  public boolean isEmpty() {
    return solves == 0 && coarse.filter(runs -> runs.solves > 0).isEmpty();
  }

  /** What all would cost, in fine runs. */
  public double cost() {
    return new Solves(
            solves, 0, 0, coarse.map(runs -> new Solves.Coarse(runs.solves, 0, 0, runs.costOfRun)))
        .cost();
  }

  /** The count for people, such as "at most 250". */
  public String count() {
    return (exact ? "" : capped ? "at most " : "about ")
        + Numbers.count(solves)
        + coarse.map(runs -> " fine and " + Numbers.count(runs.solves) + " coarse").orElse("");
  }
}
