package org.quantifield.fem.internal.problem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quantifield.fem.internal.element.CellBlock;
import org.quantifield.fem.internal.element.Patch;
import org.quantifield.fem.internal.element.ReferenceElement;
import org.quantifield.mesh.CellType;
import org.quantifield.mesh.Mesh;

/** The parts of a mesh that share no node with one another. Immutable. */
public final class Bodies {
  private final Problem problem;
  private final int[] bodyOfNode;
  private final BitSet fixed = new BitSet();
  private final int count;

  /** Finds the parts. */
  public Bodies(Problem problem) {
    this.problem = problem;
    Mesh mesh = problem.mesh();
    DisjointSets partition = new DisjointSets(mesh.nodeCount());
    for (int cell = 0, cells = mesh.cellCount(); cell < cells; cell++) {
      join(mesh, cell, partition);
    }
    bodyOfNode = partition.labels();
    count = partition.count();
    problem.fixed().forEach(value -> mark(value.patch(), fixed));
  }

  private static void join(Mesh mesh, int cell, DisjointSets partition) {
    for (int i = 1; i < mesh.size(cell); i++) {
      partition.join(mesh.node(cell, 0), mesh.node(cell, i), Integer.MAX_VALUE);
    }
  }

  private void mark(Patch patch, BitSet bodies) {
    Arrays.stream(patch.nodes()).forEach(node -> bodies.set(bodyOfNode[node]));
  }

  public int count() {
    return count;
  }

  /** A part with neither a fixed value nor convection, described for a message. */
  public Optional<String> floating() {
    BitSet held = (BitSet) fixed.clone();
    problem.films().forEach(film -> mark(film.coefficient().patch(), held));
    int body = held.nextClearBit(0);
    return body < count() ? Optional.of(describe(body)) : Optional.empty();
  }

  public int of(int node) {
    return bodyOfNode[node];
  }

  public boolean isFixed(int body) {
    return fixed.get(body);
  }

  public String describe(int body) {
    if (count() == 1) {
      return "the mesh";
    }
    int[][] node = {
      IntStream.range(0, bodyOfNode.length).filter(n -> bodyOfNode[n] == body).limit(1).toArray()
    };
    CellBlock vertex = new CellBlock(problem.mesh(), ReferenceElement.of(CellType.VERTEX), node);
    return "the separate part of the mesh at " + vertex.place(0);
  }
}
