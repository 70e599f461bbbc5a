package org.quantifield.ui.internal.yaml;

import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.quantifield.core.internal.YamlWords;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** Rewrites single texts deep in a value, in lists too, and leaves the layout alone. */
public final class Scalars {
  private Scalars() {}

  /**
   * Changes every text at or below a path. A value that an anchor shares changes once, for all.
   *
   * @param change is given the key under which a text stands, and the text
   */
  public static YamlText rewrite(YamlText text, List<String> path, BinaryOperator<String> change) {
    Map<Node, String> keys = new IdentityHashMap<>();
    text.entry(path).ifPresent(entry -> collect(entry, keys));
    YamlRanges ranges = text.ranges();
    StringBuilder changed = new StringBuilder(text.text());
    List<ScalarNode> lastFirst =
        keys.keySet().stream()
            .filter(ScalarNode.class::isInstance)
            .map(ScalarNode.class::cast)
            .sorted(Comparator.comparingInt(node -> -ranges.start(node)))
            .toList();
    for (ScalarNode node : lastFirst) {
      String next = change.apply(keys.get(node), node.getValue());
      if (!next.equals(node.getValue())) {
        String anchor = node.getAnchor() == null ? "" : "&" + node.getAnchor() + " ";
        changed.replace(ranges.start(node), ranges.end(node, 0), anchor + YamlWords.text(next));
      }
    }
    return text.text().contentEquals(changed)
        ? text
        : text.with(0, text.text().length(), changed.toString());
  }

  private static void collect(NodeTuple entry, Map<Node, String> keys) {
    collect(entry.getValueNode(), ((ScalarNode) entry.getKeyNode()).getValue(), keys);
  }

  private static void collect(Node node, String key, Map<Node, String> keys) {
    if (keys.containsKey(node)) {
      return;
    }
    keys.put(node, key);
    if (node instanceof MappingNode map) {
      map.getValue().forEach(entry -> collect(entry, keys));
    } else if (node instanceof SequenceNode list) {
      list.getValue().forEach(item -> collect(item, key, keys));
    }
  }
}
