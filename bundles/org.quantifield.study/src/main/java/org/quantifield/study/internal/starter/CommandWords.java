package org.quantifield.study.internal.starter;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.quantifield.core.internal.YamlWords;

/** A command as people type it, on one line with quotes, and as the list of a study. */
public final class CommandWords {
  private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*+\"|'[^']*+'|\\S)++");
  private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"|'([^']*)'");

  private CommandWords() {}

  /** The words of a line. Quotes hold a word together, and nothing else is special. */
  public static List<String> split(String line) {
    return WORD.matcher(line)
        .results()
        .map(word -> QUOTED.matcher(word.group()).replaceAll("$1$2"))
        .toList();
  }

  /** The line that {@link #split} turns into these words. */
  public static String join(List<String> words) {
    return words.stream().map(CommandWords::quoted).collect(Collectors.joining(" "));
  }

  private static String quoted(String word) {
    if (word.matches("[^\\s'\"]+")) {
      return word;
    }
    return word.contains("'") ? '"' + word.replace("\"", "\"'\"'\"") + '"' : "'" + word + "'";
  }

  /** The words of a line as a list in YAML. */
  public static String asYaml(String line) {
    return split(line).stream().map(YamlWords::text).collect(Collectors.joining(", ", "[", "]"));
  }
}
