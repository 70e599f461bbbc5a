package org.quantifield.results.internal.folder;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.quantifield.core.InputException;
import org.quantifield.results.internal.Summary;
import org.quantifield.results.internal.json.SummaryJson;

/**
 * What the last run left in a results folder, according to its summary. Any other file there may be
 * the user's, or from another command.
 */
public final class LastRun {
  private final Path folder;
  private final Optional<Summary> summary;

  /** Without a summary that can be read, the last run left nothing. */
  LastRun(Path folder) {
    this(folder, read(folder.resolve(ResultNames.SUMMARY)));
  }

  LastRun(Path folder, Optional<Summary> summary) {
    this.folder = folder;
    this.summary = summary;
  }

  /** Whether a study's file was saved after the last run in a folder, or there was none. */
  public static boolean precedes(Path folder, Path study) {
    return study.toFile().lastModified()
        > folder.resolve(ResultNames.SUMMARY).toFile().lastModified();
  }

  private static Optional<Summary> read(Path file) {
    try {
      return Files.isRegularFile(file) ? Optional.of(SummaryJson.read(file)) : Optional.empty();
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  /** Whether it wrote fields to files of this ending. */
  boolean wrote(String ending) {
    return wroteStatistics(ResultNames.STATISTICS + ending);
  }

  /**
   * Whether it wrote the statistics of a scenario to this path, which is relative to the folder.
   */
  boolean wroteStatistics(String path) {
    return summary.stream()
        .flatMap(last -> last.scenarios().stream())
        .anyMatch(scenario -> scenario.files().contains(path));
  }

  /** Whether it wrote screening maps. */
  boolean screened() {
    return summary.flatMap(last -> last.screening()).isPresent();
  }

  /** Whether it wrote a list of suggested runs. */
  boolean suggested() {
    return summary.filter(last -> !last.surrogate().suggestions().isEmpty()).isPresent();
  }

  /** The files of a name that it wrote; all that exist, if the summary names none. */
  List<Path> files(String stem) {
    List<String> endings = ResultNames.ENDINGS.stream().filter(this::wrote).toList();
    return ResultNames.existing(folder, stem).stream()
        .filter(file -> endings.isEmpty() || endings.stream().anyMatch(file.toString()::endsWith))
        .toList();
  }
}
