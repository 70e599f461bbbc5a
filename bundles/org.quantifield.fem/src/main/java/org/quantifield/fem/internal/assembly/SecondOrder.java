package org.quantifield.fem.internal.assembly;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.quantifield.fem.internal.algebra.RowBuilder;
import org.quantifield.fem.internal.algebra.SparseMatrix;
import org.quantifield.fem.internal.element.Batch;
import org.quantifield.fem.internal.element.CellBlock;
import org.quantifield.fem.internal.multigrid.Multigrid;
import org.quantifield.fem.internal.problem.DisjointSets;
import org.quantifield.mesh.CellType;
import org.quantifield.mesh.Mesh;

/**
 * The finest multigrid level of a second-order mesh, whose many positive couplings mislead
 * algebraic coarsening. The next level is the first-order mesh of the same cells. In flat cells
 * that level misses some errors, so stacks of close nodes are smoothed together.
 */
final class SecondOrder {
  /** Nodes of a cell are close within this share of its diameter. */
  private static final double CLOSE = 0.17;

  /** The Jacobian of a sliver over its diameter cubed; a regular tetrahedron has 0.71. */
  private static final double SLIVER = 0.05;

  // The most unknowns that are smoothed together; each cluster needs a dense inverse.
  private static final int MAX_CLUSTER = 64;

  private final List<CellBlock> blocks;
  private final Mesh mesh;
  private final int[] nodeOfUnknown;
  private final int[] unknownOfNode;

  private SecondOrder(List<CellBlock> blocks, int[] nodeOfUnknown) {
    this.blocks = blocks;
    this.nodeOfUnknown = nodeOfUnknown;
    mesh = blocks.get(0).mesh();
    unknownOfNode = new int[mesh.nodeCount()];
    Arrays.fill(unknownOfNode, -1);
    for (int i = 0; i < nodeOfUnknown.length; i++) {
      unknownOfNode[nodeOfUnknown[i]] = i;
    }
  }

  /** The level, if the mesh is of second order. */
  static Optional<Multigrid.Geometry> level(List<CellBlock> blocks, int[] nodeOfUnknown) {
    CellType type = blocks.get(0).element().type();
    if (type == type.linear()) {
      return Optional.empty();
    }
    SecondOrder mesh = new SecondOrder(blocks, nodeOfUnknown);
    return Optional.of(new Multigrid.Geometry(mesh.prolongation(), mesh.clusters()));
  }

  private SparseMatrix prolongation() {
    int[][] parents = new int[mesh.nodeCount()][];
    BitSet seen = new BitSet();
    for (CellBlock block : blocks) {
      int[][] nodes = block.nodes();
      for (int c = 0; c < block.size(); c++) {
        int cell = c;
        for (int i = 0; i < nodes.length; i++) {
          if (!seen.get(nodes[i][c])) {
            seen.set(nodes[i][c]);
            parents[nodes[i][c]] =
                Arrays.stream(block.element().parents()[i]).map(p -> nodes[p][cell]).toArray();
          }
        }
      }
    }
    int[] column = new int[mesh.nodeCount()];
    Arrays.fill(column, -1);
    int columns = 0;
    for (int node : nodeOfUnknown) {
      column[node] = parents[node].length == 1 ? columns++ : -1;
    }
    RowBuilder rows = new RowBuilder(nodeOfUnknown.length, columns, 2 * nodeOfUnknown.length);
    for (int node : nodeOfUnknown) {
      for (int parent : parents[node]) {
        if (column[parent] >= 0) {
          rows.append(column[parent], 1.0 / parents[node].length);
        }
      }
      rows.endRow();
    }
    return rows.build();
  }

  private int[][] clusters() {
    DisjointSets clusters = new DisjointSets(nodeOfUnknown.length);

    for (CellBlock block : blocks) {
      for (int cell = 0; cell < block.size(); cell++) {
        join(block, cell, CLOSE * diameter(block, cell), clusters);
      }
    }
    // Stacks come first: in a thin layer every tetrahedron looks like a sliver.
    for (CellBlock block : blocks) {
      if (block.element().type() == CellType.TETRAHEDRON10) {
        joinSlivers(block, clusters);
      }
    }
    return clusters.sets();
  }

  /** A nearly flat tetrahedron ties all its nodes together, however far apart they are. */
  private void joinSlivers(CellBlock block, DisjointSets clusters) {
    for (Batch batch = new Batch(block); batch.next(); ) {
      double[] measure = batch.measure(0);
      for (int c = 0; c < batch.count(); c++) {
        if (measure[c] < SLIVER * Math.pow(diameter(block, batch.first() + c), 3)) {
          join(block, batch.first() + c, Double.POSITIVE_INFINITY, clusters);
        }
      }
    }
  }

  private void join(CellBlock block, int cell, double reach, DisjointSets clusters) {
    int[][] nodes = block.nodes();
    for (int i = 0; i < nodes.length; i++) {
      for (int j = 0; j < i; j++) {
        int a = unknownOfNode[nodes[i][cell]];
        int b = unknownOfNode[nodes[j][cell]];
        if (a >= 0 && b >= 0 && distance(nodes[i][cell], nodes[j][cell]) < reach) {
          clusters.join(a, b, MAX_CLUSTER);
        }
      }
    }
  }

  private double diameter(CellBlock block, int cell) {
    double diameter = 0;
    for (int i = 0; i < block.element().type().corners(); i++) {
      for (int j = 0; j < i; j++) {
        diameter = Math.max(diameter, distance(block.nodes()[i][cell], block.nodes()[j][cell]));
      }
    }
    return diameter;
  }

  private double distance(int a, int b) {
    double squared = 0;
    for (int axis = 0; axis < 3; axis++) {
      double difference = mesh.coordinate(a, axis) - mesh.coordinate(b, axis);
      squared += difference * difference;
    }
    return Math.sqrt(squared);
  }
}
