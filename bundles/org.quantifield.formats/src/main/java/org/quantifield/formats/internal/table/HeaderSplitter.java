package org.quantifield.formats.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.quantifield.formats.internal.io.Decimals;

/**
 * Splits a header whose names hold the delimiter without quotes, as COMSOL's do. Each rule is
 * plausible, so one counts only if it gives exactly as many names as the rows have cells.
 */
final class HeaderSplitter {
  private static final Pattern CONDITION = Pattern.compile("\\h*[^\\h=@()\\[\\]]+\\h*=[^@]*");

  /** The space before an expression that has conditions, as before p in "F=2 N p (Pa) @ F=2 N". */
  private static final Pattern BEFORE_EXPRESSION =
      Pattern.compile("\\h{2,}|\t| (?=[^\\h(@]\\S*+(?: \\(\\S++)? @)");

  private HeaderSplitter() {}

  /** The names of so many columns in a line; empty if no rule gives that number. */
  static Optional<List<String>> split(String line, Delimiter delimiter, int width) {
    return (delimiter == Delimiter.SPACES ? atSpaces(line.strip()) : atCharacter(line, delimiter))
        .filter(names -> names.size() == width)
        .findFirst();
  }

  private static Stream<List<String>> atCharacter(String line, Delimiter delimiter) {
    String mark = String.valueOf(delimiter.character);
    List<String> parts = List.of(line.split(Pattern.quote(mark)));
    BiPredicate<String, String> sure =
        (name, part) ->
            hasOpenBracket(name) || name.contains("=") && CONDITION.matcher(part).matches();
    // In "x,Intensity, x component", only the comma within a name has a space after it.
    BiPredicate<String, String> spaced = sure.or((name, part) -> part.startsWith(" "));
    return Stream.of(sure, spaced).map(rule -> join(parts, mark, rule));
  }

  private static Stream<List<String>> atSpaces(String line) {
    List<String> chunks = List.of(line.split("\\h{2,}|\t"));
    BiPredicate<String, String> sure =
        (name, word) ->
            hasOpenBracket(name) || name.matches(".*[@,:]") || word.matches("[\\[(@].*");
    // In "Total force (N) Mass (kg)", a name goes on until it has its unit or its conditions.
    BiPredicate<String, String> untilUnit =
        sure.or((name, word) -> !name.matches(".*(=\\S+|[\\])])"));
    Stream<List<String>> byWords =
        Stream.of(sure, untilUnit)
            .map(
                rule ->
                    chunks.stream()
                        .flatMap(chunk -> join(List.of(chunk.split("\\h")), " ", rule).stream())
                        .toList());
    return Stream.concat(Stream.of(chunks, List.of(BEFORE_EXPRESSION.split(line))), byWords);
  }

  /** Appends each part to the name before it where the rule says that it continues that name. */
  private static List<String> join(
      List<String> parts, String mark, BiPredicate<String, String> continues) {
    List<String> names = new ArrayList<>();
    for (String part : parts) {
      int last = names.size() - 1;
      if (last >= 0
          && names.get(last).length() < Decimals.MAX_LENGTH
          && continues.test(names.get(last), part)) {
        names.set(last, names.get(last) + mark + part);
      } else {
        names.add(part);
      }
    }
    return names.stream().map(name -> name.strip().replaceFirst("^\"(.*)\"$", "$1")).toList();
  }

  private static boolean hasOpenBracket(String text) {
    return text.chars().map(c -> c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0).sum()
        > 0;
  }
}
