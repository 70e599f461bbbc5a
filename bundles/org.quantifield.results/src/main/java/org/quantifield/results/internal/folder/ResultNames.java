package org.quantifield.results.internal.folder;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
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

  /** Of a series over time. The folder of its files has the same name, and the other ending. */
  public static final String SERIES = ".pvd";

  static final String FRAMES = ".frames";

  /** A scenario's statistics over time at the probes, beside its fields. */
  public static final String HISTORIES = "histories.csv";

  /** The folder of all scenarios but the first. */
  public static final String SCENARIOS = "scenarios";

  /** The folder that is to the coarse model what the results folder is to the fine one. */
  public static final String COARSE = "coarse";

  /** The parameters and the reported values of every run. */
  public static final String RUNS = "all-runs.csv";

  /** What the surrogate gives for a table of points. */
  public static final String PREDICTIONS = "predictions.csv";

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
    return first ? STATISTICS : SCENARIOS + "/" + safe(scenario) + "/" + STATISTICS;
  }

  /**
   * Where the series of an output goes, without the ending.
   *
   * @param stem that of the other outputs' file, which the first series shares
   * @param series the names of all outputs that are series
   */
  public static String series(String stem, String output, List<String> series) {
    int index = series.indexOf(output);
    // Some file systems do not tell T from t.
    boolean ambiguous = series.stream().filter(output::equalsIgnoreCase).count() > 1;
    return index == 0 ? stem : stem + "-" + safe(output) + (ambiguous ? "." + (index + 1) : "");
  }

  /** The file of a series at one of its times, counted from 0. */
  static String frame(String series, int index) {
    return series + FRAMES + "/" + String.format(Locale.ROOT, "%05d", index) + ".vtu";
  }

  private static String safe(String given) {
    StringBuilder safe = new StringBuilder();
    for (byte b : given.getBytes(StandardCharsets.UTF_8)) {
      boolean plain = b > 0 && Character.isLetterOrDigit(b) || b == '-' || b == '_';
      safe.append(plain ? String.valueOf((char) b) : String.format("%%%02X", b));
    }
    return safe.length() > LONGEST_NAME
        ? safe.substring(0, SHORTENED_NAME) + new Fingerprint().add(given).finish()
        : safe.toString();
  }

  /** The files of some name, with either ending, that a folder has. */
  public static List<Path> existing(Path folder, String stem) {
    return ENDINGS.stream()
        .map(ending -> folder.resolve(stem + ending))
        .filter(file -> Files.isRegularFile(file))
        .toList();
  }
}
