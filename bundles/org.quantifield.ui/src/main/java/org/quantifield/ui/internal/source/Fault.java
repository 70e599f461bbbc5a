package org.quantifield.ui.internal.source;

import java.nio.file.Path;
import org.quantifield.core.InputException;

/**
 * Something that is wrong with a study.
 *
 * @param problem with its remedy; it starts with its key, or with the other file that it lies in
 * @param line from 1; 0 where none applies
 */
public record Fault(String problem, int line) {
  /** The fault that an exception reports while a study file is checked. */
  public static Fault of(InputException e, Path study) {
    boolean here = e.origin().name().equals(study.toString());
    return new Fault(
        (here ? "" : e.origin() + ": ") + e.problem() + ". " + e.remedy(),
        here ? e.origin().line() : 0);
  }

  /** The problem after its line. */
  public String message() {
    return (line > 0 ? "Line " + line + ": " : "") + problem;
  }
}
