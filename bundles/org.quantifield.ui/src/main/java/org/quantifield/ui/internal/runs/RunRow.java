package org.quantifield.ui.internal.runs;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quantifield.core.InputException;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.simulation.internal.RunStatus;
import org.quantifield.simulation.internal.execution.FolderSimulator;
import org.quantifield.ui.Selected;
import org.quantifield.ui.internal.model.StudyFiles;

/**
 * One stored simulation in words.
 *
 * @param coarse whether it is one of the coarse model
 */
record RunRow(RunStatus status, boolean coarse) {
  // Only this much of the end of a log is shown.
  private static final int LOG_BYTES = 1 << 16;

  boolean hasFailed() {
    return status.state() == RunStatus.State.FAILED || status.state() == RunStatus.State.DAMAGED;
  }

  String state() {
    return Names.word(status.state()) + (coarse ? ", coarse" : "");
  }

  /** Whether both are one run, whatever became of it. */
  boolean isSame(RunRow other) {
    return coarse == other.coarse && status.point().equals(other.status.point());
  }

  /** As other plug-ins see it. */
  Selected.Run selected(StudyFiles study) {
    return new Selected.Run(
        study.selected(),
        Collections.unmodifiableMap(status.point()),
        hasFailed(),
        status.folder());
  }

  static String counts(List<RunRow> runs) {
    Map<String, Integer> counts = new TreeMap<>();
    runs.forEach(
        run ->
            counts.merge(
                Names.word(run.status.state()) + (run.coarse ? " (coarse)" : ""),
                1,
                (a, b) -> a + b));
    StringJoiner text = new StringJoiner(", ", "Stored: ", ".").setEmptyValue("");
    counts.forEach((state, count) -> text.add(Numbers.count(count) + " " + state));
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

  /** Why it failed, the end of its log, and the values of its point. Reads the disk. */
  String log(String values) {
    String log =
        status
            .folder()
            .map(folder -> "Folder: " + folder + "\n\n" + tail(folder.resolve(FolderSimulator.LOG)))
            .orElse("");
    return Stream.of(status.reason(), log, values)
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining("\n\n"));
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
