package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantifield.core.internal.Names;
import org.quantifield.mesh.CellType;
import org.quantifield.mesh.Mesh;
import org.quantifield.mesh.internal.FaceLists;
import org.quantifield.mesh.internal.LagrangeBasis;
import org.quantifield.mesh.internal.Measures;

/** Compares a mesh and its groups with an entry of reference.json. */
final class ReferenceMeshes {
  private ReferenceMeshes() {}

  static int[] solids(Mesh mesh) {
    return IntStream.range(0, mesh.cellCount())
        .filter(cell -> mesh.type(cell).dimension() == mesh.dimension())
        .toArray();
  }

  static void checkMesh(Mesh mesh, JsonNode expected) {
    assertEquals(expected.get("nodes").asInt(), mesh.nodeCount(), "nodes");
    assertEquals(expected.get("dimension").asInt(), mesh.dimension(), "dimension");
    assertEquals(expected.get("cells").asInt(), solids(mesh).length, "cells");
    if (expected.has("measure")) {
      SolverFilesTest.assertClose(
          expected.get("measure").asDouble(),
          Arrays.stream(Measures.cellVolumes(corners(mesh))).sum(),
          0,
          "measure");
    }
    Map<String, Long> types =
        Arrays.stream(solids(mesh))
            .boxed()
            .collect(
                Collectors.groupingBy(cell -> Names.word(mesh.type(cell)), Collectors.counting()));
    if (expected.has("cellTypes") && !expected.get("cellTypes").toString().contains("lagrange")) {
      types.forEach(
          (type, count) ->
              assertEquals(expected.get("cellTypes").path(type).asLong(), count, type));
    }
    for (int k = 0; k < 6 && expected.has("bounds"); k++) {
      int axis = k % 3;
      DoubleSummaryStatistics span =
          IntStream.range(0, mesh.nodeCount())
              .mapToDouble(node -> mesh.coordinate(node, axis))
              .summaryStatistics();
      SolverFilesTest.assertClose(
          expected.get("bounds").get(k / 3).get(axis).asDouble(),
          k < 3 ? span.getMin() : span.getMax(),
          span.getMax() - span.getMin(),
          "bounds");
    }
    // A middle node that is out of order lies nearer to another edge than to its own.
    for (int cell : solids(mesh)) {
      int[][] parents =
          mesh.type(cell) == mesh.type(cell).linear()
              ? new int[0][]
              : LagrangeBasis.parents(mesh.type(cell));
      for (int i = 0; i < parents.length; i++) {
        int node = mesh.node(cell, i);
        assertSame(
            parents[i],
            Arrays.stream(parents)
                .min(
                    Comparator.comparingDouble(
                        between ->
                            IntStream.range(0, 3)
                                .mapToDouble(
                                    axis ->
                                        Math.pow(
                                            mesh.coordinate(node, axis)
                                                - Arrays.stream(between)
                                                    .mapToDouble(
                                                        corner ->
                                                            mesh.coordinate(
                                                                mesh.node(cell, corner), axis))
                                                    .average()
                                                    .orElseThrow(),
                                            2))
                                .sum()))
                .orElseThrow(),
            "order");
      }
    }
  }

  /** The same cells without their middle nodes. */
  private static Mesh corners(Mesh mesh) {
    int[] cells = solids(mesh);
    CellType[] types =
        Arrays.stream(cells).mapToObj(cell -> mesh.type(cell).linear()).toArray(CellType[]::new);
    int[] starts = new int[cells.length + 1];
    Arrays.setAll(
        starts,
        k ->
            k == 0
                ? 0
                : starts[k - 1]
                    + (types[k - 1].nodes() > 0 ? types[k - 1].nodes() : mesh.size(cells[k - 1])));
    return new Mesh(
        IntStream.range(0, 3 * mesh.nodeCount())
            .mapToDouble(i -> mesh.coordinate(i / 3, i % 3))
            .toArray(),
        types,
        starts,
        IntStream.range(0, cells.length)
            .flatMap(
                k -> IntStream.range(0, starts[k + 1] - starts[k]).map(i -> mesh.node(cells[k], i)))
            .toArray(),
        Map.of(),
        Arrays.stream(cells)
            .mapToObj(cell -> FaceLists.of(mesh.faces(cell)))
            .toArray(int[][]::new));
  }

  private static int[] group(Mesh mesh, String name) {
    return mesh.group(
        Names.find(name, mesh.groups())
            .orElseThrow(() -> new AssertionError(name + " is not in " + mesh.groups())));
  }

  private static long nodes(Mesh mesh, String group) {
    return Arrays.stream(group(mesh, group))
        .flatMap(cell -> IntStream.range(0, mesh.size(cell)).map(i -> mesh.node(cell, i)))
        .distinct()
        .count();
  }

  private static String label(JsonNode set, String stem) {
    return set.get("name").asText().isEmpty() ? stem + set.get("id") : set.get("name").asText();
  }

  static void checkGroups(Mesh mesh, JsonNode expected) {
    for (String key : List.of("groups", "elementSets")) {
      expected
          .path(key)
          .properties()
          .forEach(
              set ->
                  assertEquals(
                      set.getValue().asInt(), group(mesh, set.getKey()).length, set.getKey()));
    }
    expected
        .path("surfaces")
        .properties()
        .forEach(
            set ->
                assertEquals(
                    set.getValue().get("faces").asInt(), group(mesh, set.getKey()).length));
    expected
        .path("tags")
        .properties()
        .forEach(
            set ->
                assertEquals(
                    set.getValue().get("facets").asInt(),
                    group(mesh, set.getKey() + "_" + set.getValue().get("values").get(0)).length));
    expected
        .path("nodeSets")
        .properties()
        .forEach(
            set -> assertEquals(set.getValue().asInt(), nodes(mesh, set.getKey()), set.getKey()));
    expected
        .path("sideSets")
        .forEach(
            set ->
                assertEquals(
                    set.get("entries").asInt(),
                    group(mesh, label(set, "surface_")).length,
                    set.toString()));
    if (expected.path("blocks").isArray()) {
      expected
          .get("blocks")
          .forEach(
              set ->
                  assertEquals(set.get("cells").asInt(), group(mesh, label(set, "block_")).length));
      expected
          .path("nodeSets")
          .forEach(
              set ->
                  assertEquals(
                      set.get("entries").asInt(),
                      mesh.groups().contains(label(set, "nodelist_"))
                          ? nodes(mesh, label(set, "nodelist_"))
                          : 0,
                      set.toString()));
    }
    expected
        .path("blocks")
        .properties()
        .forEach(
            block -> {
              String name = block.getKey().replaceFirst(".*/", "");
              // OpenFOAM's cells are no group, and the empty sides of a plane case are no boundary.
              if (!name.equals("sides")
                  && (!name.equals("internalMesh") || mesh.groups().contains(name))) {
                assertEquals(block.getValue().get("cells").asInt(), group(mesh, name).length, name);
                assertEquals(block.getValue().get("nodes").asInt(), nodes(mesh, name), name);
              }
            });
  }

  /** A mesh of one wedge, as a polyhedron. */
  static Mesh asPolyhedron(Mesh wedge) {
    int[][] faces =
        Stream.of("012", "345", "0143", "1254", "2035")
            .map(face -> face.chars().map(digit -> wedge.node(0, digit - '0')).toArray())
            .toArray(int[][]::new);
    return new Mesh(
        IntStream.range(0, 3 * wedge.nodeCount())
            .mapToDouble(i -> wedge.coordinate(i / 3, i % 3))
            .toArray(),
        new CellType[] {CellType.POLYHEDRON},
        new int[] {0, 6},
        FaceLists.nodes(faces),
        Map.of(),
        new int[][] {FaceLists.of(faces)});
  }
}
