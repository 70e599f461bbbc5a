package org.quantifield.ui.internal.model;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntSupplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.quantifield.core.Progress;

/**
 * What a run has reported so far, kept for the UI thread to look at. Its many tasks make one
 * percentage, which never falls. Thread-safe.
 */
public final class RunProgress implements Progress {
  // The simulations take this share of the bar, if there are any. The statistics take most of the
  // rest.
  private static final double SIMULATIONS = 0.7;
  private static final double BEFORE_REPORT = 0.95;
  // The tasks that are counted begin with these words.
  private static final String SIMULATING = "Simulating";
  private static final String STATISTICS = "Statistics of ";
  static final String REPORT = "Writing the report";

  private final List<String> messages = new CopyOnWriteArrayList<>();
  private final Set<String> sampled = new HashSet<>();
  private IntSupplier samplings = () -> 1;
  private int planned;
  private long simulated;
  private long done;
  private long steps;
  private int percent;
  private String task = "Reading the study";
  private volatile IProgressMonitor monitor = new NullProgressMonitor();
  private volatile boolean stopping;

  /** Also tells Eclipse's progress area, whose button can cancel. It counts to 100. */
  void relayTo(IProgressMonitor other) {
    monitor = other;
  }

  /**
   * Says how much work there is.
   *
   * @param simulations at most, or about
   * @param statistics the outputs times the scenarios, which is known once the simulations are done
   */
  synchronized void expect(int simulations, IntSupplier statistics) {
    planned = simulations;
    samplings = statistics;
  }

  void stop() {
    stopping = true;
  }

  synchronized void finish() {
    reach(1);
  }

  /** One line on what is going on. */
  synchronized String headline() {
    if (isCancelled()) {
      return "Stopping…";
    }
    // The work between two tasks has no name.
    return percent + " %: " + (steps > 0 && done >= steps ? "Computing" : task) + "…";
  }

  /** How much of the whole run is done, from 0 to 100. */
  public synchronized int percent() {
    return percent;
  }

  /** Notes, warnings and any failure so far. */
  public List<String> messages() {
    return List.copyOf(messages);
  }

  @Override
  public synchronized void begin(String name, long count) {
    done = 0;
    steps = count;
    task = name;
    if (name.startsWith(STATISTICS)) {
      sampled.add(name);
    }
    monitor.subTask(name);
    advance(0);
  }

  @Override
  public synchronized void advance(long count) {
    done += count;
    if (task.startsWith(SIMULATING)) {
      simulated += count;
      // An estimate that was too low leaves the bar where it is, until the work catches up.
      reach(SIMULATIONS * simulated / Math.max(1, Math.max(planned, simulated + steps - done)));
    } else if (task.equals(REPORT)) {
      reach(BEFORE_REPORT);
    } else if (!sampled.isEmpty()) {
      // Each sampling has a second half for what follows it, such as Sobol indices and limits.
      double half = steps == 0 ? 0 : Math.min(1, (double) done / steps) / 2;
      double finished = sampled.size() - 1 + half + (task.startsWith(STATISTICS) ? 0 : 0.5);
      double start = simulated > 0 ? SIMULATIONS : 0;
      reach(start + (BEFORE_REPORT - start) * Math.min(1, finished / samplings.getAsInt()));
    }
  }

  private void reach(double share) {
    int next = (int) (100 * share);
    if (next > percent) {
      monitor.worked(next - percent);
      percent = next;
    }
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
