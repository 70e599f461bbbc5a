package org.quantifield.formats.internal.table;

import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quantifield.formats.internal.io.Decimals;

/**
 * How a table or a column writes numbers. A cell such as 1,234 may hold a decimal comma or a
 * thousands separator; the other cells decide, and where they do not, the cell is refused.
 */
public final class Notation {

  private static final Pattern COMMA = Pattern.compile("[-+\u2212]?\\d*,\\d+([eEdD]?[-+]?\\d+)??");
  private static final Pattern GROUPED =
      Pattern.compile(
          "[-+\u2212]?[1-9]\\d{0,2}([.,'\u2019 ])\\d{3}(?:\\1\\d{3})*(?!\\1)([.,]\\d+)?");
  private static final Pattern EITHER = Pattern.compile("[-+\u2212]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern MISSING =
      Pattern.compile(
          "(?i)|-+|\\?|n/?a|n\\.a\\.|null|none|fail(ed|ure)?|error|missing|#[a-z/0]+[!?]?");

  private final Delimiter delimiter;
  private boolean anyComma;
  private boolean decimalComma;
  private boolean decimalPoint;

  /** The notation of a table with that delimiter, before any cell has been seen. */
  public Notation(Delimiter delimiter) {
    this.delimiter = delimiter;
  }

  /** Whether a cell is a number in some notation. */
  public static boolean isNumber(String cell) {
    return cell.length() <= Decimals.MAX_LENGTH
        && (Decimals.parse(cell).isPresent()
            || COMMA.matcher(cell).matches()
            || GROUPED.matcher(cell).matches());
  }

  /** Whether a cell is a real or a complex number. */
  public static boolean isValue(String cell) {
    return isNumber(cell) || ComplexNumber.parse(cell).isPresent();
  }

  /** Whether a cell says that there is no value, as an empty one, NA, FAIL or #DIV/0! do. */
  public static boolean isMissing(String cell) {
    return MISSING.matcher(cell).matches();
  }

  /** Learns from a cell which decimal mark the table uses. */
  public void observe(String cell) {
    int comma = cell.lastIndexOf(',');
    int point = cell.lastIndexOf('.');
    if ((comma > point ? !decimalComma : point >= 0 && !decimalPoint) && isNumber(cell)) {
      boolean once = cell.indexOf(comma > point ? ',' : '.') == Math.max(comma, point);
      boolean sure = once && !EITHER.matcher(cell).matches();
      anyComma |= comma > point;
      decimalComma |= sure && comma > point;
      decimalPoint |= sure && point > comma;
    }
  }

  /** This, for a column that shows its decimal mark; otherwise the whole table's notation. */
  public Notation orElse(Notation table) {
    return decimalComma || decimalPoint ? this : table;
  }

  /** Whether a cell could be two different numbers. */
  public boolean isAmbiguous(String cell) {
    if (!anyComma || !EITHER.matcher(cell).matches()) {
      return false;
    }
    if (cell.contains(".")) {
      return !decimalPoint || decimalComma;
    }
    return !isCommaDecimal() && !(delimiter == Delimiter.COMMA && decimalPoint && !decimalComma);
  }

  private boolean isCommaDecimal() {
    return !decimalPoint && (decimalComma || delimiter == Delimiter.SEMICOLON);
  }

  /** The number in a cell that is not ambiguous. */
  public OptionalDouble parse(String cell) {
    OptionalDouble plain = Decimals.parse(cell);
    if (plain.isPresent() || !isNumber(cell)) {
      return plain;
    }
    Matcher grouped = GROUPED.matcher(cell);
    boolean hasGroups = grouped.matches() && !(EITHER.matcher(cell).matches() && isCommaDecimal());
    String digits = hasGroups ? cell.replace(grouped.group(1), "") : cell;
    return Decimals.parse(digits.replace(',', '.'));
  }

  /**
   * A number with a decimal point, spelt so that the point cannot pass for a thousands separator.
   */
  public static String unmistakable(String number) {
    return number.length() > 4
            && number.charAt(number.length() - 4) == '.'
            && number.chars().noneMatch(Character::isLetter)
        ? number + "0"
        : number;
  }
}
