package org.quantifield.slurm.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.quantifield.core.Progress;

/**
 * Shares the study's {@code jobs} among its arrays, since Slurm's own limit, the throttle, holds
 * for one array only.
 *
 * <p>The oldest array gets a slot for each of its tasks, the next gets those left over, and so on.
 * An array without a slot depends on all before it. As tasks end, {@link #rebalance} lifts that
 * dependency and raises the throttle. So the throttles never add up to more than {@code jobs}, and
 * if Quantifield exits, Slurm still finishes all arrays within the limit.
 */
final class Slots {
  /** An update can fail because a task has just ended. Only this many in a row are reported. */
  private static final int FAILURES_TO_REPORT = 3;

  private final int jobs;
  private final SlurmClient slurm;
  private final Progress progress;

  // The slots that this process has given to each array; 0 for one that waits for the others.
  private final Map<ArrayId, Integer> granted = new HashMap<>();
  private int failures;

  Slots(int jobs, SlurmClient slurm, Progress progress) {
    this.jobs = jobs;
    this.slurm = slurm;
    this.progress = progress;
  }

  /** Submits an array behind the tasks in the queue. */
  ArrayId submit(ArrayFolder array, List<Task> queued) throws SlurmException {
    Map<ArrayId, List<Task>> earlier = byArray(queued);
    int free = Math.max(0, jobs - earlier.values().stream().mapToInt(List::size).sum());
    List<String> waiting = new ArrayList<>();
    if (free == 0) {
      waiting.add(
          earlier.keySet().stream()
              .map(id -> ":" + id.number())
              .collect(Collectors.joining("", "--dependency=afterany", "")));
      // A dependency holds only within a cluster, and the options may leave sbatch a choice.
      String cluster = earlier.keySet().iterator().next().cluster();
      if (!cluster.isEmpty()) {
        waiting.add("--clusters=" + cluster);
      }
    }
    ArrayId id = slurm.submit(array.options(free == 0 ? jobs : free), waiting, array.script());
    granted.put(id, free);
    return id;
  }

  /** Hands the slots that have become free to the arrays next in line. */
  void rebalance(List<Task> queued) {
    int free = jobs;
    for (Map.Entry<ArrayId, List<Task>> array : byArray(queued).entrySet()) {
      List<Task> tasks = array.getValue();
      int share = Math.min(free, tasks.size());
      if (share > 0
          && tasks.stream().anyMatch(Task::isPending)
          && share > granted.getOrDefault(array.getKey(), 0)) {
        grant(array.getKey(), share, tasks);
      }
      free -= share;
    }
  }

  private void grant(ArrayId array, int share, List<Task> tasks) {
    // Slurm refuses to change the dependency of a task that has started.
    boolean release =
        granted.getOrDefault(array, 0) == 0 && tasks.stream().allMatch(Task::isPending);
    try {
      slurm.update(array, share, release);
      granted.put(array, share);
      failures = 0;
    } catch (SlurmException e) {
      if (++failures == FAILURES_TO_REPORT) {
        progress.note(e.text() + ". Fewer runs than 'jobs' may execute at once.");
      }
    }
  }

  /** Whether the next task to end may free a slot that only {@link #rebalance} can hand on. */
  boolean isHandoverNear(List<Task> queued) {
    List<List<Task>> arrays = List.copyOf(byArray(queued).values());
    return arrays.size() > 1 && arrays.get(0).size() <= 2 * jobs;
  }

  /** The tasks that hold or need a slot, by array, the oldest first. */
  private static Map<ArrayId, List<Task>> byArray(List<Task> queued) {
    Map<ArrayId, List<Task>> arrays =
        new TreeMap<>(Comparator.comparingLong(ArrayId::number).thenComparing(ArrayId::cluster));
    queued.stream()
        .filter(Task::needsSlot)
        .forEach(task -> arrays.computeIfAbsent(task.array(), id -> new ArrayList<>()).add(task));
    return arrays;
  }
}
