package org.quantifield.hdf.internal.exodus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantifield.core.internal.Names;
import org.quantifield.formats.internal.io.Facets;
import org.quantifield.formats.internal.io.FileCursor;
import org.quantifield.formats.internal.io.MeshBuilder;
import org.quantifield.mesh.CellType;
import org.quantifield.mesh.Mesh;

/**
 * The element blocks of a file, in its order, and then the cells that its side sets and node sets
 * need.
 */
final class ExodusMesh {
  /** An element block. Its variables carry its place in the file, counted from 1. */
  record Block(int place, int start, int size, ExodusShape shape) {}

  final List<Block> blocks = new ArrayList<>();
  final Mesh mesh;
  private final NetCdf file;
  private final FileCursor source;
  private final MeshBuilder builder;

  ExodusMesh(NetCdf file, FileCursor source) {
    this.file = file;
    this.source = source;
    builder = new MeshBuilder(source);
    builder.addNodes(coordinates());
    List<String> names = names("eb", "block_");
    for (int place = 1; place <= names.size(); place++) {
      int start = builder.cellCount();
      if (file.has("connect" + place) || file.has("facconn" + place)) {
        ExodusShape shape = readBlock(place);
        blocks.add(new Block(place, start, builder.cellCount() - start, shape));
        builder.addGroup(names.get(place - 1), IntStream.range(start, builder.cellCount()));
      }
    }
    readSets();
    mesh = builder.build();
  }

  private double[] coordinates() {
    List<double[]> axes = new ArrayList<>();
    if (file.has("coordx")) {
      Stream.of("coordx", "coordy", "coordz")
          .takeWhile(file::has)
          .forEach(name -> axes.add(file.numbers(name, source)));
    } else {
      int[] shape = file.shape("coord");
      IntStream.range(0, shape.length == 2 ? Math.min(3, shape[0]) : 0)
          .forEach(axis -> axes.add(file.row("coord", axis, source)));
    }
    if (axes.stream().map(axis -> axis.length).distinct().count() != 1) {
      throw source.error("the coordinates differ in number");
    }
    return IntStream.range(0, source.claim(3.0 * axes.get(0).length, Double.BYTES, "coordinates"))
        .mapToDouble(i -> i % 3 < axes.size() ? axes.get(i % 3)[i / 3] : 0)
        .toArray();
  }

  /**
   * The names of the blocks or sets. One without a name is called as in Sandia's tools, such as
   * block_1.
   */
  private List<String> names(String kind, String stem) {
    double[] ids =
        file.has(kind + "_prop1") ? file.numbers(kind + "_prop1", source) : new double[0];
    source.claim(ids.length, 64, "blocks or sets");
    List<String> given = file.texts(kind + "_names");
    return IntStream.range(0, ids.length)
        .mapToObj(
            k -> k < given.size() && !given.get(k).isEmpty() ? given.get(k) : stem + (long) ids[k])
        .toList();
  }

  /** A variable's numbers, which count from 1 up to a limit, counted from 0. */
  private int[] indices(String name, int limit) {
    double[] given = file.numbers(name, source);
    if (!Arrays.stream(given).allMatch(index -> index >= 1 && index <= limit)) {
      throw source.error(
          "the variable " + Names.quote(name) + " has a number outside 1 to " + limit);
    }
    return Arrays.stream(given).mapToInt(index -> (int) index - 1).toArray();
  }

  private ExodusShape readBlock(int place) {
    if (file.has("facconn" + place)) {
      List<int[]> faces = new ArrayList<>();
      for (int k = 1; file.has("fbconn" + k); k++) {
        faces.addAll(rings("fbconn" + k, "fbepecnt" + k, builder.nodeCount()));
      }
      rings("facconn" + place, "ebepecnt" + place, faces.size())
          .forEach(
              cell ->
                  builder.addPolyhedron(
                      Arrays.stream(cell).mapToObj(faces::get).toArray(int[][]::new)));
      return new ExodusShape(CellType.POLYHEDRON, false);
    }
    String name = "connect" + place;
    List<int[]> rows = rings(name, "ebepecnt" + place, builder.nodeCount());
    if (file.has("ebepecnt" + place) || rows.isEmpty()) {
      rows.forEach(builder::addPolygon);
      return new ExodusShape(CellType.POLYGON, false);
    }
    ExodusShape shape =
        ExodusShape.of(file.attribute(name, "elem_type"), rows.get(0).length, source);
    int[] nodes = new int[shape.type().nodes()];
    for (int[] row : rows) {
      Arrays.setAll(nodes, i -> row[shape.place(i)]);
      builder.addCell(shape.type(), nodes);
    }
    return shape;
  }

  /** The rows of a variable, whose lengths are equal unless another variable lists them. */
  private List<int[]> rings(String name, String lengths, int limit) {
    int[] all = indices(name, limit);
    int[] shape = file.shape(name);
    int[] sizes =
        file.has(lengths)
            ? Arrays.stream(indices(lengths, all.length)).map(size -> size + 1).toArray()
            : shape.length == 2 && all.length > 0
                ? IntStream.range(0, shape[0]).map(row -> shape[1]).toArray()
                : new int[0];
    if (Arrays.stream(sizes).asLongStream().sum() != all.length) {
      throw source.error("the rows of " + Names.quote(name) + " do not add up");
    }
    List<int[]> rows = new ArrayList<>();
    for (int row = 0, at = 0; row < sizes.length; at += sizes[row++]) {
      rows.add(Arrays.copyOfRange(all, at, at + sizes[row]));
    }
    return rows;
  }

  /** MOOSE repeats each side set as a node set of the same name, which is left out. */
  private void readSets() {
    int elements = builder.cellCount();
    Facets facets = new Facets(builder, source);
    TreeMap<Integer, ExodusShape> shapes = new TreeMap<>();
    blocks.stream()
        .filter(block -> block.size > 0)
        .forEach(block -> shapes.put(block.start, block.shape));
    List<String> sideSets = names("ss", "surface_");
    Set<String> taken = new HashSet<>(names("eb", "block_"));
    for (int k = 1; k <= sideSets.size(); k++) {
      if (file.has("elem_ss" + k)) {
        int[] cells = indices("elem_ss" + k, elements);
        double[] sides = file.numbers("side_ss" + k, source);
        if (sides.length != cells.length) {
          throw source.error("a side set's elements and sides differ in number");
        }
        String name = sideSets.get(k - 1);
        builder.addGroup(
            taken.contains(name) ? name + " (sides)" : name,
            IntStream.range(0, cells.length)
                .filter(i -> builder.type(cells[i]).nodes() > 0)
                .map(
                    i -> {
                      int side =
                          shapes
                              .headMap(cells[i], true)
                              .lastEntry()
                              .getValue()
                              .side((int) sides[i]);
                      return side == 0 ? cells[i] : facets.side(cells[i], side);
                    }));
      }
    }
    List<String> nodeSets = names("ns", "nodelist_");
    for (int k = 1; k <= nodeSets.size(); k++) {
      if (file.has("node_ns" + k) && !builder.hasGroup(nodeSets.get(k - 1))) {
        BitSet nodes = new BitSet();
        Arrays.stream(indices("node_ns" + k, builder.nodeCount())).forEach(nodes::set);
        builder.addGroup(nodeSets.get(k - 1), facets.ofNodes(nodes));
      }
    }
  }
}
