package org.quantifield.simulation.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/**
 * What the last run left in a results folder, by its summary. Other files there may be the user's
 * own, or left by another command. A summary can be megabytes long, so it is searched, not parsed.
 */
public final class LastRun {
  private static final Pattern SUGGESTS = Pattern.compile("\"suggestions\":\\s*\\[\\s*\\{");

  private final Path folder;
  private final String summary;

  /** Without a summary that can be read, the last run left nothing. */
  public LastRun(Path folder) {
    this.folder = folder;
    summary = read(folder.resolve(ResultNames.SUMMARY));
  }

  /** Whether a study's file was saved after the last run in a folder, or there was none. */
  public static boolean precedes(Path folder, Path study) {
    return study.toFile().lastModified()
        > folder.resolve(ResultNames.SUMMARY).toFile().lastModified();
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      return "";
    }
  }

  /** Whether it wrote fields to files of this ending. */
  public boolean wrote(String ending) {
    return names(ResultNames.STATISTICS + ending);
  }

  /**
   * Whether it wrote the statistics of a scenario to this path, which is relative to the folder.
   */
  public boolean names(String path) {
    return summary.contains('"' + path + '"');
  }

  /** Whether it wrote screening maps. */
  public boolean screened() {
    return summary.contains("\"ranking\":");
  }

  /** Whether it wrote a list of suggested runs. */
  public boolean suggested() {
    return SUGGESTS.matcher(summary).find();
  }

  /** The files of a name that it wrote; all that exist, if the summary names none. */
  public List<Path> files(String stem) {
    List<String> endings = ResultNames.ENDINGS.stream().filter(this::wrote).toList();
    return ResultNames.existing(folder, stem).stream()
        .filter(file -> endings.isEmpty() || endings.stream().anyMatch(file.toString()::endsWith))
        .toList();
  }
}
