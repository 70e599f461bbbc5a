package org.quantifield.core.internal;

import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.quantifield.core.Setting;

/** Values as one line of YAML, which may stand in a block or between brackets. */
public final class YamlWords {
  private static final Pattern PLAIN =
      Pattern.compile(
          "(?!(?:null|Null|NULL)$)(?:[\\p{L}\\p{N}(./_+]|-\\S)[^,\\[\\]{}:#?\\p{Cntrl}]*(?<!\\s)");

  private YamlWords() {}

  /** A text, in quotes where it needs them. */
  public static String text(String text) {
    if (PLAIN.matcher(text).matches()) {
      return text;
    }
    return text.contains("\n")
        ? '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"'
        : "'" + text.replace("'", "''") + "'";
  }

  /** Any value; nothing for an absent one. */
  public static String of(Setting value) {
    if (value.isList()) {
      return "[" + itemsOf(value) + "]";
    }
    if (!value.isMap()) {
      return value.isPresent() ? text(value.asText()) : "";
    }
    StringJoiner entries = new StringJoiner(", ", "{", "}");
    value.asMap().forEach((key, entry) -> entries.add(text(key) + ": " + of(entry)));
    return entries.toString();
  }

  /** The items of a list without its brackets. */
  public static String itemsOf(Setting list) {
    return list.asList().stream().map(item -> of(item)).collect(Collectors.joining(", "));
  }
}
