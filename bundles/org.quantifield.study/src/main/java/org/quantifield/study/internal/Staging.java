package org.quantifield.study.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import org.quantifield.core.InputException;
import org.quantifield.simulation.internal.Folders;

/**
 * Holds back the files of a run until all are written. Otherwise a run that is cancelled or fails
 * would leave some new fields beside the summary and the other fields of the run before.
 */
final class Staging {
  private final Path folder;
  private final List<Path> targets = new ArrayList<>();
  private CompletableFuture<?> writing = CompletableFuture.completedFuture(true);

  /** Removes what a killed run left. The caller holds the lock of the results folder. */
  Staging(Path results) {
    folder = results.resolve(".staged");
    discard();
  }

  /**
   * Has a writer fill the stand-in of a file. One that runs in the background, while the run goes
   * on, may fail in a later call.
   */
  void write(Path target, boolean background, Consumer<Path> writer) {
    await();
    targets.add(target);
    Path file = standIn(targets.size() - 1);
    if (background) {
      writing =
          CompletableFuture.runAsync(
              () -> writer.accept(file), task -> new Thread(task, "quantifield-output").start());
    } else {
      writer.accept(file);
    }
  }

  /** Waits until all files are written. */
  void await() {
    try {
      writing.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  /** After a failure, which is not to be hidden by another. */
  void settle() {
    writing = writing.handle((done, fault) -> true);
    await();
  }

  private Path standIn(int index) {
    return folder.resolve(index + "-" + targets.get(index).getFileName());
  }

  /** Gives the files their names, in the order in which they were written. */
  void publish() {
    for (int k = 0; k < targets.size(); k++) {
      Path staged = standIn(k);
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
