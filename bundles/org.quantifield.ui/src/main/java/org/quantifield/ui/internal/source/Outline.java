package org.quantifield.ui.internal.source;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quantifield.ui.internal.yaml.YamlText;

/**
 * The keys of a YAML text and the place of the caret among them. It is read by indents and brackets
 * alone, since a text that is being typed is seldom valid.
 */
final class Outline {
  /**
   * A place in the text.
   *
   * @param path of the map whose key is being typed, or of the key whose value is
   */
  record Place(List<String> path, boolean atKey) {}

  /** A map or a list that is open, with its indent; or with -1 if it is in brackets. */
  private record Level(List<String> path, int indent, boolean list) {}

  private final Map<List<String>, String> values = new LinkedHashMap<>();
  private final Deque<Level> open = new ArrayDeque<>();
  private final StringBuilder word = new StringBuilder();
  private Optional<String> key = Optional.empty();
  private Optional<Place> caret = Optional.empty();

  Outline(String text, int offset) {
    int start = 0;
    for (String line : text.split("\n", -1)) {
      read(line, offset - start);
      start += line.length() + 1;
    }
  }

  /** Where the caret is; empty in a comment. */
  Optional<Place> caret() {
    return caret;
  }

  /** The single value at a path; empty if there is none. */
  String value(List<String> path) {
    return values.getOrDefault(path, "");
  }

  /** The keys of the map at a path. */
  List<String> keys(List<String> path) {
    return values.keySet().stream()
        .filter(inner -> inner.size() == path.size() + 1 && YamlText.isWithin(inner, path))
        .map(inner -> inner.get(path.size()))
        .toList();
  }

  private List<String> path() {
    List<String> outer = open.isEmpty() ? List.of() : open.element().path;
    return key.map(name -> YamlText.below(outer, name)).orElse(outer);
  }

  private boolean inBrackets() {
    return !open.isEmpty() && open.element().indent < 0;
  }

  private void read(String line, int column) {
    boolean hasCaret = column >= 0 && column <= line.length();
    int indent = line.length() - line.stripLeading().length();
    if (!hasCaret && line.strip().matches("(?s)|#.*")) {
      return;
    }
    indent = hasCaret ? Math.min(indent, column) : indent;
    boolean item = line.startsWith("- ", indent);
    // A bracket that was left open ends at the next key of the top level.
    if (indent == 0 && !item && line.matches("(?s)\\p{L}.*")) {
      open.clear();
    }
    while (!open.isEmpty() && open.element().indent >= indent + (item ? 1 : 0)) {
      open.pop();
    }
    char quote = 0;
    for (int at = indent + (item ? 2 : 0); at <= line.length(); at++) {
      if (at == column) {
        boolean inList = item && !inBrackets() || inBrackets() && open.element().list;
        caret = Optional.of(new Place(path(), key.isEmpty() && !inList));
      }
      char letter = at < line.length() ? line.charAt(at) : '#';
      if (quote != 0 || word.toString().isBlank() && (letter == '\'' || letter == '"')) {
        quote = quote == 0 ? letter : letter == quote ? 0 : quote;
        word.append(letter);
      } else if (letter == '#' && (at == 0 || at == line.length() || line.charAt(at - 1) == ' ')) {
        break;
      } else {
        take(letter, at + 1 == line.length() || line.charAt(at + 1) == ' ');
      }
    }
    if (!inBrackets() && key.isPresent() && word.toString().isBlank()) {
      open.push(new Level(path(), indent + (item ? 2 : 0), false));
      key = Optional.empty();
    }
    endValue();
  }

  private void take(char letter, boolean beforeBlank) {
    if (letter == ':' && beforeBlank && key.isEmpty()) {
      key = Optional.of(takeWord());
      values.put(path(), "");
    } else if ((letter == '{' || letter == '[') && word.toString().isBlank()) {
      open.push(new Level(path(), -1, letter == '['));
      key = Optional.empty();
    } else if (inBrackets() && ",]}".indexOf(letter) >= 0) {
      endValue();
      if (letter != ',') {
        open.pop();
      }
    } else {
      word.append(letter);
    }
  }

  private void endValue() {
    String value = takeWord();
    if (key.isPresent()) {
      values.put(path(), value);
    }
    key = Optional.empty();
  }

  private String takeWord() {
    String taken = word.toString().strip().replaceAll("^['\"]|['\"]$", "");
    word.setLength(0);
    return taken;
  }
}
