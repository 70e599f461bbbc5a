package org.quantifield.fem.internal.element;

import java.util.Arrays;
import org.quantifield.mesh.Mesh;
import org.quantifield.mesh.internal.Bounds;

/**
 * Sorts cells along Morton's space-filling curve. Mesh generators leave them in almost random
 * order, in which nearly every access to a node or a matrix row misses the cache.
 */
final class MortonOrder {
  /** The bits of a key, which shares a {@code long} with the number of its cell. */
  private static final int BITS = 32;

  private MortonOrder() {}

  /** The same cells, by the place of their first node within the bounds. */
  static CellBlock sort(CellBlock block, Bounds bounds) {
    int[] axes = halvings(bounds);
    long[] keys = new long[block.size()];
    long[] digits = new long[3];
    for (int c = 0; c < keys.length; c++) {
      keys[c] = key(block.mesh(), block.nodes()[0][c], bounds, axes, digits) << 31 | c;
    }
    Arrays.sort(keys);
    int[][] nodes = new int[block.nodes().length][keys.length];
    for (int i = 0; i < nodes.length; i++) {
      for (int c = 0; c < keys.length; c++) {
        nodes[i][c] = block.nodes()[i][(int) keys[c] & Integer.MAX_VALUE];
      }
    }
    return new CellBlock(block.mesh(), block.element(), nodes);
  }

  /** The axis that each bit halves: always the longest, so flat and slender parts waste none. */
  private static int[] halvings(Bounds bounds) {
    double[] sides = new double[3];
    Arrays.setAll(sides, axis -> bounds.max()[axis] - bounds.min()[axis]);
    int[] axes = new int[BITS];
    for (int bit = 0; bit < BITS; bit++) {
      for (int axis = 1; axis < 3; axis++) {
        axes[bit] = sides[axis] > sides[axes[bit]] ? axis : axes[bit];
      }
      sides[axes[bit]] /= 2;
    }
    return axes;
  }

  private static long key(Mesh mesh, int node, Bounds bounds, int[] axes, long[] digits) {
    for (int axis = 0; axis < 3; axis++) {
      double side = bounds.max()[axis] - bounds.min()[axis];
      double share = (mesh.coordinate(node, axis) - bounds.min()[axis]) / side;
      digits[axis] = (long) (share * Long.MAX_VALUE);
    }
    long key = 0;
    for (int axis : axes) {
      digits[axis] <<= 1;
      key = key << 1 | digits[axis] >>> 63;
    }
    return key;
  }
}
