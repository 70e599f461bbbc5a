package org.quantifield.cae.internal.inp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.quantifield.formats.internal.io.FileCursor;

/**
 * The nodes, elements, sets and surfaces of a part, of an instance, or of the model outside both.
 * Members of sets are kept by their labels, since a deck may name them before it defines them.
 */
final class DeckScope {
  /** An element, by the labels of its nodes. */
  record Element(long label, ElementKind kind, long[] nodes) {}

  /** What a set holds. Where names clash, the earlier kind gets the group. */
  enum Kind {
    ELEMENTS,
    SURFACE,
    NODES,
    MATERIAL
  }

  /** The face by which a set of nodes names all nodes of some elements. */
  static final String ALL_NODES = "*";

  /**
   * Some labels of a set.
   *
   * @param instance whose labels they are; empty for those of the set's own scope
   * @param face the name of the elements' face, in a surface
   */
  record Run(String instance, long[] labels, String face) {}

  /** A set or a surface. An internal one was named by the preprocessor, and becomes no group. */
  record Members(String name, boolean isInternal, List<Run> runs) {}

  final String name;

  /** The position of each node, by its label. */
  final Map<Long, double[]> nodes = new LinkedHashMap<>();

  final List<Element> elements = new ArrayList<>();
  private final Map<Kind, Map<String, Members>> sets = new EnumMap<>(Kind.class);

  /**
   * The translation of an instance, then two points on an axis and an angle about it in degrees.
   */
  double[] placement = new double[10];

  DeckScope(String name) {
    this.name = name;
  }

  /** An instance of this part, which may add to it. */
  DeckScope instance(String instanceName, FileCursor budget) {
    budget.claim(nodes.size() + (double) elements.size(), 64, "nodes and elements of an instance");
    DeckScope instance = new DeckScope(instanceName);
    instance.nodes.putAll(nodes);
    instance.elements.addAll(elements);
    for (Kind kind : Kind.values()) {
      for (Members set : sets(kind).values()) {
        budget.claim(1 + set.runs.size(), 64, "sets of an instance");
        instance.set(kind, set.name, set.isInternal).runs.addAll(set.runs);
      }
    }
    return instance;
  }

  /** The sets of a kind, by their folded names. */
  Map<String, Members> sets(Kind kind) {
    return sets.computeIfAbsent(kind, key -> new LinkedHashMap<>());
  }

  /** The set of a name, which is made if it is new. */
  Members set(Kind kind, String setName, boolean isInternal) {
    return sets(kind)
        .computeIfAbsent(
            DeckLines.folded(setName), key -> new Members(setName, isInternal, new ArrayList<>()));
  }

  /** Where a node of this instance lies: moved, and then turned by Rodrigues's formula. */
  double[] place(double[] node) {
    double[] p = new double[3];
    double[] k = new double[3];
    Arrays.setAll(p, i -> node[i] + placement[i]);
    Arrays.setAll(k, i -> placement[6 + i] - placement[3 + i]);
    double length = Math.sqrt(k[0] * k[0] + k[1] * k[1] + k[2] * k[2]);
    if (placement[9] == 0) {
      return p;
    }
    Arrays.setAll(p, i -> p[i] - placement[3 + i]);
    Arrays.setAll(k, i -> k[i] / length);
    double cos = Math.cos(Math.toRadians(placement[9]));
    double sin = Math.sin(Math.toRadians(placement[9]));
    double along = (k[0] * p[0] + k[1] * p[1] + k[2] * p[2]) * (1 - cos);
    return IntStream.range(0, 3)
        .mapToDouble(
            i ->
                placement[3 + i]
                    + cos * p[i]
                    + along * k[i]
                    + sin * (k[(i + 1) % 3] * p[(i + 2) % 3] - k[(i + 2) % 3] * p[(i + 1) % 3]))
        .toArray();
  }
}
