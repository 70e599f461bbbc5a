package org.quantifield.core;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.reader.ReaderException;

/** Turns YAML into settings. Only the node graph is built, so a file can create no objects. */
final class SettingParser {
  /** The largest study file: 3 MB. */
  static final int MAX_BYTES = 3 << 20;

  // Limits on the expanded file, since aliases can multiply a small one or refer to themselves.
  private static final int MAX_VALUES = 200_000;
  private static final int MAX_DEPTH = 40;

  private final String source;
  private final Path folder;
  private final boolean hasLines;
  private int values;

  SettingParser(String source, Path folder, boolean hasLines) {
    this.source = source;
    this.folder = folder;
    this.hasLines = hasLines;
  }

  Setting parse(String yaml, String key) {
    LoaderOptions options = new LoaderOptions();
    options.setMaxAliasesForCollections(MAX_VALUES);
    // Text pasted from a web page or a word processor is indented with no-break spaces.
    String text = yaml.replace('\u00a0', ' ').replace('\u202f', ' ');
    Node root = null;
    try {
      for (Node document : new Yaml(options).composeAll(new StringReader(text))) {
        if (Tag.NULL.equals(document.getTag())) {
          continue;
        }
        if (root != null) {
          throw new InputException(
              at(document.getStartMark()), "a second document starts here", "Remove the '---'.");
        }
        root = document;
      }
    } catch (MarkedYAMLException e) {
      throw syntaxError(e);
    } catch (ReaderException e) {
      int end = text.indexOf(e.getCodePoint());
      int line =
          1 + (int) text.substring(0, Math.max(end, 0)).chars().filter(c -> c == '\n').count();
      throw new InputException(
          new Origin(source, hasLines ? line : 0),
          String.format("the control character U+%04X is not allowed", e.getCodePoint()),
          "Remove it, and check that this is a text file.");
    } catch (YAMLException e) {
      throw new InputException(new Origin(source, 0), "" + e.getMessage(), "Simplify the file.");
    }
    return root == null
        ? new Setting(new Origin(source, hasLines ? 1 : 0), folder, key, null, null, null)
        : convert(root, key, at(root.getStartMark()), 0);
  }

  private InputException syntaxError(MarkedYAMLException e) {
    String problem = String.valueOf(e.getProblem());
    Mark context = e.getContextMark();
    String remedy = "Check the indentation, brackets and quotes";
    if (problem.contains("TAB")) {
      problem = "a tab is used for indentation";
      remedy = "Indent with spaces";
    } else if (problem.contains("'`'")) {
      problem = "a backtick starts a line or a value";
      remedy = "Remove the ``` lines of a pasted block, or put the value in quotes";
    } else if (problem.contains("escape")) {
      remedy = "Write Windows paths in single quotes or with '/'";
    } else if (context != null && hasLines) {
      remedy += " from line " + (context.getLine() + 1) + " on";
    }
    return new InputException(
        at(e.getProblemMark()), "this is not valid YAML: " + problem, remedy + ".");
  }

  private Setting convert(Node node, String key, Origin origin, int depth) {
    if (++values > MAX_VALUES || depth > MAX_DEPTH) {
      throw new InputException(
          origin,
          "the file expands to over " + MAX_VALUES + " values or " + MAX_DEPTH + " levels",
          "Look for an alias that repeats itself.");
    }
    if (node instanceof SequenceNode sequence) {
      List<Setting> items = new ArrayList<>();
      for (Node item : sequence.getValue()) {
        items.add(convert(item, key, at(item.getStartMark()), depth + 1));
      }
      return new Setting(origin, folder, key, null, items, null);
    }
    if (node instanceof MappingNode mapping) {
      return new Setting(origin, folder, key, null, null, entries(mapping, key, depth));
    }
    String text = Tag.NULL.equals(node.getTag()) ? null : ((ScalarNode) node).getValue();
    return new Setting(origin, folder, key, text, null, null);
  }

  private Map<String, Setting> entries(MappingNode mapping, String key, int depth) {
    Map<String, Setting> entries = new LinkedHashMap<>();
    List<Setting> merged = new ArrayList<>();
    for (NodeTuple tuple : mapping.getValue()) {
      Origin origin = at(tuple.getKeyNode().getStartMark());
      if (!(tuple.getKeyNode() instanceof ScalarNode scalar)) {
        throw new InputException(origin, "a key must be a plain text", "Put it in quotes.");
      }
      String name = scalar.getValue();
      if (Tag.MERGE.equals(scalar.getTag())) {
        merged.addAll(convert(tuple.getValueNode(), key, origin, depth + 1).asList());
      } else if (entries.containsKey(name)) {
        throw new InputException(
            origin, "the key '" + name + "' is given twice", "Remove or rename one of them.");
      } else {
        String path = key.isEmpty() ? name : key + "." + name;
        entries.put(name, convert(tuple.getValueNode(), path, origin, depth + 1));
      }
    }
    merged.forEach(defaults -> defaults.asMap().forEach(entries::putIfAbsent));
    return entries;
  }

  private Origin at(@Nullable Mark mark) {
    return new Origin(source, hasLines && mark != null ? mark.getLine() + 1 : 0);
  }
}
