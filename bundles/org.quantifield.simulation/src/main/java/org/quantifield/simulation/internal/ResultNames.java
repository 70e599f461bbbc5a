package org.quantifield.simulation.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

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
    return ENDINGS.stream()
        .map(ending -> folder.resolve(stem + ending))
        .filter(file -> Files.isRegularFile(file))
        .toList();
  }
}
