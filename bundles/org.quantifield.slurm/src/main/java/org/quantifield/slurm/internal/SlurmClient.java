package org.quantifield.slurm.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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
  /** A command that takes longer counts as unanswered. Slurm's own time-outs are far shorter. */
  private static final long COMMAND_SECONDS = 300;

  /** Slurm's default MaxArraySize, for a cluster that does not tell its own. */
  private static final int DEFAULT_ARRAY_SIZE = 1001;

  /** Variables that say how to reach Slurm, unlike those that describe an enclosing job. */
  private static final Pattern CONNECTION_VARIABLE =
      Pattern.compile("SLURM_(CONF|CONF_SERVER|CLUSTERS|JWT)");

  private static final Pattern ARRAY_LIMIT =
      Pattern.compile("(?:MaxArraySize|max_array_tasks)\\s*=\\s*([1-9]\\d{0,8})");
  private static final Pattern QUEUED =
      Pattern.compile("(\\d+)\\|(\\d+)\\|(\\w+)\\|.*/(array-[\\w-]+)(?:\\|([^|/]*+).*)?");
  private static final Pattern SUBMITTED = Pattern.compile("(?m)^(\\d+)(?:;(\\S+))?$");
  private static final Pattern CLUSTER = Pattern.compile("(?:^|\n)(?:-M\n?|--clusters?[=\n])(.+)");
  private static final Pattern DEPENDENCY =
      Pattern.compile("(?:^|\n)(?:-d\n?|--dependency[=\n])(.+)");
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

  /** The clusters that sbatch may choose from; the empty name stands for the default one. */
  List<String> clusters() {
    String named =
        option(CLUSTER)
            .orElseGet(
                () -> commandEnvironment(System.getenv()).getOrDefault("SBATCH_CLUSTERS", ""));
    return List.of(named.split(","));
  }

  private Optional<String> option(Pattern pattern) {
    return pattern
        .matcher(String.join("\n", options))
        .results()
        .map(match -> match.group(1))
        .reduce((first, last) -> last);
  }

  /** The most tasks that one array may have. Throws only if asking later may give the answer. */
  int arraySize() throws SlurmException {
    try {
      return ARRAY_LIMIT
          .matcher(run("scontrol", onCluster(clusters().get(0), "show", "config")))
          .results()
          .mapToInt(limit -> Integer.parseInt(limit.group(1)))
          .min()
          .orElse(DEFAULT_ARRAY_SIZE);
    } catch (SlurmException e) {
      if (e.isTemporary()) {
        throw e;
      }
      return DEFAULT_ARRAY_SIZE;
    }
  }

  /** The user's unfinished tasks in one cluster, by the tickets that {@link ArrayFolder} gives. */
  Map<String, Task> queue(String cluster) throws SlurmException {
    String listing =
        run(
            "squeue",
            onCluster(
                cluster,
                "--me",
                "--all",
                "--array",
                "--noheader",
                "--states=all",
                "--format=%F|%K|%T|%Z|%r"));
    Map<String, Task> tasks = new HashMap<>();
    for (String line : listing.lines().toList()) {
      Matcher task = QUEUED.matcher(line.strip());
      if (task.matches() && !OVER.contains(task.group(3))) {
        tasks.put(
            task.group(4) + "/" + task.group(2),
            new Task(
                new ArrayId(cluster, Long.parseLong(task.group(1))),
                Integer.parseInt(task.group(2)),
                task.group(3),
                Objects.toString(task.group(5), "")));
      }
    }
    return tasks;
  }

  /**
   * Submits a script. The user's options prevail over the defaults, and the overrides over them.
   */
  ArrayId submit(List<String> defaults, List<String> overrides, Path script) throws SlurmException {
    List<String> arguments = new ArrayList<>(List.of("--parsable"));
    arguments.addAll(defaults);
    arguments.addAll(options);
    arguments.addAll(overrides);
    arguments.add(script.toString());
    String answer = run("sbatch", arguments);
    Matcher id = SUBMITTED.matcher(answer);
    if (!id.find()) {
      throw new SlurmException("sbatch gave no job number but " + Names.quote(answer.strip()));
    }
    return new ArrayId(
        Objects.toString(id.group(2), clusters().get(0)), Long.parseLong(id.group(1)));
  }

  /**
   * Sets how many tasks of an array may run at once.
   *
   * @param release whether to drop its dependency on other arrays; one in the user's options stays
   */
  void update(ArrayId array, int throttle, boolean release) throws SlurmException {
    List<String> arguments =
        onCluster(
            array.cluster(), "update", "JobId=" + array.number(), "ArrayTaskThrottle=" + throttle);
    // The throttle comes first, or the array could start with the one that it was submitted with.
    run("scontrol", arguments);
    if (release) {
      run(
          "scontrol",
          onCluster(
              array.cluster(),
              "update",
              "JobId=" + array.number(),
              "Dependency=" + option(DEPENDENCY).orElse("")));
    }
  }

  void cancel(List<Task> tasks) throws SlurmException {
    for (Map.Entry<String, List<Task>> cluster :
        tasks.stream().collect(Collectors.groupingBy(task -> task.array().cluster())).entrySet()) {
      run(
          "scancel",
          onCluster(
              cluster.getKey(), cluster.getValue().stream().map(Task::id).toArray(String[]::new)));
    }
  }

  InputException error(SlurmException cause) {
    return new InputException(
        origin,
        cause.text(),
        "Check the executor's options, and that this machine can submit to Slurm. Finished runs are kept.");
  }

  /** The environment of Slurm's commands, given the one that Quantifield was started in. */
  Map<String, String> commandEnvironment(Map<String, String> inherited) {
    Map<String, String> variables = new HashMap<>(inherited);
    // These are filters for the user's own listings, and would hide or spare our jobs.
    variables.keySet().removeIf(name -> name.matches("(SQUEUE|SCANCEL)_.*|SBATCH_WAIT"));
    if (inherited.containsKey("SLURM_JOB_ID")) {
      // sbatch would pass on the enclosing job's memory, tasks and nodes to srun in every run.
      variables
          .keySet()
          .removeIf(
              name ->
                  name.matches("(SLURMD?|PMIX?)_.*")
                      && !CONNECTION_VARIABLE.matcher(name).matches());
    }
    variables.putAll(environment);
    return variables;
  }

  private static List<String> onCluster(String cluster, String... arguments) {
    List<String> all = new ArrayList<>();
    if (!cluster.isEmpty()) {
      all.add("--clusters=" + cluster);
    }
    all.addAll(List.of(arguments));
    return all;
  }

  private String run(String program, List<String> arguments) throws SlurmException {
    ProcessBuilder builder = new ProcessBuilder(locate(program)).redirectErrorStream(true);
    builder.command().addAll(arguments);
    builder.environment().keySet().retainAll(commandEnvironment(System.getenv()).keySet());
    builder.environment().putAll(environment);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      Process process = builder.start();
      try (InputStream out = process.getInputStream()) {
        process.getOutputStream().close();
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(COMMAND_SECONDS);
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
