package org.quantifield.simulation.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The names in a results folder that its writer and its readers share. */
public final class ResultNames {
  public static final String SUMMARY = "summary.json";
  public static final String REPORT = "report.html";

  /** The first scenario's fields, without the ending. */
  public static final String STATISTICS = "statistics";

  /** The latest screening maps, without the ending. */
  public static final String SCREENING = "screening";

  /** Those that belong to the summary, once the command {@code screen} has written others. */
  public static final String SCREENING_OF_RUN = "screening-of-run";

  /** Of fields on the mesh, and of the others. */
  public static final List<String> ENDINGS = List.of(".vtu", ".csv");

  private ResultNames() {}

  /** The files of some name, with either ending, that a folder has. */
  public static List<Path> existing(Path folder, String stem) {
    return existing(folder, stem, ENDINGS);
  }

  /**
   * The same, less those of an ending that the folder's last run did not write. They may be the
   * user's own, or left by another command.
   */
  public static List<Path> ofRun(Path folder, String stem) {
    return existing(folder, stem, summary(folder).map(ResultNames::endingsIn).orElse(ENDINGS));
  }

  private static List<Path> existing(Path folder, String stem, List<String> endings) {
    return endings.stream()
        .map(ending -> folder.resolve(stem + ending))
        .filter(file -> Files.isRegularFile(file))
        .toList();
  }

  /** The text of a folder's summary; empty if there is none that can be read. */
  public static Optional<String> summary(Path folder) {
    try {
      return Optional.of(Files.readString(folder.resolve(SUMMARY)));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** The endings of the files that a summary names. */
  public static List<String> endingsIn(String summary) {
    return ENDINGS.stream()
        .filter(ending -> summary.contains('"' + STATISTICS + ending + '"'))
        .toList();
  }
}
