package org.quantifield.formats.internal.table;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quantifield.formats.internal.io.Decimals;

/** A complex number in a cell, as COMSOL, MATLAB, NumPy and Julia write it: 1.5-2i or (1.5-2j). */
public record ComplexNumber(double real, double imaginary) {
  private static final String UNSIGNED =
      "(?:(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?+|(?i:nan|inf))";
  private static final Pattern SPELLING =
      Pattern.compile(
          "\\(?(?:([-+]?"
              + UNSIGNED
              + ") ?(?=[-+]))?([-+]?) ?("
              + UNSIGNED
              + ")\\*?(?:i|j|im)\\)?");

  /** The number in a cell that has an imaginary part. */
  public static Optional<ComplexNumber> parse(String cell) {
    if (cell.isEmpty()
        || cell.length() > Decimals.MAX_LENGTH
        || "ijm)".indexOf(cell.charAt(cell.length() - 1)) < 0) {
      return Optional.empty();
    }
    Matcher parts = SPELLING.matcher(cell);
    if (!parts.matches()) {
      return Optional.empty();
    }
    double real = parts.start(1) < 0 ? 0 : Decimals.parse(parts.group(1)).orElseThrow();
    return Optional.of(
        new ComplexNumber(real, Decimals.parse(parts.group(2) + parts.group(3)).orElseThrow()));
  }
}
