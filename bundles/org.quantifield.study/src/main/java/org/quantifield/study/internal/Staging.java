package org.quantifield.study.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import org.quantifield.core.InputException;
import org.quantifield.simulation.internal.Folders;

/**
 * Holds back the files of a run until all are written. Otherwise a run that is cancelled or fails
 * would leave some new fields beside the summary and the other fields of the run before.
 */
final class Staging {
  private final Path folder;
  private final List<Path> targets = new ArrayList<>();

  /** Removes what a killed run left. The caller holds the lock of the results folder. */
  Staging(Path results) {
    folder = results.resolve(".staged");
    discard();
  }

  /** Where to write what will become a file. */
  Path standIn(Path target) {
    targets.add(target);
    return folder.resolve(String.valueOf(targets.size() - 1));
  }

  /** Gives the files their names, in the order in which they were written. */
  void publish() {
    for (int k = 0; k < targets.size(); k++) {
      Path staged = folder.resolve(String.valueOf(k));
      try {
        if (Files.exists(staged)) {
          Files.createDirectories(targets.get(k).toAbsolutePath().resolveSibling(""));
          Files.move(staged, targets.get(k), StandardCopyOption.REPLACE_EXISTING);
        }
      } catch (IOException e) {
        throw InputException.unwritable(targets.get(k), e);
      }
    }
    discard();
  }

  void discard() {
    targets.clear();
    Folders.remove(folder);
  }
}
