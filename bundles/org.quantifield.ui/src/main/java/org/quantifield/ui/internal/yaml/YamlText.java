package org.quantifield.ui.internal.yaml;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.YamlWords;
import org.quantifield.study.internal.input.MadeUp;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;

/**
 * A YAML map and its text. An edit gives a new one, in which only the range of the edited value
 * differs; comments inside that range move to the lines above it. Immutable.
 */
public final class YamlText {
  /**
   * Users choose the keys of these maps, so T and t differ. All other keys match in any letter
   * case.
   */
  private static final List<String> CASE_SENSITIVE_MAPS =
      List.of(
          "parameters",
          "distributions",
          "regions",
          "boundaries",
          "outputs",
          "quantities",
          "limits",
          "config",
          "environment");

  private final String text;
  private final YamlRanges ranges;
  private final @Nullable MappingNode root;
  private final Setting settings;
  private final List<List<String>> madeUp;

  private YamlText(String text) {
    this.text = text;
    settings = Setting.parse(text, Path.of("study"));
    settings.asMap();
    String blanks = text.replace('\u00a0', ' ').replace('\u202f', ' ');
    ranges = new YamlRanges(blanks);
    MappingNode first = null;
    for (Node document : new Yaml().composeAll(new StringReader(blanks))) {
      first = document instanceof MappingNode map ? map : first;
    }
    root = first;
    madeUp = MadeUp.find(text, settings);
  }

  /** Empty if the text, whose lines end in line feeds, is no YAML map. */
  public static Optional<YamlText> parse(String text) {
    try {
      return Optional.of(new YamlText(text));
    } catch (InputException | YAMLException e) {
      return Optional.empty();
    }
  }

  /** The whole text. */
  public String text() {
    return text;
  }

  /** A path with further keys. */
  public static List<String> below(List<String> path, String... keys) {
    return Stream.concat(path.stream(), Stream.of(keys)).toList();
  }

  /** Whether a path is another, or lies below it. */
  public static boolean isWithin(List<String> path, List<String> outer) {
    return path.size() >= outer.size() && path.subList(0, outer.size()).equals(outer);
  }

  /** The paths of the values that are marked as made up, from top to bottom. */
  public List<List<String>> madeUp() {
    return madeUp;
  }

  YamlRanges ranges() {
    return ranges;
  }

  /** The value at a path, as the study reads it; absent if anything on the way is no map. */
  public Setting get(List<String> path) {
    Setting setting = settings;
    for (int depth = 0; depth < path.size(); depth++) {
      List<String> prefix = path.subList(0, depth + 1);
      Set<String> keys = setting.isMap() ? setting.asMap().keySet() : Set.of();
      Optional<String> key = spelling(prefix, keys);
      setting = key.isPresent() ? setting.get(key.get()) : settings.get("\0").get(path.get(depth));
    }
    return setting;
  }

  /** How a map with some keys spells the last key of a path. */
  private static Optional<String> spelling(List<String> path, Collection<String> keys) {
    String key = path.get(path.size() - 1);
    return path.size() > 1 && Names.find(path.get(path.size() - 2), CASE_SENSITIVE_MAPS).isPresent()
        ? Optional.of(key).filter(keys::contains)
        : Names.find(key, keys);
  }

  /** The keys of the map at a path; none for another value. */
  public List<String> keys(List<String> path) {
    return get(path).isMap() ? List.copyOf(get(path).asMap().keySet()) : List.of();
  }

  /** Whether the value at a path is a map with one entry to a line. */
  public boolean isBlockMap(List<String> path) {
    return entry(path)
        .filter(entry -> !ranges.isAlias(entry))
        .map(entry -> entry.getValueNode() instanceof MappingNode map && !YamlRanges.isFlow(map))
        .orElse(false);
  }

  /** Sets a value, given as one line of YAML, and adds the maps on the way to it. */
  public YamlText set(List<String> path, String yaml) {
    int depth = path.size();
    while (depth > 0 && entry(path.subList(0, depth)).isEmpty()) {
      depth--;
    }
    requireUnshared(path.subList(0, Math.min(depth + 1, path.size())));
    List<String> rest = path.subList(depth, path.size());
    if (depth == 0) {
      return insert(root, rest, yaml);
    }
    NodeTuple entry = entry(path.subList(0, depth)).orElseThrow();
    return !rest.isEmpty() && entry.getValueNode() instanceof MappingNode map
        ? insert(map, rest, yaml)
        : replace(entry, nest(rest, yaml));
  }

  /** Sets a key at the top to a map of one entry, on a line of its own if the top is a block. */
  public YamlText setBlock(String key, String entry) {
    MappingNode top = root;
    return top == null || YamlRanges.isFlow(top)
        ? set(List.of(key), "{" + entry + "}")
        : remove(List.of(key))
            .insertBlock(key, " ".repeat(top.getStartMark().getColumn() + 2) + entry);
  }

  /** Sets an entry of a map at the top. A new map gets a line for each entry. */
  public YamlText addEntry(String key, String name, String yaml) {
    return keys(List.of(key)).isEmpty()
        ? setBlock(key, YamlWords.text(name) + ": " + yaml)
        : set(List.of(key, name), yaml);
  }

  /** Like {@link #set}, for a path within such an entry. */
  public YamlText setInEntry(List<String> path, String yaml) {
    return path.size() > 2 && keys(path.subList(0, 1)).isEmpty()
        ? addEntry(path.get(0), path.get(1), nest(path.subList(2, path.size()), yaml))
        : set(path, yaml);
  }

  /** Removes an entry, and then each map round it that is left empty, up to a depth. */
  public YamlText prune(List<String> path, int keptDepth) {
    YamlText changed = remove(path);
    List<String> outer = path.subList(0, path.size() - 1);
    boolean empty =
        changed.get(outer).isMap()
            ? changed.keys(outer).isEmpty()
            : !changed.get(outer).isPresent();
    return outer.size() > keptDepth && empty ? changed.prune(outer, keptDepth) : changed;
  }

  private YamlText insertBlock(String key, String line) {
    YamlText empty = set(List.of(key), "~");
    int end = empty.ranges.end(empty.entry(List.of(key)).orElseThrow());
    return empty.with(end - 2, end, "\n" + line);
  }

  /** Removes an entry, if it is there. */
  public YamlText remove(List<String> path) {
    requireUnshared(path);
    Optional<NodeTuple> found = entry(path);
    if (found.isEmpty()) {
      return get(path).isPresent() ? refuse() : this;
    }
    NodeTuple entry = found.get();
    MappingNode map = Objects.requireNonNull(map(path.subList(0, path.size() - 1)));
    int from = ranges.start(entry.getKeyNode());
    int to = ranges.end(entry);
    if (!YamlRanges.isFlow(map)) {
      return splice(
          entry, ranges.lineStart(from), Math.min(text.length(), ranges.lineEnd(to) + 1), "");
    }
    int index = map.getValue().indexOf(entry);
    if (index + 1 < map.getValue().size()) {
      to = ranges.start(map.getValue().get(index + 1).getKeyNode());
    } else if (index > 0) {
      from = ranges.end(map.getValue().get(index - 1));
    } else if (text.startsWith(",", to)) {
      to++;
    }
    return splice(entry, from, to, "");
  }

  /** Gives an entry another key. */
  public YamlText rename(List<String> path, String name) {
    requireUnshared(path);
    NodeTuple entry = entry(path).orElseThrow(YamlText::refusal);
    return with(ranges.start(entry.getKeyNode()), ranges.keyEnd(entry), YamlWords.text(name));
  }

  /** An edit below an alias, or of a merged map, would change or hide other values. */
  private void requireUnshared(List<String> path) {
    for (int depth = 1; depth < path.size(); depth++) {
      if (entry(path.subList(0, depth)).filter(ranges::isAlias).isPresent()) {
        refuse();
      }
    }
    if (entry(path).isEmpty() && get(path).isMap()) {
      refuse();
    }
  }

  Optional<NodeTuple> entry(List<String> path) {
    MappingNode map = map(path.subList(0, path.size() - 1));
    if (map == null) {
      return Optional.empty();
    }
    List<String> keys =
        map.getValue().stream().map(entry -> ((ScalarNode) entry.getKeyNode()).getValue()).toList();
    return spelling(path, keys).map(key -> map.getValue().get(keys.indexOf(key)));
  }

  private @Nullable MappingNode map(List<String> path) {
    Node node = path.isEmpty() ? root : entry(path).map(entry -> entry.getValueNode()).orElse(null);
    return node instanceof MappingNode map ? map : null;
  }

  private static String nest(List<String> path, String yaml) {
    return path.isEmpty() ? yaml : "{" + line(path, yaml) + "}";
  }

  private static String line(List<String> path, String yaml) {
    return YamlWords.text(path.get(0)) + ": " + nest(path.subList(1, path.size()), yaml);
  }

  private YamlText insert(@Nullable MappingNode map, List<String> path, String yaml) {
    String line = line(path, yaml);
    if (map == null) {
      String lead = text.isEmpty() || text.endsWith("\n") ? "" : "\n";
      return with(text.length(), text.length(), lead + line + "\n");
    }
    if (map.getValue().isEmpty()) {
      int inside = text.indexOf('{', ranges.start(map)) + 1;
      return with(inside, inside, line);
    }
    NodeTuple last = map.getValue().get(map.getValue().size() - 1);
    int end = ranges.end(last);
    if (YamlRanges.isFlow(map)) {
      return with(end, end, ", " + line);
    }
    String indent = " ".repeat(last.getKeyNode().getStartMark().getColumn());
    return with(ranges.lineEnd(end), ranges.lineEnd(end), "\n" + indent + line);
  }

  private YamlText replace(NodeTuple entry, String yaml) {
    int keyEnd = ranges.keyEnd(entry);
    int start = ranges.valueStart(entry);
    int end = ranges.end(entry);
    String anchor = ranges.isAlias(entry) ? null : entry.getValueNode().getAnchor();
    if (anchor == null && start < end && ranges.lineStart(start) <= keyEnd) {
      return splice(entry, start, end, yaml);
    }
    return splice(entry, keyEnd, end, ": " + (anchor == null ? "" : "&" + anchor + " ") + yaml);
  }

  /** Replaces a range around an entry, and saves its comments. */
  private YamlText splice(NodeTuple entry, int from, int to, String replacement) {
    int key = ranges.start(entry.getKeyNode());
    int line = ranges.lineStart(Math.min(from, key));
    String indent = text.substring(line, ranges.lineEnd(line)).replaceFirst("[^ ].*", "");
    StringBuilder saved = new StringBuilder();
    ranges.comments(entry, from, to).forEach(comment -> saved.append(indent + comment + "\n"));
    return with(line, to, saved + text.substring(line, from) + replacement);
  }

  YamlText with(int from, int to, String replacement) {
    return parse(text.substring(0, from) + replacement + text.substring(to))
        .orElseThrow(YamlText::refusal);
  }

  private static YamlText refuse() {
    throw refusal();
  }

  private static InputException refusal() {
    return new InputException(
        new Origin("The form", 0),
        "this change would repeat a name, or touch values that an anchor shares",
        "Make it on the Source page.");
  }
}
