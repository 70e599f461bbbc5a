package org.quantifield.simulation.internal.execution;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.quantifield.core.Progress;
import org.quantifield.core.internal.Folders;
import org.quantifield.simulation.Executor;
import org.quantifield.simulation.Job;
import org.quantifield.simulation.SimulationException;
import org.quantifield.simulation.internal.Pause;
import org.quantifield.simulation.internal.Workers;
import org.quantifield.simulation.internal.store.Point;
import org.quantifield.simulation.internal.store.RunRecord;

/** Sees one batch of points through an executor: submits, waits, collects and retries. */
final class Dispatcher {
  /** The first pause between two questions to the executor; each is a quarter longer. */
  private static final long FIRST_PAUSE_MILLIS = 1000;

  /** How often a pause looks whether the user has cancelled. */
  private static final long TICK_MILLIS = 50;

  private final FolderRunner runner;
  private final FolderWork work;
  private final Executor executor;
  private final Ledger ledger;
  private final Progress progress;
  private final Deque<Point> waiting;
  private final Set<FolderJob> submitted;
  private final Map<Point, Integer> failures = new HashMap<>();
  private final Set<String> said = new HashSet<>();
  private final Semaphore wake = new Semaphore(0);

  Dispatcher(FolderRunner runner, List<Point> fresh, List<FolderJob> inherited) {
    this.runner = runner;
    this.work = runner.work();
    this.executor = runner.executor();
    this.ledger = runner.ledger();
    this.progress = runner.progress();
    this.waiting = new ArrayDeque<>(fresh);
    this.submitted = new LinkedHashSet<>(inherited);
  }

  void run() {
    try {
      long pause = Math.min(FIRST_PAUSE_MILLIS, executor.interval().toMillis());
      long due = System.nanoTime();
      while (!submitted.isEmpty() || !waiting.isEmpty() && !ledger.shouldStop()) {
        collect();
        if (ledger.shouldStop()) {
          withdraw();
        } else {
          submit();
        }
        if (System.nanoTime() - due >= 0) {
          poll();
          pause = Math.min(pause, executor.interval().toMillis());
          due = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(pause);
          pause = Math.min(pause + pause / 4, executor.interval().toMillis());
        }
        await(due);
      }
    } finally {
      List<Job> unfinished = unfinished();
      if (!unfinished.isEmpty()) {
        executor.leave(unfinished);
      }
    }
  }

  private void await(long due) {
    try {
      do {
        progress.checkCancelled();
      } while (!submitted.isEmpty()
          && System.nanoTime() - due < 0
          && !wake.tryAcquire(TICK_MILLIS, TimeUnit.MILLISECONDS));
      wake.drainPermits();
    } catch (InterruptedException e) {
      throw Pause.interrupted();
    }
  }

  private List<Job> unfinished() {
    return List.copyOf(
        submitted.stream().filter(job -> job.runFolder().ending().isEmpty()).toList());
  }

  private void submit() {
    double timeout = Math.min(runner.limits().timeout(), work.simulator().timeout());
    List<FolderJob> jobs = new ArrayList<>();
    while (!waiting.isEmpty()
        && submitted.size() + jobs.size() < executor.capacity()
        && !ledger.shouldStop()) {
      progress.checkCancelled();
      Point point = waiting.remove();
      RunFolder folder = work.folders().create(point);
      ledger.started(point);
      try {
        FolderJob.Start start =
            new FolderJob.Start(work.prepare(point, folder, timeout), timeout, wake::release);
        jobs.add(new FolderJob(point, folder, runner.executorId(), Optional.of(start)));
      } catch (SimulationException e) {
        ledger.ended(work.fail(point, folder, e));
      }
    }
    if (!jobs.isEmpty()) {
      submitted.addAll(jobs);
      executor.submit(List.copyOf(jobs));
    }
  }

  /** Empties the queue. Runs that have begun go on, since their work may be of use. */
  private void withdraw() {
    List<FolderJob> queued =
        submitted.stream()
            .filter(job -> !job.runFolder().hasStarted() && job.ending().isEmpty())
            .toList();
    if (!queued.isEmpty()) {
      executor.cancel(List.copyOf(queued));
      for (FolderJob job : queued) {
        submitted.remove(job);
        ledger.withdrawn(job.point());
        Folders.remove(job.folder());
      }
    }
    if (!submitted.isEmpty()) {
      sayOnce(
          "No run has succeeded so far ("
              + ledger.failures().get(0).reason()
              + "). Waiting for those under way.");
    }
  }

  private void collect() {
    List<FolderJob> ended = submitted.stream().filter(job -> job.ending().isPresent()).toList();
    Map<FolderJob, RunRecord> records = new ConcurrentHashMap<>();
    Workers.forEach(
        ended, runner.threads(), job -> collect(job).ifPresent(r -> records.put(job, r)));
    ended.stream().filter(records::containsKey).forEach(job -> settle(job, records.get(job)));
  }

  /** The record of an ended job, unless its files may still be on their way. */
  private Optional<RunRecord> collect(FolderJob job) {
    Optional<Ending> ending = job.ending();
    if (ending.isEmpty()) {
      return Optional.empty();
    }
    // Asked before reading, since a file may arrive in between.
    boolean complete = job.hasAllFiles(ending.get());
    try {
      Runner.Kept kept = work.read(job.point(), job.runFolder(), ending.get());
      RunRecord record = work.store().save(kept.attempt(), kept.result());
      work.close(kept.attempt());
      return Optional.of(record);
    } catch (SimulationException e) {
      progress.checkCancelled();
      if (ending.get().isClean(work.simulator())
          && !(complete && e.isSetupFault())
          && isWithinLatency(job)) {
        sayOnce(
            "A run has ended without a readable result; waiting in case its files appear late.");
        return Optional.empty();
      }
      ledger.consider(job.point(), e);
      return Optional.of(work.fail(job.point(), job.runFolder(), e));
    }
  }

  /** Finds the jobs that the executor no longer has, although they never said how they ended. */
  private void poll() {
    List<Job> asked = unfinished();
    if (asked.isEmpty()) {
      return;
    }
    Set<Job> active = new HashSet<>(executor.active(asked));
    Set<Job> gone = new HashSet<>(asked);
    gone.removeAll(active);
    for (FolderJob job : List.copyOf(submitted)) {
      progress.checkCancelled();
      if (active.contains(job)) {
        job.notOver();
        if (job.isInherited()) {
          sayOnce("Waiting for the jobs that an earlier command submitted.");
        }
      } else if (gone.contains(job) && job.ending().isEmpty()) {
        if (isWithinLatency(job)) {
          sayOnce(
              "A job is not in the queue and has no result; waiting in case its files appear late.");
        } else {
          lose(job);
        }
      }
    }
  }

  private void lose(FolderJob job) {
    if (job.isInherited()) {
      submitted.remove(job);
      waiting.addFirst(job.point());
    } else {
      String reason =
          "its job left the queue unfinished: cancelled, past a limit, or on a node that failed";
      settle(job, work.fail(job.point(), job.runFolder(), new SimulationException(reason)));
    }
    wake.release();
  }

  /** Whether the files of a job that is over may still be on their way to this machine. */
  private boolean isWithinLatency(FolderJob job) {
    return job.over() < executor.latency().toNanos();
  }

  private void settle(FolderJob job, RunRecord record) {
    submitted.remove(job);
    if (record.failed()
        && failures.merge(job.point(), 1, Integer::sum) <= runner.limits().retries()) {
      waiting.addFirst(job.point());
    } else {
      ledger.ended(record);
    }
  }

  private synchronized void sayOnce(String note) {
    if (said.add(note)) {
      progress.note(note);
    }
  }
}
