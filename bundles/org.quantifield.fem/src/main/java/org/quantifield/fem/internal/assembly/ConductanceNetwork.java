package org.quantifield.fem.internal.assembly;

import java.util.Arrays;
import org.quantifield.fem.internal.algebra.ArrayMath;
import org.quantifield.fem.internal.algebra.Workspace;
import org.quantifield.fem.internal.element.Batch;
import org.quantifield.fem.internal.element.CellBlock;
import org.quantifield.fem.internal.element.Patch;
import org.quantifield.fem.internal.element.ReferenceElement;
import org.quantifield.fem.internal.element.Simplices;

/**
 * A block of conductivity 1 as links between pairs of nodes, some of negative conductance. It is
 * integrated once, and then serves every sample in which the conductivity is the same all over the
 * block. Immutable.
 */
final class ConductanceNetwork {
  private final CellBlock block;
  private final int[] diagonalSlots;

  /** For each link, its two nodes and the two slots that couple them. */
  private final int[] ends;

  private final double[] conductances;

  ConductanceNetwork(Patch patch, CellBlock block, Sparsity sparsity) {
    this.block = block;
    diagonalSlots = sparsity.diagonalSlots();
    Links links = new Links(block, sparsity);
    ends = new int[Math.multiplyExact(4, links.count)];
    conductances = new double[links.count];
    if (Simplices.fits(block)) {
      CellConductances cells = patch.simplices(block)::conductance;
      for (int cell = 0; cell < block.size(); cell++) {
        addCell(cell, links, cells);
      }
    } else {
      integrate(links);
    }
  }

  /** Minus the entries of the cells' matrices, for j below i. */
  private interface CellConductances {
    double of(int cell, int i, int j);
  }

  private void integrate(Links links) {
    ReferenceElement element = block.element();
    double[][][] gradients = new double[element.nodes()][element.type().dimension()][Batch.SIZE];
    double[] weights = new double[Batch.SIZE];
    Batch batch = new Batch(block);
    CellStiffness stiffness = new CellStiffness(batch);
    CellConductances cells = (cell, i, j) -> -stiffness.entry(i, j)[cell - batch.first()];
    while (batch.next()) {
      for (int q = 0; q < element.points(); q++) {
        batch.gradients(q, gradients);
        ArrayMath.setScaled(weights, element.weights()[q], batch.measure(q), batch.count());
        stiffness.add(weights, gradients);
      }
      for (int c = 0; c < batch.count(); c++) {
        addCell(batch.first() + c, links, cells);
      }
      stiffness.clear();
    }
  }

  /**
   * Numbers the links. Links to fixed nodes have no matrix slot to identify them by, so cells do
   * not share them.
   */
  private static final class Links {
    private final int[] slots;
    private final int nodes;
    private final int[] linkOfSlot;
    private int count;
    private int nextUnshared;

    Links(CellBlock block, Sparsity sparsity) {
      slots = sparsity.slots(block);
      nodes = block.element().nodes();
      linkOfSlot = new int[sparsity.size()];
      Arrays.fill(linkOfSlot, -1);
      for (int cell = 0; cell < block.size(); cell++) {
        number(cell);
      }
      count += nextUnshared;
    }

    private void number(int cell) {
      for (int i = 0; i < nodes; i++) {
        for (int j = 0; j < i; j++) {
          int slot = Math.min(slot(cell, i, j), slot(cell, j, i));
          if (slot == Sparsity.DISCARD) {
            nextUnshared++;
          } else if (linkOfSlot[slot] < 0) {
            linkOfSlot[slot] = count++;
          }
        }
      }
    }

    int slot(int cell, int i, int j) {
      return slots[(cell * nodes + i) * nodes + j];
    }

    /** The link between two nodes of a cell, for which it may be asked once. */
    int take(int cell, int i, int j) {
      int slot = Math.min(slot(cell, i, j), slot(cell, j, i));
      return slot == Sparsity.DISCARD ? count - nextUnshared-- : linkOfSlot[slot];
    }
  }

  private void addCell(int cell, Links links, CellConductances cells) {
    int[][] nodes = block.nodes();
    for (int i = 0; i < nodes.length; i++) {
      for (int j = 0; j < i; j++) {
        int link = links.take(cell, i, j);
        ends[4 * link] = nodes[i][cell];
        ends[4 * link + 1] = nodes[j][cell];
        ends[4 * link + 2] = links.slot(cell, i, j);
        ends[4 * link + 3] = links.slot(cell, j, i);
        conductances[link] += cells.of(cell, i, j);
      }
    }
  }

  /** The conduction in the block at a conductivity. */
  Term conduction(double conductivity, Workspace workspace) {
    double[] coefficients = workspace.take(block.size());
    Arrays.fill(coefficients, conductivity);
    return new Term() {
      @Override
      public void add(double[] u, Linearisation linearisation, double[] residual, double[] matrix) {
        addFlows(Math.abs(conductivity), u, residual);
        if (linearisation != Linearisation.NONE) {
          addCouplings(Math.abs(conductivity), matrix);
        }
      }

      @Override
      public double[] coefficients() {
        return coefficients;
      }
    };
  }

  private void addFlows(double k, double[] u, double[] residual) {
    for (int link = 0; link < conductances.length; link++) {
      int from = ends[4 * link];
      int to = ends[4 * link + 1];
      double flow = k * conductances[link] * (u[from] - u[to]);
      residual[from] += flow;
      residual[to] -= flow;
    }
  }

  private void addCouplings(double k, double[] matrix) {
    for (int link = 0; link < conductances.length; link++) {
      double conductance = k * conductances[link];
      matrix[diagonalSlots[ends[4 * link]]] += conductance;
      matrix[diagonalSlots[ends[4 * link + 1]]] += conductance;
      matrix[ends[4 * link + 2]] -= conductance;
      matrix[ends[4 * link + 3]] -= conductance;
    }
  }
}
