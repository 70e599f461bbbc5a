package org.quantifield.slurm.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.quantifield.core.Progress;
import org.quantifield.simulation.Job;

/**
 * The unfinished tasks of one study as Slurm last listed them, whichever command submitted them.
 */
final class StudyQueue {
  private final SlurmClient slurm;
  private final Progress progress;
  private final Map<String, Task> byTicket = new HashMap<>();
  private final Set<String> reportedReasons = new HashSet<>();
  private final Set<ArrayId> reportedArrays = new HashSet<>();
  private final Map<String, Optional<Path>> folders = new HashMap<>();
  private final Set<String> clusters = new TreeSet<>();
  private Optional<SlurmException> fault = Optional.empty();
  private long lastChange = System.nanoTime();

  StudyQueue(SlurmClient slurm, Progress progress) {
    this.slurm = slurm;
    this.progress = progress;
    clusters.addAll(slurm.clusters());
  }

  /**
   * Asks Slurm, and returns whether it answered. If not, the last listing stands.
   *
   * @param jobs some of the study's jobs, at least one; their clusters are asked
   */
  boolean refresh(List<Job> jobs) {
    List<Path> parents = ArrayFolder.parents(jobs.get(0));
    jobs.stream()
        .map(job -> ArrayFolder.name(job.ticket()))
        .distinct()
        .forEach(
            name -> folder(name, parents).flatMap(ArrayFolder::cluster).ifPresent(clusters::add));
    Map<String, Task> listed = new HashMap<>();
    try {
      for (String cluster : clusters) {
        listed.putAll(slurm.queue(cluster));
      }
    } catch (SlurmException e) {
      fault = Optional.of(e);
      return false;
    }
    fault = Optional.empty();
    listed.keySet().removeIf(ticket -> folder(ArrayFolder.name(ticket), parents).isEmpty());
    if (!listed.keySet().equals(byTicket.keySet())) {
      lastChange = System.nanoTime();
    }
    byTicket.clear();
    byTicket.putAll(listed);
    reportStuckTasks();
    return true;
  }

  /** The folder of an array, if the array is this study's. */
  private Optional<Path> folder(String name, List<Path> parents) {
    return name.isEmpty()
        ? Optional.empty()
        : folders.computeIfAbsent(
            name,
            key ->
                parents.stream()
                    .map(parent -> parent.resolve(key))
                    .filter(Files::isDirectory)
                    .findFirst());
  }

  private void reportStuckTasks() {
    Map<String, List<Task>> byReason =
        byTicket.values().stream()
            .filter(Task::isStuck)
            .collect(Collectors.groupingBy(Task::reason));
    byReason.forEach(
        (reason, tasks) -> {
          // Slurm may give one job several reasons in turn, and many jobs the same one.
          if (reportedArrays.addAll(tasks.stream().map(Task::array).toList())
              && reportedReasons.add(reason)) {
            progress.note(
                "Slurm will not start job "
                    + tasks.get(0).array().number()
                    + " as it stands ("
                    + reason
                    + "): it is held, or its partition or account does not allow what it asks for. Still waiting, in case the job or the cluster is changed. To submit it anew, interrupt, correct the executor's options, and run: "
                    + cancelCommand(tasks));
          }
        });
  }

  /** Enters an array that sbatch has just taken. */
  void add(ArrayFolder array, ArrayId id) {
    array.keepCluster(id.cluster());
    clusters.add(id.cluster());
    for (int i = 0; i < array.jobs().size(); i++) {
      byTicket.put(array.ticket(i), new Task(id, i));
    }
    lastChange = System.nanoTime();
  }

  /** Why the last {@link #refresh} got no answer, if it got none. */
  Optional<SlurmException> fault() {
    return fault;
  }

  boolean holds(Job job) {
    return byTicket.containsKey(job.ticket());
  }

  List<Task> tasks() {
    return List.copyOf(byTicket.values());
  }

  List<Task> tasks(List<Job> jobs) {
    return jobs.stream().map(Job::ticket).filter(byTicket::containsKey).map(byTicket::get).toList();
  }

  int size() {
    return byTicket.size();
  }

  /** The time since a task was last seen to come or go. */
  Duration quietTime() {
    return Duration.ofNanos(System.nanoTime() - lastChange);
  }

  /** The shell command that cancels the arrays of some tasks. */
  static String cancelCommand(List<Task> tasks) {
    Map<String, String> numbers =
        tasks.stream()
            .map(Task::array)
            .distinct()
            .sorted(Comparator.comparingLong(ArrayId::number))
            .collect(
                Collectors.groupingBy(
                    ArrayId::cluster,
                    Collectors.mapping(array -> " " + array.number(), Collectors.joining())));
    return numbers.keySet().stream()
        .map(
            cluster ->
                "scancel"
                    + (cluster.isEmpty() ? "" : " --clusters=" + cluster)
                    + numbers.get(cluster))
        .collect(Collectors.joining("; "));
  }
}
