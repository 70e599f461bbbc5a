package org.quantifield.results.internal.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.internal.Folders;
import org.quantifield.core.internal.Unchecked;

/**
 * Holds back the files of a run until all are written. Otherwise a run that is cancelled or fails
 * would leave some new fields beside the summary and the other fields of the run before.
 */
final class Staging {
  private static final String STAGED = ".staged-";
  private static final String REPLACED = ".replaced-";

  // Matches only a UUID, since the folder may also hold the user's files.
  private static final String ANY_ID = "????????-????-????-????-????????????";

  /** Renames a file. */
  interface Mover {
    void move(Path from, Path to) throws IOException;
  }

  private record Move(Path from, Path to) {}

  private final Path results;
  private final Mover mover;

  // Keeps the files of two runs apart on a file system without locks.
  private final String id = UUID.randomUUID().toString();
  private final List<Path> targets = new ArrayList<>();
  private CompletableFuture<?> writing = CompletableFuture.completedFuture(true);

  /** Removes what a killed run had staged. The caller holds the lock of the results folder. */
  Staging(Path results) {
    this(results, (from, to) -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE));
  }

  Staging(Path results, Mover mover) {
    this.results = results;
    this.mover = mover;
    Folders.list(results, "{.staged," + STAGED + ANY_ID + "}").forEach(Folders::remove);
  }

  /**
   * Has a writer write a file under a temporary name. If it runs in the background, its failure is
   * thrown by a later call.
   */
  void write(Path target, boolean background, Consumer<Path> writer) {
    await();
    targets.add(target);
    Path file = inside(STAGED, target);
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

  private Path inside(String prefix, Path file) {
    return results.resolve(prefix + id).resolve(results.relativize(file));
  }

  /**
   * Gives the files their names, all or none. The last one written is removed first and published
   * last, so whoever finds it also finds the others. Replaced files are set aside, and are removed
   * only once some run has published.
   *
   * @param stale files to remove that have no replacement
   */
  void publish(List<Path> stale) {
    await();
    List<Move> moves = new ArrayList<>();
    Stream.concat(stale.stream(), targets.stream())
        .distinct()
        .filter(file -> Files.isRegularFile(file))
        .forEach(file -> moves.add(0, new Move(file, inside(REPLACED, file))));
    int aside = moves.size();
    targets.forEach(file -> moves.add(new Move(inside(STAGED, file), file)));
    for (int k = 0; k < moves.size(); k++) {
      Move move = moves.get(k);
      try {
        Files.createDirectories(move.to.toAbsolutePath().resolveSibling(""));
        mover.move(move.from, move.to);
      } catch (IOException e) {
        throw undo(moves.subList(0, k), k < aside ? move.from : move.to, e);
      }
    }
    Folders.list(results, REPLACED + ANY_ID).forEach(Folders::remove);
  }

  /** Stops at the first move that fails, so that the summary never returns without its fields. */
  private InputException undo(List<Move> done, Path at, IOException cause) {
    InputException fault = InputException.unwritable(at, cause);
    Path aside = results.resolve(REPLACED + id);
    try {
      for (int k = done.size() - 1; k >= 0; k--) {
        mover.move(done.get(k).to, done.get(k).from);
      }
    } catch (IOException e) {
      return new InputException(
          Origin.of(at),
          fault.problem() + ", and the earlier results could not all be put back",
          "The missing ones are in " + aside + ". " + fault.remedy());
    }
    Folders.remove(aside);
    return fault;
  }

  /** Removes what is not published. A failure to write is ignored, lest it hide the run's. */
  void discard() {
    writing.handle((done, fault) -> true).join();
    Folders.remove(results.resolve(STAGED + id));
  }
}
