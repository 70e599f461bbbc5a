package org.quantifield.formats.internal.io;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.internal.Names;

/** Finds the files that another file names. */
public final class ListedFiles {
  private ListedFiles() {}

  /**
   * The file of a name, relative to the folder of the one that lists it. Windows separators are
   * accepted.
   */
  public static Path resolve(Path listing, String name, Origin origin) {
    try {
      if (!name.isBlank()) {
        return listing.resolveSibling(name.replace('\\', '/'));
      }
    } catch (InvalidPathException e) {
      // Refused below.
    }
    throw new InputException(origin, Names.quote(name) + " is no valid path", FileCursor.DAMAGED);
  }

  /** Opens such a file; a failure names it, and not the one that lists it. */
  public static FileCursor open(Path file, boolean binary) {
    try {
      return binary ? FileCursor.openBinary(file) : FileCursor.open(file);
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }
}
