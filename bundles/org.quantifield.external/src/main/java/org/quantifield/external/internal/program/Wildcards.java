package org.quantifield.external.internal.program;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Folders;
import org.quantifield.core.internal.Names;

/** Expands {@code *} and {@code ?} in the path of an input, as a shell does. */
final class Wildcards {
  private static final Pattern WILDCARD = Pattern.compile("[*?]");

  private Wildcards() {}

  /** Whether a path has wildcards, and is not simply the name of a file. */
  static boolean isPattern(Setting path) {
    File file = new File(path.asText());
    return WILDCARD.matcher(path.asText()).find()
        && !(file.isAbsolute() ? file : new File(path.folder().toFile(), path.asText())).exists();
  }

  /** The files and folders that match, in the order of their names; at least one. */
  static List<Path> expand(Setting pattern) {
    String text = pattern.asText().replace('\\', '/');
    if (text.contains("**")) {
      throw pattern.error(
          "** is no wildcard here",
          "Name the folder to take all that is in it, or write */ for each level.");
    }
    int start = text.lastIndexOf('/', WILDCARD.split(text, 2)[0].length()) + 1;
    List<Path> matches;
    try {
      matches = List.of(pattern.folder().resolve(text.substring(0, start)));
    } catch (InvalidPathException e) {
      matches = List.of();
    }
    for (String part : text.substring(start).split("/+")) {
      Pattern name =
          Pattern.compile(
              Arrays.stream(part.split("\\?", -1))
                  .map(Names::wildcard)
                  .collect(Collectors.joining(".")));
      matches =
          matches.stream()
              .flatMap(
                  folder -> Folders.list(folder, part.startsWith(".") ? "*" : "[!.]*").stream())
              .filter(
                  path ->
                      name.matcher(String.valueOf(path.getFileName())).matches()
                          && !isStudyOrResults(path, pattern))
              .toList();
    }
    if (matches.isEmpty()) {
      throw pattern.error(
          "no file matches " + Names.quote(text),
          "Paths are relative to the study file's folder, " + pattern.folder() + ".");
    }
    return matches;
  }

  /** As inputs, these would void all stored runs at each edit of a study and at each run. */
  private static boolean isStudyOrResults(Path path, Setting pattern) {
    String name = String.valueOf(path.getFileName());
    return name.matches(".*\\.(study\\.ya?ml|results)")
        || Files.exists(path.resolve("store").resolve("lock"))
        || path.normalize()
            .equals(
                pattern.folder().resolve(new File(pattern.origin().name()).getName()).normalize());
  }
}
