package org.quantifield.study.internal.fit;

import org.quantifield.core.internal.Numbers;

/**
 * What a run would do.
 *
 * @param solves how many simulations it would start
 * @param exact false if that depends on results still to come
 * @param capped whether a budget makes it an upper bound
 */
public record Plan(int solves, boolean exact, boolean capped, String design) {
  /** The count for people, such as "at most 250". */
  public String count() {
    return (exact ? "" : capped ? "at most " : "about ") + Numbers.count(solves);
  }
}
