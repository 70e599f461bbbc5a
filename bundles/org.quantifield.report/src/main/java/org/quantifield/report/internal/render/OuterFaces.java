package org.quantifield.report.internal.render;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.quantifield.mesh.Mesh;

/**
 * Finds the faces that belong to only one solid cell. A face is identified by its three lowest node
 * numbers, and filed under the lowest. If the XOR of the hashes of a node's faces is zero, they all
 * come in pairs (except with probability 2^-64), so only the few other nodes need a list of their
 * faces.
 */
final class OuterFaces {
  /** Takes a face by its least corner, and the next two in one number. */
  private interface Visitor {
    void visit(int cell, Face face, int least, long others);
  }

  private OuterFaces() {}

  /** As if the mesh lacked the hidden cells. */
  static void add(Mesh mesh, BitSet hidden, Triangles out) {
    long[] unpaired = new long[mesh.nodeCount()];
    Visitor toggle = (cell, face, least, others) -> unpaired[least] ^= hash(others);
    for (int cell = hidden.nextClearBit(0);
        cell < mesh.cellCount();
        cell = hidden.nextClearBit(cell + 1)) {
      visit(mesh, cell, toggle);
    }
    int[] cells =
        IntStream.range(0, mesh.cellCount())
            .filter(cell -> !hidden.get(cell) && touches(mesh, cell, unpaired))
            .toArray();
    int[] starts = new int[mesh.nodeCount() + 1];
    visit(mesh, cells, unpaired, (cell, face, least, others) -> starts[least]++);
    for (int node = 1; node < starts.length; node++) {
      starts[node] += starts[node - 1];
    }
    long[] keys = new long[starts[mesh.nodeCount()]];
    visit(mesh, cells, unpaired, (cell, face, least, others) -> keys[--starts[least]] = others);
    visit(
        mesh,
        cells,
        unpaired,
        (cell, face, least, others) -> {
          int owners = 0;
          for (int i = starts[least]; i < starts[least + 1]; i++) {
            owners += keys[i] == others ? 1 : 0;
          }
          if (owners == 1) {
            face.triangulate(mesh, cell, out);
          }
        });
  }

  /** The finaliser of SplitMix64 (Steele, Lea and Flood, 2014). */
  private static long hash(long key) {
    long mixed = (key ^ key >>> 30) * 0xbf58476d1ce4e5b9L;
    mixed = (mixed ^ mixed >>> 27) * 0x94d049bb133111ebL;
    return mixed ^ mixed >>> 31;
  }

  /** Visits those faces of some cells that are filed under a node with unpaired ones. */
  private static void visit(Mesh mesh, int[] cells, long[] unpaired, Visitor visitor) {
    Visitor filter =
        (cell, face, least, others) -> {
          if (unpaired[least] != 0) {
            visitor.visit(cell, face, least, others);
          }
        };
    for (int cell : cells) {
      visit(mesh, cell, filter);
    }
  }

  /** Passes over cells that are no solids, and faces that have collapsed to a line. */
  private static void visit(Mesh mesh, int cell, Visitor visitor) {
    for (Face face : mesh.type(cell).dimension() == 3 ? Face.of(mesh, cell) : List.<Face>of()) {
      int first = Integer.MAX_VALUE;
      int second = first;
      int third = first;
      for (int corner : face.corners()) {
        int node = mesh.node(cell, corner);
        if (node != first && node != second) {
          third = Math.min(third, Math.max(second, node));
          second = Math.min(second, Math.max(first, node));
          first = Math.min(first, node);
        }
      }
      if (third < Integer.MAX_VALUE) {
        visitor.visit(cell, face, first, (long) second << Integer.SIZE | third);
      }
    }
  }

  private static boolean touches(Mesh mesh, int cell, long[] unpaired) {
    for (int i = 0; i < mesh.size(cell); i++) {
      if (unpaired[mesh.node(cell, i)] != 0) {
        return true;
      }
    }
    return false;
  }
}
