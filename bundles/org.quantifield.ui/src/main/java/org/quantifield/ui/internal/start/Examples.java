package org.quantifield.ui.internal.start;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.quantifield.study.internal.starter.Starter;

/** Copies examples to where the user can change them. */
final class Examples {
  private Examples() {}

  /** Where new studies go unless the user says otherwise. */
  static Path home() {
    return Path.of(System.getProperty("user.home"), "Quantifield");
  }

  /** Writes an example into a new folder of its name, and returns its study file. */
  static Path copy(Starter starter, Path parent) {
    Path folder =
        IntStream.iterate(1, k -> k + 1)
            .mapToObj(k -> parent.resolve(starter.name() + (k == 1 ? "" : "-" + k)))
            .filter(candidate -> !Files.exists(candidate))
            .findFirst()
            .orElseThrow();
    return starter.writeTo(folder).get(0);
  }
}
