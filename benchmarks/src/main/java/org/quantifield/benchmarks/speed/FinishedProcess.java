package org.quantifield.benchmarks.speed;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A process that has run to its end.
 *
 * @param seconds its wall time
 * @param output what it printed
 */
public record FinishedProcess(double seconds, String output) {
  /** Runs a command, which must succeed. Libraries of peers get one thread. */
  public static FinishedProcess run(List<String> command, Map<String, String> environment) {
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder
        .environment()
        .putAll(
            Map.of(
                "OMP_NUM_THREADS", "1", "OPENBLAS_NUM_THREADS", "1", "OPENTURNS_NUM_THREADS", "1"));
    builder.environment().putAll(environment);
    try {
      long start = System.nanoTime();
      Process process = builder.start();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.onExit().join().exitValue() != 0) {
        throw new IllegalStateException(String.join(" ", command) + " failed:\n" + output);
      }
      return new FinishedProcess((System.nanoTime() - start) / 1e9, output);
    } catch (IOException e) {
      throw new UncheckedIOException(
          command.get(0) + " cannot be started; docs/performance.md lists the packages", e);
    }
  }

  /** Starts a process {@code count} times, and returns the run with the median wall time. */
  static FinishedProcess median(int count, Supplier<FinishedProcess> start) {
    return median(Stream.generate(start).limit(count));
  }

  /** The run with the median wall time. */
  static FinishedProcess median(Stream<FinishedProcess> runs) {
    List<FinishedProcess> sorted =
        runs.sorted(Comparator.comparingDouble(FinishedProcess::seconds)).toList();
    return sorted.get(sorted.size() / 2);
  }

  /** Runs a command under GNU time, for its processor time and memory. */
  static FinishedProcess metered(List<String> command, Map<String, String> environment) {
    Stream<String> time = Stream.of("time", "-f", "\nuser %U\nsystem %S\nresident %M");
    return run(Stream.concat(time, command.stream()).toList(), environment);
  }

  /** Of all threads of a {@link #metered} process, the kernel's work included. */
  double processorSeconds() {
    return value("user") + value("system");
  }

  /** The most memory that a {@link #metered} process held at once. */
  double residentGigabytes() {
    return value("resident") * 1024 / 1e9;
  }

  /** The first number with this key in Quantifield's JSON. */
  double number(String key) {
    return find("\"" + key + "\": *([-+.\\deE]+)");
  }

  /** The number on the line {@code name value}. */
  double value(String name) {
    return find("(?m)^" + name + " (\\S+)$");
  }

  /** The seconds of a phase in Quantifield's JSON. */
  double phase(String name) {
    return find("(?s)\"seconds\": *\\{[^}]*\"" + name + "\": *([-+.\\deE]+)");
  }

  private double find(String pattern) {
    Matcher found = Pattern.compile(pattern).matcher(output);
    if (!found.find()) {
      throw new IllegalStateException("No " + pattern + " in:\n" + output);
    }
    return Double.parseDouble(found.group(1));
  }

  /**
   * Returns this, or fails if the two processes' answers differ by more than a relative tolerance.
   */
  FinishedProcess agreeing(FinishedProcess other, String name, double tolerance) {
    if (!(Math.abs(value(name) / other.value(name) - 1) <= tolerance)) {
      throw new IllegalStateException("The answers differ:\n" + output + "\n" + other.output);
    }
    return this;
  }
}
