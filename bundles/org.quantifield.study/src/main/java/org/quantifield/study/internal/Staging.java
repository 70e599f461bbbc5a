package org.quantifield.study.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.internal.Unchecked;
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
    Runnable work =
        () -> {
          try {
            writer.accept(file);
          } catch (InputException e) {
            throw new InputException(Origin.of(target), e.problem(), e.remedy());
          }
        };
    if (background) {
      writing =
          CompletableFuture.runAsync(work, task -> new Thread(task, "quantifield-output").start());
    } else {
      work.run();
    }
  }

  /** Waits until all files are written. */
  void await() {
    try {
      writing.join();
    } catch (CompletionException e) {
      throw Unchecked.of(e.getCause());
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

  /**
   * Gives the files their names, all or none. The last one written goes first and comes last, so
   * whoever finds it finds the others too.
   *
   * @param stale files that go without a successor
   */
  void publish(List<Path> stale) {
    List<Path> old = new ArrayList<>(stale);
    old.addAll(targets);
    Collections.reverse(old);
    Deque<Move> done = new ArrayDeque<>();
    Path at = folder;
    try {
      for (Path file : old) {
        at = file;
        if (Files.isRegularFile(file)) {
          done.push(new Move(file, folder.resolve("old-" + done.size())).make());
        }
      }
      for (int k = 0; k < targets.size(); k++) {
        at = targets.get(k);
        if (Files.exists(standIn(k))) {
          done.push(new Move(standIn(k), at).make());
        }
      }
    } catch (IOException e) {
      done.forEach(move -> move.to.toFile().renameTo(move.from.toFile()));
      throw InputException.unwritable(at, e);
    } finally {
      discard();
    }
  }

  private record Move(Path from, Path to) {
    Move make() throws IOException {
      Files.createDirectories(to.toAbsolutePath().resolveSibling(""));
      Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
      return this;
    }
  }

  void discard() {
    targets.clear();
    Folders.remove(folder);
  }
}
