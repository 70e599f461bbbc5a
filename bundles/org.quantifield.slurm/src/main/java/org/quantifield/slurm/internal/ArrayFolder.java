package org.quantifield.slurm.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.quantifield.core.InputException;
import org.quantifield.core.internal.AtomicFiles;
import org.quantifield.core.internal.Folders;
import org.quantifield.simulation.Job;

/**
 * The working folder of one job array. It holds a link to each run's folder, named by the task's
 * index. An array goes by the name of this folder, which is known before sbatch answers and leaves
 * the job's name to the user. A job's ticket is {@code NAME/INDEX}.
 */
record ArrayFolder(Path path, List<Job> jobs) {
  private static final String SCRIPT = "#!/bin/sh\nexec /bin/sh \"./$SLURM_ARRAY_TASK_ID/%s\"\n";
  private static final String PARENT = "slurm";
  private static final String CLUSTER = "cluster";

  /** Writes a new folder, and gives each job its ticket. */
  static ArrayFolder create(List<Job> jobs) {
    Job first = jobs.get(0);
    Path path = first.folder().resolveSibling(PARENT).resolve("array-" + UUID.randomUUID());
    ArrayFolder array = new ArrayFolder(path, List.copyOf(jobs));
    AtomicFiles.write(array.script(), SCRIPT.formatted(first.script().getFileName()));
    for (int i = 0; i < jobs.size(); i++) {
      Path link = path.resolve(Integer.toString(i));
      try {
        Files.createSymbolicLink(link, path.relativize(jobs.get(i).folder()));
      } catch (IOException e) {
        throw InputException.unwritable(link, e);
      }
      jobs.get(i).setTicket(array.ticket(i));
    }
    return array;
  }

  /**
   * The folders that hold the arrays of a job's study, one for each definition of the simulator.
   */
  static List<Path> parents(Job job) {
    return Folders.list(job.folder().resolveSibling("..").normalize(), "*").stream()
        .map(definition -> definition.resolve(PARENT))
        .toList();
  }

  /** The name of the array in a ticket. */
  static String name(String ticket) {
    return ticket.split("/", 2)[0];
  }

  /** The cluster that sbatch named for the array in a folder, if it named one. */
  static Optional<String> cluster(Path folder) {
    try {
      return Optional.of(Files.readString(folder.resolve(CLUSTER)).strip());
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** Notes the cluster, so that a later command asks the right one. */
  void keepCluster(String cluster) {
    if (!cluster.isEmpty()) {
      AtomicFiles.write(path.resolve(CLUSTER), cluster);
    }
  }

  String ticket(int index) {
    return path.getFileName() + "/" + index;
  }

  Path script() {
    return path.resolve("task.sh");
  }

  /** The options that make sbatch run this array; a throttle of 0 sets no limit. */
  List<String> options(int throttle) {
    return List.of(
        "--job-name=quantifield",
        "--array=0-" + (jobs.size() - 1) + (throttle > 0 ? "%" + throttle : ""),
        "--chdir=" + path,
        "--output=" + path.toString().replace("%", "%%") + "/%a/" + jobs.get(0).log().getFileName(),
        "--open-mode=append");
  }

  /** Undoes {@link #create} for an array that Slurm has not taken. */
  void discard() {
    jobs.forEach(job -> job.setTicket(""));
    Folders.remove(path);
  }
}
