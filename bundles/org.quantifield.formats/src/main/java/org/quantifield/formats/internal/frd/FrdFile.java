package org.quantifield.formats.internal.frd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.formats.FileContent;
import org.quantifield.formats.Step;
import org.quantifield.formats.internal.io.FileCursor;
import org.quantifield.formats.internal.io.MeshBuilder;
import org.quantifield.formats.internal.io.Tags;
import org.quantifield.mesh.CellType;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;

/** Reads the blocks of one result file. */
final class FrdFile {
  private static final List<CellType> TYPES =
      List.of(
          CellType.HEXAHEDRON,
          CellType.WEDGE,
          CellType.TETRAHEDRON,
          CellType.HEXAHEDRON20,
          CellType.WEDGE15,
          CellType.TETRAHEDRON10,
          CellType.TRIANGLE,
          CellType.TRIANGLE6,
          CellType.QUADRILATERAL,
          CellType.QUADRILATERAL8,
          CellType.LINE,
          CellType.LINE3);

  private final FileCursor source;
  private final MeshBuilder mesh;
  private final Map<Long, String> materials = new HashMap<>();
  private final List<Field> fields = new ArrayList<>();
  private final Map<Field, List<String>> labels = new HashMap<>();
  private final Map<Field, Step> steps = new HashMap<>();
  private Tags nodes;
  private int loadStep;

  FrdFile(FileCursor source) {
    this.source = source;
    mesh = new MeshBuilder(source);
    nodes = new Tags(source, "node", 0);
  }

  FileContent read() {
    while (!source.sees("9999")) {
      if (!source.bytes().hasRemaining()) {
        throw source.error(
            "the file ends without its closing 9999",
            "CalculiX was stopped, failed or is still running; see its output.");
      }
      String line = source.line();
      switch (FrdBlock.columns(line, 0, 6)) {
        case "2C" -> readNodes(FrdBlock.open(source, line));
        case "3C" -> readElements(FrdBlock.open(source, line));
        case "100C" -> readResults(FrdBlock.open(source, line), step(line));
        case "1C", "1P", "1U", "" -> {
          if (line.matches(" {4}1PSTEP( +\\d{1,9}){3} *")) {
            loadStep = Integer.parseInt(line.strip().split(" +")[3]);
          }
          if (line.matches(" {4}1UMAT[ \\d]{4}\\d.+")) {
            materials.put(
                source.integer(FrdBlock.columns(line, 9, 14)), line.substring(14).strip());
          }
        }

        default ->
            throw source.error("expected the header of a block but found " + Names.quote(line));
      }
    }
    if (mesh.nodeCount() == 0) {
      throw source.error("the file has no nodes", "Ask for results with *NODE FILE or *EL FILE.");
    }
    return FileContent.of(new Dataset(Optional.of(mesh.build()), fields))
        .withLabels(labels)
        .withSteps(steps);
  }

  /** A result's header gives its time, frequency or load factor, and the kind of analysis. */
  private Optional<Step> step(String header) {
    OptionalDouble value = Numbers.parse(FrdBlock.columns(header, 12, 24));
    if (value.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        switch (FrdBlock.columns(header, 56, 58)) {
          case "2" -> new Step(Step.Kind.MODE, value.getAsDouble(), loadStep);
          // CalculiX writes 1 as the load step of every buckling mode, wherever its step stands.
          case "4" -> new Step(Step.Kind.BUCKLING, value.getAsDouble(), 0);
          default -> new Step(Step.Kind.STATIC, value.getAsDouble(), loadStep);
        });
  }

  private void readNodes(FrdBlock block) {
    if (mesh.nodeCount() > 0) {
      throw source.error("the file holds a second mesh", "Save one mesh in each file.");
    }
    nodes = new Tags(source, "node", block.count());
    double[] coordinates =
        new double[source.claim(3.0 * block.count(), Double.BYTES, "coordinates")];
    double[] point = new double[3];
    int node = 0;
    for (; block.hasMore(node); node++) {
      nodes.put(block.node(point), node);
      System.arraycopy(point, 0, coordinates, 3 * node, 3);
    }
    mesh.addNodes(Arrays.copyOf(coordinates, 3 * node));
  }

  private void readElements(FrdBlock block) {
    for (int read = 0; block.hasMoreElements(read); read++) {
      long[] element = block.element();
      if (element[1] < 1 || element[1] > TYPES.size()) {
        throw source.error("the element type " + element[1] + " is unknown");
      }
      CellType type = TYPES.get((int) element[1] - 1);
      long[] tags = block.integers(type.nodes());
      int[] cellNodes = new int[tags.length];
      Arrays.setAll(cellNodes, i -> nodes.index(tags[place(type, i)]));
      int cell = mesh.addCell(type, cellNodes);

      if (materials.containsKey(element[3])) {
        mesh.addGroup(materials.get(element[3]), IntStream.of(cell));
      }
    }
  }

  /** The nodes on upright edges come before those of the top face here, and after them in VTK. */
  private static int place(CellType type, int position) {
    int ring = type == CellType.HEXAHEDRON20 ? 4 : type == CellType.WEDGE15 ? 3 : 0;
    return ring == 0 || position < 3 * ring
        ? position
        : position < 4 * ring ? position + ring : position - ring;
  }

  private void readResults(FrdBlock block, Optional<Step> step) {
    String header = block.line(-4);
    String name = FrdBlock.columns(header, 5, 13);
    List<String> names = new ArrayList<>();
    for (long left = source.integer(FrdBlock.columns(header, 13, 18)); left > 0; left--) {
      String entity = block.line(-5);
      // An entity such as ALL is for the viewer to compute, and has no values in the file.
      if (!FrdBlock.columns(entity, 33, 38).equals("1")) {
        names.add(FrdBlock.columns(entity, 5, 13));
      }
    }
    int components = names.size();
    if (components == 0 || mesh.nodeCount() == 0) {
      throw source.error("the result " + Names.quote(name) + " has no components or no nodes");
    }
    double[] values = new double[source.claim((double) components * mesh.nodeCount(), 8, "values")];
    Arrays.fill(values, Double.NaN);
    double[] entry = new double[components];
    for (int read = 0; block.hasMore(read); read++) {
      int node = nodes.index(block.node(entry));
      System.arraycopy(entry, 0, values, node * components, components);
    }
    Field field = new Field(name, Location.NODE, components, values);
    fields.add(field);
    labels.put(field, names);
    step.ifPresent(known -> steps.put(field, known));
  }
}
