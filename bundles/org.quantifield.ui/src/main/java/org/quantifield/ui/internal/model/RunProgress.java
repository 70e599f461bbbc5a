package org.quantifield.ui.internal.model;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.quantifield.core.Progress;

/** What a run has reported so far, kept for the UI thread to look at. Thread-safe. */
public final class RunProgress implements Progress {
  private final List<String> messages = new CopyOnWriteArrayList<>();
  private final AtomicLong done = new AtomicLong();
  private volatile long steps;
  private volatile String task = "Reading the study";
  private volatile IProgressMonitor monitor = new NullProgressMonitor();
  private volatile boolean stopping;

  /** Also tells Eclipse's progress area, whose button can cancel. */
  void relayTo(IProgressMonitor other) {
    monitor = other;
  }

  void stop() {
    stopping = true;
  }

  /** One line on what is going on. */
  String headline() {
    if (isCancelled()) {
      return "Stopping…";
    }
    if (steps > 0 && done.get() >= steps) {
      return "Computing…"; // The work between two tasks has no name.
    }
    return task + (steps > 1 ? ": " + (int) (100 * fraction()) + " %" : "…");
  }

  /** How much of the current task is done, from 0 to 1. */
  public double fraction() {
    return steps == 0 ? 0 : Math.min(1, (double) done.get() / steps);
  }

  /** Notes, warnings and any failure so far. */
  public List<String> messages() {
    return List.copyOf(messages);
  }

  @Override
  public void begin(String name, long count) {
    done.set(0);
    steps = count;
    task = name;
    monitor.subTask(name);
  }

  @Override
  public void advance(long count) {
    done.addAndGet(count);
  }

  @Override
  public void note(String message) {
    messages.add(message);
  }

  @Override
  public void warn(String message) {
    messages.add("Warning: " + message);
  }

  @Override
  public boolean isCancelled() {
    return stopping || monitor.isCanceled();
  }
}
