package org.quantifield.simulation.internal.execution;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.quantifield.core.InputException;
import org.quantifield.core.internal.Numbers;
import org.quantifield.mesh.Dataset;
import org.quantifield.simulation.SimulationException;

/**
 * How a solver ended. As text, it is the exit code on the first line and then optional lines such
 * as {@code seconds 12}, so that a script or a person can write it.
 *
 * @param reason why it failed whatever its exit code, or empty
 * @param sizes the bytes in each result file and in the log, as the machine that ran the solver saw
 *     them
 */
record Ending(int exitCode, double seconds, String reason, Map<String, Long> sizes) {
  /** A shell's exit code for a program that it cannot start. */
  static final int NOT_EXECUTABLE = 126;

  private static final int NOT_FOUND = 127;

  /** A shell reports death by a signal as this plus the signal's number. */
  private static final int SIGNALS = 128;

  private static final Pattern SIZE = Pattern.compile("size +(\\d{1,18}) (.+)");

  Ending(int exitCode, double seconds, String reason) {
    this(exitCode, seconds, reason, Map.of());
  }

  static Optional<Ending> parse(String text) {
    List<String> lines = text.strip().lines().toList();
    if (lines.isEmpty() || !lines.get(0).strip().matches("-?\\d{1,10}")) {
      return Optional.empty();
    }
    double seconds = Double.NaN;
    String reason = "";
    Map<String, Long> sizes = new LinkedHashMap<>();
    for (String line : lines) {
      Matcher size = SIZE.matcher(line);
      String value = line.substring(line.indexOf(' ') + 1);
      if (line.startsWith("seconds ")) {
        seconds = Numbers.parse(value).orElse(Double.NaN);
      } else if (line.startsWith("reason ")) {
        reason = value;
      } else if (size.matches()) {
        sizes.put(size.group(2), Long.valueOf(size.group(1)));
      }
    }
    int code = (int) Long.parseLong(lines.get(0).strip());
    return Optional.of(new Ending(code, seconds, reason, sizes));
  }

  String text() {
    return exitCode
        + "\nseconds "
        + Numbers.rounded(seconds, 6)
        + (reason.isEmpty() ? "" : "\nreason " + reason.replaceAll("\\R", " "))
        + "\n";
  }

  /** Whether the solver may have left a result. */
  boolean isClean(FolderSimulator simulator) {
    return reason.isEmpty() && simulator.accepts(exitCode);
  }

  /** Whether the log and these files are here as the solver left them, so no more will arrive. */
  boolean isComplete(Path folder, List<String> results) {
    return Stream.concat(results.stream(), Stream.of(FolderSimulator.LOG))
        .allMatch(
            name ->
                folder.resolve(name).toFile().length() >= sizes.getOrDefault(name, Long.MAX_VALUE));
  }

  Dataset read(FolderSimulator simulator, Path folder, int number, Consumer<String> warn)
      throws SimulationException {
    if (!isClean(simulator)) {
      String text =
          reason.isEmpty() ? "the command ended with exit code " + exitCode + meaning() : reason;
      throw exitCode == NOT_EXECUTABLE || exitCode == NOT_FOUND
          ? SimulationException.setupFault(text)
          : new SimulationException(text);
    }
    for (Map.Entry<String, Long> size : sizes.entrySet()) {
      long here = folder.resolve(size.getKey()).toFile().length();
      // The log need not be copied back from another machine.
      if (here < size.getValue() && !size.getKey().equals(FolderSimulator.LOG)) {
        throw new SimulationException(
            "only %d of the %d bytes of %s have arrived"
                .formatted(here, size.getValue(), size.getKey()));
      }
    }
    try {
      return simulator.collect(folder, number, exitCode, warn);
    } catch (InputException e) {
      // Without the folder's name, so that runs which fail alike have one reason.
      throw new SimulationException(
          String.valueOf(e.getMessage())
              .replace(folder + folder.getFileSystem().getSeparator(), ""));
    }
  }

  private String meaning() {
    return switch (exitCode) {
      case NOT_EXECUTABLE -> " (the program cannot be executed)";
      case NOT_FOUND -> " (a program was not found)";
      case SIGNALS + 9 -> " (killed, perhaps for want of memory)";
      case SIGNALS + 11 -> " (a segmentation fault)";
      default -> "";
    };
  }
}
