package org.quantifield.ui.internal.change;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quantifield.core.Setting;

/** The placeholders in decks and arguments, between a study's delimiters. */
public record Placeholders(String open, String close) {
  private static final Pattern FORMATTED = Pattern.compile("(.*?)(\\s*(?::|,(?=\\s*%))[^:,]*)");
  private static final Pattern WIDTH = Pattern.compile("[\\s:,%]+[-+0]*([1-9]\\d?)");

  /**
   * What stands between two delimiters.
   *
   * @param start of the opening delimiter
   * @param end after the closing one
   * @param format with the sign before it; empty if there is none
   */
  public record Found(int start, int end, String formula, String format) {
    /** The columns that its number takes; 0 for as many as needed. */
    public int width() {
      Matcher width = WIDTH.matcher(format);
      return width.lookingAt() ? Integer.parseInt(width.group(1)) : 0;
    }
  }

  /** With the delimiters that this key gives, or else with braces. */
  public static Placeholders of(Setting delimiters) {
    List<String> pair =
        delimiters.asList().stream()
            .filter(item -> !item.isMap() && !item.isList())
            .map(item -> item.asText(""))
            .filter(item -> !item.isBlank())
            .toList();
    return pair.size() == 2
        ? new Placeholders(pair.get(0), pair.get(1))
        : new Placeholders("{", "}");
  }

  /** The placeholders that use any of these parameters. Others are the solver's own text. */
  public List<Found> using(Collection<String> names, String text) {
    Matcher between =
        Pattern.compile(
                "(?<![\\\\$])%1$s((?:(?!%1$s|%2$s)[^\"';$\\n]){1,200}+)%2$s"
                    .formatted(Pattern.quote(open), Pattern.quote(close)))
            .matcher(text);
    List<Found> found = new ArrayList<>();
    for (int from = 0; between.find(from); ) {
      Matcher parts = FORMATTED.matcher(between.group(1));
      boolean formatted = !names.contains(between.group(1).strip()) && parts.matches();
      String formula = formatted ? parts.group(1) : between.group(1);
      boolean used = names.stream().anyMatch(name -> Formulas.uses(formula, name));
      if (used) {
        found.add(
            new Found(between.start(), between.end(), formula, formatted ? parts.group(2) : ""));
      }
      // Where both delimiters are the same, an end that closes nothing may be the next start.
      from = used ? between.end() : between.end(1);
    }
    return found;
  }

  /** A placeholder as it is written. */
  public String write(String formula, String format) {
    return open + formula + format + close;
  }

  /** The text with something else for each placeholder that uses a parameter. */
  String replace(String text, String name, Function<Found, String> replacement) {
    StringBuilder changed = new StringBuilder();
    int copied = 0;
    for (Found found : using(List.of(name), text)) {
      changed.append(text, copied, found.start).append(replacement.apply(found));
      copied = found.end;
    }
    return changed.append(text, copied, text.length()).toString();
  }
}
