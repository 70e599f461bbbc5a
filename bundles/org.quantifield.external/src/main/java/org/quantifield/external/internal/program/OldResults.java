package org.quantifield.external.internal.program;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quantifield.core.internal.Numbers;
import org.quantifield.core.internal.TextFiles;

/**
 * What an earlier run has left in an OpenFOAM case. Copied into a run's folder, a later time would
 * pass for that run's result, since a steady run ends whenever it has converged.
 */
final class OldResults {
  private static final String CONTROLS = "system/controlDict";
  private static final Pattern TIME =
      Pattern.compile("(?:processors?[-\\d_]+/)?(\\d+(?:\\.\\d*)?(?:[eE][-+]?\\d+)?)(?:/.*)?");
  private static final Pattern START = Pattern.compile("(?m)^\\s*startTime\\s+([-+.\\deE]+)\\s*;");
  private static final Pattern FROM_LATEST = Pattern.compile("(?m)^\\s*startFrom\\s+latestTime");
  private static final int MAX_BYTES = 16 << 20;

  private OldResults() {}

  /**
   * Tests names in a run's folder: for times after the one that a case starts from, and for the
   * output of its tools.
   *
   * @param inputs the source of each file, by its name in the run's folder
   */
  static Predicate<String> among(Map<String, Path> inputs) {
    Predicate<String> isOld = name -> false;
    for (Map.Entry<String, Path> input : inputs.entrySet()) {
      if (("/" + input.getKey()).endsWith("/" + CONTROLS)) {
        String root = input.getKey().substring(0, input.getKey().length() - CONTROLS.length());
        double start = start(TextFiles.read(input.getValue(), MAX_BYTES));
        isOld =
            isOld.or(
                name -> name.startsWith(root) && isResult(name.substring(root.length()), start));
      }
    }
    return isOld;
  }

  /** Infinite where every time may be meant as the start. */
  private static double start(String controls) {
    Matcher start = START.matcher(controls);
    return FROM_LATEST.matcher(controls).find() || !start.find()
        ? Double.POSITIVE_INFINITY
        : Numbers.parse(start.group(1)).orElse(Double.POSITIVE_INFINITY);
  }

  private static boolean isResult(String name, double start) {
    Matcher time = TIME.matcher(name);
    // OpenFOAM's runApplication skips a program whose log exists.
    return name.matches("(postProcessing|VTK|EnSight)(/.*)?|log\\.[^/]*")
        || time.matches() && Double.parseDouble(time.group(1)) > start;
  }
}
