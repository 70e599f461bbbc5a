package org.quantifield.fem.internal.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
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

  /** Finds the parts. */
  public Bodies(Problem problem) {
    this.problem = problem;
    Mesh mesh = problem.mesh();
    Partition partition = new Partition(mesh.nodeCount());
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      for (int i = 1; i < mesh.size(cell); i++) {
        partition.join(mesh.node(cell, 0), mesh.node(cell, i), Integer.MAX_VALUE);
      }
    }
    bodyOfNode = new int[mesh.nodeCount()];
    for (int[] body : partition.sets()) {
      for (int node : body) {
        bodyOfNode[node] = firstNodes.size();
      }
      firstNodes.add(body[0]);
    }
    problem.fixed().forEach(value -> mark(value.patch(), fixed));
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
