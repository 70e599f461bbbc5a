package org.quantifield.fem.internal.assembly;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.quantifield.fem.internal.algebra.ArrayMath;
import org.quantifield.fem.internal.algebra.SparseMatrix;
import org.quantifield.fem.internal.algebra.Workspace;
import org.quantifield.fem.internal.element.CellBlock;
import org.quantifield.fem.internal.problem.Problem;

/**
 * The unknowns and the sparsity that all samples share. Unknowns are numbered as the cells reach
 * them, which keeps neighbours close in memory however the mesh was numbered.
 */
public final class Sparsity {
  private static final int FIXED = -1;
  private static final int UNSEEN = -2;

  /** The slot that takes the entries of fixed rows and columns, so that assembly needs no test. */
  static final int DISCARD = 0;

  private final Map<CellBlock, int[]> slots = new IdentityHashMap<>();
  private final int[] fixedNodes;
  private final int[] nodes;
  private final int[] diagonalSlots;
  private final int[] start;
  private int[] index;

  /** The cells at each node, as places in the blocks' cells laid end to end. */
  private record Incidence(int[] start, int[] cells, int[] blockOfCell, int[] firstOfBlock) {
    static Incidence of(List<CellBlock> blocks, int nodeCount) {
      int[] first = new int[blocks.size() + 1];
      int[] start = new int[nodeCount + 1];
      for (int b = 0; b < blocks.size(); b++) {
        first[b + 1] = first[b] + blocks.get(b).size();
        for (int[] position : blocks.get(b).nodes()) {
          ArrayMath.count(start, position, 0, position.length);
        }
      }
      ArrayMath.accumulate(start);
      int[] cells = new int[start[nodeCount]];
      int[] blockOfCell = new int[first[blocks.size()]];
      for (int b = 0; b < blocks.size(); b++) {
        Arrays.fill(blockOfCell, first[b], first[b + 1], b);
        for (int[] position : blocks.get(b).nodes()) {
          enter(position, first[b], start, cells);
        }
      }
      return new Incidence(start, cells, blockOfCell, first);
    }

    private static void enter(int[] position, int first, int[] ends, int[] cells) {
      for (int c = 0; c < position.length; c++) {
        cells[--ends[position[c]]] = first + c;
      }
    }
  }

  Sparsity(Problem problem) {
    int[] unknown = new int[problem.mesh().nodeCount()];
    Arrays.fill(unknown, UNSEEN);
    fixedNodes =
        problem.fixed().stream()
            .flatMapToInt(value -> Arrays.stream(value.patch().nodes()))
            .sorted()
            .distinct()
            .toArray();
    for (int node : fixedNodes) {
      unknown[node] = FIXED;
    }
    nodes = new int[unknown.length - fixedNodes.length];
    diagonalSlots = new int[unknown.length];
    start = new int[nodes.length + 1];
    start[0] = DISCARD + 1;
    index = new int[8 * nodes.length + 1];
    new Layout(problem.coupledBlocks(), unknown).run();
    index = Arrays.copyOf(index, start[nodes.length]);
  }

  /** Numbers the unknowns, and lays out their rows. */
  private final class Layout {
    private final CellBlock[] blocks;
    private final int[][] slotsOfBlock;
    private final Incidence incidence;
    private final int[] unknown;
    private final int[] slotOfColumn = new int[nodes.length];
    private int numbered;
    private int size = start[0];

    Layout(List<CellBlock> blocks, int[] unknown) {
      this.blocks = blocks.toArray(new CellBlock[0]);
      this.unknown = unknown;
      incidence = Incidence.of(blocks, unknown.length);
      slotsOfBlock = new int[blocks.size()][];
      for (int b = 0; b < slotsOfBlock.length; b++) {
        int n = this.blocks[b].element().nodes();
        slotsOfBlock[b] = new int[Math.multiplyExact(n * n, this.blocks[b].size())];
        slots.put(this.blocks[b], slotsOfBlock[b]);
      }
    }

    void run() {
      for (CellBlock block : blocks) {
        for (int cell = 0, cells = block.size(); cell < cells; cell++) {
          number(block.nodes(), cell);
        }
      }
      for (int row = 0; row < nodes.length; row++) {
        addRow(row);
      }
    }

    private void number(int[][] cells, int cell) {
      for (int[] position : cells) {
        if (unknown[position[cell]] == UNSEEN) {
          nodes[numbered] = position[cell];
          unknown[position[cell]] = numbered++;
        }
      }
    }

    private void addRow(int row) {
      for (int k = incidence.start[nodes[row]]; k < incidence.start[nodes[row] + 1]; k++) {
        int b = incidence.blockOfCell[incidence.cells[k]];
        couple(
            row,
            blocks[b].nodes(),
            incidence.cells[k] - incidence.firstOfBlock[b],
            slotsOfBlock[b]);
      }
      diagonalSlots[nodes[row]] = slotOfColumn[row];
      start[row + 1] = size;
    }

    /** A collapsed cell may hold the row's node at several positions. */
    private void couple(int row, int[][] cells, int cell, int[] target) {
      int n = cells.length;
      for (int i = 0; i < n; i++) {
        for (int j = 0; j < n && cells[i][cell] == nodes[row]; j++) {
          int column = unknown[cells[j][cell]];
          target[(cell * n + i) * n + j] = column == FIXED ? DISCARD : slot(row, column);
        }
      }
    }

    private int slot(int row, int column) {
      if (slotOfColumn[column] < start[row]) {
        if (size == index.length) {
          index = Arrays.copyOf(index, 2 * size);
        }
        index[size] = column;
        slotOfColumn[column] = size++;
      }
      return slotOfColumn[column];
    }
  }

  /** The nodes at which u is fixed, in rising order. The array is shared. */
  public int[] fixedNodes() {
    return fixedNodes;
  }

  /** The node of each unknown. The array is shared. */
  public int[] nodes() {
    return nodes;
  }

  /** Where entry (i, j) of each cell's matrix goes, at (cell n + i) n + j. The array is shared. */
  int[] slots(CellBlock block) {
    return slots.get(block);
  }

  /** Where the diagonal entry of each node goes. The array is shared. */
  int[] diagonalSlots() {
    return diagonalSlots;
  }

  /** The number of matrix entries. */
  public int size() {
    return index.length;
  }

  /** A matrix whose values are yet to be set. */
  SparseMatrix newMatrix(Workspace workspace) {
    return new SparseMatrix(nodes.length, start, index, workspace.take(index.length));
  }
}
