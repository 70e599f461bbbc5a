package org.quantifield.study;

import java.util.List;
import org.quantifield.core.internal.Names;

/** Finds what a caller names. */
final class Lookup {
  private Lookup() {}

  /** The position of a name; an unknown one is refused with the choice. */
  static int indexOf(String kind, String name, List<String> known) {
    int index = known.indexOf(name);
    if (index < 0) {
      throw new IllegalArgumentException(
          "There is no " + kind + " " + Names.quote(name) + ". " + Names.suggest(name, known));
    }
    return index;
  }
}
