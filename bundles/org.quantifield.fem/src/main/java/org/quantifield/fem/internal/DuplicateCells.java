package org.quantifield.fem.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.quantifield.mesh.Mesh;

/** Finds cells that have the same nodes as another cell, in any order. */
final class DuplicateCells {
  private DuplicateCells() {}

  /** How many of some cells repeat an earlier one of them. */
  static int count(Mesh mesh, int[] cells) {
    // Open addressing; a slot holds a cell's number plus one.
    int[] seen = new int[2 * cells.length + 1];
    int repeats = 0;
    for (int cell : cells) {
      long hash = hash(mesh, cell);
      int slot = (int) ((hash >>> 33) % seen.length);
      while (seen[slot] > 0 && !coincide(mesh, seen[slot] - 1, cell, hash)) {
        slot = (slot + 1) % seen.length;
      }
      repeats += seen[slot] > 0 ? 1 : 0;
      seen[slot] = cell + 1;
    }
    return repeats;
  }

  private static long hash(Mesh mesh, int cell) {
    long sum = 0;
    for (int i = 0; i < mesh.size(cell); i++) {
      long mixed = (mesh.node(cell, i) + 1) * 0x9e3779b97f4a7c15L;
      sum += (mixed ^ mixed >>> 29) * 0xbf58476d1ce4e5b9L;
    }
    return sum;
  }

  private static boolean coincide(Mesh mesh, int other, int cell, long hash) {
    return hash(mesh, other) == hash && Arrays.equals(sorted(mesh, other), sorted(mesh, cell));
  }

  private static int[] sorted(Mesh mesh, int cell) {
    return IntStream.range(0, mesh.size(cell)).map(i -> mesh.node(cell, i)).sorted().toArray();
  }
}
