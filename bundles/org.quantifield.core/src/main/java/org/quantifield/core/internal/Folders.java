package org.quantifield.core.internal;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.quantifield.core.InputException;

/** Lists and removes folders. */
public final class Folders {
  private Folders() {}

  /** The entries whose names match a glob, sorted; none if there is no such folder. */
  public static List<Path> list(Path folder, String glob) {
    List<Path> entries = new ArrayList<>();
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder, glob)) {
        stream.forEach(entries::add);
      } catch (IOException e) {
        throw InputException.unreadable(folder, e);
      }
    }
    Collections.sort(entries);
    return entries;
  }

  /** Removes what it can of a file or a tree, and never follows a link. */
  public static void remove(Path path) {
    if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS) && Files.isReadable(path)) {
      list(path, "*").forEach(Folders::remove);
    }
    path.toFile().delete();
  }
}
