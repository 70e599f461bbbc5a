package org.quantifield.simulation.internal.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.quantifield.core.InputException;
import org.quantifield.core.Progress;
import org.quantifield.core.internal.Finding;
import org.quantifield.simulation.internal.Pause;

/** Holds a results folder for one campaign. The system releases it if the process is killed. */
public final class ResultsLock implements AutoCloseable {
  /** How often to try again for a folder that another process holds. */
  private static final long POLL_MILLIS = 100;

  // On POSIX, closing any channel to a file drops the process's lock, so there must be only one.
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;

  private ResultsLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Waits until the folder is free, or the user cancels. */
  public static ResultsLock take(Path results, Progress progress) {
    try {
      Path file = Files.createDirectories(results.resolve("store")).toRealPath().resolve("lock");
      for (boolean told = false; ; ) {
        Optional<ResultsLock> lock = tryTake(file, progress);
        if (lock.isPresent()) {
          return lock.get();
        }
        // Within this process, another view or thread has it for a moment.
        if (!told && !HELD.contains(file)) {
          told = true;
          progress.note("Another Quantifield is working in " + results + "; waiting for it.");
        }
        progress.checkCancelled();
        Pause.millis(POLL_MILLIS);
      }
    } catch (IOException e) {
      throw InputException.unwritable(results, e);
    }
  }

  private static Optional<ResultsLock> tryTake(Path file, Progress progress) throws IOException {
    if (!HELD.add(file)) {
      return Optional.empty();
    }
    ResultsLock lock;
    try {
      lock =
          new ResultsLock(
              file, FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE));
    } catch (IOException e) {
      HELD.remove(file);
      throw e;
    }
    try {
      if (lock.channel.tryLock() == null) {
        lock.close();
        return Optional.empty();
      }
    } catch (IOException e) {
      // Some cluster file systems are mounted without locks.
      Finding.of(
              "no-file-locks",
              file.toString(),
              "%s cannot be locked (%s). Run one study at a time there.",
              file,
              e.getMessage())
          .reportTo(progress);
    }
    return Optional.of(lock);
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw InputException.unwritable(file, e);
    } finally {
      HELD.remove(file);
    }
  }
}
