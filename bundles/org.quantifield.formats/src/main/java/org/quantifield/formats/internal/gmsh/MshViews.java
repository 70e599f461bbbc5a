package org.quantifield.formats.internal.gmsh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.quantifield.formats.Step;
import org.quantifield.formats.internal.io.FileCursor;
import org.quantifield.formats.internal.io.Tags;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;

/** Reads the sections with data. */
final class MshViews {
  private record Key(String name, Location location, int components, long step, double time) {}

  private final MshInput in;
  private final FileCursor source;
  private final MshMesh mesh;
  private final Map<Key, Field> latest = new HashMap<>();
  private final Map<Field, Step> steps = new HashMap<>();
  final List<Field> fields = new ArrayList<>();

  MshViews(MshInput in, MshMesh mesh) {
    this.in = in;
    this.mesh = mesh;
    source = in.source();
  }

  /** Reads {@code $NodeData} or {@code $ElementData}. */
  void read(Location location) {
    Header header = header(location);
    double[] values = header.field().values();
    int components = header.field().components();
    Tags tags = location == Location.NODE ? mesh.nodes : mesh.elements;
    for (int entry = 0; entry < header.entries(); entry++) {
      int index = tags.index(in.integer());
      for (int c = 0; c < components; c++) {
        values[index * components + c] = in.real();
      }
    }
  }

  /** Reads {@code $ElementNodeData}; a node gets the mean of what its elements give it. */
  void readElementNodes() {
    Header header = header(Location.NODE);
    double[] values = header.field().values();
    int components = header.field().components();
    int[] shares = new int[header.field().size()];
    for (int entry = 0; entry < header.entries(); entry++) {
      int cell = mesh.elements.index(in.integer());
      int[] nodes = mesh.builder.nodes(cell);
      long listed = in.integer();
      double[] given = new double[source.count((double) listed * components, 2, "values")];
      Arrays.setAll(given, i -> in.real());
      ElementType type = ElementType.of(mesh.builder.type(cell));
      for (int i = 0; i < Math.min(nodes.length, listed); i++) {
        if (type.place(i) >= listed) {
          throw source.error("an element has " + listed + " values for " + nodes.length + " nodes");
        }
        int share = ++shares[nodes[i]];
        for (int c = 0; c < components; c++) {
          double value = given[type.place(i) * components + c];
          int at = nodes[i] * components + c;
          values[at] = share == 1 ? value : values[at] + (value - values[at]) / share;
        }
      }
    }
  }

  /** The time of each view's steps. Writers that know no times give all steps the same. */
  Map<Field, Step> steps() {
    Map<Field, Step> timed = new HashMap<>(steps);
    for (List<Field> view :
        fields.stream()
            .collect(Collectors.groupingBy(field -> field.location() + field.name()))
            .values()) {
      if (view.size() > 1 && view.stream().map(steps::get).distinct().count() == 1) {
        view.forEach(timed::remove);
      }
    }
    return timed;
  }

  private record Header(Field field, int entries) {}

  private Header header(Location location) {
    List<String> texts = new ArrayList<>();
    for (int left = in.textCount(1, "text tags"); left > 0; left--) {
      texts.add(in.quoted());
    }
    double[] reals = new double[in.textCount(1, "real tags")];
    Arrays.setAll(reals, i -> source.number());
    long[] integers = new long[in.textCount(1, "integer tags")];
    Arrays.setAll(integers, i -> source.integer());
    if (integers.length < 3 || integers[1] < 1) {
      throw source.error("the data lacks its step, its number of components or its size");
    }
    int components = source.claim(integers[1], 0, "components");
    int entries = source.count(integers[2], 4, "entries");
    in.startData();
    String name = texts.isEmpty() || texts.get(0).isEmpty() ? "data" : texts.get(0);
    Key step = new Key(name, location, components, integers[0], reals.length > 0 ? reals[0] : 0);
    int size = location == Location.NODE ? mesh.builder.nodeCount() : mesh.builder.cellCount();
    // The partitions of one step come as separate sections.
    Field field = entries < size ? latest.get(step) : null;
    if (field == null) {
      double[] values = new double[source.claim((double) size * components, 8, "values")];
      Arrays.fill(values, Double.NaN);
      field = new Field(name, location, components, values);
      latest.put(step, field);
      fields.add(field);
      if (reals.length > 0 && Double.isFinite(reals[0])) {
        steps.put(field, Step.at(reals[0]));
      }
    }
    return new Header(field, entries);
  }
}
