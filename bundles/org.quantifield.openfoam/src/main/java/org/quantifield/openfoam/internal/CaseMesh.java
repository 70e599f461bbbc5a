package org.quantifield.openfoam.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.quantifield.formats.internal.io.FileCursor;
import org.quantifield.formats.internal.io.MeshBuilder;
import org.quantifield.mesh.Mesh;

/**
 * The mesh of a case: its cells, then the faces of its patches. The pieces of a decomposed case
 * take the numbers that they had before, or else follow each other and share the points on their
 * seams.
 */
final class CaseMesh {
  /** A patch of one piece, and the first of its faces among the mesh's cells. */
  record Boundary(PolyMesh.Patch patch, int firstCell, int[] owners) {}

  /** Where a piece's points, cells and patches lie in the whole mesh. */
  record Piece(int[] nodes, int[] cells, List<Boundary> boundaries) {}

  private final List<Piece> pieces = new ArrayList<>();
  private final Mesh mesh;

  CaseMesh(List<PolyMesh> parts) {
    FileCursor source = parts.get(0).source.fork();
    parts.forEach(part -> source.include(part.source));
    List<int[]> nodes = numberNodes(parts);
    List<int[]> cells = numberCells(parts);
    for (int k = 0; k < parts.size(); k++) {
      pieces.add(new Piece(nodes.get(k), cells.get(k), new ArrayList<>()));
    }
    MeshBuilder builder = new MeshBuilder(source);
    double[] coordinates =
        new double[3 * (nodes.stream().flatMapToInt(Arrays::stream).max().orElse(-1) + 1)];
    int[] pieceOf = new int[parts.stream().mapToInt(part -> part.cellCount).sum()];
    int[] localCell = new int[pieceOf.length];
    for (int k = 0; k < parts.size(); k++) {
      for (int node = 0; node < nodes.get(k).length; node++) {
        System.arraycopy(parts.get(k).points, 3 * node, coordinates, 3 * nodes.get(k)[node], 3);
      }
      for (int cell = 0; cell < cells.get(k).length; cell++) {
        pieceOf[cells.get(k)[cell]] = k;
        localCell[cells.get(k)[cell]] = cell;
      }
    }
    if (pieceOf.length == 0) {
      throw source.error("the mesh has no cells");
    }
    builder.addNodes(coordinates);
    for (int cell = 0; cell < pieceOf.length; cell++) {
      CellShapes.add(
          parts.get(pieceOf[cell]).facesOf(localCell[cell], nodes.get(pieceOf[cell])), builder);
    }
    for (int k = 0; k < parts.size(); k++) {
      addGroups(parts.get(k), pieces.get(k), builder);
    }
    mesh = builder.build();
  }

  private static void addGroups(PolyMesh part, Piece piece, MeshBuilder builder) {
    for (PolyMesh.Patch patch : part.patches) {
      if (patch.isBoundary() && patch.size() > 0) {
        int first = builder.cellCount();
        int end = patch.start() + patch.size();
        for (int face = patch.start(); face < end; face++) {
          builder.addPolygon(part.face(face, piece.nodes));
        }
        builder.addGroup(patch.group(), IntStream.range(first, builder.cellCount()));
        piece.boundaries.add(
            new Boundary(patch, first, Arrays.copyOfRange(part.owner, patch.start(), end)));
      }
    }
    part.zones.forEach(
        (name, cells) ->
            builder.addGroup(name, Arrays.stream(cells).map(cell -> piece.cells[cell])));
  }

  private static List<int[]> numberCells(List<PolyMesh> parts) {
    List<int[]> given = parts.stream().flatMap(part -> part.cellAddresses.stream()).toList();
    if (given.size() == parts.size()
        && distinctWithoutGap(given) == parts.stream().mapToInt(part -> part.cellCount).sum()) {
      return given;
    }
    List<int[]> numbers = new ArrayList<>();
    int next = 0;
    for (PolyMesh part : parts) {
      numbers.add(IntStream.range(next, next + part.cellCount).toArray());
      next += part.cellCount;
    }
    return numbers;
  }

  /** How many different numbers there are; -1 if they do not count from 0 without a gap. */
  private static int distinctWithoutGap(List<int[]> lists) {
    long total = lists.stream().mapToLong(list -> list.length).sum();
    BitSet used = new BitSet();
    lists.stream()
        .flatMapToInt(Arrays::stream)
        .forEach(number -> used.set((int) Math.min(number, total + 1)));
    return used.cardinality() == used.length() ? used.length() : -1;
  }

  private static List<int[]> numberNodes(List<PolyMesh> parts) {
    List<int[]> given = parts.stream().flatMap(part -> part.pointAddresses.stream()).toList();
    if (given.size() == parts.size() && distinctWithoutGap(given) > 0) {
      return given;
    }
    Map<List<Double>, Integer> seams = new HashMap<>();
    List<int[]> numbers = new ArrayList<>();
    int next = 0;
    for (PolyMesh part : parts) {
      BitSet onSeam = new BitSet();
      part.patches.stream()
          .filter(patch -> patch.type().equals("processor"))
          .flatMapToInt(patch -> IntStream.range(patch.start(), patch.start() + patch.size()))
          .flatMap(face -> Arrays.stream(part.faces[face]))
          .forEach(onSeam::set);
      int[] nodes = new int[part.points.length / 3];
      for (int node = 0; node < nodes.length; node++) {
        int fresh = next;
        nodes[node] =
            onSeam.get(node)
                ? seams.computeIfAbsent(
                    Arrays.stream(part.points, 3 * node, 3 * node + 3)
                        .map(x -> x + 0.0)
                        .boxed()
                        .toList(),
                    key -> fresh)
                : fresh;
        next += nodes[node] == fresh ? 1 : 0;
      }
      numbers.add(nodes);
    }
    return numbers;
  }

  Mesh mesh() {
    return mesh;
  }

  List<Piece> pieces() {
    return pieces;
  }
}
