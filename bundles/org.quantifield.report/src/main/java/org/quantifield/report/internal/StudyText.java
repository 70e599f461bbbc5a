package org.quantifield.report.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.quantifield.core.Setting;

/**
 * The definition of a study as YAML, with any overrides. It leaves out what belongs to a machine
 * and not to the model: the executor, and the values of environment variables.
 */
final class StudyText {
  // A map or list stands on one line if that is at most so long.
  private static final int LINE = 100;
  // A longer list, as of measurements, is cut short.
  private static final int MAX_ITEMS = 100;
  private static final Pattern PLAIN =
      Pattern.compile(
          "(?!\\?|-(?!-?[\\w.])|~$|(?i:null)$)[^\\s,:#\\[\\]{}'\"&*!|>%@`][^\\n,:#\\[\\]{}?]*(?<!\\s)");

  private StudyText() {}

  static String of(Setting study) {
    StringBuilder text = new StringBuilder();
    block(study, "", "", text);
    return text.toString();
  }

  private static Map<String, Setting> entries(Setting map) {
    Map<String, Setting> entries = new LinkedHashMap<>(map.asMap());
    entries.values().removeIf(value -> !value.isPresent());
    // A parameter may have this name too, but no type.
    if (map.get("executor").isMap() && map.get("simulator").isPresent()) {
      return entries(map.without("executor"));
    }
    return entries;
  }

  private static void block(Setting value, String key, String indent, StringBuilder text) {
    if (value.isMap()) {
      entries(value).forEach((name, entry) -> line(scalar(name) + ":", entry, name, indent, text));
    } else {
      value.asList().forEach(item -> line("-", item, key, indent, text));
    }
  }

  private static void line(
      String start, Setting value, String key, String indent, StringBuilder text) {
    String flow = flow(value, key);
    boolean nested =
        value.isMap() && !isEnvironment(value, key)
            || value.isList()
                && value.asList().size() <= MAX_ITEMS
                && value.asList().stream().anyMatch(Setting::isMap);
    text.append(indent).append(start);
    if (nested && indent.length() + start.length() + flow.length() >= LINE) {
      block(value, key, indent + "  ", text.append('\n'));
    } else {
      text.append(' ').append(flow).append('\n');
    }
  }

  private static boolean isEnvironment(Setting map, String key) {
    return key.equalsIgnoreCase("environment")
        && map.asMap().values().stream().noneMatch(value -> value.isMap() || value.isList());
  }

  private static String flow(Setting value, String key) {
    if (value.isMap()) {
      boolean hidden = isEnvironment(value, key);
      return entries(value).entrySet().stream()
          .map(
              entry ->
                  scalar(entry.getKey())
                      + ": "
                      + (hidden ? "\u2026" : flow(entry.getValue(), entry.getKey())))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    if (!value.isList()) {
      return scalar(value.asText(""));
    }
    List<Setting> items = value.asList();
    return items.stream()
        .limit(MAX_ITEMS)
        .map(item -> flow(item, key))
        .collect(
            Collectors.joining(
                ", ",
                "[",
                items.size() > MAX_ITEMS
                    ? ", \u2026 " + (items.size() - MAX_ITEMS) + " more]"
                    : "]"));
  }

  private static String scalar(String text) {
    if (PLAIN.matcher(text).matches()) {
      return text;
    }
    return text.contains("\n")
        ? '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"'
        : "'" + text.replace("'", "''") + "'";
  }
}
