package org.quantifield.slurm.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.quantifield.core.InputException;
import org.quantifield.core.Progress;
import org.quantifield.core.internal.AtomicFiles;
import org.quantifield.simulation.Executor;
import org.quantifield.simulation.Job;
import org.quantifield.slurm.internal.SlurmClient.Task;

/**
 * Runs jobs as tasks of arrays. Each array has a folder of links, named by task index, to the run
 * folders; a job's ticket is the path of its link.
 */
final class SlurmExecutor implements Executor {
  private static final String SCRIPT = "#!/bin/sh\nexec /bin/sh \"./$SLURM_ARRAY_TASK_ID/%s\"\n";

  private final SlurmClient slurm;
  private final Policy policy;
  private final Progress progress;
  private final Map<String, Task> known = new HashMap<>();
  private int arraySize;
  private boolean answering = true;

  /**
   * @param jobs the most that run at once; 0 for no limit
   * @param arraySize 0 to ask the cluster
   */
  record Policy(
      int jobs,
      int maxQueued,
      int arraySize,
      Duration poll,
      Duration latency,
      boolean cancelOnInterrupt) {}

  SlurmExecutor(SlurmClient slurm, Policy policy, Progress progress) {
    this.slurm = slurm;
    this.policy = policy;
    this.progress = progress;
    this.arraySize = policy.arraySize();
  }

  @Override
  public void submit(List<Job> jobs) {
    if (arraySize == 0) {
      arraySize = slurm.arraySize();
    }
    for (int from = 0; from < jobs.size(); from += arraySize) {
      progress.checkCancelled();
      submitArray(jobs.subList(from, Math.min(jobs.size(), from + arraySize)));
    }
  }

  private void submitArray(List<Job> jobs) {
    Job first = jobs.get(0);
    String name = "array-" + UUID.randomUUID();
    Path folder = first.folder().resolveSibling("slurm").resolve(name);
    Path script = folder.resolve("task.sh");
    AtomicFiles.write(script, SCRIPT.formatted(first.script().getFileName()));
    for (int i = 0; i < jobs.size(); i++) {
      Path link = folder.resolve(Integer.toString(i));
      try {
        Files.createSymbolicLink(link, folder.relativize(jobs.get(i).folder()));
      } catch (IOException e) {
        throw InputException.unwritable(link, e);
      }
      jobs.get(i).setTicket(name + "/" + i);
    }
    List<String> options =
        new ArrayList<>(
            List.of(
                "--job-name=quantifield",
                "--array=0-" + (jobs.size() - 1) + (policy.jobs() > 0 ? "%" + policy.jobs() : ""),
                "--chdir=" + folder,
                "--output="
                    + folder.toString().replace("%", "%%")
                    + "/%a/"
                    + first.log().getFileName(),
                "--open-mode=append"));
    if (policy.jobs() > 0) {
      // Slurm applies the limit to each array alone, so they have to take turns.
      arrays(known.values()).stream()
          .max(Long::compare)
          .ifPresent(last -> options.add("--dependency=afterany:" + last));
    }
    try {
      long array = slurm.submit(options, script);
      for (int i = 0; i < jobs.size(); i++) {
        known.put(name + "/" + i, new Task(array, i));
      }
      progress.note(
          "Submitted Slurm job "
              + array
              + " with "
              + jobs.size()
              + (jobs.size() == 1 ? " run." : " runs."));
    } catch (SlurmException e) {
      progress.checkCancelled();
      // sbatch can time out on a busy controller that takes the job all the same.
      boolean answered = refresh();
      if (jobs.stream()
          .noneMatch(job -> known.containsKey(job.ticket()) || Files.exists(job.log()))) {
        if (answered) {
          jobs.forEach(job -> job.setTicket(""));
        }
        throw slurm.error(e);
      }
    }
  }

  @Override
  public List<Job> active(List<Job> jobs) {
    return refresh() ? jobs.stream().filter(job -> known.containsKey(job.ticket())).toList() : jobs;
  }

  /** Returns whether Slurm answered. A controller may be away for a while, and the jobs go on. */
  private boolean refresh() {
    try {
      Map<String, Task> queue = slurm.queue();
      known.clear();
      known.putAll(queue);
      known.keySet().removeIf(ticket -> !ticket.startsWith("array-"));
      answering = true;
    } catch (SlurmException e) {
      if (answering && !progress.isCancelled()) {
        progress.note(e.getMessage() + ". The jobs are taken to be still in the queue.");
      }
      answering = false;
    }
    return answering;
  }

  @Override
  public void cancel(List<Job> jobs) {
    refresh();
    List<String> ids = tasks(jobs).stream().map(Task::id).toList();
    try {
      if (!ids.isEmpty()) {
        slurm.cancel(ids);
      }
      if (answering) {
        jobs.forEach(job -> job.setTicket(""));
      }
    } catch (SlurmException e) {
      progress.note(e.getMessage() + ". Some jobs may still be in the queue.");
    }
  }

  @Override
  public void leave(List<Job> jobs) {
    List<Task> tasks = tasks(jobs);
    if (policy.cancelOnInterrupt() && progress.isCancelled()) {
      cancel(jobs);
    } else if (!tasks.isEmpty()) {
      progress.note(
          "The Slurm jobs go on, and the same command will collect them. To stop them: scancel "
              + arrays(tasks).stream().map(String::valueOf).collect(Collectors.joining(" ")));
    }
  }

  private List<Task> tasks(List<Job> jobs) {
    return jobs.stream().map(Job::ticket).filter(known::containsKey).map(known::get).toList();
  }

  private static List<Long> arrays(Collection<Task> tasks) {
    return tasks.stream().map(Task::array).distinct().sorted().toList();
  }

  @Override
  public int capacity() {
    return policy.maxQueued();
  }

  @Override
  public Duration interval() {
    return policy.poll();
  }

  @Override
  public Duration latency() {
    return policy.latency();
  }
}
