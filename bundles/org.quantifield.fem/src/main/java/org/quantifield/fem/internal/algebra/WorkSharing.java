package org.quantifield.fem.internal.algebra;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.quantifield.core.internal.Unchecked;

/**
 * Lets threads that would otherwise wait for one working thread take over parts of its work. It
 * starts no thread, so a study never uses more than it was given. How the work is divided depends
 * on how many helpers have arrived, so results must not depend on the division.
 */
public final class WorkSharing {
  // Work is cut into at most this many parts, since each needs scratch arrays as long as the
  // matrix is wide.
  private static final int MOST_PARTS = 8;

  private final Queue<FutureTask<?>> open = new ArrayDeque<>();
  private int helpers;
  private boolean dismissed;

  /** Runs parts of the work on the calling thread until {@link #dismiss} is called. */
  public void help() {
    synchronized (this) {
      helpers++;
    }
    for (FutureTask<?> part = awaitPart(); part != null; part = awaitPart()) {
      part.run();
    }
  }

  /** Makes {@link #help} return, now and in later calls. */
  public synchronized void dismiss() {
    dismissed = true;
    notifyAll();
  }

  /** How many parts are worth making at present. */
  public synchronized int size() {
    return dismissed ? 1 : Math.min(MOST_PARTS, 1 + helpers);
  }

  /** The results of some parts of work, in order. This thread does those that no helper takes. */
  <T> List<T> map(int count, IntFunction<T> work) {
    List<FutureTask<T>> parts =
        IntStream.range(0, count).mapToObj(k -> new FutureTask<T>(() -> work.apply(k))).toList();
    synchronized (this) {
      open.addAll(parts);
      notifyAll();
    }
    parts.forEach(FutureTask::run); // A task that a helper has taken is not run again.
    synchronized (this) {
      open.clear();
    }
    return parts.stream().map(WorkSharing::result).toList();
  }

  /** Runs a task and some work, in parallel if there is a helper, and returns the work's result. */
  public <T> T beside(Runnable task, Supplier<T> work) {
    List<Optional<T>> results =
        map(
            2,
            k -> {
              if (k == 0) {
                task.run();
              }
              return k == 0 ? Optional.empty() : Optional.of(work.get());
            });
    return results.get(1).orElseThrow();
  }

  private synchronized @Nullable FutureTask<?> awaitPart() {
    try {
      while (open.isEmpty() && !dismissed) {
        wait();
      }
      return open.poll();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return null;
    }
  }

  private static <T> T result(FutureTask<T> part) {
    try {
      return part.get();
    } catch (ExecutionException e) {
      throw Unchecked.of(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Interrupted");
    }
  }
}
