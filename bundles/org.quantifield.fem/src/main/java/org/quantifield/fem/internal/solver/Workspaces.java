package org.quantifield.fem.internal.solver;

import java.lang.ref.WeakReference;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Semaphore;
import org.quantifield.fem.internal.algebra.Workspace;
import org.quantifield.fem.internal.assembly.Discretisation;

/**
 * The memory of the solves that run at once, which may fill half the heap. Idle work spaces are
 * left to the garbage collector, so that the statistics get the heap back. Thread-safe.
 */
public final class Workspaces {
  private final Semaphore room;
  private final Deque<WeakReference<Workspace>> idle = new ConcurrentLinkedDeque<>();

  /** Room for solves that each keep a result of so many bytes while they work. */
  public Workspaces(Discretisation shared, long resultBytes) {
    // A solve holds a matrix, some thirty vectors and at worst its own hierarchy.
    long bytes =
        60L * shared.sparsity().size() + 300L * shared.problem().mesh().nodeCount() + resultBytes;
    long fitting = Runtime.getRuntime().maxMemory() / 2 / bytes;
    room = new Semaphore((int) Math.max(1, Math.min(1 << 16, fitting)));
  }

  /** A work space, as soon as there is room for one. */
  public Workspace acquire() {
    room.acquireUninterruptibly();
    WeakReference<Workspace> kept = idle.pollFirst();
    Workspace workspace = kept == null ? null : kept.get();
    return workspace == null ? new Workspace() : workspace;
  }

  public void release(Workspace workspace) {
    try {
      workspace.recycle();
      idle.addFirst(new WeakReference<>(workspace));
    } finally {
      room.release();
    }
  }
}
