package org.quantifield.simulation.internal.store;

import java.nio.file.Path;
import org.quantifield.core.internal.Finding;

/** A file of the store that is not as it was written. */
public final class DamagedException extends Exception {
  private static final long serialVersionUID = 1L;

  private final String file;

  DamagedException(Path file, String damage) {
    super(file + " is damaged (" + damage + ")");
    this.file = file.toString();
  }

  /** The warning for this damage, with what is done about it. */
  public Finding finding(String consequence) {
    return new Finding("damaged-file", file, getMessage() + "; " + consequence + ".");
  }
}
