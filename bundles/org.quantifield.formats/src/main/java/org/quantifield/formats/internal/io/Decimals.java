package org.quantifield.formats.internal.io;

import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.quantifield.core.internal.Numbers;

/** Numbers in result files, where a solver may also print that a value is undefined. */
public final class Decimals {
  private static final Pattern NAN =
      Pattern.compile("(?i)[-+]?([qs]?nan(\\(\\w*\\))?|1\\.#(qnan|snan|ind)\\d*)");
  private static final Pattern INFINITY = Pattern.compile("(?i)[-+]?(inf|infinity|1\\.#inf\\d*)");

  /** A longer word is no number, and is kept from the regular expressions. */
  public static final int MAX_LENGTH = 400;

  private Decimals() {}

  /** The number that a word spells, which may be NaN or infinite. */
  public static OptionalDouble parse(String word) {
    if (word.length() > MAX_LENGTH) {
      return OptionalDouble.empty();
    }
    if (isPlain(word)) {
      return OptionalDouble.of(Double.parseDouble(word));
    }
    OptionalDouble number = Numbers.parse(word);
    if (number.isPresent() || word.length() < 3) {
      return number;
    }
    if (INFINITY.matcher(word).matches()) {
      return OptionalDouble.of((word.startsWith("-") ? -1 : 1) * Double.POSITIVE_INFINITY);
    }
    return NAN.matcher(word).matches() ? OptionalDouble.of(Double.NaN) : number;
  }

  /** What to do about a word that is no number. */
  public static String remedy(String word) {
    return word.contains("**")
        ? "Fortran prints asterisks when a number overflows its format; widen the format."
        : "Write it like 0.5 or 2e-3, with no unit.";
  }

  /** A fast test for the usual spelling, so that few numbers need the regular expressions. */
  private static boolean isPlain(String word) {
    int at = skipSign(word, 0);
    int end = skipDigits(word, at);
    if (end == at) {
      return false;
    }
    if (end < word.length() && word.charAt(end) == '.') {
      end = skipDigits(word, end + 1);
    }
    if (end < word.length() && (word.charAt(end) | ' ') == 'e') {
      at = skipSign(word, end + 1);
      end = skipDigits(word, at);
      return end > at && end == word.length();
    }
    return end == word.length();
  }

  private static int skipSign(String word, int at) {
    return at < word.length() && (word.charAt(at) == '-' || word.charAt(at) == '+') ? at + 1 : at;
  }

  private static int skipDigits(String word, int from) {
    int at = from;
    while (at < word.length() && word.charAt(at) >= '0' && word.charAt(at) <= '9') {
      at++;
    }
    return at;
  }
}
