package org.quantifield.core;

import java.nio.file.Path;

/**
 * A place in one of the user's files.
 *
 * @param name the file as the user would name it, or the command line option
 * @param line counted from 1; 0 where no line applies
 */
public record Origin(String name, int line) {
  /** A whole file. */
  public static Origin of(Path file) {
    return of(file, 0);
  }

  /** A line of a file. */
  public static Origin of(Path file, int line) {
    return new Origin(file.toString(), line);
  }

  @Override
  public String toString() {
    return line > 0 ? name + ":" + line : name;
  }
}
