package org.quantifield.numerics.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.quantifield.core.Progress;
import org.quantifield.core.internal.Unchecked;

/**
 * Loops on several threads. Callers cut the work into pieces that do not depend on the number of
 * threads, so neither do the results.
 */
public record Parallel(int threads, Progress progress) {
  /** One thread, with nobody listening. */
  public static final Parallel SERIAL = new Parallel(1, Progress.NONE);

  private static final ExecutorService POOL =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "quantifield-worker");
            thread.setDaemon(true);
            return thread;
          });

  /** Runs the body for 0 to {@code count - 1}. The first exception stops the rest. */
  public void forEach(int count, IntConsumer body) {
    forEach(count, () -> body, (action, index) -> action.accept(index));
  }

  /** The same, with scratch space that each thread makes once. */
  public <S> void forEach(int count, Supplier<S> scratch, ObjIntConsumer<S> body) {
    AtomicInteger next = new AtomicInteger();
    List<Throwable> faults = Collections.synchronizedList(new ArrayList<>());
    Runnable worker =
        () -> {
          try {
            S threadScratch = scratch.get();
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
              progress.checkCancelled();
              body.accept(threadScratch, i);
            }
          } catch (RuntimeException | Error e) {
            next.set(count);
            faults.add(e);
          }
        };
    List<Runnable> joins = new ArrayList<>();
    for (int i = 1; i < Math.min(threads, count); i++) {
      joins.add(CompletableFuture.runAsync(worker, POOL)::join);
    }
    worker.run();
    joins.forEach(join -> join.run());
    if (!faults.isEmpty()) {
      throw Unchecked.of(faults.get(0));
    }
  }

  /** The results for 0 to {@code count - 1}, in order. */
  public <T> List<T> map(int count, IntFunction<T> function) {
    SortedMap<Integer, T> results = Collections.synchronizedSortedMap(new TreeMap<>());
    forEach(count, index -> results.put(index, function.apply(index)));
    return List.copyOf(results.values());
  }

  /** How many blocks of a size cover a count. */
  public static int blocks(int count, int size) {
    return (int) (((long) count + size - 1) / size);
  }
}
