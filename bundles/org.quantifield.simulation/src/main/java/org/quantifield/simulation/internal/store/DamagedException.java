package org.quantifield.simulation.internal.store;

import java.nio.file.Path;

/** A file of the store that is not as it was written. */
public final class DamagedException extends Exception {
  private static final long serialVersionUID = 1L;

  DamagedException(Path file, String damage) {
    super(file + " is damaged (" + damage + ")");
  }
}
