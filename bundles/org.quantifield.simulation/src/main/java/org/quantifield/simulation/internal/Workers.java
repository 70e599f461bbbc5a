package org.quantifield.simulation.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.quantifield.core.internal.Unchecked;

/**
 * Works through a list in order on several threads. It starts threads itself, since a simulation
 * would block the shared pool for too long.
 */
public final class Workers {
  private Workers() {}

  /**
   * Returns when all threads have ended. After an exception no further item is begun, and the first
   * exception is thrown again.
   */
  public static <T> void forEach(List<T> items, int threads, Consumer<T> action) {
    AtomicInteger next = new AtomicInteger();
    List<Throwable> thrown = Collections.synchronizedList(new ArrayList<>());
    Runnable work =
        () -> {
          try {
            for (int i = next.getAndIncrement();
                i < items.size() && thrown.isEmpty();
                i = next.getAndIncrement()) {
              action.accept(items.get(i));
            }
          } catch (RuntimeException | Error e) {
            thrown.add(e);
          }
        };
    List<Thread> others = new ArrayList<>();
    for (int i = 1; i < Math.min(threads, items.size()); i++) {
      others.add(new Thread(work, "simulation-" + i));
    }
    others.forEach(Thread::start);
    work.run();
    for (Thread thread : others) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException e) {
          thrown.add(new CancellationException("Interrupted"));
        }
      }
    }
    if (!thrown.isEmpty()) {
      throw Unchecked.of(thrown.get(0));
    }
  }
}
