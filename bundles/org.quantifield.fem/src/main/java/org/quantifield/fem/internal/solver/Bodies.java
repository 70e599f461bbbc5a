package org.quantifield.fem.internal.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quantifield.fem.internal.element.Block;
import org.quantifield.fem.internal.element.Element;
import org.quantifield.fem.internal.element.Patch;
import org.quantifield.mesh.CellType;
import org.quantifield.mesh.Mesh;

/** The parts of a mesh that share no node with one another. Immutable. */
public final class Bodies {
  private final Problem problem;
  private final int[] bodyOfNode;
  private final BitSet fixed = new BitSet();
  private final List<Integer> firstNodes = new ArrayList<>();

  /** Finds the parts by union and find. */
  public Bodies(Problem problem) {
    this.problem = problem;
    Mesh mesh = problem.mesh();
    int[] parent = IntStream.range(0, mesh.nodeCount()).toArray();
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      for (int i = 1; i < mesh.size(cell); i++) {
        int a = root(parent, mesh.node(cell, 0));
        int b = root(parent, mesh.node(cell, i));
        parent[Math.max(a, b)] = Math.min(a, b);
      }
    }
    bodyOfNode = new int[parent.length];
    for (int node = 0; node < parent.length; node++) {
      bodyOfNode[node] = parent[node] == node ? firstNodes.size() : bodyOfNode[parent[node]];
      if (parent[node] == node) {
        firstNodes.add(node);
      }
    }
    problem.fixed().forEach(value -> mark(value.patch(), fixed));
  }

  private static int root(int[] parent, int node) {
    int at = node;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  private void mark(Patch patch, BitSet bodies) {
    Arrays.stream(patch.nodes()).forEach(node -> bodies.set(bodyOfNode[node]));
  }

  public int count() {
    return firstNodes.size();
  }

  /** A part with neither a fixed value nor convection, described for a message. */
  public Optional<String> floating() {
    BitSet held = (BitSet) fixed.clone();
    problem.films().forEach(film -> mark(film.coefficient().patch(), held));
    int body = held.nextClearBit(0);
    return body < count() ? Optional.of(describe(body)) : Optional.empty();
  }

  int of(int node) {
    return bodyOfNode[node];
  }

  boolean isFixed(int body) {
    return fixed.get(body);
  }

  String describe(int body) {
    if (count() == 1) {
      return "the mesh";
    }
    int[][] node = {{firstNodes.get(body)}};
    Block vertex = new Block(problem.mesh(), Element.of(CellType.VERTEX), node);
    return "the separate part of the mesh at " + vertex.place(0);
  }
}
