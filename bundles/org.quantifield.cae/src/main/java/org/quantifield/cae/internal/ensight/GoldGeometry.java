package org.quantifield.cae.internal.ensight;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.quantifield.core.internal.Names;
import org.quantifield.formats.internal.io.Blocks;
import org.quantifield.formats.internal.io.FileCursor;
import org.quantifield.formats.internal.io.MeshBuilder;
import org.quantifield.formats.internal.io.StructuredGrid;
import org.quantifield.mesh.CellType;
import org.quantifield.mesh.Mesh;

/** The parts of a geometry file, joined into one mesh in which each is a group. */
final class GoldGeometry {
  private static final Map<String, CellType> TYPES =
      Map.ofEntries(
          Map.entry("point", CellType.VERTEX),
          Map.entry("bar2", CellType.LINE),
          Map.entry("bar3", CellType.LINE3),
          Map.entry("tria3", CellType.TRIANGLE),
          Map.entry("tria6", CellType.TRIANGLE6),
          Map.entry("quad4", CellType.QUADRILATERAL),
          Map.entry("quad8", CellType.QUADRILATERAL8),
          Map.entry("tetra4", CellType.TETRAHEDRON),
          Map.entry("tetra10", CellType.TETRAHEDRON10),
          Map.entry("pyramid5", CellType.PYRAMID),
          Map.entry("pyramid13", CellType.PYRAMID13),
          Map.entry("penta6", CellType.WEDGE),
          Map.entry("penta15", CellType.WEDGE15),
          Map.entry("hexa8", CellType.HEXAHEDRON),
          Map.entry("hexa20", CellType.HEXAHEDRON20),
          Map.entry("nsided", CellType.POLYGON),
          Map.entry("nfaced", CellType.POLYHEDRON));

  /** The cells of one type in a part. Ghost cells are left out, and start at -1. */
  record Section(String type, int start, int size) {}

  /** A part, and its place among the blocks. */
  record Part(int index, Mesh mesh, List<Section> sections) {}

  final Map<Integer, Part> parts = new LinkedHashMap<>();
  final Blocks blocks;
  final GoldInput in;
  private final FileCursor source;
  private final boolean hasNodeIds;
  private final boolean hasElementIds;

  GoldGeometry(CaseFile.Slot slot) {
    in = GoldInput.ofGeometry(slot.file());
    source = in.source;
    in.seekStep(slot.step());
    in.line();
    in.line();
    hasNodeIds = listsIds("node id");
    hasElementIds = listsIds("element id");
    List<List<String>> names = new ArrayList<>();
    String keyword = in.keyword();
    if (keyword.startsWith("extents")) {
      in.skipExtents();
      keyword = in.keyword();
    }
    while (!keyword.isEmpty()) {
      if (!keyword.startsWith("part")) {
        throw source.error(
            "expected a part or a type of element but found " + Names.quote(keyword));
      }
      int number = in.partNumber();
      String name = in.line();
      names.add(List.of(name.isEmpty() ? String.valueOf(number) : name));
      if (parts.containsKey(number)) {
        throw source.error("there are two parts with the number " + number);
      }
      keyword = readPart(number);
    }
    if (parts.values().stream().allMatch(part -> part.mesh.cellCount() == 0)) {
      throw source.error(
          "the geometry has no elements",
          "Export the whole geometry at each step, not only its coordinates.");
    }
    blocks = new Blocks(source.fork(), parts.values().stream().map(Part::mesh).toList(), names);
  }

  private boolean listsIds(String what) {
    String line = in.keyword();
    if (!line.startsWith(what)) {
      throw source.error("expected " + what + " but found " + Names.quote(line));
    }
    return line.contains("given") || line.contains("ignore");
  }

  /** Returns the keyword after the part. */
  private String readPart(int number) {
    MeshBuilder mesh = new MeshBuilder(source);
    List<Section> sections = new ArrayList<>();
    String keyword = in.keyword();
    if (keyword.startsWith("block")) {
      readBlock(keyword, mesh);
      sections.add(new Section("block", 0, mesh.cellCount()));
      for (keyword = in.keyword();
          keyword.matches("ghost_flags|(node|element)_ids");
          keyword = in.keyword()) {
        in.integers(keyword.startsWith("node") ? mesh.nodeCount() : mesh.cellCount());
      }
    } else if (keyword.startsWith("coordinates")) {
      int count = in.count("nodes");
      if (hasNodeIds) {
        in.integers(count);
      }
      mesh.addNodes(points(count));
      for (keyword = in.keyword();
          TYPES.containsKey(keyword.replaceFirst("^g_", ""));
          keyword = in.keyword()) {
        sections.add(readSection(keyword, mesh));
      }
    }
    parts.put(number, new Part(parts.size(), mesh.build(), sections));
    return keyword;
  }

  private double[] points(int count) {
    double[][] axes = {in.reals(count), in.reals(count), in.reals(count)};
    return IntStream.range(0, 3 * count).mapToDouble(i -> axes[i % 3][i / 3]).toArray();
  }

  private void readBlock(String keyword, MeshBuilder mesh) {
    double[] sizes = Arrays.stream(in.integers(3)).asDoubleStream().toArray();
    if (keyword.contains("range")) {
      int[] range = in.integers(6);
      Arrays.setAll(sizes, axis -> range[2 * axis + 1] + 1.0 - range[2 * axis]);
    }
    StructuredGrid grid = new StructuredGrid(sizes, source);
    double[][] axes = new double[3][];
    if (keyword.contains("uniform")) {
      double[] origin = in.reals(3);
      double[] spacing = in.reals(3);
      Arrays.setAll(axes, axis -> grid.axis(axis, origin[axis], spacing[axis]));
    } else if (keyword.contains("rectilinear")) {
      Arrays.setAll(axes, axis -> in.reals(grid.size(axis)));
    }
    mesh.addNodes(
        keyword.matches(".*(uniform|rectilinear).*")
            ? grid.points(axes)
            : points(grid.nodeCount()));
    if (keyword.contains("iblanked")) {
      in.integers(grid.nodeCount());
    }
    grid.addCells(mesh, 0);
  }

  private Section readSection(String keyword, MeshBuilder mesh) {
    CellType type = TYPES.getOrDefault(keyword.replaceFirst("^g_", ""), CellType.VERTEX);
    int count = in.count("elements");
    if (hasElementIds) {
      in.integers(count);
    }
    int[] faceCounts = type == CellType.POLYHEDRON ? counts(count) : new int[0];
    int[] sizes =
        type.nodes() > 0
            ? IntStream.range(0, count).map(cell -> type.nodes()).toArray()
            : counts(type == CellType.POLYHEDRON ? sum(faceCounts) : count);
    int[] nodes = in.integers(sum(sizes));
    for (int i = 0; i < nodes.length; i++) {
      if (nodes[i] < 1 || nodes[i]-- > mesh.nodeCount()) {
        throw source.error(
            "an element has a node that is not among the " + mesh.nodeCount() + " of its part");
      }
    }
    if (keyword.startsWith("g_")) {
      return new Section(keyword, -1, count);
    }
    for (int cell = 0, ring = 0, at = 0; cell < count; cell++) {
      int[][] rings = new int[type == CellType.POLYHEDRON ? faceCounts[cell] : 1][];
      for (int k = 0; k < rings.length; at += sizes[ring++]) {
        rings[k++] = Arrays.copyOfRange(nodes, at, at + sizes[ring]);
      }
      switch (type) {
        case POLYHEDRON -> mesh.addPolyhedron(rings);
        case POLYGON -> mesh.addPolygon(rings[0]);
        case LINE3 -> mesh.addCell(type, new int[] {rings[0][0], rings[0][2], rings[0][1]});
        default -> mesh.addCell(type, rings[0]);
      }
    }
    return new Section(keyword, mesh.cellCount() - count, count);
  }

  private int[] counts(double size) {
    int[] counts = in.integers(size);
    Arrays.stream(counts).forEach(count -> source.count(count, 1, "nodes or faces"));
    return counts;
  }

  private static double sum(int[] counts) {
    return Arrays.stream(counts).asLongStream().sum();
  }
}
