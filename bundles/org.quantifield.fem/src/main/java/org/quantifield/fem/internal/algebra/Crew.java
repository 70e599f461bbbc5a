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
 * One thread that works, and others that would only wait for it and take parts of its work instead.
 * It starts no thread, so a study never uses more than it was given. Results must not depend on how
 * work is divided, since that depends on who has come by then.
 */
public final class Crew {
  // Each part has scratch arrays as long as the matrix is wide.
  private static final int MOST_PARTS = 8;

  private final Queue<FutureTask<?>> open = new ArrayDeque<>();
  private int helpers;
  private boolean dismissed;

  /** Takes parts of the work until the crew is dismissed. */
  public void help() {
    synchronized (this) {
      helpers++;
    }
    for (FutureTask<?> part = awaitPart(); part != null; part = awaitPart()) {
      part.run();
    }
  }

  /** Lets the helpers go, and any that come later. */
  public synchronized void dismiss() {
    dismissed = true;
    notifyAll();
  }

  /** How many parts are worth making at present. */
  synchronized int size() {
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
    parts.forEach(FutureTask::run); // A task runs once, whoever asks.
    synchronized (this) {
      open.clear();
    }
    return parts.stream().map(Crew::result).toList();
  }

  /** The result of some work, once another task is done too. */
  <T> T beside(Runnable task, Supplier<T> work) {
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
