package org.quantifield.formats.internal.gmsh;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.quantifield.formats.internal.io.FileCursor;
import org.quantifield.formats.internal.io.MeshBuilder;
import org.quantifield.formats.internal.io.Tags;
import org.quantifield.mesh.CellType;
import org.quantifield.mesh.Mesh;

/** Reads the sections that make up the mesh. */
final class MshMesh {
  /** An entity or a physical group: Gmsh numbers both within each dimension. */
  private record Key(long dimension, long tag) {}

  private final MshInput in;
  private final FileCursor source;
  private final Map<Key, String> names = new HashMap<>();
  private final Map<Key, long[]> physicals = new HashMap<>();
  private final Map<Key, IntStream.Builder> groups = new LinkedHashMap<>();
  final MeshBuilder builder;
  Tags nodes;
  Tags elements;

  MshMesh(MshInput in) {
    this.in = in;
    source = in.source();
    builder = new MeshBuilder(source);
    nodes = new Tags(source, "node", 0);
    elements = new Tags(source, "element", 0);
  }

  void readNames() {
    for (int left = in.textCount(3, "names"); left > 0; left--) {
      names.put(new Key(source.integer(), source.integer()), in.quoted());
    }
  }

  void readEntities(boolean partitioned) {
    in.startData();
    if (partitioned) {
      in.size();
      for (long ghosts = 2L * in.count(2, "ghost entities"); ghosts > 0; ghosts--) {
        in.integer();
      }
    }
    int[] counts = IntStream.range(0, 4).map(dimension -> in.count(5, "entities")).toArray();
    for (int dimension = 0; dimension < 4; dimension++) {
      for (int i = 0; i < counts[dimension]; i++) {
        Key entity = new Key(dimension, in.integer());
        // A cut between partitions carries the groups of the region that it cuts.
        boolean isCut = partitioned && in.integer() != dimension;
        if (partitioned) {
          in.integer();
          tags();
        }
        in.skipReals(dimension == 0 && !in.is40() ? 3 : 6);
        long[] tags = tags();
        physicals.put(entity, isCut ? new long[0] : tags);
        if (dimension > 0) {
          tags();
        }
      }
    }
  }

  /** The entity of a block. Version 4.0 names its tag before its dimension. */
  private Key entity() {
    long first = in.integer();
    long second = in.integer();
    return in.is40() ? new Key(second, first) : new Key(first, second);
  }

  private long[] tags() {
    long[] tags = new long[in.count(1, "tags")];
    Arrays.setAll(tags, i -> in.integer());
    return tags;
  }

  void readNodes() {

    int blocks = blocks();
    int count = total(4, "nodes");
    nodes = new Tags(source, "node", count);
    double[] coordinates = new double[source.claim(3.0 * count, Double.BYTES, "coordinates")];
    int done = 0;
    for (int block = 0; block < blocks; block++) {
      int end = count;
      long parametric = 0;
      if (in.version() == 4) {
        long dimension = entity().dimension();
        parametric = in.integer() == 0 ? 0 : dimension;
        end = blockEnd(done, in.size(), count, "nodes");
        for (int node = done; node < end && !in.is40(); node++) {
          nodes.put(in.size(), node);
        }
      }
      for (; done < end; done++) {
        if (in.version() == 2 || in.is40()) {
          nodes.put(in.integer(), done);
        }
        for (int axis = 0; axis < 3; axis++) {
          coordinates[3 * done + axis] = in.real();
        }
        in.skipReals(parametric);
      }
    }
    requireAll(done, count, "nodes");
    builder.addNodes(coordinates);
  }

  void readElements() {

    int blocks = blocks();
    int count = total(2, "elements");
    elements = new Tags(source, "element", count);
    if (in.version() == 2) {
      readElementList(count);
      return;
    }
    int done = 0;
    for (int block = 0; block < blocks; block++) {
      long[] tags = physicals.getOrDefault(entity(), new long[0]);
      ElementType type = ElementType.of(in.integer(), source);
      for (int end = blockEnd(done, in.size(), count, "elements"); done < end; done++) {
        elements.put(in.tag(), done);
        builder.addCell(type.cell(), cellNodes(type));
        for (long physical : tags) {
          join(done, type, physical);
        }
      }
    }
    requireAll(done, count, "elements");
  }

  /** Version 2 repeats an element for each of its groups; kept so, it would be assembled twice. */
  private void readElementList(int count) {
    int[] seen = new int[source.claim(2.0 * count + 1, Integer.BYTES, "elements")];
    for (int done = 0; done < count; ) {
      long tag = in.binary() ? 0 : in.integer();
      ElementType type = ElementType.of(in.integer(), source);
      int end = blockEnd(done, in.binary() ? in.integer() : 1, count, "elements");
      int tagCount = in.count(1, "tags");
      for (; done < end; done++) {
        tag = in.binary() ? in.integer() : tag;
        long physical = tagCount > 0 ? in.integer() : 0;
        for (int i = 1; i < tagCount; i++) {
          in.integer();
        }
        int cell = findOrAdd(type.cell(), cellNodes(type), seen);
        if (elements.find(tag) != cell) {
          elements.put(tag, cell);
        }
        join(cell, type, physical);
      }
    }
  }

  /** Open addressing; a slot holds a cell's number plus one. */
  private int findOrAdd(CellType type, int[] cellNodes, int[] seen) {
    long hash = 0;
    for (int node : cellNodes) {
      hash = (hash + node + 1) * 0x9e3779b97f4a7c15L;
    }
    int slot = (int) ((hash >>> 33) % seen.length);
    while (seen[slot] > 0 && !builder.is(seen[slot] - 1, type, cellNodes)) {
      slot = (slot + 1) % seen.length;
    }
    if (seen[slot] == 0) {
      seen[slot] = builder.addCell(type, cellNodes) + 1;
    }
    return seen[slot] - 1;
  }

  private int[] cellNodes(ElementType type) {
    int[] listed = new int[type.nodes()];
    Arrays.setAll(listed, i -> nodes.index(in.tag()));
    int[] ordered = new int[type.cell().nodes()];
    Arrays.setAll(ordered, i -> listed[type.place(i)]);
    return ordered;
  }

  /** A negative tag stands for the same group, with the orientation reversed. */
  private void join(int cell, ElementType type, long physical) {
    if (physical != 0) {
      source.claim(1, 2 * Integer.BYTES, "more member of a group");
      Key group = new Key(type.cell().dimension(), Math.abs(physical));
      groups.computeIfAbsent(group, key -> IntStream.builder()).add(cell);
    }
  }

  private int blocks() {
    if (in.version() == 2) {
      return 1;
    }
    in.startData();
    return in.count(4, "blocks");
  }

  private int total(int values, String what) {
    if (in.version() == 2) {
      int count = in.textCount(values, what);
      in.startData();
      return count;
    }
    int count = in.count(values, what);
    if (!in.is40()) {
      in.size(); // The least and the greatest tag.
      in.size();
    }
    return count;
  }

  private int blockEnd(int done, long size, int total, String what) {
    if (size < 0 || size > total - done) {
      throw source.error("the blocks hold more than the " + total + " " + what + " announced");
    }
    return done + (int) size;
  }

  private void requireAll(int done, int total, String what) {
    if (done < total) {
      throw source.error(
          "the blocks hold " + done + " of the " + total + " " + what + " announced");
    }
  }

  Mesh build() {
    groups.forEach(
        (key, cells) -> {
          String name = names.getOrDefault(key, "");
          builder.addGroup(name.isEmpty() ? String.valueOf(key.tag()) : name, cells.build());
        });
    return builder.build();
  }
}
