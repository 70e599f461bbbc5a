package org.quantifield.simulation.internal.execution;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import org.quantifield.core.Fingerprint;
import org.quantifield.core.InputException;
import org.quantifield.core.internal.Folders;
import org.quantifield.simulation.internal.store.Attempt;
import org.quantifield.simulation.internal.store.Point;

/**
 * The folders of one simulator definition, named by a serial number and the point's key. Every
 * attempt gets a new one, so that a solver which outlived its campaign cannot write into the next.
 * Thread-safe.
 */
public final class RunFolders {
  private static final int KEY_DIGITS = Attempt.KEY_DIGITS;

  private final Path root;
  private final Map<String, TreeMap<Integer, RunFolder>> byKey = new HashMap<>();
  private int last;

  public RunFolders(Path results, String definition) {
    String name = new Fingerprint().add(definition).finish().substring(0, KEY_DIGITS);
    this.root = results.toAbsolutePath().resolve("runs").resolve(name);
  }

  /** Looks at the disk again. */
  public synchronized void scan() {
    byKey.clear();
    for (Path path : Folders.list(root, "*")) {
      Matcher name = Attempt.FOLDER_NAME.matcher(String.valueOf(path.getFileName()));
      if (name.matches()) {
        add(name.group(2), Integer.parseInt(name.group(1)), path);
      }
    }
  }

  private RunFolder add(String key, int number, Path path) {
    RunFolder folder = new RunFolder(path);
    byKey.computeIfAbsent(key, k -> new TreeMap<>()).put(number, folder);
    last = Math.max(last, number);
    return folder;
  }

  /** Where the folder of this name is, or was. */
  public Path path(String name) {
    return root.resolve(name);
  }

  RunFolder named(String name) {
    return new RunFolder(root.resolve(name));
  }

  /** The newest folder of each point. */
  synchronized List<RunFolder> newest() {
    return byKey.values().stream().map(folders -> folders.get(folders.lastKey())).toList();
  }

  /** The folders that were prepared for a point, the newest first. */
  public List<RunFolder> of(Point point) {
    String key = point.key();
    return candidates(point).stream()
        .filter(folder -> folder.point().filter(prepared -> prepared.key().equals(key)).isPresent())
        .toList();
  }

  private synchronized List<RunFolder> candidates(Point point) {
    return List.copyOf(
        byKey.getOrDefault(shortKey(point), new TreeMap<>()).descendingMap().values());
  }

  /** A new, empty folder. Those of the point that were never prepared to the end are removed. */
  public synchronized RunFolder create(Point point) {
    String key = shortKey(point);
    Path path = root.resolve(String.format(Locale.ROOT, "%04d-%s", last + 1, key));
    try {
      Files.createDirectories(root);
      Files.createDirectory(path);
    } catch (IOException e) {
      throw InputException.unwritable(path, e);
    }
    candidates(point).stream()
        .filter(f -> f.point().isEmpty())
        .forEach(f -> Folders.remove(f.path()));
    return add(key, last + 1, path);
  }

  static int number(RunFolder folder) {
    return Integer.parseInt(folder.name().substring(0, folder.name().indexOf('-')));
  }

  private static String shortKey(Point point) {
    return point.key().substring(0, KEY_DIGITS);
  }
}
