package org.quantifield.study.internal.input;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Finding;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.TextFiles;

/**
 * The marks on values that a wizard or a form had to make up. A mark is a comment such as {@code #
 * made up: conductivity, source}, which names keys of its own line. It changes no result.
 */
public final class MadeUp {
  /** The id of the finding about a study that still has such marks. */
  public static final String FINDING = "made-up-values";

  private static final String LEAD = "# made up: ";
  private static final String NAME = "[^\\s,#'\"]++";
  private static final Pattern MARK =
      Pattern.compile("(?<!\\S)" + LEAD + "(" + NAME + "(?:, ?" + NAME + ")*)\\s*$");

  private MadeUp() {}

  /** What to put at the end of a line to mark some of its keys. */
  public static String comment(String... keys) {
    return "   " + LEAD + String.join(", ", keys);
  }

  /** The paths of the marked values in a text, whose settings are given, from top to bottom. */
  public static List<List<String>> find(String text, Setting root) {
    if (!text.contains(LEAD)) {
      return List.of();
    }
    List<String> lines = text.lines().toList();
    List<List<String>> marked = new ArrayList<>();
    keysByLine(root)
        .forEach(
            (line, paths) -> {
              Matcher mark = MARK.matcher(line <= lines.size() ? lines.get(line - 1) : "");
              if (mark.find()) {
                List<String> names = List.of(mark.group(1).strip().split("\\s*,\\s*"));
                paths.stream()
                    .filter(path -> names.stream().anyMatch(name -> endsWith(path, name)))
                    .forEach(marked::add);
              }
            });
    return marked;
  }

  /** The text with marks on these values, and on no others. */
  public static String mark(String text, Setting root, Collection<List<String>> values) {
    Map<Integer, List<List<String>>> keys = keysByLine(root);
    String[] lines = text.split("\n", -1);
    StringJoiner marked = new StringJoiner("\n");
    for (int i = 0; i < lines.length; i++) {
      List<List<String>> paths = keys.getOrDefault(i + 1, List.of());
      String[] names =
          paths.stream()
              .filter(values::contains)
              .map(path -> shortestName(path, paths))
              .toArray(String[]::new);
      Matcher old = MARK.matcher(lines[i]);
      boolean hadMark = old.find();
      String bare = hadMark ? lines[i].substring(0, old.start()).stripTrailing() : lines[i];
      if (!hadMark || !bare.isEmpty()) {
        marked.add(names.length == 0 ? bare : bare + comment(names));
      }
    }
    return marked.toString();
  }

  /** The warning about a study file that has marks. */
  static Optional<Finding> finding(Path file, Setting root) {
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    String text = TextFiles.read(file, Integer.MAX_VALUE - 1);
    List<String> names =
        text.contains(LEAD)
            ? find(text, root).stream().map(path -> String.join(".", path)).toList()
            : List.of();
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Finding.of(
                FINDING,
                "",
                "These values were made up when the study was set up: %s. Put in your own or confirm them in the workbench, or remove their comments '%s'.",
                Names.list(names),
                LEAD.replace(": ", "")));
  }

  private static boolean endsWith(List<String> path, String name) {
    return ("." + dotted(path)).endsWith("." + name);
  }

  private static String dotted(List<String> path) {
    return String.join(".", path).replaceAll("[\\s,#'\"]", "_");
  }

  /** The fewest keys from the end of a path that tell it from the others of its line. */
  private static String shortestName(List<String> path, List<List<String>> others) {
    return IntStream.rangeClosed(1, path.size())
        .mapToObj(length -> dotted(path.subList(path.size() - length, path.size())))
        .filter(name -> others.stream().filter(other -> endsWith(other, name)).count() == 1)
        .findFirst()
        .orElse(dotted(path));
  }

  private static Map<Integer, List<List<String>>> keysByLine(Setting root) {
    Map<Integer, List<List<String>>> keys = new TreeMap<>();
    collect(root, List.of(), keys);
    return keys;
  }

  private static void collect(
      Setting map, List<String> path, Map<Integer, List<List<String>>> keys) {
    if (map.isMap()) {
      map.asMap()
          .forEach(
              (key, value) -> {
                List<String> inner = Stream.concat(path.stream(), Stream.of(key)).toList();
                if (value.origin().line() > 0) {
                  keys.computeIfAbsent(value.origin().line(), line -> new ArrayList<>()).add(inner);
                }
                collect(value, inner, keys);
              });
    }
  }
}
