package org.quantifield.ui.internal.views;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.quantifield.core.InputException;
import org.quantifield.core.Progress;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.simulation.internal.Campaign;
import org.quantifield.simulation.internal.ParameterValues;
import org.quantifield.simulation.internal.RunStatus;
import org.quantifield.simulation.internal.execution.FolderSimulator;
import org.quantifield.study.internal.input.Study;

/**
 * One stored simulation in words.
 *
 * @param point the parameters that are not at their centre
 */
record RunRow(RunStatus status, String point, Map<String, Object> values) {
  // Only this much of the end of a log is shown.
  private static final int LOG_BYTES = 1 << 16;

  /** Reads the run store, and if asked checks every run for damage, which takes longer. */
  static List<RunRow> all(Study study, Path results, boolean checked, Progress progress) {
    try (Campaign campaign =
        new Campaign(study.simulator(), study.settings().get("executor"), results, 1, progress)) {
      return (checked ? campaign.status() : campaign.glance())
          .stream()
              .map(
                  run ->
                      new RunRow(
                          run,
                          offCentre(run, study),
                          ParameterValues.typed(study.parameters(), run.point())))
              .toList();
    }
  }

  private static String offCentre(RunStatus run, Study study) {
    String text =
        study.parameters().stream()
            .filter(
                parameter ->
                    run.point().getOrDefault(parameter.name(), parameter.centre())
                        != parameter.centre())
            .map(
                parameter ->
                    parameter.name()
                        + " = "
                        + ParameterValues.rounded(parameter, run.point().get(parameter.name()), 4))
            .collect(Collectors.joining(", "));
    return text.isEmpty() && !run.point().isEmpty() ? "the centre" : text;
  }

  static String counts(List<RunRow> runs) {
    Map<RunStatus.State, Integer> counts = new TreeMap<>();
    runs.forEach(run -> counts.merge(run.status.state(), 1, (a, b) -> a + b));
    StringJoiner text = new StringJoiner(", ", "Stored: ", ".").setEmptyValue("");
    counts.forEach((state, count) -> text.add(Numbers.count(count) + " " + Names.word(state)));
    return text.toString();
  }

  String time() {
    double seconds = status.seconds();
    if (Double.isNaN(seconds)) {
      return "";
    }
    return seconds < 1
        ? Numbers.rounded(1000 * seconds, 3) + " ms"
        : seconds < 600 ? Numbers.rounded(seconds, 3) + " s" : Math.round(seconds / 60) + " min";
  }

  /** Why it failed, the end of its log, and its point. Reads the disk. */
  String log() {
    String lines =
        values.entrySet().stream()
            .map(
                entry ->
                    entry.getKey()
                        + " = "
                        + (entry.getValue() instanceof Double real
                            ? Numbers.exact(real)
                            : entry.getValue()))
            .collect(Collectors.joining("\n"));
    String log =
        status
            .folder()
            .map(folder -> "Folder: " + folder + "\n\n" + tail(folder.resolve(FolderSimulator.LOG)))
            .orElse("This simulation has no folder, and so no log.");
    return (status.reason() + "\n\n" + log + "\n\n" + lines).strip();
  }

  private static String tail(Path file) {
    try (SeekableByteChannel channel = Files.newByteChannel(file)) {
      long skipped = Math.max(0, channel.size() - LOG_BYTES);
      byte[] bytes = Channels.newInputStream(channel.position(skipped)).readNBytes(LOG_BYTES);
      String text = new String(bytes, StandardCharsets.UTF_8).replace('\0', ' ').strip();
      return text.isEmpty() ? "The log is empty." : (skipped > 0 ? "…" : "") + text;
    } catch (NoSuchFileException e) {
      return "There is no log yet.";
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }
}
