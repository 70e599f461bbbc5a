package org.quantifield.external.internal.outputs;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.core.internal.TextFiles;
import org.quantifield.formats.internal.FoamCases;
import org.quantifield.simulation.SimulationException;

/** The text files that solvers write, and the numbers in them. */
public final class SolverText {
  /** A text is read into one string, which must fit an ordinary heap. */
  private static final int MAX_BYTES = 512 << 20;

  /** How many of a folder's files a message names. */
  private static final int MAX_LISTED = 10;

  private static final Pattern NAN =
      Pattern.compile("(?i)[-+]?(nan(\\(\\w*\\))?|1\\.#(qnan|ind)\\d*)");
  private static final Pattern INFINITE = Pattern.compile("(?i)[-+]?(inf|infinity|1\\.#inf\\d*)");

  private SolverText() {}

  /** The file, which must be there and hold something. */
  public static Path require(Path folder, String name) throws SimulationException {
    Path file = folder.resolve(name);
    if (FoamCases.isMarker(file)) {
      return file;
    }
    if (!Files.exists(file)) {
      throw missing(folder, name);
    }
    if (Files.isRegularFile(file) && file.toFile().length() == 0) {
      throw new SimulationException(name + " is empty");
    }
    return file;
  }

  /** The failure of a run that lacks a file. It lists what is there. */
  public static SimulationException missing(Path folder, String name) {
    String[] all =
        folder.toFile().list((parent, entry) -> !entry.matches("\\..*|quantifield\\..*"));
    List<String> others =
        all == null ? List.of() : Arrays.stream(all).sorted().limit(MAX_LISTED).toList();
    return SimulationException.setupFault(
        "it wrote no "
            + name
            + (others.isEmpty() ? "" : " (its folder has " + Names.list(others) + ")"));
  }

  public static String read(Path folder, String name) throws SimulationException {
    return TextFiles.read(require(folder, name), MAX_BYTES);
  }

  /** The value of a word, be it NaN or infinite; the store refuses those by the output's name. */
  public static OptionalDouble number(String word) {
    OptionalDouble finite = Numbers.parse(word);
    if (finite.isPresent()) {
      return finite;
    }
    if (INFINITE.matcher(word).matches()) {
      return OptionalDouble.of(
          word.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
    }
    return NAN.matcher(word).matches() ? OptionalDouble.of(Double.NaN) : finite;
  }

  /** The failure for a word that should have been a number, at a position in a file's text. */
  public static SimulationException notANumber(
      String file, String text, int position, String word) {
    String hint =
        word.startsWith("**")
            ? " (Fortran's sign that it was too wide for its format)"
            : word.matches("[-+]?[\\d.]+,\\d.*")
                ? " (have the solver write a decimal point, as with LC_ALL=C)"
                : "";
    return new SimulationException(
        place(file, text, position) + ": " + Names.quote(word) + " is not a number" + hint);
  }

  static String place(String file, String text, int position) {
    return file + ":" + (1 + text.chars().limit(position).filter(c -> c == '\n').count());
  }
}
