package org.quantifield.formats.internal.vtk;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.formats.internal.io.FileCursor;
import org.quantifield.formats.internal.io.NumberType;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;

/** One VTK XML file: its pieces, or the names of the files that hold them. */
final class XmlFile {
  private static final String APPENDED = "<AppendedData";

  /** An array with more components is a list of numbers, and no names are looked for. */
  private static final int MAX_LABELS = 1000;

  private static final List<String> TYPES =
      List.of("UnstructuredGrid", "PolyData", "StructuredGrid", "RectilinearGrid", "ImageData");

  final FileCursor source;
  final List<Piece> pieces = new ArrayList<>();
  final List<Field> global = new ArrayList<>();
  final List<Path> parts = new ArrayList<>();

  /** The names of the components of the fields that have no place. */
  final Map<Field, List<String>> globalLabels = new HashMap<>();

  /** The names of components that a parallel file gives for all its pieces, by field. */
  final Map<String, List<String>> declaredLabels = new HashMap<>();

  private final XmlCursor xml;
  private final BinaryArrays arrays;
  private final String type;
  private int appendedStart = -1;
  private boolean appendedBase64;
  private double[] origin = {};
  private double[] spacing = {};
  private double nodes;
  private double cells;
  private int axis;

  /** Reads the root element. */
  XmlFile(Path file) throws IOException {
    source = FileCursor.open(file);
    xml = new XmlCursor(source, findAppended());
    if (!xml.next() || !xml.name().equals("VTKFile")) {
      throw xml.error("this is no VTK XML file: its root is not VTKFile");
    }
    type = xml.attribute("type", "");
    if (!TYPES.contains(isParallel() ? type.substring(1) : type)) {
      throw new InputException(
          xml.origin(),
          "VTK files of the type " + Names.quote(type) + " are not supported",
          "Name one of the files that it lists, or save it as an unstructured grid (.vtu).");
    }
    boolean big = xml.attribute("byte_order", "").equalsIgnoreCase("BigEndian");
    boolean wide = xml.attribute("header_type", "").equalsIgnoreCase("UInt64");
    arrays =
        new BinaryArrays(
            source,
            big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
            wide ? NumberType.UINT64 : NumberType.UINT32,
            xml.attribute("compressor", ""));
  }

  boolean isParallel() {
    return type.startsWith("P") && !type.equals("PolyData");
  }

  /** Raw appended data is not XML, so the parser must stop before it. Returns where. */
  private int findAppended() {
    ByteBuffer bytes = source.bytes();
    int tag = source.find(APPENDED);
    if (tag < 0) {
      return bytes.limit();
    }
    int end = tag;
    while (end < bytes.limit() && bytes.get(end++) != '>') {
      appendedBase64 |= source.matches(end, "base64");
    }
    appendedStart = end;
    while (appendedStart < bytes.limit() && bytes.get(appendedStart) != '_') {
      appendedStart++;
    }
    return end;
  }

  /** Reads the rest. */
  XmlFile read() {
    while (xml.next() && !xml.name().equals("AppendedData")) {
      if (xml.name().equals("Piece")) {
        startPiece();
      } else if (xml.name().equals("ImageData")) {
        startImage();
      } else if (xml.name().equals("DataArray") && !isParallel()) {
        readArray();
      } else if (xml.name().equals("PDataArray")) {
        declaredLabels.put(xml.attribute("Name", ""), labels(components()));
      }
    }
    return this;
  }

  private void startImage() {
    origin = xml.numbers("Origin", "0 0 0");
    spacing = xml.numbers("Spacing", "1 1 1");
    double[] direction = xml.numbers("Direction", "1 0 0 0 1 0 0 0 1");
    if (origin.length != 3 || spacing.length != 3) {
      throw xml.error("the origin and the spacing need three numbers each");
    }
    if (IntStream.range(0, direction.length).anyMatch(i -> direction[i] != (i % 4 == 0 ? 1 : 0))) {
      throw new InputException(
          xml.origin(), "a rotated image is not supported", "Save it as an unstructured grid.");
    }
  }

  private void startPiece() {
    if (isParallel()) {
      String name = xml.attribute("Source", "").replace('\\', '/');
      try {
        parts.add(source.file().resolveSibling(name));
      } catch (InvalidPathException e) {
        throw xml.error(Names.quote(name) + " is no valid path");
      }
      return;
    }
    Piece piece = new Piece(source);
    pieces.add(piece);
    axis = 0;
    if (TYPES.indexOf(type) < 2) {
      nodes = xml.count("NumberOfPoints", "");
      cells = xml.count("NumberOfCells", "0");
      for (String kind : Piece.POLY_KINDS) {
        cells += xml.count("NumberOf" + kind, "0");
      }
      piece.announce(nodes, cells);
      return;
    }
    double[] extent = Arrays.copyOf(xml.numbers("Extent", ""), 6);
    piece.setDimensions(
        IntStream.range(0, 3).mapToDouble(a -> extent[2 * a + 1] - extent[2 * a] + 1).toArray());
    nodes = piece.gridNodes();
    cells = piece.gridCells();
    if (origin.length > 0) {
      piece.setAxes(
          IntStream.range(0, 3).mapToDouble(a -> origin[a] + extent[2 * a] * spacing[a]).toArray(),
          spacing);
    }
  }

  private void readArray() {
    String parent = xml.parent();
    String name = xml.attribute("Name", "");
    String stored = xml.attribute("type", "");
    if (stored.equals("String") || stored.equals("Bit")) {
      return;
    }
    int components = components();
    List<String> labels = labels(components);
    if (parent.equals("FieldData")) {
      double[] values = values(name, -1);
      int width = values.length % components == 0 ? components : 1;
      Field field = new Field(name, Location.GLOBAL, width, values);
      global.add(field);
      globalLabels.put(field, width == components ? labels : List.of());
      return;
    }
    if (pieces.isEmpty()) {
      throw xml.error("an array stands outside any piece");
    }
    Piece piece = pieces.get(pieces.size() - 1);
    switch (parent) {
      case "PointData", "CellData" -> {
        boolean onNodes = parent.equals("PointData");
        double[] values = values(name, (onNodes ? nodes : cells) * components);
        Field field = new Field(name, onNodes ? Location.NODE : Location.CELL, components, values);
        piece.fields.add(field);
        piece.labels.put(field, labels);
      }
      case "Points" -> piece.points = inSpace(values("Points", nodes * components), components);
      case "Coordinates" -> piece.axes[axis++ % 3] = values(name, -1);
      default -> {
        switch (name.toLowerCase(Locale.ROOT)) {
          case "connectivity" -> piece.connectivity.put(parent, values(name, -1));
          case "offsets" -> piece.ends.put(parent, values(name, -1));
          case "types" -> piece.types = values(name, cells);
          default -> {
            if (VtkPolyhedra.ARRAYS.contains(name)) {
              piece.polyhedra.put(name, values(name, -1));
            } else {
              xml.text();
            }
          }
        }
      }
    }
  }

  private int components() {
    String count = xml.attribute("NumberOfComponents", "").isBlank() ? "" : "NumberOfComponents";
    return Math.max(1, source.claim(xml.count(count, "1"), 0, "components"));
  }

  /** The names that the current array gives its components; none if it names none. */
  private List<String> labels(int components) {
    List<String> names =
        IntStream.range(0, components > MAX_LABELS ? 0 : components)
            .mapToObj(i -> xml.attribute("ComponentName" + i, "").strip())
            .toList();
    return names.stream().allMatch(String::isEmpty) ? List.of() : names;
  }

  /** Some writers give the points of a plane mesh two coordinates. */
  private double[] inSpace(double[] points, int components) {
    if (components == 3) {
      return points;
    }
    double[] full = new double[source.claim(3 * nodes, Double.BYTES, "coordinates")];
    Arrays.setAll(full, i -> i % 3 < components ? points[i / 3 * components + i % 3] : 0);
    return full;
  }

  private double[] values(String name, double expected) {
    Origin place = xml.origin();
    Function<String, InputException> error =
        problem ->
            new InputException(
                place, "in the array " + Names.quote(name) + ", " + problem, FileCursor.DAMAGED);
    String stored = xml.attribute("type", "");
    NumberType numberType =
        NumberType.named(stored)
            .orElseThrow(() -> error.apply("the type " + Names.quote(stored) + " is unknown"));
    String format = xml.attribute("format", "ascii").toLowerCase(Locale.ROOT);
    try {
      double[] values =
          switch (format) {
            case "ascii" -> parse(source.passage(xml.text(), error), expected);
            case "binary" -> arrays.read(new ByteStream(xml.text(), true), numberType, expected);
            case "appended" -> arrays.read(appended(), numberType, expected);
            default -> throw error.apply("the format " + Names.quote(format) + " is unknown");
          };

      return expected >= 0 && values.length > expected
          ? Arrays.copyOf(values, (int) expected)
          : values;
    } catch (IOException e) {
      throw error.apply(Objects.requireNonNullElse(e.getMessage(), "the data ends too early"));
    }
  }

  private ByteStream appended() throws IOException {
    double from = appendedStart + 1.0 + xml.count("offset", "");
    if (appendedStart < 0 || from > source.bytes().limit()) {
      throw new IOException("the file ends before its appended data");
    }
    return new ByteStream(source.bytes().duplicate().position((int) from), appendedBase64);
  }

  private double[] parse(FileCursor text, double expected) {
    DoubleStream.Builder numbers = DoubleStream.builder();
    while (text.hasWord()) {
      numbers.add(text.number());
    }
    double[] values = numbers.build().toArray();
    if (!BinaryArrays.fits(values.length, expected)) {
      throw text.error(
          "there are %s values where %s are announced"
              .formatted(Numbers.count(values.length), Numbers.count((long) expected)));
    }
    source.claim(values.length, Double.BYTES, "values in an array");
    return values;
  }
}
