package org.quantifield.ui.internal.coupling;

import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds numbers in a solver's text. */
final class Numerals {
  /** A number, as C and Fortran write it, that is no part of a word such as C3D8. */
  static final Pattern NUMBER =
      Pattern.compile(
          "(?:(?<![eEdD])[-+]|(?<![\\p{L}\\d_.])(?<![\\d.][eEdD][-+]))"
              + "(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eEdD][-+]?\\d++)?+(?![_.]?\\d)");

  private Numerals() {}

  /** Where the line at an offset starts. */
  static int lineStart(String text, int offset) {
    return text.lastIndexOf('\n', offset - 1) + 1;
  }

  /** Where the line at an offset ends, before any carriage return. */
  static int lineEnd(String text, int offset) {
    int feed = text.indexOf('\n', offset);
    int end = feed < 0 ? text.length() : feed;
    return end > lineStart(text, offset) && text.charAt(end - 1) == '\r' ? end - 1 : end;
  }

  /** The number that an offset lies in or touches. */
  static Optional<MatchResult> at(String text, int offset) {
    Matcher number = NUMBER.matcher(text).region(lineStart(text, offset), lineEnd(text, offset));
    while (number.find() && number.start() <= offset) {
      if (offset <= number.end()) {
        return Optional.of(number.toMatchResult());
      }
    }
    return Optional.empty();
  }

  /** Whether a stretch of text has a letter that is not that of an exponent. */
  static boolean hasWords(String text, int from, int to) {
    for (int at = from; at < to; at++) {
      char letter = text.charAt(at);
      boolean exponent =
          "eEdD".indexOf(letter) >= 0
              && at > from
              && (Character.isDigit(text.charAt(at - 1)) || text.charAt(at - 1) == '.');
      if (Character.isLetter(letter) && !exponent) {
        return true;
      }
    }
    return false;
  }
}
