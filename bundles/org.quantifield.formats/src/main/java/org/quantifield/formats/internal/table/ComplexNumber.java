package org.quantifield.formats.internal.table;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quantifield.formats.internal.io.Decimals;

/** A complex number in a cell, as in 1.5-2i, 1,5-2i, (1.5-2j), or Fortran's (1.5,-2.0). */
public record ComplexNumber(double real, double imaginary) {
  private static final String UNSIGNED =
      "(?:(?:\\d++[.,]?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?+|(?i:nan|inf))";
  private static final Pattern SPELLING =
      Pattern.compile(
          "\\(?(?:([-+]?"
              + UNSIGNED
              + ") ?(?=[-+]))?([-+]?) ?("
              + UNSIGNED
              + ")\\*?(?:im|[ijIJ])\\)?");

  /** Both parts have a decimal point, or the pair might be the indices of something. */
  private static final Pattern PAIR =
      Pattern.compile("\\( *([-+]?\\d*\\.[-+\\deEdD]*) *, *([-+]?\\d*\\.[-+\\deEdD]*) *\\)");

  /** The number in a cell that has an imaginary part. */
  public static Optional<ComplexNumber> parse(String cell) {
    if (cell.isEmpty()
        || cell.length() > Decimals.MAX_LENGTH
        || "ijIJm)".indexOf(cell.charAt(cell.length() - 1)) < 0) {
      return Optional.empty();
    }
    Matcher pair = PAIR.matcher(cell);
    if (pair.matches()) {
      return of(pair.group(1), pair.group(2));
    }
    Matcher parts = SPELLING.matcher(cell);
    // Without a real part, "1,2i" may be two cells that are not split yet.
    if (!parts.matches()
        || cell.contains(",") && (parts.start(1) < 0 || !hasDecimalCommas(parts))) {
      return Optional.empty();
    }
    return of(parts.start(1) < 0 ? "0" : parts.group(1), parts.group(2) + parts.group(3));
  }

  /** With a comma in its real part alone, as in "0,1+2i", the text may be two cells as well. */
  private static boolean hasDecimalCommas(Matcher parts) {
    return parts.group(3).contains(",") && !parts.group().contains(".");
  }

  private static Optional<ComplexNumber> of(String real, String imaginary) {
    OptionalDouble re = Decimals.parse(real.replace(',', '.'));
    OptionalDouble im = Decimals.parse(imaginary.replace(',', '.'));
    return re.isPresent() && im.isPresent()
        ? Optional.of(new ComplexNumber(re.getAsDouble(), im.getAsDouble()))
        : Optional.empty();
  }
}
