package org.quantifield.formats.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import org.quantifield.core.internal.TextFiles;

/**
 * What the readers of outputs must know about OpenFOAM's cases, which are folders and not files.
 */
public final class FoamCases {
  private static final Pattern STEADY =
      Pattern.compile("ddtSchemes\\s*\\{\\s*default\\s+steadyState\\s*;");
  private static final int MAX_BYTES = 1 << 20;

  private FoamCases() {}

  /** Whether a name stands for the case round it. Such a file is empty, and need not exist. */
  public static boolean isMarker(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".foam")
        && Files.isDirectory(file.resolveSibling("constant"));
  }

  /** Whether a path names a steady case, whose times only count its iterations. */
  static boolean isSteady(Path file) {
    Path schemes =
        (isMarker(file) && !Files.isDirectory(file)
                ? file.resolveSibling("system")
                : file.resolve("system"))
            .resolve("fvSchemes");
    return Files.isRegularFile(schemes)
        && STEADY.matcher(TextFiles.read(schemes, MAX_BYTES).replaceAll("//.*", "")).find();
  }
}
