package org.quantifield.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.quantifield.core.Progress;

/** A command. Picocli fills in the fields. */
abstract class Action {
  abstract Answer perform(Progress progress);

  /** Goes on after the answer has been printed, as a server does. */
  void afterwards(Progress progress) {}

  /** A text as one word of a shell's command. */
  static String quoted(String text) {
    return text.matches("[\\w./][-\\w./]*") ? text : "'" + text.replace("'", "'\\''") + "'";
  }

  /** The closing lines that name the files written. */
  static String wrote(List<Path> files) {
    return files.stream()
        .map(file -> "Wrote " + file + "\n")
        .collect(Collectors.joining("", "\n", ""));
  }
}
