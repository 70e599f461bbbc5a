package org.quantifield.core;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.core.internal.TextFiles;

/**
 * A value in a study file that knows its place: a text, a list, a map, or absent. Each {@code as}
 * method converts it or throws an {@link InputException} with file, line and key. Immutable.
 *
 * <p>Keys asked for by {@link #get} and the words of {@link #asChoice} match in any letter case.
 * Call {@link #allow} on every map with fixed keys, so that a misspelt key is never ignored.
 */
public final class Setting {
  private final Origin origin;
  private final Path folder;
  private final String key;
  private final @Nullable String text;
  private final @Nullable List<Setting> items;
  private final @Nullable Map<String, Setting> entries;

  Setting(
      Origin origin,
      Path folder,
      String key,
      @Nullable String text,
      @Nullable List<Setting> items,
      @Nullable Map<String, Setting> entries) {
    this.origin = origin;
    this.folder = folder;
    this.key = key;
    this.text = text;
    this.items = items;
    this.entries = entries;
  }

  /** Reads a YAML file. */
  public static Setting read(Path file) {
    return parse(TextFiles.read(file, SettingParser.MAX_BYTES), file);
  }

  /** Parses YAML as if it stood in the given file, which need not exist. */
  public static Setting parse(String yaml, Path file) {
    return new SettingParser(file.toString(), file.resolveSibling(""), true).parse(yaml, "");
  }

  /** A copy with one value replaced or added, given as {@code method.level=2}. */
  public Setting override(String assignment) {
    String source = "--set " + assignment;
    int equals = assignment.indexOf('=');
    String path = assignment.substring(0, Math.max(equals, 0)).strip();
    List<String> keys = List.of(path.split("\\.", -1));
    if (keys.contains("")) {
      throw new InputException(
          new Origin(source, 0), "this is no assignment", "Write it like --set method.level=2.");
    }
    String yaml = assignment.substring(equals + 1);
    return with(keys, new SettingParser(source, folder, false).parse(yaml, path));
  }

  private Setting with(List<String> keys, Setting value) {
    if (keys.isEmpty()) {
      return value;
    }
    if (isPresent() && !isMap()) {
      throw value.error("'" + key + "' has no keys", "Set '" + key + "' as a whole.");
    }
    Map<String, Setting> changed = new LinkedHashMap<>(asMap());
    String name = spelling(keys.get(0));
    changed.put(name, get(name).with(keys.subList(1, keys.size()), value));
    return new Setting(
        isPresent() || key.isEmpty() ? origin : value.origin, folder, key, null, null, changed);
  }

  /** A copy of this map without the given keys. */
  public Setting without(String... keys) {
    Map<String, Setting> rest = new LinkedHashMap<>(asMap());
    for (String name : keys) {
      rest.remove(spelling(name));
    }
    return new Setting(origin, folder, key, null, null, rest);
  }

  /**
   * A copy of this map in which each key of another replaces its namesake, or is added. It stands
   * where the other does.
   *
   * @since 0.2
   */
  public Setting overlaid(Setting other) {
    Map<String, Setting> merged = new LinkedHashMap<>(asMap());
    other.asMap().forEach((name, value) -> merged.put(spelling(name), value));
    return new Setting(other.origin, folder, other.key, null, null, merged);
  }

  /** Where this value stands; for an absent one, where its map does. */
  public Origin origin() {
    return origin;
  }

  /** The folder that paths are relative to. */
  public Path folder() {
    return folder.toAbsolutePath();
  }

  /** An error at this value, to be thrown. See {@link InputException} for the wording. */
  public InputException error(String problem, String remedy) {
    return new InputException(origin, key.isEmpty() ? problem : key + ": " + problem, remedy);
  }

  /** Whether a value was given. A key with nothing after it counts as absent. */
  public boolean isPresent() {
    return text != null || items != null || entries != null;
  }

  /** Whether this is a map. */
  public boolean isMap() {
    return entries != null;
  }

  /** Whether this is a list. */
  public boolean isList() {
    return items != null;
  }

  /** Whether this is a finite number. */
  public boolean isNumber() {
    String value = text;
    return value != null && Numbers.parse(value).isPresent();
  }

  /** The value under a key of this map, which may be absent. */
  public Setting get(String name) {
    Map<String, Setting> map = asMap();
    String spelt = spelling(name);
    return map.containsKey(spelt)
        ? map.get(spelt)
        : new Setting(origin, folder, key.isEmpty() ? name : key + "." + name, null, null, null);
  }

  private String spelling(String name) {
    Set<String> names = asMap().keySet();
    return names.contains(name) ? name : Names.find(name, names).orElse(name);
  }

  /** Refuses any key of this map but the given ones, and names the nearest. Returns this. */
  public Setting allow(String... keys) {
    List<String> known = List.of(keys);
    Set<String> seen = new HashSet<>();
    asMap()
        .forEach(
            (name, value) -> {
              String place = key.isEmpty() ? "" : " in " + key;
              Optional<String> match = Names.find(name, known);
              if (match.isEmpty()) {
                String remedy =
                    name.matches("\\d+([eE][-+]?\\d+)?")
                        ? "Write numbers with a decimal point, not a comma."
                        : name.contains(":")
                            ? "Put a space after the colon."
                            : Names.suggest(name, known);
                throw new InputException(
                    value.origin, "unknown key '" + name + "'" + place, remedy);
              }
              if (!seen.add(match.get())) {
                throw value.error("this key is given twice", "Remove one of them.");
              }
            });
    return this;
  }

  /** The entries of this map in the user's order and spelling; none if absent. */
  public Map<String, Setting> asMap() {
    Map<String, Setting> map = entries;
    if (map == null && isPresent()) {
      throw expected("keys and values", "Write them as {key: value}, with a space after ':'.");
    }
    return map == null ? Map.of() : Collections.unmodifiableMap(map);
  }

  /** The items of this list. A single value counts as a list of one, an absent one as empty. */
  public List<Setting> asList() {
    List<Setting> list = items;
    return list != null ? List.copyOf(list) : isPresent() ? List.of(this) : List.of();
  }

  /** The text of this value, exactly as written. */
  public String asText() {
    String value = text;
    if (value == null) {
      throw expected("a text", "Put it in quotes if it holds ':', '#', braces or brackets.");
    }
    return value;
  }

  /** The text of this value, or the fallback if it is absent. */
  public String asText(String fallback) {
    return isPresent() ? asText() : fallback;
  }

  /** A finite number. */
  public double asNumber() {
    String value = text;
    OptionalDouble number = value == null ? OptionalDouble.empty() : Numbers.parse(value);
    if (number.isEmpty()) {
      throw expected("a number", "Write it like 0.5 or 2e-3: a decimal point, and no unit.");
    }
    return number.getAsDouble();
  }

  /** A finite number, or the fallback if it is absent. */
  public double asNumber(double fallback) {
    return isPresent() ? asNumber() : fallback;
  }

  /** A number above zero. */
  public double asPositive() {
    double number = asNumber();
    if (number <= 0) {
      throw error(text + " is not above zero", "Give a positive number.");
    }
    return number;
  }

  /** A list of numbers. */
  public double[] asNumbers() {
    return asList().stream().mapToDouble(item -> item.asNumber()).toArray();
  }

  /** A whole number from {@code min} to {@code max}. */
  public int asInt(int min, int max) {
    double number = asNumber();
    if (number != Math.rint(number) || number < min || number > max) {
      throw error(text + " is not allowed", "Give a whole number from " + min + " to " + max + ".");
    }
    return (int) number;
  }

  /** A whole number from {@code min} to {@code max}, or the fallback if it is absent. */
  public int asInt(int min, int max, int fallback) {
    return isPresent() ? asInt(min, max) : fallback;
  }

  /** True or false (also yes, no, on, off), or the fallback if it is absent. */
  public boolean asBoolean(boolean fallback) {
    if (!isPresent()) {
      return fallback;
    }
    return switch (isMap() || isList() ? "" : asText().toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> throw expected("true or false", "Write one of the two.");
    };
  }

  /** One of the given words, spelt as it is there. */
  public String asChoice(Collection<String> words) {
    if (text == null) {
      throw expected("a word", "Choose from: " + String.join(", ", words) + ".");
    }
    String word = asText().strip();
    return Names.find(word, words)
        .orElseThrow(() -> error("'" + word + "' is unknown", Names.suggest(word, words)));
  }

  /** A constant of the fallback's type, written in lower case with hyphens. */
  public <E extends Enum<E>> E asChoice(E fallback) {
    if (!isPresent()) {
      return fallback;
    }
    Map<String, E> words = new LinkedHashMap<>();
    for (E constant : EnumSet.allOf(fallback.getDeclaringClass())) {
      words.put(Names.word(constant), constant);
    }
    return words.get(asChoice(words.keySet()));
  }

  /** A file or folder that exists, relative to the study file. Windows separators are accepted. */
  public Path asExistingPath() {
    String name = asText();
    try {
      for (String spelt : List.of(name, name.replace('\\', '/'))) {
        Path path = folder.resolve(spelt);
        if (Files.exists(path)) {
          return path;
        }
      }
    } catch (InvalidPathException e) {
      throw error("'" + name + "' is no valid path (" + e.getReason() + ")", "Correct it.");
    }
    throw error(
        "the file '" + name + "' does not exist",
        "Paths are relative to the study file's folder, " + folder() + ".");
  }

  private InputException expected(String what, String remedy) {
    if (!isPresent()) {
      return error("this is missing", "Add it, as " + what + ".");
    }
    String found = isMap() ? "keys and values" : isList() ? "a list" : Names.quote(asText());
    return error("expected " + what + " but found " + found, remedy);
  }
}
