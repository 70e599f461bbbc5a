package org.quantifield.launcher.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Where a product writes. Instances that share a folder would race on it, so each takes the first
 * numbered one that no other has locked. Where that cannot be done, it works in a temporary folder.
 */
final class UserFolders {
  // A cache that has not been used for this long is deleted.
  private static final Duration UNUSED = Duration.ofDays(30);

  /** Kept open, since closing one would release its lock. */
  private static final List<FileChannel> LOCKS = new ArrayList<>();

  private UserFolders() {}

  /** A folder for what Equinox remembers, which later starts of the same identity find again. */
  static Path cache(List<String> identity) throws IOException {
    // A 64-bit polynomial hash: loading a message digest would slow every start.
    long hash = 0;
    for (char letter : String.join("\n", identity).toCharArray()) {
      hash = hash * 1_000_003 + letter;
    }
    Path caches = base("XDG_CACHE_HOME", ".cache");
    Path cache = caches.resolve("equinox-" + Long.toHexString(hash));
    try {
      if (Files.isDirectory(cache)) {
        Files.setLastModifiedTime(cache, FileTime.from(Instant.now()));
      } else {
        deleteUnusedCaches(Files.createDirectories(caches));
      }
      return slot(cache);
    } catch (IOException e) {
      return temporary();
    }
  }

  /** A folder for the window's layout and its list of studies. */
  static Path workspace() throws IOException {
    Path workspaces = base("XDG_STATE_HOME", ".local/state").resolve("workbench");
    try {
      return slot(workspaces);
    } catch (IOException e) {
      System.err.println(
          "warning: " + workspaces + " cannot be used, so the window's layout is not kept.");
      return temporary();
    }
  }

  private static Path base(String variable, String inHome) {
    for (String name : List.of(variable, "LOCALAPPDATA", "HOME")) {
      String folder = System.getenv().getOrDefault(name, "");
      if (!folder.isEmpty()) {
        return Path.of(folder, name.equals("HOME") ? inHome : "", "quantifield");
      }
    }
    return Path.of(System.getProperty("user.home"), inHome, "quantifield");
  }

  private static Path slot(Path parent) throws IOException {
    if (!Launcher.fitsUrl(parent)) {
      throw new IOException("Equinox cannot use " + parent);
    }
    Files.createDirectories(parent);
    for (int slot = 0; ; slot++) {
      FileChannel lock =
          FileChannel.open(
              parent.resolve(slot + ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (lock.tryLock() != null) {
        LOCKS.add(lock);
        return Files.createDirectories(parent.resolve(Integer.toString(slot)));
      }
      lock.close();
    }
  }

  private static Path temporary() throws IOException {
    Path folder = Files.createTempDirectory("quantifield");
    Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(folder)));
    return folder;
  }

  /** Each new version and each change of a drop-in leaves a cache behind. */
  private static void deleteUnusedCaches(Path caches) throws IOException {
    long limit = Instant.now().minus(UNUSED).toEpochMilli();
    try (Stream<Path> all = Files.list(caches)) {
      all.filter(
              folder ->
                  String.valueOf(folder.getFileName()).matches("(equinox|prepared)-\\p{XDigit}+"))
          .filter(folder -> folder.toFile().lastModified() < limit)
          .forEach(folder -> delete(folder));
    }
  }

  private static void delete(Path folder) {
    try (Stream<Path> all = Files.walk(folder)) {
      all.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
    } catch (IOException | UncheckedIOException e) {
      // Another instance may be deleting the same folder, and leftovers do no harm.
    }
  }
}
