package org.quantifield.slurm.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.Progress;
import org.quantifield.core.internal.Names;
import org.quantifield.simulation.internal.Pause;

/**
 * Slurm's commands. None of them needs the accounting database.
 *
 * @param options the user's options for sbatch
 * @param environment additions to the commands' environment
 */
record SlurmClient(
    List<String> options, Map<String, String> environment, Origin origin, Progress progress) {
  private static final long PATIENCE_SECONDS = 300;
  private static final int DEFAULT_ARRAY_SIZE = 1001;
  private static final Pattern ARRAY_LIMIT =
      Pattern.compile("(?:MaxArraySize|max_array_tasks)\\s*=\\s*([1-9]\\d{0,8})");
  private static final Pattern QUEUED = Pattern.compile("(\\d+)\\|(\\d+)\\|(\\w+)\\|.*/([^/]+)");
  private static final Pattern SUBMITTED = Pattern.compile("(?m)^(\\d+)(;.*)?$");
  private static final Pattern CLUSTER = Pattern.compile("(?:^|\n)(?:-M\n?|--clusters?[=\n])(.+)");
  private static final Set<String> OVER =
      Set.of(
          "BOOT_FAIL",
          "CANCELLED",
          "COMPLETED",
          "DEADLINE",
          "FAILED",
          "NODE_FAIL",
          "OUT_OF_MEMORY",
          "PREEMPTED",
          "TIMEOUT");

  /** A task that is queued or running. */
  record Task(long array, int index) {
    String id() {
      return array + "_" + index;
    }
  }

  /** The most tasks that one array may have. */
  int arraySize() {
    try {
      return ARRAY_LIMIT
          .matcher(run("scontrol", onCluster("show", "config")))
          .results()
          .mapToInt(limit -> Integer.parseInt(limit.group(1)))
          .min()
          .orElse(DEFAULT_ARRAY_SIZE);
    } catch (SlurmException e) {
      return DEFAULT_ARRAY_SIZE;
    }
  }

  /**
   * The user's unfinished tasks, by {@code FOLDER/INDEX}. An array goes by the name of its working
   * folder, because that is known before sbatch answers and leaves the job's name to the user.
   */
  Map<String, Task> queue() throws SlurmException {
    String listing =
        run(
            "squeue",
            onCluster(
                "--me", "--all", "--array", "--noheader", "--states=all", "--format=%F|%K|%T|%Z"));
    Map<String, Task> tasks = new HashMap<>();
    for (String line : listing.lines().toList()) {
      Matcher task = QUEUED.matcher(line.strip());
      if (task.matches() && !OVER.contains(task.group(3))) {
        tasks.put(
            task.group(4) + "/" + task.group(2),
            new Task(Long.parseLong(task.group(1)), Integer.parseInt(task.group(2))));
      }
    }
    return tasks;
  }

  /** Submits a script with our options and the user's, which come later and so prevail. */
  long submit(List<String> own, Path script) throws SlurmException {
    List<String> arguments = new ArrayList<>(List.of("--parsable"));
    arguments.addAll(own);
    arguments.addAll(options);
    arguments.add(script.toString());
    String answer = run("sbatch", arguments);
    Matcher id = SUBMITTED.matcher(answer);
    if (!id.find()) {
      throw new SlurmException("sbatch gave no job number but " + Names.quote(answer.strip()));
    }
    return Long.parseLong(id.group(1));
  }

  void cancel(Collection<String> ids) throws SlurmException {
    run("scancel", onCluster(ids.toArray(String[]::new)));
  }

  InputException error(SlurmException cause) {
    return new InputException(
        origin,
        String.valueOf(cause.getMessage()),
        "Check the executor's options, and that this machine can submit to Slurm. Finished runs are kept.");
  }

  private List<String> onCluster(String... arguments) {
    List<String> all = new ArrayList<>();
    Matcher cluster = CLUSTER.matcher(String.join("\n", options));
    if (cluster.find()) {
      all.add("--clusters=" + cluster.group(1));
    }
    all.addAll(List.of(arguments));
    return all;
  }

  private String run(String program, List<String> arguments) throws SlurmException {
    ProcessBuilder builder = new ProcessBuilder(locate(program)).redirectErrorStream(true);
    builder.command().addAll(arguments);
    // These are filters for the user's own listings, and would hide or spare our jobs.
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.matches("(SQUEUE|SCANCEL)_.*|SBATCH_WAIT"));
    builder.environment().putAll(environment);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      Process process = builder.start();
      try (InputStream out = process.getInputStream()) {
        process.getOutputStream().close();
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        boolean cancelledBefore = progress.isCancelled();
        while (!process.waitFor(10, TimeUnit.MILLISECONDS)) {
          bytes.write(out.readNBytes(out.available()));
          if (System.nanoTime() - deadline > 0) {
            throw new SlurmException(program + " did not answer");
          }
          if (!cancelledBefore) {
            progress.checkCancelled();
          }
        }
        out.transferTo(bytes);
      } finally {
        process.destroyForcibly();
      }
      String text = bytes.toString(StandardCharsets.UTF_8);
      if (process.exitValue() != 0) {
        throw new SlurmException(
            program + " failed (" + text.strip().replaceAll("\\s+", " ") + ")");
      }
      return text;
    } catch (IOException e) {
      throw new SlurmException(program + " cannot be started (" + e.getMessage() + ")");
    } catch (InterruptedException e) {
      throw Pause.interrupted();
    }
  }

  /** Java looks for a program on its own PATH, not on the one that it passes on. */
  private String locate(String program) {
    return Arrays.stream(environment.getOrDefault("PATH", "").split(":"))
        .filter(folder -> !folder.isEmpty())
        .map(folder -> Path.of(folder, program))
        .filter(Files::isExecutable)
        .map(Path::toString)
        .findFirst()
        .orElse(program);
  }
}
