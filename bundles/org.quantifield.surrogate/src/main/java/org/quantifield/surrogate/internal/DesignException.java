package org.quantifield.surrogate.internal;

import org.quantifield.core.InputException;
import org.quantifield.core.Setting;

/** A design and a method that do not go together. The study adds the place in its file. */
public final class DesignException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String remedy;

  /** Worded as for an {@link org.quantifield.core.InputException}. */
  public DesignException(String problem, String remedy) {
    super(problem);
    this.remedy = remedy;
  }

  /** The error for the user, at the setting that is to blame. */
  public InputException at(Setting setting) {
    return setting.error(String.valueOf(getMessage()), remedy);
  }
}
