package org.quantifield.simulation.internal.execution;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.quantifield.core.Progress;
import org.quantifield.core.internal.Finding;
import org.quantifield.simulation.SimulationException;
import org.quantifield.simulation.internal.Tally;
import org.quantifield.simulation.internal.store.Attempt;
import org.quantifield.simulation.internal.store.Point;
import org.quantifield.simulation.internal.store.RunRecord;

/** What a campaign knows of its points so far, and whether to go on. Thread-safe. */
public final class Ledger {
  /** So many failures alike, and no success, point to a fault in the set-up. */
  private static final int FAILURES_ALIKE = 4;

  private final Map<String, RunRecord> records = new HashMap<>();
  private final Set<String> started = new HashSet<>();
  private final List<Attempt> failures = new ArrayList<>();
  private final Set<String> kinds = new HashSet<>();
  private final Set<String> warnings = new HashSet<>();
  private final Progress progress;
  private final Set<String> setupFaults = new HashSet<>();
  private boolean succeeded;
  private boolean firstCampaign;

  public Ledger(Progress progress) {
    this.progress = progress;
  }

  public synchronized Optional<RunRecord> find(String key) {
    return records.containsKey(key) ? Optional.of(records.get(key)) : Optional.empty();
  }

  synchronized void started(Point point) {
    started.add(point.key());
  }

  synchronized void withdrawn(Point point) {
    started.remove(point.key());
  }

  /** Enters a record that cost no simulation now. */
  public synchronized void enter(String key, RunRecord record) {
    records.put(key, record);
    if (record.failed()) {
      failures.add(record.attempt());
      // Reasons that differ only in their numbers are of one kind.
      kinds.add(record.attempt().reason().replaceAll("[-+]?\\d[\\d.,]*([eE][-+]?\\d+)?", "0"));
    } else {
      succeeded = true;
      record.attempt().warnings().stream()
          .filter(warnings::add)
          .forEach(text -> new Finding("doubtful-run", "", text).reportTo(progress));
    }
  }

  /** Enters the last attempt of a run that the user has been waiting for. */
  void ended(RunRecord record) {
    enter(record.key(), record);
    progress.advance(1);
  }

  /**
   * Says that the store holds no run yet. Only then does a single failure stop the campaign, so
   * that a user who knows better can go on by repeating the command.
   */
  public synchronized void startFromEmptyStore() {
    firstCampaign = true;
  }

  /**
   * Remembers whether the cause of a point's failure is one that all points are likely to share.
   */
  synchronized void consider(Point point, Throwable cause) {
    if (cause instanceof SimulationException failure && failure.isSetupFault()) {
      setupFaults.add(point.key());
    } else {
      setupFaults.remove(point.key());
    }
  }

  /** Whether to start no further run, unless one that is under way succeeds. */
  public synchronized boolean shouldStop() {
    return haveAllFailedAlike()
        || firstCampaign
            && !succeeded
            && !failures.isEmpty()
            && setupFaults.contains(failures.get(0).point().key());
  }

  /** Whether several runs have ended, and all have failed for the same reason. */
  public synchronized boolean haveAllFailedAlike() {
    return !succeeded && failures.size() >= FAILURES_ALIKE && kinds.size() == 1;
  }

  synchronized boolean hasSucceeded() {
    return succeeded;
  }

  public synchronized List<Attempt> failures() {
    return List.copyOf(failures);
  }

  public synchronized Tally tally() {
    int reused = 0;
    int failed = 0;
    for (Map.Entry<String, RunRecord> entry : records.entrySet()) {
      if (entry.getValue().failed()) {
        failed++;
      } else if (!started.contains(entry.getKey())) {
        reused++;
      }
    }
    return new Tally(started.size(), reused, failed);
  }
}
