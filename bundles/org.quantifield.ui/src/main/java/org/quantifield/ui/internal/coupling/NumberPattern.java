package org.quantifield.ui.internal.coupling;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.quantifield.core.internal.YamlWords;

/**
 * The keys {@code pattern} and {@code match} that pick one number from a solver's text. The pattern
 * goes by the words before the number, since other numbers change from run to run.
 *
 * @param match empty if the pattern finds nothing else
 * @param name a likely one for the output
 */
record NumberPattern(String pattern, String match, String numeral, String name) {
  private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}\\d_]*");
  private static final String ANY_NUMBER = "[-+.\\deEdD]+";
  // A pattern skips at most so many numbers of a table that has no numbered rows.
  private static final int MAX_SKIPPED = 500;

  /** Which numbers before the wanted one are matched as they are, and not as any number. */
  private enum Fixed {
    NONE,
    WHOLE_NUMBERS,
    ALL;

    boolean keeps(String numeral) {
      return this == ALL || this == WHOLE_NUMBERS && numeral.matches("\\d+");
    }
  }

  /** For the number at an offset; empty if there is none, or nothing tells it from others. */
  static Optional<NumberPattern> at(String text, int offset) {
    return Numerals.at(text, offset)
        .flatMap(
            number ->
                Stream.of(Fixed.NONE, Fixed.WHOLE_NUMBERS, Fixed.ALL)
                    .flatMap(fixed -> of(text, number, fixed).stream())
                    .findFirst());
  }

  private static Optional<NumberPattern> of(String text, MatchResult number, Fixed fixed) {
    int row = Numerals.lineStart(text, number.start());
    int head = row;
    while (head > 0
        && !Numerals.hasWords(text, head, Math.min(number.start(), Numerals.lineEnd(text, head)))) {
      head = Numerals.lineStart(text, head - 1);
    }
    boolean sameLine = head == row;
    int headEnd = Math.min(number.start(), Numerals.lineEnd(text, head));
    boolean labelled = Numerals.hasWords(text, head, headEnd);
    String label = text.substring(head, headEnd);
    Optional<String> way =
        sameLine
            ? Optional.of("")
            : way(text.substring(headEnd, row), text.substring(row, number.start()));
    String group =
        number.end() == text.length() || Character.isWhitespace(text.charAt(number.end()))
            ? "(\\S+)"
            : "(" + ANY_NUMBER + ")";
    String start = labelled ? "^[ \\t]*" : "\\A\\s*";
    String lead = generalised(sameLine ? label.stripLeading() : label.strip(), fixed);
    return way.map(between -> start + lead + between + group)
        .flatMap(
            pattern ->
                which(pattern, text, number.start())
                    .map(
                        match ->
                            new NumberPattern(
                                pattern, match, number.group(), name(label, sameLine))));
  }

  /** From the end of a table's heading to a cell: by the number of its row, or else by counting. */
  private static Optional<String> way(String rowsAbove, String cellsBefore) {
    Matcher numbered = Pattern.compile("[ \\t]*(\\d+)([\\s,;].*)").matcher(cellsBefore);
    if (numbered.matches()) {
      String row = "^[ \\t]*" + numbered.group(1);
      if (!Pattern.compile(row + "[\\s,;]", Pattern.MULTILINE).matcher(rowsAbove).find()) {
        return Optional.of("(?s:.*?)" + row + generalised(numbered.group(2), Fixed.NONE));
      }
    }
    String skipped = rowsAbove + cellsBefore;
    long count = Numerals.NUMBER.matcher(skipped).results().count();
    if (count > MAX_SKIPPED) {
      return Optional.empty();
    }
    boolean spaced = Numerals.NUMBER.matcher(skipped).replaceAll("").isBlank();
    return Optional.of(
        !spaced
            ? generalised(skipped, Fixed.NONE)
            : count == 0 ? "\\s+" : "(?:\\s+\\S+){" + count + "}\\s+");
  }

  /** A pattern for a text in which numbers and the width of gaps may differ. */
  private static String generalised(String text, Fixed fixed) {
    StringBuilder pattern = new StringBuilder();
    int copied = 0;
    for (MatchResult number : Numerals.NUMBER.matcher(text).results().toList()) {
      if (!fixed.keeps(number.group())) {
        pattern.append(literal(text.substring(copied, number.start()))).append(ANY_NUMBER);
        copied = number.end();
      }
    }
    return pattern + literal(text.substring(copied));
  }

  /** A sign may take the blank after = or a colon, so that gap may be missing. */
  private static String literal(String text) {
    return text.replaceAll("[\\\\^$.|?*+()\\[\\]{}]", "\\\\$0")
        .replaceAll("([=:])\\s*", "$1\\\\s*")
        .replaceAll("\\s+", "\\\\s+");
  }

  /** The value of the key {@code match} that selects the number at an offset. */
  private static Optional<String> which(String pattern, String text, int start) {
    List<Integer> starts =
        Pattern.compile(pattern, Pattern.MULTILINE)
            .matcher(text)
            .results()
            .map(found -> found.start(1))
            .toList();
    int index = starts.indexOf(start);
    if (index < 0 || index > 0 && index < starts.size() - 1) {
      return Optional.empty();
    }
    return Optional.of(starts.size() == 1 ? "" : index == 0 ? "first" : "last");
  }

  /** The first word of a heading, or the last before the number that is not a unit in brackets. */
  private static String name(String label, boolean sameLine) {
    List<String> words =
        WORD.matcher(
                Numerals.NUMBER.matcher(label).replaceAll(" ").replaceAll("[(\\[].*?[)\\]]", " "))
            .results()
            .map(MatchResult::group)
            .toList();
    return words.isEmpty() ? "result" : words.get(sameLine ? words.size() - 1 : 0);
  }

  /** The keys of an output, as YAML without braces. */
  String keys() {
    return "pattern: " + YamlWords.text(pattern) + (match.isEmpty() ? "" : ", match: " + match);
  }
}
