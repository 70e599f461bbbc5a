package org.quantifield.ui.internal.results;

import java.nio.file.Path;
import java.util.Optional;

/**
 * What the viewer is asked to show. A name that the results lack stands for what suits their
 * verdict best.
 *
 * @param time of a history, whose nearest is shown; NaN for its critical one
 * @param minus the result to subtract
 */
record Choice(
    String scenario,
    String output,
    String group,
    String field,
    double time,
    Optional<Choice.Other> minus) {
  static final Choice FIRST = new Choice("", "", "", "", Double.NaN, Optional.empty());

  /** The same at another time. */
  Choice at(double when) {
    return new Choice(scenario, output, group, field, when, minus);
  }

  /** Another output, with the field that suits it. */
  Choice of(String other) {
    return new Choice(scenario, other, "", "", time, Optional.empty());
  }

  /** A scenario of any results. */
  record Other(String label, Path results, String scenario) {
    /** Whether both stand for one line of the list. */
    boolean isSameEntry(Other other) {
      return label.equals(other.label) && results.equals(other.results);
    }
  }
}
