package org.quantifield.simulation.internal.execution;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.quantifield.core.Progress;
import org.quantifield.core.Setting;
import org.quantifield.simulation.Executor;
import org.quantifield.simulation.ExecutorType;
import org.quantifield.simulation.Job;
import org.quantifield.simulation.internal.Executors;
import org.quantifield.simulation.internal.Pause;

/** Runs solvers on this machine, {@code jobs} at a time. */
public final class LocalExecutorType implements ExecutorType {
  public static final String ID = "local";

  /** The {@code jobs} of the local executor's settings. */
  public static int jobs(Setting settings, int fallback) {
    Executors.allow(settings, "jobs");
    return settings.get("jobs").asInt(1, 4096, fallback);
  }

  @Override
  public Executor create(Setting settings, Progress progress) {
    // One by default: a solver may use every core, all the memory or the only licence.
    return new Local(jobs(settings, 1), progress, new ConcurrentHashMap<>());
  }

  private record Watch(Thread thread, AtomicBoolean stop) {}

  private record Local(int capacity, Progress progress, Map<Job, Watch> running)
      implements Executor {

    @Override
    public void submit(List<Job> jobs) {
      for (Job job : jobs) {
        AtomicBoolean stop = new AtomicBoolean();
        Runnable work =
            () -> {
              try {
                ((FolderJob) job).runHere(() -> stop.get() || progress.isCancelled());
              } finally {
                running.remove(job);
              }
            };
        Thread thread = new Thread(work, "solver-" + job.folder().getFileName());
        running.put(job, new Watch(thread, stop));
        thread.start();
      }
    }

    /** A solver of an earlier process is ended, since nobody could learn its exit code. */
    @Override
    public List<Job> active(List<Job> jobs) {
      List<Job> active = new ArrayList<>();
      for (Job job : jobs) {
        if (running.containsKey(job)) {
          active.add(job);
        } else if (((FolderJob) job).isInherited()) {
          SolverProcess.endOrphan(job.ticket());
        }
      }
      return active;
    }

    @Override
    public void cancel(List<Job> jobs) {
      Map<Job, Watch> chosen = new HashMap<>(running);
      chosen.keySet().retainAll(jobs);
      chosen.values().forEach(watch -> watch.stop().set(true));
      try {
        for (Watch watch : chosen.values()) {
          watch.thread().join();
        }
      } catch (InterruptedException e) {
        throw Pause.interrupted();
      }
    }

    @Override
    public void leave(List<Job> jobs) {
      cancel(jobs);
    }
  }
}
