package org.quantifield.results.internal.folder;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.quantifield.core.Fingerprint;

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

  /** The folder of all scenarios but the first. */
  public static final String SCENARIOS = "scenarios";

  /** The points that are worth simulating next. */
  public static final String SUGGESTIONS = "suggested-runs.csv";

  // A scenario's folder with a longer name is shortened, and gets a digest.
  private static final int LONGEST_NAME = 120;
  private static final int SHORTENED_NAME = 80;

  private ResultNames() {}

  /** The name of a study, from its file NAME.study.yaml. */
  public static String studyName(Path study) {
    return String.valueOf(study.getFileName()).replaceFirst("(?i)(\\.study)?\\.ya?ml$", "");
  }

  /** The default results folder: NAME.results beside the study. */
  public static Path folderOf(Path study) {
    return study.resolveSibling(studyName(study) + ".results");
  }

  /** Where a scenario's statistics go, without the ending. Its name is made safe for any system. */
  public static String statistics(String scenario, boolean first) {
    StringBuilder safe = new StringBuilder();
    for (byte b : scenario.getBytes(StandardCharsets.UTF_8)) {
      boolean plain = b > 0 && Character.isLetterOrDigit(b) || b == '-' || b == '_';
      safe.append(plain ? String.valueOf((char) b) : String.format("%%%02X", b));
    }
    String name =
        safe.length() > LONGEST_NAME
            ? safe.substring(0, SHORTENED_NAME) + new Fingerprint().add(scenario).finish()
            : safe.toString();
    return first ? STATISTICS : SCENARIOS + "/" + name + "/" + STATISTICS;
  }

  /** The files of some name, with either ending, that a folder has. */
  public static List<Path> existing(Path folder, String stem) {
    return ENDINGS.stream()
        .map(ending -> folder.resolve(stem + ending))
        .filter(file -> Files.isRegularFile(file))
        .toList();
  }
}
