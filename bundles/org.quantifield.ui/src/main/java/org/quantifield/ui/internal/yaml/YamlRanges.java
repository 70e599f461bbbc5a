package org.quantifield.ui.internal.yaml;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.nodes.CollectionNode;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.SequenceNode;

/**
 * Where nodes stand in their text. SnakeYAML's marks count code points, put the end of a block at
 * the next token, and give an alias the place of its anchor; this corrects all three.
 */
record YamlRanges(String text) {
  static boolean isFlow(Node node) {
    return node instanceof CollectionNode<?> collection
        && collection.getFlowStyle() == FlowStyle.FLOW;
  }

  int start(Node node) {
    return offset(node.getStartMark());
  }

  int keyEnd(NodeTuple entry) {
    return offset(entry.getKeyNode().getEndMark());
  }

  boolean isAlias(NodeTuple entry) {
    return start(entry.getValueNode()) < keyEnd(entry);
  }

  /** Where an entry's value starts, after any anchor. */
  int valueStart(NodeTuple entry) {
    Node value = entry.getValueNode();
    if (isAlias(entry)) {
      return text.indexOf("*" + value.getAnchor(), keyEnd(entry));
    }
    return start(value) + (value.getAnchor() == null ? 0 : value.getAnchor().length() + 1);
  }

  int end(NodeTuple entry) {
    return end(entry.getValueNode(), keyEnd(entry));
  }

  int end(Node node, int from) {
    if (start(node) < from) {
      String alias = "*" + node.getAnchor();
      return text.indexOf(alias, from) + alias.length();
    }
    if (node instanceof MappingNode map && !isFlow(map)) {
      return end(map.getValue().get(map.getValue().size() - 1));
    }
    if (node instanceof SequenceNode list && !isFlow(list)) {
      int end = start(list);
      for (Node item : list.getValue()) {
        end = end(item, end);
      }
      return end;
    }
    int end = offset(node.getEndMark());
    while (end > start(node) && Character.isWhitespace(text.charAt(end - 1))) {
      end--;
    }
    return end;
  }

  int lineStart(int offset) {
    return text.lastIndexOf('\n', offset - 1) + 1;
  }

  int lineEnd(int offset) {
    int end = text.indexOf('\n', offset);
    return end < 0 ? text.length() : end;
  }

  /** The comments in a range that holds no entry but the given one. */
  List<String> comments(NodeTuple entry, int from, int to) {
    BitSet scalars = new BitSet();
    markScalars(entry, scalars);
    List<String> comments = new ArrayList<>();
    int at = text.indexOf('#', from);
    while (at >= 0 && at < to) {
      int next = scalars.get(at) ? at + 1 : lineEnd(at);
      if (!scalars.get(at)) {
        comments.add(text.substring(at, next));
      }
      at = text.indexOf('#', next);
    }
    return comments;
  }

  private void markScalars(NodeTuple entry, BitSet scalars) {
    markScalars(entry.getKeyNode(), 0, scalars);
    markScalars(entry.getValueNode(), keyEnd(entry), scalars);
  }

  private void markScalars(Node node, int from, BitSet scalars) {
    if (start(node) < from) {
      return;
    }
    if (node instanceof MappingNode map) {
      map.getValue().forEach(entry -> markScalars(entry, scalars));
    } else if (node instanceof SequenceNode list) {
      list.getValue().forEach(item -> markScalars(item, start(list) + 1, scalars));
    } else {
      scalars.set(start(node), offset(node.getEndMark()));
    }
  }

  private int offset(Mark mark) {
    return text.offsetByCodePoints(0, mark.getIndex());
  }
}
