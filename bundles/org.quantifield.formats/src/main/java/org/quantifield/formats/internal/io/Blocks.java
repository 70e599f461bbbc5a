package org.quantifield.formats.internal.io;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.quantifield.core.internal.Names;
import org.quantifield.formats.FileContent;
import org.quantifield.formats.internal.time.ContentBuilder;
import org.quantifield.mesh.CellType;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;
import org.quantifield.mesh.internal.Measures;

/**
 * One mesh made of several blocks. Blocks of the highest dimension follow each other with their own
 * nodes, as in VTK. The others, such as boundary patches, use those nodes where they coincide.
 */
public final class Blocks {
  /** A block's content, and the groups that all its cells belong to. */
  public record Block(List<String> names, FileContent content) {}

  private record Point(double x, double y, double z) {
    static Point of(Mesh mesh, int node) {
      return new Point(
          mesh.coordinate(node, 0) + 0.0,
          mesh.coordinate(node, 1) + 0.0,
          mesh.coordinate(node, 2) + 0.0);
    }
  }

  private record Key(String name, Location location, int components) {}

  private final FileCursor source;
  private final List<Mesh> parts;
  private final int[][] nodes;
  private final int[] firstCells;
  private final Mesh mesh;

  /** Joins meshes, and keeps their groups. Each mesh also joins the groups named for it. */
  public Blocks(FileCursor source, List<Mesh> parts, List<List<String>> names) {
    this.source = source;
    this.parts = parts;
    nodes = new int[parts.size()][];
    firstCells = new int[parts.size()];
    MeshBuilder builder = new MeshBuilder(source);
    builder.addNodes(numberNodes());
    for (int block = 0; block < nodes.length; block++) {
      Mesh part = parts.get(block);
      int first = builder.cellCount();
      firstCells[block] = first;
      addCells(part, nodes[block], builder);
      for (String name : names.get(block)) {
        builder.addGroup(name, IntStream.range(first, builder.cellCount()));
      }
      for (String name : part.groups()) {
        builder.addGroup(name, Arrays.stream(part.group(name)).map(cell -> first + cell));
      }
    }
    mesh = builder.build();
  }

  /** Returns the coordinates. */
  private double[] numberNodes() {
    int highest = parts.stream().mapToInt(Mesh::dimension).max().orElse(0);
    Map<Point, Integer> shared = new HashMap<>();
    for (Mesh part : parts) {
      for (int node = 0; part.dimension() < highest && node < part.nodeCount(); node++) {
        shared.put(Point.of(part, node), -1);
      }
    }
    double[] coordinates =
        new double
            [source.claim(
                3 * parts.stream().mapToDouble(Mesh::nodeCount).sum(),
                Double.BYTES,
                "coordinates")];
    int count = 0;
    for (boolean solid : List.of(true, false)) {
      for (int block = 0; block < nodes.length; block++) {
        Mesh part = parts.get(block);
        if (part.dimension() == highest != solid) {
          continue;
        }
        nodes[block] = new int[part.nodeCount()];
        for (int node = 0; node < part.nodeCount(); node++) {
          Point point = Point.of(part, node);
          nodes[block][node] = solid ? -1 : shared.getOrDefault(point, -1);
          if (nodes[block][node] < 0) {
            for (int axis = 0; axis < 3; axis++) {
              coordinates[3 * count + axis] = part.coordinate(node, axis);
            }
            shared.replace(point, -1, count);
            nodes[block][node] = count++;
          }
        }
      }
    }
    return Arrays.copyOf(coordinates, 3 * count);
  }

  private static void addCells(Mesh part, int[] numbers, MeshBuilder builder) {
    for (int cell = 0; cell < part.cellCount(); cell++) {
      if (part.type(cell) == CellType.POLYHEDRON) {
        builder.addPolyhedron(
            Arrays.stream(part.faces(cell))
                .map(face -> Arrays.stream(face).map(node -> numbers[node]).toArray())
                .toArray(int[][]::new));
      } else {
        int[] renumbered = new int[part.size(cell)];
        for (int i = 0; i < renumbered.length; i++) {
          renumbered[i] = numbers[part.node(cell, i)];
        }
        builder.addCell(part.type(cell), renumbered);
      }
    }
  }

  /** The whole mesh. */
  public Mesh mesh() {
    return mesh;
  }

  /**
   * A field of the whole mesh; NaN where no block has a value. At a shared node, the block of the
   * higher dimension counts.
   *
   * @param byBlock the values of those blocks that have any, by their index
   * @param budget whose limit the memory counts towards
   */
  public Field field(
      String name,
      Location location,
      int components,
      Map<Integer, double[]> byBlock,
      FileCursor budget) {
    double[] values =
        new double
            [budget.claim(
                (double) Measures.entries(mesh, location) * components, Double.BYTES, "values")];
    Arrays.fill(values, Double.NaN);
    for (int block :
        byBlock.keySet().stream()
            .sorted(Comparator.comparingInt(index -> parts.get(index).dimension()))
            .toList()) {
      double[] given = byBlock.get(block);
      if (location == Location.CELL) {
        System.arraycopy(given, 0, values, firstCells[block] * components, given.length);
      }
      for (int node = 0; location == Location.NODE && node < nodes[block].length; node++) {
        System.arraycopy(
            given, node * components, values, nodes[block][node] * components, components);
      }
    }
    return new Field(name, location, components, values);
  }

  /** The blocks as one content. Of values with no place, the first block's count. */
  public static FileContent join(List<Block> all, FileCursor source) {
    List<Block> blocks =
        all.stream().filter(block -> block.content.dataset().mesh().isPresent()).toList();
    if (blocks.isEmpty()) {
      throw source.error("no block holds a mesh", "Have the solver write its results.");
    }
    Blocks whole =
        new Blocks(
            source,
            blocks.stream().map(block -> block.content.dataset().mesh().orElseThrow()).toList(),
            blocks.stream().map(Block::names).toList());
    Map<Key, TreeMap<Integer, Field>> parts = new LinkedHashMap<>();
    for (int block = 0; block < blocks.size(); block++) {
      for (Field field : blocks.get(block).content.dataset().fields()) {
        parts
            .computeIfAbsent(
                new Key(field.name(), field.location(), field.components()), key -> new TreeMap<>())
            .put(block, field);
      }
    }
    ContentBuilder joined = new ContentBuilder();
    parts.forEach(
        (key, fields) -> {
          FileContent first = blocks.get(fields.firstKey()).content;
          Field model = fields.get(fields.firstKey());
          Map<Integer, double[]> values = new TreeMap<>();
          fields.forEach(
              (block, field) -> {
                List<String> labels = blocks.get(block).content.labels(field);
                if (!labels.isEmpty() && !labels.equals(first.labels(model))) {
                  throw source.error(
                      "the blocks name the components of " + Names.quote(key.name) + " differently",
                      "Write the components in the same order in every block.");
                }
                values.put(block, field.values());
              });
          joined.add(
              key.location == Location.GLOBAL
                  ? model
                  : whole.field(key.name, key.location, key.components, values, source),
              first.labels(model),
              first,
              model);
        });
    return joined.build(Optional.of(whole.mesh));
  }
}
