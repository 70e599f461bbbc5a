package org.quantifield.results.internal.folder;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.quantifield.core.InputException;
import org.quantifield.core.internal.Folders;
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

  /** The series and the tables over time that it wrote. */
  List<Path> filesOverTime() {
    return summary.stream()
        .flatMap(last -> last.scenarios().stream())
        .flatMap(scenario -> scenario.files().stream())
        .filter(
            name ->
                name.matches("(scenarios/[\\w%-]+/)?(histories\\.csv|statistics[\\w%.-]*\\.pvd)"))
        .map(folder::resolve)
        .toList();
  }

  /** The series of the first scenario; all that exist, if there is no summary. */
  List<Path> series() {
    return Folders.list(folder, ResultNames.STATISTICS + "*" + ResultNames.SERIES).stream()
        .filter(file -> summary.isEmpty() || filesOverTime().contains(file))
        .toList();
  }

  static Path framesFolder(Path series) {
    return series.resolveSibling(
        String.valueOf(series.getFileName()).replaceFirst("\\.pvd$", "") + ResultNames.FRAMES);
  }

  /** The files in the folder of a series that are named as its frames are, in order. */
  static List<Path> frames(Path series) {
    return Folders.list(framesFolder(series), "[0-9][0-9][0-9][0-9][0-9].vtu");
  }

  /**
   * Whether it wrote fields to files of this ending. The screening maps of a series are one such.
   */
  boolean wrote(String ending) {
    return wroteStatistics(ResultNames.STATISTICS + ending)
        || ending.equals(".vtu") && wroteStatistics(ResultNames.STATISTICS + ResultNames.SERIES);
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
