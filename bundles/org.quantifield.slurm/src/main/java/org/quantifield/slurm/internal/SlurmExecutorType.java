package org.quantifield.slurm.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.quantifield.core.Progress;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Names;
import org.quantifield.simulation.Executor;
import org.quantifield.simulation.ExecutorType;
import org.quantifield.simulation.internal.Executors;
import org.quantifield.simulation.internal.execution.Outage;

/** Submits run folders to Slurm as job arrays. */
public final class SlurmExecutorType implements ExecutorType {
  /** Half of Slurm's default MaxJobCount, which counts every task of an array. */
  private static final int MAX_QUEUED = 5000;

  /** The longest that an NFS client caches a folder's listing by default. */
  private static final int LATENCY_SECONDS = 60;

  /** Slurm by default gives a controller 120 s before its backup takes over. */
  private static final int PATIENCE_SECONDS = 180;

  /** The options of sbatch that Quantifield sets itself, or that would defeat it. */
  private static final Pattern RESERVED =
      Pattern.compile(
          "-[aoeDW].*|--(array|output|error|chdir|wait|wrap|open-mode|test-only)(=.*)?");

  @Override
  public Executor create(Setting settings, Progress progress) {
    Executors.allow(
        settings,
        "options",
        "jobs",
        "maxQueued",
        "arraySize",
        "poll",
        "latency",
        "patience",
        "cancelOnInterrupt",
        "environment");
    Map<String, String> environment = new LinkedHashMap<>();
    settings
        .get("environment")
        .asMap()
        .forEach((name, value) -> environment.put(name, value.asText("")));
    List<String> options = options(settings.get("options"));
    Setting poll = settings.get("poll");
    return new SlurmExecutor(
        new SlurmClient(options, environment, settings.origin(), progress),
        new SlurmExecutor.Policy(
            settings.get("jobs").asInt(1, 1_000_000, 0),
            settings.get("maxQueued").asInt(1, 1_000_000, MAX_QUEUED),
            settings.get("arraySize").asInt(1, 4_000_000, 0),
            Duration.ofMillis(
                poll.isPresent()
                    ? Math.max(100, (long) (1000 * Math.min(poll.asPositive(), 3600)))
                    : 30_000),
            Duration.ofSeconds(settings.get("latency").asInt(0, 86_400, LATENCY_SECONDS)),
            Outage.patience(settings, PATIENCE_SECONDS),
            settings.get("cancelOnInterrupt").asBoolean(false)),
        progress);
  }

  /** Each becomes one argument; {@code -p short} and {@code --time 10} become two. */
  private static List<String> options(Setting list) {
    List<String> options = new ArrayList<>();
    for (Setting item : list.asList()) {
      String text = item.asText().strip();
      if (options.isEmpty() && !text.startsWith("-")) {
        throw item.error(
            Names.quote(text) + " is no option", "Write them like [--partition=short, --time=30].");
      }
      if (text.matches("-.*\\s--?[A-Za-z].*") && !text.startsWith("--comment")) {
        throw item.error(
            Names.quote(text) + " holds several options", "Separate them by commas, in brackets.");
      }
      List<String> words =
          text.matches("-[\\w-]+\\s.*") ? List.of(text.split("\\s+", 2)) : List.of(text);
      if (RESERVED.matcher(words.get(0)).matches()) {
        throw item.error(
            "Quantifield decides " + Names.quote(words.get(0)) + " itself",
            "Remove it. Each run has its own folder and log, and 'jobs' limits how many run at once.");
      }
      options.addAll(words);
    }
    return options;
  }
}
