package org.quantifield.external.internal.program;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.quantifield.core.Fingerprint;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Numbers;

/**
 * The user's files that a definition stands for. A study may take days, and a file that is edited
 * meanwhile must not reach runs that are stored under its old content.
 */
final class WatchedFiles {
  /** Every file is hashed at the start and looked at before each run. */
  private static final int MAX_FILES = 100_000;

  private final Map<Path, List<Long>> stamps = new ConcurrentHashMap<>();
  private final Map<Path, String> digests = new HashMap<>();

  /** A file, or all that is in a folder but for what Python and Git keep there for themselves. */
  static List<Path> tree(Path root, Setting place) {
    if (place.folder().normalize().startsWith(root.toAbsolutePath().normalize())) {
      throw place.error(
          "this folder holds the study, and so its results",
          "Name the files that the solver needs, or move them to a subfolder.");
    }
    try (Stream<Path> walk = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
      List<Path> all =
          walk.filter(
                  path ->
                      !slashed(root.relativize(path)).matches("(.*/)?(__pycache__|\\.git)(/.*)?"))
              .limit(MAX_FILES + 1)
              .sorted()
              .toList();
      if (all.size() > MAX_FILES) {
        throw place.error(
            "this folder holds more than " + Numbers.count(MAX_FILES) + " files",
            "Name only what the solver needs.");
      }
      for (Path path : all) {
        if (!Files.isDirectory(path) && !Files.isRegularFile(path)) {
          throw place.error(path + " is no ordinary file", "Remove it, or mend the link.");
        }
      }
      return all;
    } catch (IOException e) {
      throw InputException.unreadable(root, e);
    } catch (UncheckedIOException e) {
      throw InputException.unreadable(root, new IOException(e.getMessage(), e));
    }
  }

  static String slashed(Path path) {
    return path.normalize().toString().replace('\\', '/');
  }

  /** Adds a file's content to a definition, and watches the file from now on. */
  void add(Path file, Fingerprint definition) {
    stamps.put(file, stamp(file));
    definition.add(digests.computeIfAbsent(file, WatchedFiles::digest));
  }

  /** Whether a file's content is part of the definition. */
  boolean holds(Path file) {
    Path plain = file.toAbsolutePath().normalize();
    return digests.keySet().stream()
        .anyMatch(watched -> watched.toAbsolutePath().normalize().equals(plain));
  }

  void requireUnchanged() {
    for (Path file : digests.keySet()) {
      List<Long> stamp = stamp(file);
      if (!stamp.equals(stamps.get(file)) && !digest(file).equals(digests.get(file))) {
        throw new InputException(
            Origin.of(file),
            "this input has changed while the study was running",
            "Give the command again; finished runs are kept for the content that they had."
                + " A file that the solver writes to must be copied, not linked.");
      }
      stamps.put(file, stamp);
    }
  }

  private static String digest(Path file) {
    return new Fingerprint().addContent(file).finish();
  }

  private static List<Long> stamp(Path file) {
    return List.of(file.toFile().length(), file.toFile().lastModified());
  }
}
