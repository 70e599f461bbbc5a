package org.quantifield.openfoam.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quantifield.core.internal.Names;
import org.quantifield.formats.internal.io.FileCursor;
import org.quantifield.mesh.internal.FaceLists;

/** The files of one {@code polyMesh} folder: the whole mesh, or one processor's piece of it. */
final class PolyMesh {
  /** The names of all files that may be read. */
  static final List<String> FILES =
      List.of(
          "points",
          "faces",
          "owner",
          "neighbour",
          "boundary",
          "cellZones",
          "cellProcAddressing",
          "pointProcAddressing");

  /** A run of boundary faces, and the groups of patches that it is in. */
  record Patch(String name, String type, List<String> groups, int start, int size) {
    /**
     * Whether it bounds the domain. The sides of a plane case do not, nor do cuts between
     * processors.
     */
    boolean isBoundary() {
      return !type.equals("empty") && !type.equals("processor");
    }

    /** A cyclic patch that a cut crosses continues as procBoundary0to1throughNAME. */
    String group() {
      return type.equals("processorCyclic") ? name.replaceFirst(".*?through", "") : name;
    }
  }

  final double[] points;
  final int[][] faces;
  final int[] owner;
  final int cellCount;
  final List<Patch> patches = new ArrayList<>();
  final Map<String, int[]> zones = new LinkedHashMap<>();
  final Optional<int[]> cellAddresses;
  final Optional<int[]> pointAddresses;
  final FileCursor source;
  private final int[] neighbour;
  private final int[] starts;
  private final int[] facesOfCells;

  /** Reads the files, which are given by their names. */
  PolyMesh(Map<String, FoamInput> files) {
    source = files.get("faces").source;
    points = files.get("points").scalars(3);
    faces = files.get("faces").faces();
    owner = files.get("owner").labels();
    neighbour = files.get("neighbour").labels();
    if (owner.length != faces.length || neighbour.length > faces.length) {
      throw source.error(
          "there are %d faces, %d owners and %d neighbours"
              .formatted(faces.length, owner.length, neighbour.length));
    }
    for (int face = 0; face < faces.length; face++) {
      if (faces[face].length < 3
          || Arrays.stream(faces[face]).anyMatch(node -> node >= points.length / 3)) {
        throw source.error(
            "face " + face + " has fewer than three points, or one that does not exist");
      }
    }
    int last = IntStream.concat(Arrays.stream(owner), Arrays.stream(neighbour)).max().orElse(-1);
    if (last >= faces.length) {
      throw source.error(
          "a face belongs to cell " + last + ", but there are only " + faces.length + " faces");
    }
    cellCount = last + 1;
    starts = new int[cellCount + 1];
    IntStream.concat(Arrays.stream(owner), Arrays.stream(neighbour))
        .forEach(cell -> starts[cell]++);
    for (int cell = 1; cell <= cellCount; cell++) {
      starts[cell] += starts[cell - 1];
    }
    facesOfCells = new int[starts[cellCount]];
    for (int face = faces.length - 1; face >= 0; face--) {
      facesOfCells[--starts[owner[face]]] = face;
      if (face < neighbour.length) {
        facesOfCells[--starts[neighbour[face]]] = ~face;
      }
    }
    readPatches(files.get("boundary"));
    if (files.containsKey("cellZones")) {
      readZones(files.get("cellZones"));
    }
    cellAddresses = addresses(files, "cellProcAddressing", cellCount);
    pointAddresses = addresses(files, "pointProcAddressing", points.length / 3);
  }

  private void readPatches(FoamInput in) {
    FoamDictionary.readList(in)
        .forEach(
            (name, entries) -> {
              long start = in.source.integer(String.join(" ", entries.words("startFace")));
              long size = in.source.integer(String.join(" ", entries.words("nFaces")));
              if (start < neighbour.length || size < 0 || size > faces.length - start) {
                throw in.source.error(
                    "the patch " + Names.quote(name) + " lies outside the boundary faces");
              }
              patches.add(
                  new Patch(
                      name,
                      String.join(" ", entries.words("type")),
                      entries.words("inGroups"),
                      (int) start,
                      (int) size));
            });
    if (patches.stream().mapToLong(Patch::size).sum() != faces.length - neighbour.length) {
      throw in.source.error("the patches do not add up to the boundary");
    }
  }

  private void readZones(FoamInput in) {
    FoamDictionary.readList(in)
        .forEach(
            (name, entries) ->
                entries
                    .entry("cellLabels")
                    .flatMap(FoamDictionary.Entry::list)
                    .ifPresent(
                        cells -> {
                          if (!Arrays.stream(cells)
                              .allMatch(cell -> cell >= 0 && cell < cellCount)) {
                            throw in.source.error(
                                "the zone "
                                    + Names.quote(name)
                                    + " has a cell that does not exist");
                          }
                          zones.put(
                              name, Arrays.stream(cells).mapToInt(cell -> (int) cell).toArray());
                        }));
  }

  /** Addresses of another length are left from before the pieces were refined. */
  private static Optional<int[]> addresses(Map<String, FoamInput> files, String name, int count) {
    return files.containsKey(name)
        ? Optional.of(files.get(name).labels()).filter(list -> list.length == count)
        : Optional.empty();
  }

  /** The faces of a cell, anticlockwise as seen from outside, with their points renumbered. */
  int[][] facesOf(int cell, int[] numbers) {
    int[][] outward = new int[starts[cell + 1] - starts[cell]][];
    for (int k = 0; k < outward.length; k++) {
      int face = facesOfCells[starts[cell] + k];
      outward[k] = face >= 0 ? face(face, numbers) : FaceLists.reversed(face(~face, numbers));
    }
    return outward;
  }

  /** The renumbered points of a face. */
  int[] face(int face, int[] numbers) {
    int[] nodes = new int[faces[face].length];
    Arrays.setAll(nodes, i -> numbers[faces[face][i]]);
    return nodes;
  }
}
