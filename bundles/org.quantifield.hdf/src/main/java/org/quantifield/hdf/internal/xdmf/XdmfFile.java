package org.quantifield.hdf.internal.xdmf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.formats.FileContent;
import org.quantifield.formats.Frame;
import org.quantifield.formats.internal.io.Blocks;
import org.quantifield.formats.internal.io.FileCursor;
import org.quantifield.formats.internal.io.MeshBuilder;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;
import org.quantifield.mesh.internal.Measures;

/**
 * The grids of a file, sorted by time. Grids on one mesh add fields to it, as the functions of
 * FEniCS do. Grids on different meshes are blocks. A grid without a time that only tags some cells
 * or facets of another gives a group for each tag.
 */
final class XdmfFile {
  private static final List<String> SYMMETRIC = List.of("xx", "xy", "xz", "yy", "yz", "zz");

  private static final int MAX_DEPTH = 32;

  /** A grid that is no collection. */
  private record Grid(
      XmlElement element, XmlElement topology, XmlElement geometry, List<XmlElement> attributes) {}

  private final FileCursor source;
  private final XmlElement document;
  private final DataItems data;
  private final List<Grid> constant = new ArrayList<>();
  private final List<Grid> tags = new ArrayList<>();
  private final Map<Double, List<Grid>> byTime = new TreeMap<>();

  /** How many cells each mesh had before its tags were added. */
  private final Map<Mesh, Integer> gridCells = new WeakHashMap<>();

  /** The meshes of the step that was read last. */
  private Map<List<Object>, Mesh> meshes = new HashMap<>();

  XdmfFile(Path file) throws IOException {
    source = FileCursor.open(file);
    source.dropLine();
    document = XmlElement.parse(source);
    data = new DataItems(new Pointers(document, source), source);
  }

  List<Path> companions() {
    return document
        .tree()
        .filter(element -> element.name.equals("DataItem"))
        .flatMap(item -> data.file(item).stream())
        .distinct()
        .toList();
  }

  List<Frame> steps() throws IOException {
    for (XmlElement domain :
        document.children.stream()
            .filter(root -> root.name.equals("Xdmf"))
            .flatMap(root -> root.children.stream())
            .toList()) {
      for (XmlElement grid : data.pointers.children(domain, "Grid")) {
        collect(grid, OptionalDouble.empty(), 0);
      }
    }
    if (constant.isEmpty() && byTime.isEmpty()) {
      throw document.error("the file describes no grid");
    }
    return byTime.isEmpty()
        ? List.of(new Frame(Optional.empty(), () -> read(List.of())))
        : byTime.entrySet().stream()
            .map(step -> Frame.at(step.getKey(), () -> read(step.getValue())))
            .toList();
  }

  private void collect(XmlElement grid, OptionalDouble inherited, int depth) throws IOException {
    source.claim(1, 200, "more grid");
    if (depth > MAX_DEPTH) {
      throw grid.error("a grid includes itself");
    }
    double[] times = times(grid);
    List<XmlElement> members = data.pointers.children(grid, "Grid");
    boolean temporal = grid.word("collectiontype").equals("temporal");
    OptionalDouble time = times.length == 1 ? OptionalDouble.of(times[0]) : inherited;
    for (int k = 0; k < members.size(); k++) {
      collect(
          members.get(k),
          temporal ? OptionalDouble.of(k < times.length ? times[k] : k) : time,
          depth + 1);
    }
    if (grid.word("gridtype").matches("collection|tree") || !members.isEmpty()) {
      return;
    }
    Grid found =
        new Grid(
            grid,
            part(grid, "Topology"),
            part(grid, "Geometry"),
            data.pointers.children(grid, "Attribute"));
    if (time.isPresent()) {
      byTime.computeIfAbsent(time.getAsDouble() + 0.0, key -> new ArrayList<>()).add(found);
    } else {
      (isTagging(found) ? tags : constant).add(found);
    }
  }

  private boolean isTagging(Grid grid) {
    return grid.attributes.size() == 1
        && grid.attributes.get(0).word("center").equals("cell")
        && constant.stream()
            .limit(1)
            .anyMatch(
                first ->
                    key(first.geometry).equals(key(grid.geometry))
                        && !key(first.topology).equals(key(grid.topology))
                        && first.attributes.isEmpty());
  }

  private XmlElement part(XmlElement grid, String name) {
    return data.pointers.children(grid, name).stream()
        .findFirst()
        .orElseThrow(() -> grid.error("the grid has no " + name));
  }

  /** A grid's one time, or those of a collection's members. */
  private double[] times(XmlElement grid) throws IOException {
    for (XmlElement time : data.pointers.children(grid, "Time")) {
      double[] given = time.children.isEmpty() ? time.numbers("value") : data.read(data.of(time));
      double[] times =
          time.word("timetype", "type").equals("hyperslab") && given.length == 3
              ? IntStream.range(0, source.claim(given[2], Double.BYTES, "times"))
                  .mapToDouble(k -> given[0] + k * given[1])
                  .toArray()
              : given;
      if (!Arrays.stream(times).allMatch(Double::isFinite)) {
        throw time.error("a time is not finite");
      }
      return times;
    }
    return new double[0];
  }

  /** Equal for elements that stand for the same arrays. */
  private Object key(XmlElement element) {
    List<XmlElement> items = data.pointers.children(element, "DataItem");
    return !items.isEmpty()
            && items.stream()
                .allMatch(item -> item.word("format").startsWith("hdf") && item.children.isEmpty())
        ? items.stream().map(XmlElement::text).toList()
        : element;
  }

  private FileContent read(List<Grid> timed) throws IOException {
    data.startStep();
    List<Grid> grids =
        Stream.concat(
                constant.stream().filter(grid -> timed.isEmpty() || !grid.attributes.isEmpty()),
                timed.stream())
            .toList();
    Map<List<Object>, Mesh> used = new HashMap<>();
    Map<Mesh, List<Grid>> byMesh = new LinkedHashMap<>();
    for (Grid grid : grids) {
      List<Object> key = List.of(key(grid.topology), key(grid.geometry));
      if (!used.containsKey(key)) {
        Mesh mesh = meshes.containsKey(key) ? meshes.get(key) : mesh(grid);
        used.put(
            key,
            byMesh.keySet().stream().filter(other -> isSame(mesh, other)).findFirst().orElse(mesh));
      }
      byMesh.computeIfAbsent(used.get(key), mesh -> new ArrayList<>()).add(grid);
    }
    meshes = used;
    List<Blocks.Block> blocks = new ArrayList<>();
    for (Map.Entry<Mesh, List<Grid>> block : byMesh.entrySet()) {
      blocks.add(
          new Blocks.Block(
              Stream.of(block.getValue().get(0).element.get("name"))
                  .filter(name -> !name.isEmpty())
                  .toList(),
              content(block.getKey(), block.getValue())));
    }
    return blocks.size() == 1 ? blocks.get(0).content() : Blocks.join(blocks, data.budget());
  }

  /** Some writers store the mesh again for each function. */
  private static boolean isSame(Mesh a, Mesh b) {
    return a.nodeCount() == b.nodeCount()
        && a.cellCount() == b.cellCount()
        && IntStream.range(0, 3 * a.nodeCount())
            .allMatch(i -> a.coordinate(i / 3, i % 3) == b.coordinate(i / 3, i % 3))
        && IntStream.range(0, a.cellCount())
            .allMatch(cell -> corners(a, cell).equals(corners(b, cell)));
  }

  private static List<Integer> corners(Mesh mesh, int cell) {
    return IntStream.range(0, mesh.size(cell))
        .map(i -> mesh.node(cell, i))
        .sorted()
        .boxed()
        .toList();
  }

  private Mesh mesh(Grid grid) throws IOException {
    MeshBuilder mesh = GridMesh.read(grid.topology, grid.geometry, data);
    int untagged = mesh.cellCount();
    if (untagged == 0) {
      throw grid.topology.error("the grid has no cells");
    }
    Map<List<Integer>, Integer> cells = new HashMap<>();
    for (Grid tagging :
        tags.stream().filter(other -> key(other.geometry).equals(key(grid.geometry))).toList()) {
      Mesh tagged = GridMesh.read(tagging.topology, tagging.geometry, data).build();
      double[] values = data.read(data.of(tagging.attributes.get(0)));
      if (values.length != tagged.cellCount()) {
        throw tagging.element.error("the grid does not have one tag for each cell");
      }
      for (int cell = cells.size();
          tagged.dimension() >= mesh.type(0).dimension() && cell < untagged;
          cell++) {
        cells.put(Arrays.stream(mesh.nodes(cell)).sorted().boxed().toList(), cell);
      }
      for (int k = 0; k < values.length; k++) {
        int cell = k;
        int found = cells.getOrDefault(corners(tagged, cell), -1);
        found =
            found >= 0
                ? found
                : mesh.addCell(
                    tagged.type(cell),
                    IntStream.range(0, tagged.size(cell)).map(i -> tagged.node(cell, i)).toArray());
        mesh.addGroup(
            tagging.attributes.get(0).get("name") + "_" + Numbers.exact(values[cell]),
            IntStream.of(found));
      }
    }
    Mesh whole = mesh.build();
    gridCells.put(whole, untagged);
    return whole;
  }

  private FileContent content(Mesh mesh, List<Grid> grids) throws IOException {
    Map<String, Field> fields = new LinkedHashMap<>();
    Map<Field, List<String>> labels = new HashMap<>();
    List<String> notices = new ArrayList<>();
    for (XmlElement attribute : grids.stream().flatMap(grid -> grid.attributes.stream()).toList()) {
      String name = attribute.get("name");
      String centre = attribute.word("center");
      if (!centre.matches("|node|cell|grid") || DataItems.isFunction(data.of(attribute))) {
        notices.add(
            "The field "
                + Names.quote(name)
                + " of "
                + source.file()
                + " is passed over, since it is no plain array on nodes or cells. In FEniCS, save it with write, not write_checkpoint.");
        continue;
      }
      Field field =
          field(
              name,
              centre.equals("grid")
                  ? Location.GLOBAL
                  : centre.equals("cell") ? Location.CELL : Location.NODE,
              attribute,
              mesh);
      fields.put(field.location() + name, field);
      labels.put(
          field,
          attribute.word("attributetype", "type").equals("tensor6") && field.components() == 6
              ? SYMMETRIC
              : List.of());
    }
    return FileContent.of(new Dataset(Optional.of(mesh), List.copyOf(fields.values())))
        .withLabels(labels)
        .withNotices(notices);
  }

  private Field field(String name, Location location, XmlElement attribute, Mesh mesh)
      throws IOException {
    double[] values = data.read(data.of(attribute));
    if (location == Location.GLOBAL) {
      return new Field(name, location, values);
    }
    // Tagged facets follow the grid's own cells, and have no values.
    int entries = location == Location.NODE ? mesh.nodeCount() : gridCells.getOrDefault(mesh, 0);
    double[] shape = data.of(attribute).numbers("dimensions");
    boolean fits =
        entries > 0
            && values.length > 0
            && values.length % entries == 0
            && (values.length == entries || shape.length != 2 || shape[0] == entries);
    if (!fits) {
      throw attribute.error(
          "the field %s has %d values for %d %ss"
              .formatted(Names.quote(name), values.length, entries, Names.word(location)));
    }
    int components = values.length / entries;
    double[] all =
        Arrays.copyOf(
            values,
            data.budget()
                .claim((double) components * Measures.entries(mesh, location), 0, "values"));
    Arrays.fill(all, values.length, all.length, Double.NaN);
    return new Field(name, location, components, all);
  }
}
